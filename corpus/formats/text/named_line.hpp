#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace jazzccg {

/// A line `Name = value` or `name: value`: a header, or music with a section label.
struct NamedLine {
  std::string_view name;
  std::string_view value;
  std::string field;  ///< The name in small letters, without spaces; one word for a header's several names.

  bool is_header() const;
};

std::optional<NamedLine> named_line(std::string_view line);

}  // namespace jazzccg
