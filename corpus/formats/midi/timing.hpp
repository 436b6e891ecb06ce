// From playing to notation: where the beats and bar lines are, and on which of them each note falls.
#pragma once

#include "corpus/formats/midi/events.hpp"

namespace jazzccg::midi {

/// Gives the tune its bars, and moves the notes onto their grid. Warns where the file's own beat is not used.
void fit_to_bars(Performance& played, Tune& tune);

}  // namespace jazzccg::midi
