#pragma once

#include <optional>
#include <string_view>

#include "jazzccg/tune.hpp"

namespace jazzccg {

/// Reads `3/4`, `3 4` and `3+2/8`.
std::optional<Meter> parse_meter(std::string_view text);
std::optional<Meter> checked_meter(double beats, double unit);

}  // namespace jazzccg
