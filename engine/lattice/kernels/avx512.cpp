#include "engine/lattice/kernels/passes.hpp"

namespace jazzccg {

const Kernels avx512_kernels = {"avx512", Passes<64>::score, Passes<64>::viterbi,
                                Passes<64>::forward_backward};

}  // namespace jazzccg
