#pragma once

#include <string>
#include <vector>

#include "engine/grammar/derivation.hpp"

namespace jazzccg {

/// A tonic point, or one leftonto or rightonto step.
struct Term {
  Function function = Function::tonic;
  PitchClass root;
  int depth = 0;
  int first_word = 0;
  bool silent = false;  ///< The tonic of an unresolved cadence.
};

/// A logical form, kept as its terms in order with their depths. Forms that the paper's reductions equate
/// have the same terms, so every form is fully reduced.
struct LogicalForm {
  std::vector<Term> terms;
  std::vector<int> point_of_word;  ///< Counts sounding terms. An identity chord has that of its argument.
};

LogicalForm interpret(const Derivation& derivation);

/// As in `[<0,0>, (\x.leftonto(x) & \x.leftonto(x))(<0,0>)]`.
std::string to_string(const LogicalForm& form);

}  // namespace jazzccg
