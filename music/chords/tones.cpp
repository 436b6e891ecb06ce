#include "music/chords/tones.hpp"

namespace jazzccg {

ChordTones::ChordTones(Quality quality) {
  if (quality.third == Third::sus) add({4});
  if (quality.third == Third::major) add({3});
  if (quality.third == Third::minor) add({3, -1});
  if (quality.fifth == Fifth::perfect) add({5});
  if (quality.fifth == Fifth::flat) add({5, -1});
  if (quality.fifth == Fifth::sharp) add({5, 1});
  if (quality.seventh == Seventh::major) add({7});
  if (quality.seventh == Seventh::minor) add({7, -1});
  if (quality.seventh == Seventh::diminished) add({7, -2});
  if (quality.sixth) add({6});
}

std::vector<Degree> ChordTones::without(ChordTones other) const {
  std::vector<Degree> degrees;
  for (int number = 2; number <= 13; ++number) {
    for (int sharps = -2; sharps <= 1; ++sharps) {
      if (has({number, sharps}) && !other.has({number, sharps})) degrees.push_back({number, sharps});
    }
  }
  return degrees;
}

Quality ChordTones::quality() const {
  Quality quality{Third::none, Fifth::none, Seventh::none, has({6})};
  // Where a chord has two forms of a degree, the later line wins.
  if (has({2}) || has({4})) quality.third = Third::sus;
  if (has({3, -1})) quality.third = Third::minor;
  if (has({3})) quality.third = Third::major;
  if (has({5})) quality.fifth = Fifth::perfect;
  if (has({5, 1})) quality.fifth = Fifth::sharp;
  if (has({5, -1})) quality.fifth = Fifth::flat;
  if (has({7, -2})) quality.seventh = Seventh::diminished;
  if (has({7, -1})) quality.seventh = Seventh::minor;
  if (has({7})) quality.seventh = Seventh::major;
  return quality;
}

}  // namespace jazzccg
