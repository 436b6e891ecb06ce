#pragma once

#include "jazzccg/tune.hpp"

namespace jazzccg {

/// Throws, naming the bar or chord, for a tune that no reader would give. Every entry point calls it, so
/// the code behind them may trust a tune that was built by hand. It allocates nothing.
void validate(const Tune& tune);

}  // namespace jazzccg
