// What an editor needs to offer pins. `Pin` itself is in parse.hpp.
#pragma once

#include <string>
#include <vector>

#include "jazzccg/analysis.hpp"

namespace jazzccg {

/// One way to read a chord.
struct ChordChoice {
  Pin pin;                 ///< It brings this reading about.
  double probability = 0;  ///< Of the pin's schema, if the chord is left free.
  std::string role;        ///< `In a cadence to C, standing for G7`.
  ChordAnalysis analysis;  ///< Of the chord, under the pin.
};

/// The likeliest few readings of a chord, best first, under the `pins` that do not fix its schema. They are
/// those of the method `cadences`. A no-chord has none.
std::vector<ChordChoice> choices_for(const Tune& tune, const Model& model, int chord,
                                     std::vector<Pin> pins = {});

/// The pin for a tune that is moved by so many semitones.
Pin transposed(Pin pin, int semitones);

}  // namespace jazzccg
