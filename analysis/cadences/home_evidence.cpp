#include <algorithm>
#include <bit>
#include <cmath>
#include <unordered_map>

#include "analysis/cadences/evidence.hpp"
#include "analysis/cadences/witnesses.hpp"
#include "music/modality.hpp"

namespace jazzccg::analysis::cadences {
namespace {

using keys::home_rows;
using keys::home_weights;

/// Sums the shares of each cue. Its value is the root of that sum, since the first sound of a chord says the
/// most.
class CueShares {
 public:
  void add(int row, int pitch, float share) {
    if (share <= 0) return;
    float& sum = sums_[row][pitch];
    if (sum == 0) rows_[pitch].push_back(static_cast<std::uint16_t>(row));
    sum += share;
  }

  /// Leaves the sums empty.
  std::vector<keys::Cue> take() {
    std::vector<keys::Cue> cues;
    for (std::uint8_t pitch = 0; pitch < 12; ++pitch) {
      for (const std::uint16_t row : rows_[pitch])
        cues.push_back({row, pitch, std::sqrt(std::exchange(sums_[row][pitch], 0.F))});
      rows_[pitch].clear();
    }
    return cues;
  }

 private:
  std::vector<std::array<float, 12>> sums_ = std::vector<std::array<float, 12>>(home_rows.size());
  std::array<std::vector<std::uint16_t>, 12> rows_;
};

class HomeObserver {
 public:
  HomeObserver(const Progression& progression, std::span<const Observed> seen, float jazz, CueShares& shares)
      : progression_(progression),
        seen_(seen),
        blend_{1 - jazz, jazz},
        shares_(shares),
        each_(1.F / static_cast<float>(seen.size())) {
    for (const Observed& chord : seen) bars_ += chord.bars;
  }

  void observe() {
    float elapsed = 0;
    for (int i = 0; i < count(seen_); elapsed += seen_[i++].bars) {
      observe_sound(i);
      observe_rhythm(i, elapsed);
      observe_motion(i);
    }
    observe_places();
    observe_vamp();
    observe_repeats();
  }

 private:
  static constexpr int few_chords = 16;

  float time_of(int i) const { return seen_[i].bars / bars_; }
  bool is_short() const { return count(seen_) <= few_chords; }
  int step(int from, int to) const { return Interval(seen_[to].root - seen_[from].root).semitones(); }
  int is_minor(int i) const { return seen_[i].triad > 0 ? 1 : 0; }
  void add(int row, int i, float share) { shares_.add(row, seen_[i].root, share); }

  void observe_sound(int i) {
    const Observed& chord = seen_[i];
    const Harmony& harmony = progression_.chords[i];
    add(home_rows.time(chord.sound), i, time_of(i));
    add(home_rows.strokes(chord.sound), i, each_);
    const int bass = (harmony.bass - progression_.chords.front().root).semitones();
    shares_.add(home_rows.bass(0), bass, time_of(i));
    if (bass != chord.root) shares_.add(home_rows.bass(1), bass, time_of(i));
    for (unsigned tones = raised(intervals_of(harmony.quality), Interval(chord.root)); tones != 0;
         tones &= tones - 1)
      shares_.add(home_rows.tone(0), std::countr_zero(tones), time_of(i));
    for (int style = 0; style < keys::styles; ++style) {
      const float weight = blend_[style] * blend_[style];
      add(home_rows.styled_time(style, is_short(), chord.family), i, weight * time_of(i));
      add(home_rows.at_rest(style, progression_.motions[i].at_rest, chord.family), i, weight * time_of(i));
      add(home_rows.arrival(style, chord.arrival, chord.family), i, weight * each_);
    }
  }

