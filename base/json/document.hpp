#pragma once

#include <simdjson.h>

#include <optional>
#include <string>
#include <string_view>

#include "base/text/scan.hpp"

namespace jazzccg {

using JsonValue = simdjson::dom::element;
using JsonObject = simdjson::dom::object;

/// One parsed JSON object. A thread may hold only one at a time: they share its parser's memory.
class JsonDocument {
 public:
  /// Throws, with the place, if the text is not an object or breaks a limit.
  explicit JsonDocument(Excerpt json);
  JsonValue root() const { return root_; }

 private:
  simdjson::dom::parser large_parser_;
  JsonValue root_;
};

/// Empty if `object` is no object, lacks the field, or has null there.
std::optional<JsonValue> json_field(JsonValue object, std::string_view name);
/// A null counts.
bool has_json_field(JsonValue object, std::string_view name);
/// The value as compact JSON.
std::string json_source(JsonValue value);
/// Empty if there is no such string.
std::string_view json_text_field(JsonValue object, std::string_view name);
/// Throws if the field is missing.
JsonValue required_json_field(JsonValue object, std::string_view name);

[[noreturn]] void throw_wrong_json(std::string_view name, std::string_view expected);

/// These throw an error that names the field if the value has another type.
template <class Type>
Type json_as(JsonValue value, std::string_view name, std::string_view expected) {
  Type result{};
  if (value.get(result) != simdjson::SUCCESS) throw_wrong_json(name, expected);
  return result;
}
inline auto json_text(JsonValue value, std::string_view name) {
  return json_as<std::string_view>(value, name, "a string");
}
inline auto json_number(JsonValue value, std::string_view name) {
  return json_as<double>(value, name, "a number");
}
inline auto json_flag(JsonValue value, std::string_view name) {
  return json_as<bool>(value, name, "true or false");
}
inline auto json_list(JsonValue value, std::string_view name) {
  return json_as<simdjson::dom::array>(value, name, "a list");
}
int json_integer(JsonValue value, std::string_view name, int least, int most);

}  // namespace jazzccg
