#pragma once

#include <vector>

#include "engine/lattice/kernels/kernels.hpp"

namespace jazzccg {

/// The kernels that this machine can run, slowest first.
std::vector<const Kernels*> usable_kernels();
const Kernels& fastest_kernels();

}  // namespace jazzccg
