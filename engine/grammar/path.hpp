#pragma once

#include <vector>

#include "engine/grammar/logical_form.hpp"
#include "engine/grammar/tonal_space.hpp"

namespace jazzccg {

using Path = std::vector<Point>;

/// Adds the point of `pitch` that is nearest to the path's end; a first point lies in the central block.
Point& append_nearest(Path& path, PitchClass pitch, Function function, int chord);

/// Adds a point for each sounding term. The form's words count from `first_word`.
void append_form(Path& path, const LogicalForm& form, int first_word = 0);

}  // namespace jazzccg