  void observe_rhythm(int i, float elapsed) {
    const Observed& chord = seen_[i];
    const float length = chord.bars / (bars_ * each_);
    add(home_rows.length(chord.triad, (length > 0.6) + (length > 0.9) + (length > 1.3) + (length > 2.2)), i,
        each_);
    const auto outlasts = [&](int other) {
      return other >= 0 && other < count(seen_) && chord.bars > 1.1F * seen_[other].bars;
    };
    add(home_rows.against_neighbours(chord.triad, 2 * outlasts(i - 1) + outlasts(i + 1)), i, each_);
    add(home_rows.strength(chord.triad, chord.strength), i, each_);
    const std::array spans = {4.F, bars_ / 4, bars_ / 4, 4.F};
    for (int part = 0; part < 4; ++part) {
      const float from_edge = part < 2 ? elapsed : bars_ - elapsed - chord.bars;
      add(home_rows.part(part, chord.triad), i, std::min(chord.bars, spans[part] - from_edge) / spans[part]);
    }
  }

  void observe_motion(int i) {
    if (i == 0) return;
    const Observed& before = seen_[i - 1];
    const Observed& chord = seen_[i];
    add(home_rows.pair(before.triad, step(i - 1, i), chord.triad), i, each_);
    add(home_rows.fine_pair(before.family, step(i - 1, i), chord.family), i, each_);
    if (chord.strength > before.strength)
      add(home_rows.stressed_pair(0, is_minor(i - 1), step(i - 1, i), is_minor(i)), i, each_);
    if (chord.bars > 1.1F * before.bars)
      add(home_rows.stressed_pair(1, is_minor(i - 1), step(i - 1, i), is_minor(i)), i, each_);
    if (i > 1)
      add(home_rows.triple(is_minor(i - 2), step(i - 2, i - 1), is_minor(i - 1), step(i - 1, i), is_minor(i)),
          i, each_);
  }

  void observe_places() {
    const int last = count(seen_) - 1;
    std::array<std::array<float, 12>, keys::triads> time{};
    std::array<std::array<int, 12>, keys::triads> strokes{};
    for (const Observed& chord : seen_) {
      time[chord.triad][chord.root] += chord.bars;
      ++strokes[chord.triad][chord.root];
    }
    const auto most = [&](auto amount) {
      return static_cast<int>(std::ranges::max_element(seen_, {}, amount) - seen_.begin());
    };
    const std::array places = {0,
                               std::min(1, last),
                               std::max(last - 1, 0),
                               last,
                               most(&Observed::bars),
                               most([&](const Observed& chord) { return time[chord.triad][chord.root]; }),
                               most([&](const Observed& chord) { return strokes[chord.triad][chord.root]; })};
    for (int place = 0; place < count(places); ++place)
      add(home_rows.place(place, seen_[places[place]].family), places[place], 0.25F);
    for (int style = 0; style < keys::styles; ++style) {
      for (const int i : {0, last})
        add(home_rows.styled_place(style, is_short(), i > 0, seen_[i].sound), i,
            0.25F * blend_[style] * blend_[style]);
    }
  }

  /// A few chords that go round and round need no cadence: their key is where they start and stay.
  void observe_vamp() {
    unsigned roots = 0;
    unsigned basses = 0;
    for (const Harmony& chord : progression_.chords) {
      roots |= 1U << chord.root.number();
      basses |= 1U << chord.bass.number();
    }
    if (std::popcount(roots) > 3 || count(seen_) < 2 * std::popcount(roots)) return;
    const int last = count(seen_) - 1;
    add(home_rows.vamp(0, seen_[0].family), 0, 1);
    add(home_rows.vamp(1, seen_[last].family), last, 1);
    if (std::has_single_bit(basses))
      shares_.add(home_rows.vamp(2, 0),
                  (progression_.chords[0].bass - progression_.chords[0].root).semitones(), 1);
    for (int i = 0; i <= last; ++i) add(home_rows.vamp(3, seen_[i].family), i, time_of(i));
  }

