#pragma once

#include "base/json/writer.hpp"

namespace jazzccg {

/// An array of objects, whose fields `write_fields` writes.
void write_objects(JsonWriter& json, const auto& items, const auto& write_fields) {
  json.begin_array();
  for (const auto& item : items) {
    json.begin_object();
    write_fields(item);
    json.end_object();
  }
  json.end_array();
}

/// An array of plain values. `decimals`, if given, rounds them.
void write_values(JsonWriter& json, const auto& values, auto... decimals) {
  json.begin_array();
  for (const auto& value : values) json.value(value, decimals...);
  json.end_array();
}

/// One object on a line.
std::string json_line(const auto& write_fields) {
  std::string text;
  JsonWriter json(text);
  json.begin_object();
  write_fields(json);
  json.end_object();
  text += '\n';
  return text;
}

}  // namespace jazzccg
