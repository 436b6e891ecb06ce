#include "render/result_check.hpp"

#include <algorithm>

#include "music/validate.hpp"

namespace jazzccg {

void require_result_of(const Tune& tune, const Parse& parse) {
  validate(tune);
  const auto belongs = [&](const Reading& reading) {
    const bool is_empty = reading.chords.empty() && reading.path.empty() && reading.derivation.empty();
    return is_empty || reading.chords.size() == tune.chords.size();
  };
  if (!belongs(parse.best) || (parse.alternatives && !std::ranges::all_of(*parse.alternatives, belongs)))
    throw Error("the parse is of another tune", {.tune = tune.title});
}

void require_result_of(const Tune& tune, const Analysis& analysis) {
  validate(tune);
  if (analysis.chords.size() != tune.chords.size())
    throw Error("the analysis is of another tune", {.tune = tune.title});
  if (analysis.parse) require_result_of(tune, *analysis.parse);
}

}  // namespace jazzccg
