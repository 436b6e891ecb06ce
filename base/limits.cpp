#include "base/limits.hpp"

namespace jazzccg {

static_assert(max_bars == 100'000 && max_bar_length == 1e4 && max_tune_length == 1e6 && max_nesting == 200 &&
                  max_notes == 500'000 && max_file_bytes >> 20 == 256,
              "the messages below name the limits");

Error too_many_chords() {
  return Error("over the limit of 10,000 chords in a tune, with repeats played out");
}
Error too_many_bars() { return Error("over the limit of 100,000 bars in a tune, with repeats played out"); }
Error too_long() { return Error("over the limit of 10,000 quarter notes in a bar, or 1,000,000 in a tune"); }
Error too_many_notes() { return Error("over the limit of 500,000 notes in a score"); }
Error too_deep(Place place) { return Error("over the limit of 200 levels of nesting", std::move(place)); }
Error file_too_large() { return Error("over the limit of 256 MiB for a file, also after unzipping"); }

}  // namespace jazzccg
