#include "web/engine/request.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace jazzccg::web {
namespace {

Error wrong_option(const char* name, std::string_view expected) {
  return Error(fmt::format("the option {} must be {}", name, expected));
}

}  // namespace

Request::Request(std::string_view json) {
  if (parser_.parse(json.data(), json.size()).get(fields_) != simdjson::SUCCESS)
    throw Error("the options must be a plain object");
}

template <class Type>
std::optional<Type> Request::get(const char* name, std::string_view expected) {
  asked_.insert(name);
  simdjson::dom::element field;
  if (fields_[name].get(field) != simdjson::SUCCESS || field.is_null()) return std::nullopt;
  Type value{};
  if (field.get(value) != simdjson::SUCCESS) throw wrong_option(name, expected);
  return value;
}

std::optional<std::string> Request::text(const char* name) {
  return std::optional<std::string>(get<std::string_view>(name, "a string"));
}

std::vector<std::string> Request::texts(const char* name) {
  std::vector<std::string> texts;
  const auto list = get<simdjson::dom::array>(name, "a list of strings");
  if (!list) return texts;
  for (const simdjson::dom::element item : *list) {
    std::string_view text;
    if (item.get(text) != simdjson::SUCCESS) throw wrong_option(name, "a list of strings");
    texts.emplace_back(text);
  }
  return texts;
}

bool Request::flag(const char* name, bool otherwise) {
  return get<bool>(name, "true or false").value_or(otherwise);
}

double Request::number(const char* name, double least, double most, double otherwise) {
  const std::optional<double> value = get<double>(name, "a number");
  if (value && (*value < least || *value > most))
    throw wrong_option(name, fmt::format("from {} to {}", least, most));
  return value.value_or(otherwise);
}

long long Request::integer(const char* name, long long least, long long most, long long otherwise) {
  const double value = number(name, least, most, otherwise);
  if (value != std::floor(value)) throw wrong_option(name, "a whole number");
  return std::llround(value);
}

std::optional<int> Request::choice(const char* name, const std::vector<std::string>& names) {
  const std::optional<std::string> value = text(name);
  if (!value) return std::nullopt;
  const auto found = std::find(names.begin(), names.end(), *value);
  if (found == names.end()) throw wrong_option(name, fmt::format("one of {}", fmt::join(names, ", ")));
  return static_cast<int>(found - names.begin());
}

void Request::refuse_the_rest() const {
  for (const auto field : fields_) {
    if (!asked_.contains(field.key))
      throw Error(fmt::format("there is no option {}; there are {}", field.key, fmt::join(asked_, ", ")));
  }
}

std::string json_text(std::string_view text) {
  std::string json = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') json += '\\';
    if (static_cast<unsigned char>(c) < ' ') {
      json += fmt::format("\\u{:04x}", static_cast<int>(c));
    } else {
      json += c;
    }
  }
  return json + '"';
}

std::string json_list(std::span<const std::string> items) {
  return fmt::format("[{}]", fmt::join(items, ","));
}

std::string json_fault(const Error& error) {
  return fmt::format(R"({{"fault":{{"cause":{},"line":{},"column":{},"tune":{}}}}})",
                     json_text(error.cause()), error.place().line, error.place().column,
                     json_text(error.place().tune));
}

}  // namespace jazzccg::web
