#include "corpus/formats/json/records.hpp"

#include <cstdint>

#include "base/limits.hpp"
#include "corpus/format.hpp"

namespace jazzccg {
namespace {

/// Follows the depth of brackets outside strings.
class BracketDepth {
 public:
  /// The length of `text` up to the bracket that closes the value, or `npos`.
  std::size_t find_end(std::string_view text) {
    bool in_string = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
      const char c = text[at];
      if (in_string) {
        at += c == '\\' ? 1 : 0;
        in_string = c != '"' && c != '\n';
      } else if (c == '"') {
        in_string = true;
      } else if (c == '{' || c == '[') {
        ++depth_;
      } else if ((c == '}' || c == ']') && --depth_ <= 0) {
        return at + 1;
      }
    }
    return npos;
  }

 private:
  int depth_ = 0;
};

/// How many more braces open than close. Counting them is far quicker than following them, and a block's
/// count fits in a byte, so that a vector holds many.
int surplus_of_braces(std::string_view text) {
  constexpr std::size_t block = 112;
  const auto surplus_in = [](const char* first, std::size_t size) {
    std::int8_t surplus = 0;
    for (std::size_t at = 0; at < size; ++at)
      surplus = static_cast<std::int8_t>(surplus + (first[at] == '{') - (first[at] == '}'));
    return surplus;
  };
  int surplus = 0;
  for (; text.size() > block; text.remove_prefix(block)) surplus += surplus_in(text.data(), block);
  return surplus + surplus_in(text.data(), text.size());
}

bool opens_tune_object(std::string_view line) {
  line = trim(line);
  return line.starts_with('{') && (contains(line, "\"chords\"") || contains(line, "\"title\""));
}

}  // namespace

std::optional<std::string_view> JsonRecords::peek_line() {
  for (std::size_t searched = 0;;) {
    const std::string_view text = stream_.buffered();
    if (const auto end = text.find('\n', searched); end != npos) return text.substr(0, end);
    searched = text.size();
    if (searched > max_json_value_bytes || !stream_.read_more()) {
      return text.empty() ? std::nullopt : std::optional(text);
    }
  }
}

void JsonRecords::drop_line(std::string_view line) {
  stream_.drop(line.size());
  // Only an overlong line has more to it.
  while (!contains(stream_.buffered(), '\n')) {
    stream_.drop(stream_.buffered().size());
    if (!stream_.read_more()) return;
  }
  stream_.drop(stream_.buffered().find('\n') + 1);
  line_ += line_ < 2'000'000'000 ? 1 : 0;
}

void JsonRecords::gather_object(Record& record) {
  BracketDepth depth;
  for (bool open = depth.find_end(record.text) == npos; open;) {
    const auto line = peek_line();
    if (!line || opens_tune_object(*line)) return;
    open = depth.find_end(*line) == npos;
    if (record.text.size() <= max_json_value_bytes) record.text.append(1, '\n').append(*line);
    drop_line(*line);
  }
}

std::optional<JsonRecords::Record> JsonRecords::next() {
  auto line = peek_line();
  for (; line && trim(*line).empty(); line = peek_line()) drop_line(*line);
  if (!line) return {};
  const bool goes_on =
      trim(*line).starts_with('{') && (!trim(*line).ends_with('}') || surplus_of_braces(*line) != 0);
  Record record{std::string(*line), line_};
  drop_line(*line);
  if (goes_on) gather_object(record);
  return record;
}

bool starts_with_tune_line(std::string_view head) {
  skip_spaces(head);
  const std::string_view line = head.substr(0, head.find('\n'));
  return line.size() < head.size() && starts_json_object(line) &&
         (contains(line, "\"symbol\"") || BracketDepth().find_end(line) != npos);
}

bool starts_json_object(std::string_view text) {
  skip_spaces(text);
  if (!take_prefix(text, "{")) return false;
  skip_spaces(text);
  return text.starts_with('"') || text.starts_with('}');
}

bool starts_json_array_of_objects(std::string_view text) {
  skip_spaces(text);
  return take_prefix(text, "[") &&
         (starts_json_object(text) || trim(text) == "]" || trim(text).starts_with("[["));
}

Excerpt cut_array_element(Excerpt& rest) {
  std::string_view text = rest.text;
  skip_spaces(text);
  const bool separated = take_prefix(text, "[") || take_prefix(text, ",");
  if (trim(text) == "]") return {};
  if (!(separated || text.starts_with('{')) || trim(text).empty()) {
    throw Error("malformed JSON: expected a list of tunes", rest.place_at(rest.text.size() - text.size()));
  }
  skip_spaces(text);
  const std::size_t size = BracketDepth().find_end(text);
  if (separated && size != npos && trim(text.substr(size)).empty()) {
    throw Error("the list of tunes is cut short", rest.place_at(rest.text.size()));
  }
  return take_excerpt(rest, text.substr(0, size));
}

}  // namespace jazzccg
