// Tells chords that were typed wrongly from words, and says how to mend them.
#pragma once

#include <string>
#include <string_view>

namespace jazzccg {

/// The share of the words of `line` that are chords or look meant as such, from 0 to 1.
double chord_like_share(std::string_view line);

/// What to do about `word`, an unknown symbol that is a view into `line`. Empty if nothing suggests itself.
std::string cure_for_symbol(std::string_view word, std::string_view line);

}  // namespace jazzccg
