#include "engine/lattice/kernels/choice.hpp"

namespace jazzccg {

std::vector<const Kernels*> usable_kernels() {
  std::vector<const Kernels*> usable = {&plain_kernels};
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) usable.push_back(&avx2_kernels);
  if (__builtin_cpu_supports("avx512f")) usable.push_back(&avx512_kernels);
#endif
  return usable;
}

const Kernels& fastest_kernels() {
  static const Kernels* const fastest = usable_kernels().back();
  return *fastest;
}

}  // namespace jazzccg
