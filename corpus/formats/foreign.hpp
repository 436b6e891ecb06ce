#pragma once

#include <optional>
#include <string_view>

#include "jazzccg/error.hpp"

namespace jazzccg {

/// For a file of music in a format that is not read, the error that names it and gives the cure.
std::optional<Error> refusal_of_foreign_format(std::string_view head);
Error musescore_refusal();

}  // namespace jazzccg
