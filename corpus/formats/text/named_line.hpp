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

/// Also reads the headers that song sheets write without a colon, such as `Capo 2` and `Key of G`.
std::optional<NamedLine> named_line(std::string_view line);

/// Cuts a heading such as `Verse 2`, `(Chorus)` or `Intro -` off the front of a line. The name is empty if
/// there is none.
NamedLine split_heading(std::string_view line);

}  // namespace jazzccg
