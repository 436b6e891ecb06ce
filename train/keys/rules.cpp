#include "train/keys/rules.hpp"

#include <array>

namespace jazzccg::keys {
namespace {

void set_home_rules(int style, float trust, std::vector<float>& weights) {
  for (int mode = 0; mode < 2; ++mode) {
    weights[home_weights.mean_cost(style, mode)] = -trust;
    for (int place = 0; place < witnesses; ++place)
      weights[home_weights.witness(style, place, mode)] = trust * witness_votes[place];
  }
}

void set_local_rules(std::span<float> weights) {
  constexpr float change = -4.25F;
  constexpr float start_away = -1.5F;
  constexpr float split = -3;
  constexpr float bar_away = -0.25F;
  constexpr int relative_major = flat_third.semitones();
  weights[styled_weights.cost(0)] = -1;
  weights[styled_weights.foreign_run(0)] = -0.25F;
  weights[styled_weights.change(0)] = change;
  weights[styled_weights.change_strength(strengths - 1)] = 0.5F;
  weights[styled_weights.splits_cadence(0)] = change + split;
  for (int mode = 0; mode < 2; ++mode) {
    for (int key = 0; key < key_count; ++key) {
      if (key == 12 * mode) continue;
      // Minor tunes swing to their relative major and back with little ado.
      const bool swings = Mode(mode) == Mode::minor && key == relative_major;
      weights[styled_weights.each_bar(mode, key)] = swings ? 0 : bar_away;
      weights[styled_weights.start(mode, key)] = swings ? change / 2 : start_away;
      weights[styled_weights.end(mode, key)] = swings ? change / 2 : change;
      weights[styled_weights.enter(mode, key)] = weights[styled_weights.leave(mode, key)] =
          swings ? -change / 2 : 0;
    }
  }
}

/// A new key tends to start on its tonic or on its II.
void set_entry_rules(int style, std::vector<float>& weights) {
  const auto favour = [&](Family family, bool is_two, Interval down_to_tonic, Mode mode) {
    weights[local_weights.cues(chord_rows.entry(style, family, is_two),
                               index_of(key_on(PitchClass() - down_to_tonic, mode)))] = 1;
  };
  favour(Family::major, false, unison, Mode::major);
  favour(Family::minor, false, unison, Mode::minor);
  favour(Family::minor, true, major_second, Mode::major);
  favour(Family::half_diminished, true, major_second, Mode::minor);
}

}  // namespace

LearntKeys rule_weights(std::size_t songs) {
  LearntKeys weights;
  for (int style = 0; style < styles; ++style) {
    set_home_rules(style, (style == 0 ? 0 : 0.5F) + 100 / static_cast<float>(songs + 100), weights.home);
    set_entry_rules(style, weights.local);
  }
  for (int style = 0; style < chain_styles; ++style)
    set_local_rules(std::span(weights.local).subspan(local_weights.styled(style, 0)));
  return weights;
}

}  // namespace jazzccg::keys
