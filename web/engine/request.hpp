#pragma once

#include <simdjson.h>

#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "jazzccg/error.hpp"
#include "jazzccg/names.hpp"

namespace jazzccg::web {

/// The options of one call, as a JSON object. A value of the wrong type or out of range throws an Error that
/// names its option, and null counts as absent.
class Request {
 public:
  explicit Request(std::string_view json);

  std::optional<std::string> text(const char* name);
  std::vector<std::string> texts(const char* name);
  bool flag(const char* name, bool otherwise = false);
  double number(const char* name, double least, double most, double otherwise);
  long long integer(const char* name, long long least, long long most, long long otherwise);

  /// The place of the option's value among `names`.
  std::optional<int> choice(const char* name, const std::vector<std::string>& names);
  template <class Enum>
  std::optional<Enum> choice(const char* name) {
    const std::optional<int> place = choice(name, names_of<Enum>());
    return place ? std::optional(Enum(*place)) : std::nullopt;
  }

  /// Throws for an option that was never asked for, which is likely a slip of the pen.
  void refuse_the_rest() const;

 private:
  template <class Type>
  std::optional<Type> get(const char* name, std::string_view expected);

  simdjson::dom::parser parser_;
  simdjson::dom::object fields_;
  std::set<std::string_view> asked_;
};

/// JSON for answers. Parts that the library has written go in as they are.
std::string json_text(std::string_view text);
std::string json_list(std::span<const std::string> items);
std::string json_fault(const Error& error);

}  // namespace jazzccg::web
