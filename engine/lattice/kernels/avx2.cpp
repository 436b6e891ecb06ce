#include "engine/lattice/kernels/passes.hpp"

namespace jazzccg {

const Kernels avx2_kernels = {"avx2", Passes<32>::score, Passes<32>::viterbi, Passes<32>::forward_backward};

}  // namespace jazzccg