  /// Charts seldom mark their phrases. But where a passage comes again with other neighbours, a phrase starts
  /// or ends.
  void observe_repeats() {
    constexpr int passage = 4;
    const auto name = [&](int i) {
      return i < 0 || i >= count(seen_) ? 24 : 12 * is_minor(i) + seen_[i].root;
    };
    std::unordered_map<int, int> latest;
    std::vector<std::pair<int, int>> edges;
    for (int first = 0; first + passage <= count(seen_); ++first) {
      int names = 0;
      for (int i = first; i < first + passage; ++i) names = 25 * names + name(i);
      const int earlier = std::exchange(latest.try_emplace(names, first).first->second, first);
      if (earlier == first) continue;
      if (name(earlier - 1) != name(first - 1)) edges.insert(edges.end(), {{0, first}, {1, first - 1}});
      if (name(earlier + passage) == name(first + passage)) continue;
      edges.insert(edges.end(), {{2, first + passage - 1}, {3, std::min(first + passage, count(seen_) - 1)}});
    }
    for (const auto& [edge, i] : edges)
      add(home_rows.repeat_edge(edge, seen_[i].triad), i, 2.F / static_cast<float>(edges.size() + 4));
  }

  const Progression& progression_;
  std::span<const Observed> seen_;
  std::array<float, keys::styles> blend_;
  CueShares& shares_;
  float each_;  ///< One chord's share of the chords.
  float bars_ = 0;
};

void add_measures(const Progression& progression, const Usages& usages, float jazz,
                  keys::HomeEvidence& evidence) {
  keys::ByKey mean_cost{};
  std::array<keys::ByKey, keys::usages> shares{};
  std::array<keys::ByKey, keys::witnesses> votes{};
  const float each = 1.F / static_cast<float>(progression.size());
  for (int i = 0; i < progression.size(); ++i) {
    for (int key = 0; key < key_count; ++key) {
      mean_cost[key] += each * usages.costs(i)[key];
      shares[index_of(usages.all(i)[key])][key] += each;
    }
  }
  for (keys::ByKey& by_key : shares)
    std::ranges::transform(by_key, by_key.begin(), [](float share) { return std::sqrt(share); });
  for (const Witness& witness : witnesses(progression, usages)) {
    for (int key = 0; key < key_count; ++key) {
      if (is_tonic(usages.all(witness.chord)[key]))
        votes[index_of(witness.place)][key] += static_cast<float>(witness.weight);
    }
  }
  keys::ByKey ones;
  ones.fill(1);
  double bars = 0;
  for (const Harmony& chord : progression.chords) bars += chord.bars;
  const bool is_chorus = std::abs(std::remainder(bars, 4)) < 0.01;
  evidence.standard = bars < 8 ? 0 : is_chorus ? jazz : 0.3F * jazz;
  for (int key = 0; key < key_count; ++key) {
    evidence.by_rules[key] = -mean_cost[key];
    for (int place = 0; place < keys::witnesses; ++place)
      evidence.by_rules[key] += keys::witness_votes[place] * votes[place][key];
  }
  for (int style = 0; style < keys::styles; ++style) {
    const float share = style == 0 ? 1 - jazz : jazz;
    const auto add = [&](int weight, keys::ByKey values) {
      for (float& value : values) value *= share;
      if (share > 0) evidence.measures.push_back({weight, values});
    };
    add(home_weights.mean_cost(style, 0), mean_cost);
    add(home_weights.bias(style, 0), ones);
    for (int place = 0; place < keys::witnesses; ++place)
      add(home_weights.witness(style, place, 0), votes[place]);
    for (int usage = 0; usage < keys::usages; ++usage)
      add(home_weights.usage_share(style, usage, 0), shares[usage]);
  }
}

}  // namespace

keys::HomeEvidence home_evidence(const Progression& progression, const Usages& usages,
                                 std::span<const Observed> seen, float jazz) {
  thread_local CueShares shares;
  HomeObserver(progression, seen, jazz, shares).observe();
  keys::HomeEvidence evidence{shares.take()};
  add_measures(progression, usages, jazz, evidence);
  return evidence;
}

}  // namespace jazzccg::analysis::cadences
