#pragma once

#include "jazzccg/parse.hpp"
#include "render/draw/drawing.hpp"

// Derivations in CCG's usual layout: the words on top, and under them a rule and a category for each step.
namespace jazzccg::draw {

struct ProofWord {
  Lettering text;
  std::vector<int> chords;  ///< One for each time that the cadence occurs.
  bool is_chord = true;     ///< Else a silent tonic, or a part that is derived on its own.
};

struct ProofStep {
  int first = 0;  ///< The words that it spans, inclusive.
  int last = 0;
  int row = 0;
  std::string rule;
  std::string category;
};

struct Proof {
  std::string caption;
  std::vector<ProofWord> words;
  std::vector<ProofStep> steps;  ///< By row, and from the left.
};

/// One for each distinct cadence, in order. A cadence too long for a page comes in parts.
std::vector<Proof> cadence_proofs(const Tune& tune, const Reading& reading);

Drawings draw_proofs(const Tune& tune, const Reading& reading);

}  // namespace jazzccg::draw
