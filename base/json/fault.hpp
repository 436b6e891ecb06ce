#pragma once

#include <optional>

#include "base/text/scan.hpp"

namespace jazzccg {

/// The first syntax error or broken limit in a JSON value, with its place and the tune's title.
std::optional<Error> find_json_fault(Excerpt json);

}  // namespace jazzccg
