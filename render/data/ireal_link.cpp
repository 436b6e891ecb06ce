#include <algorithm>
#include <cmath>

#include "jazzccg/analysis.hpp"
#include "jazzccg/read.hpp"
#include "jazzccg/write.hpp"

namespace jazzccg {

IRealLink to_ireal_link(Tune tune, const Model& model) {
  if (!tune.key) tune.key = analyze(tune, model).home_key;
  std::string link = to_ireal(tune);
  const std::vector<Chord> read = read_chart(link).front().chords;
  const auto moved = std::ranges::find_if(tune.chords, [&](const Chord& chord) {
    constexpr double slack = 1e-3;
    const auto near = std::ranges::lower_bound(read, chord.onset - slack, {}, &Chord::onset);
    return near == read.end() || std::abs(near->onset - chord.onset) > slack;
  });
  if (moved == tune.chords.end()) return {link};
  return {link, tune.title + ": iReal Pro has only whole bars and beats, so chords move, first in bar " +
                    std::to_string(moved->bar)};
}

}  // namespace jazzccg
