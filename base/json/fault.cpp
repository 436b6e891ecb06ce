// simdjson tells neither where a fault lies nor what came before it, so a second parser looks for it.
#include "base/json/fault.hpp"

#include <nlohmann/json.hpp>

#include "base/limits.hpp"
#include "jazzccg/tune.hpp"
#include "base/text/decoder.hpp"

namespace jazzccg {
namespace {

class JsonFaultFinder {
 public:
  explicit JsonFaultFinder(Excerpt json) : json_(json) {}

  std::optional<Error> fault() const {
    return fault_ ? std::optional(fault_->within({.tune = title_})) : std::nullopt;
  }

  bool null() { return count_value(); }
  bool boolean(bool /*value*/) { return count_value(); }
  bool number_integer(std::int64_t /*value*/) { return count_value(); }
  bool number_unsigned(std::uint64_t /*value*/) { return count_value(); }
  bool number_float(double /*value*/, const std::string& /*text*/) { return count_value(); }
  bool binary(nlohmann::json::binary_t& /*value*/) { return count_value(); }
  bool start_object(std::size_t /*size*/) { return count_value() && descend(); }
  bool start_array(std::size_t /*size*/) { return count_value() && descend(); }
  bool end_object() { return --depth_ >= 0; }
  bool end_array() { return --depth_ >= 0; }

  bool string(std::string& value) {
    if (depth_ == 1 && field_ == "title") title_ = value.substr(0, 200);
    return count_value();
  }

  bool key(std::string& name) {
    if (depth_ == 1) field_ = name;
    return true;
  }

  bool parse_error(std::size_t position, const std::string& token, const std::exception& /*error*/) {
    const bool at_end = position > std::min(trim_end(), max_json_value_bytes);
    if (at_end && json_.text.size() > max_json_value_bytes) return false;
    const std::string near = token.substr(token.size() - std::min<std::size_t>(token.size(), 20));
    fault_ = Error(at_end ? "the JSON is cut short" : "malformed JSON near " + in_quotes(decode_text(near)),
                   json_.place_at(position - 1));
    return false;
  }

 private:
  std::size_t trim_end() const { return json_.text.find_last_not_of(" \t\n") + 1; }

  bool count_value() {
    if (depth_ == 2 && field_ == "chords" && ++chords_ > max_chords) fault_ = too_many_chords();
    return !fault_;
  }

  bool descend() {
    if (++depth_ > max_nesting) fault_ = too_deep();
    return !fault_;
  }

  Excerpt json_;
  std::optional<Error> fault_;
  std::string title_;
  std::string field_;
  int depth_ = 0;
  int chords_ = 0;
};

}  // namespace

std::optional<Error> find_json_fault(Excerpt json) {
  JsonFaultFinder finder(json);
  const std::string_view text = json.text.substr(0, max_json_value_bytes);
  nlohmann::json::sax_parse(text.begin(), text.end(), &finder);
  if (finder.fault() || json.text.size() <= max_json_value_bytes) return finder.fault();
  return Error("over the limit of 32 MiB for one tune in JSON, which may have 10,000 chords");
}

}  // namespace jazzccg
