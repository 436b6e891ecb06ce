// simdjson tells neither where a fault lies nor what came before it, so the text is walked again.
#include "base/json/fault.hpp"

#include "base/limits.hpp"

namespace jazzccg {
namespace {

/// Each `take` function stops at the fault if there is one, and then gives false.
struct JsonWalk {
  std::string_view rest;
  std::string_view title;
  int depth = 0;

  bool take_sign(std::string_view sign) {
    skip_spaces(rest);
    return take_prefix(rest, sign);
  }

  bool take_digits() { return !take_while(rest, is_digit).empty(); }

  bool take_number() {
    take_prefix(rest, "-");
    if (!take_prefix(rest, "0") && !take_digits()) return false;
    if (take_prefix(rest, ".") && !take_digits()) return false;
    if (!take_prefix(rest, "e") && !take_prefix(rest, "E")) return true;
    if (!take_prefix(rest, "-")) take_prefix(rest, "+");
    return take_digits();
  }

  /// Starts after the opening quote.
  bool take_string(std::string_view& content) {
    const std::string_view start = rest;
    for (; !rest.empty() && rest[0] != '"' && !is_control(rest[0]); rest.remove_prefix(1)) {
      if (take_prefix(rest, "\\") && (rest.empty() || !contains("\"\\/bfnrtu", rest[0]))) return false;
    }
    if (rest.starts_with('"')) content = text_before(rest, start);
    return take_prefix(rest, "\"");
  }

  bool take_member() {
    std::string_view name;
    if (!take_sign("\"") || !take_string(name) || !take_sign(":")) return false;
    return depth == 1 && name == "title" && take_sign("\"") ? take_string(title) : take_value();
  }

  bool take_value() {
    if (std::string_view content; take_sign("\"")) return take_string(content);
    const bool object = take_sign("{");
    if (!object && !take_sign("["))
      return take_sign("true") || take_sign("false") || take_sign("null") || take_number();
    if (++depth > max_nesting) return false;
    for (bool first = true; !take_sign(object ? "}" : "]"); first = false) {
      if (!(first || take_sign(",")) || !(object ? take_member() : take_value())) return false;
    }
    --depth;
    return true;
  }
};

}  // namespace

std::optional<Error> find_json_fault(Excerpt json) {
  const std::string_view text = json.text.substr(0, max_json_value_bytes);
  JsonWalk walk{text};
  const bool whole = walk.take_value();
  const std::string_view rest = trim(walk.rest);
  const Place tune{.tune = std::string(clipped(walk.title, 200))};
  if (walk.depth > max_nesting) return too_deep(tune);
  if (text.size() < json.text.size())
    return Error("over the limit of 32 MiB for one tune in JSON, which may have 10,000 chords", tune);
  if (whole && rest.empty()) return {};
  return Error(rest.empty() ? "the JSON is cut short" : "malformed JSON near " + in_quotes(clipped(rest, 20)),
               json.place_at(text_before(rest, text).size()))
      .within(tune);
}

}  // namespace jazzccg
