#include "base/json/document.hpp"

#include <fmt/core.h>

#include "base/json/fault.hpp"
#include "base/limits.hpp"

namespace jazzccg {

JsonDocument::JsonDocument(Excerpt json) {
  // The memory of a large value is not kept.
  const bool large = json.text.size() > (std::size_t{1} << 20);
  thread_local simdjson::dom::parser reused_parser;
  simdjson::dom::parser& parser = large ? large_parser_ : reused_parser;
  auto status = json.text.size() > max_json_value_bytes ? simdjson::CAPACITY : simdjson::SUCCESS;
  if (status == simdjson::SUCCESS && parser.capacity() <= json.text.size())
    status = parser.allocate(json.text.size() + 1, max_nesting + 1);
  if (status == simdjson::SUCCESS) status = parser.parse(json.text.data(), json.text.size()).get(root_);
  if (status != simdjson::SUCCESS) {
    throw find_json_fault(json).value_or(
        Error(std::string("unreadable JSON: ") + simdjson::error_message(status)));
  }
  if (!root_.is_object()) throw Error("expected a JSON object");
}

std::optional<JsonValue> json_field(JsonValue object, std::string_view name) {
  JsonValue value;
  if (object[name].get(value) != simdjson::SUCCESS || value.is_null()) return {};
  return value;
}

bool has_json_field(JsonValue object, std::string_view name) {
  return object[name].error() == simdjson::SUCCESS;
}

std::string json_source(JsonValue value) { return simdjson::minify(value); }

std::string_view json_text_field(JsonValue object, std::string_view name) {
  std::string_view text;
  return object[name].get(text) == simdjson::SUCCESS ? text : std::string_view();
}

JsonValue required_json_field(JsonValue object, std::string_view name) {
  const auto value = json_field(object, name);
  if (!value) throw Error(fmt::format("\"{}\" is missing", name));
  return *value;
}

void throw_wrong_json(std::string_view name, std::string_view expected) {
  throw Error(fmt::format("\"{}\" must be {}", name, expected));
}

int json_integer(JsonValue value, std::string_view name, int least, int most) {
  const double number = json_number(value, name);
  if (number < least || number > most || number != static_cast<int>(number)) {
    throw_wrong_json(name, fmt::format("a whole number from {} to {}", least, most));
  }
  return static_cast<int>(number);
}

}  // namespace jazzccg
