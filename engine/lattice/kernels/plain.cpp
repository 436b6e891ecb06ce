#include "engine/lattice/kernels/passes.hpp"

namespace jazzccg {

const Kernels plain_kernels = {"plain", Passes<16>::score, Passes<16>::viterbi, Passes<16>::forward_backward};

}  // namespace jazzccg
