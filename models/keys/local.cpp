#include "models/keys/local.hpp"

#include <algorithm>
#include <cstring>

#include "engine/lattice/kernels/row.hpp"

namespace jazzccg::keys {
namespace {

constexpr int hub = key_count;
constexpr const StyledWeights& styled = styled_weights;

/// No score may take a sum out of the range of a float.
void exponentiate(const ByKey& scores, std::array<Weight, key_count>& weights) {
  using Four = Row<16>::Part;
  for (int key = 0; key < key_count; key += 4) {
    Four logs;
    std::memcpy(&logs, &scores[key], sizeof logs);
    logs = logs > -25.F ? logs : -25.F + Four{};
    logs = logs < 25.F ? logs : 25.F + Four{};
    const Four factors = Row<16>::exp_of(logs);
    for (int lane = 0; lane < 4; ++lane) weights[key + lane] = {logs[lane], factors[lane]};
  }
}

std::array<int, 3> change_features(const ChordEvidence& chord) {
  return {chord.splits_cadence ? styled.splits_cadence(0) : styled.change(0),
          styled.change_strength(chord.strength), styled.change_to_new_chords(chord.novelty)};
}

int usage_feature(const ChordEvidence& chord, int key) {
  return styled.usage(chord.is_prepared, key >= 12, chord.usages[key]);
}

}  // namespace

void KeyChain::score(const LocalEvidence& evidence, std::span<const float> weights) {
  evidence_ = &evidence;
  blend_.fill(0);
  for (int style = 0; style < chain_styles; ++style) {
    for (int feature = 0; feature < styled.size(); ++feature)
      blend_[feature] += evidence.blend[style] * weights[local_weights.styled(style, feature)];
  }
  const float* rows = &weights[local_weights.cues.start];
  scores_.resize(evidence.chords.size());
  for (int i = 0; i < length(); ++i) {
    const ChordEvidence& chord = evidence.chords[i];
    ChordScores& scores = scores_[i];
    const float weight = std::sqrt(chord.bars);
    for (int key = 0; key < key_count; ++key)
      scores.own[key] = blend_[styled.cost(0)] * chord.costs[key] +
                        blend_[styled.foreign_run(0)] * chord.foreign_run[key] +
                        weight * blend_[usage_feature(chord, key)];
    score_cues(chord.cues, rows, scores.own);
    if (i == 0) score_cues(chord.entry, rows, scores.own);
    ByKey entry{};
    ByKey exit{};
    score_cues(chord.entry, rows, entry);
    score_cues(chord.exit, rows, exit);
    exponentiate(entry, scores.entry);
    exponentiate(exit, scores.exit);
    float change = 0;
    for (const int feature : change_features(chord)) change += blend_[feature];
    scores.change = Weight(std::clamp(change, -25.F, 25.F));
  }
}

void KeyChain::set_home(int home) {
  home_ = home;
  const auto by_key = [&](const Grid<2>& grid) {
    ByKey weights;
    for (int key = 0; key < key_count; ++key) weights[key] = blend_[from_home(grid, key)];
    return weights;
  };
  exponentiate(by_key(styled.enter), enter_);
  exponentiate(by_key(styled.leave), leave_);
  const ByKey each_bar = by_key(styled.each_bar);
  for (int i = 0; i < length(); ++i) {
    ByKey own = scores_[i].own;
    for (int key = 0; key < key_count; ++key) own[key] += evidence_->chords[i].bars * each_bar[key];
    if (i == 0) std::ranges::transform(own, by_key(styled.start), own.begin(), std::plus());
    if (i + 1 == length()) std::ranges::transform(own, by_key(styled.end), own.begin(), std::plus());
    exponentiate(own, scores_[i].under_home);
  }
}

/// Chord i is column 2i. The column between two chords has a state for staying in each key, and the hub.
auto KeyChain::with_columns(std::span<const KeySet> allowed, const auto& search) const {
  const auto free = [this](int column, auto state) {
    const ChordScores& here = scores_[(column + 1) / 2];
    if (column % 2 == 0) {
      for (int key = 0; key < key_count; ++key) {
        state(here.under_home[key], [&](auto arc) {
          arc(key, Weight());
          arc(hub, enter_[key] + here.entry[key]);
        });
      }
      return;
    }
    for (int key = 0; key < key_count; ++key) state(Weight(), [&](auto arc) { arc(key, Weight()); });
    state(here.change, [&](auto arc) {
      for (int key = 0; key < key_count; ++key) arc(key, leave_[key] + scores_[column / 2].exit[key]);
    });
  };
  if (allowed.empty()) return search(free);
  return search(with_fixed_states(free, [allowed](int column, int key) {
    return column % 2 == 1 || (allowed[column / 2] >> key & 1U) != 0;
  }));
}

[[gnu::flatten]] double KeyChain::sum(std::span<const KeySet> allowed) {
  return with_columns(allowed,
                      [&](const auto& columns) { return marginals_.sum_paths(2 * length() - 1, columns); });
}

[[gnu::flatten]] void KeyChain::go_back(std::span<const KeySet> allowed) {
  with_columns(allowed, [&](const auto& columns) { marginals_.go_back(columns); });
}

void KeyChain::add_uses(std::span<const KeySet> allowed, float weight, std::vector<Uses>& uses) {
  sum(allowed);
  go_back(allowed);
  for (int i = 0; i < length(); ++i) {
    for (int key = 0; key < key_count; ++key) {
      uses[i].own[key] += weight * static_cast<float>(probability(i, key));
      if (i == 0) continue;
      const double stays = marginals_.probability(2 * i - 1, key);
      uses[i].entry[key] += weight * static_cast<float>(probability(i, key) - stays);
      uses[i - 1].exit[key] += weight * static_cast<float>(probability(i - 1, key) - stays);
    }
  }
}

void KeyChain::add_gradient(std::span<const KeySet> labels, std::span<float> gradient) {
  std::vector<Uses> uses(length());
  add_uses(labels, 1, uses);
  add_uses({}, -1, uses);
  decltype(blend_) blended{};
  Uses by_home;
  float* rows = &gradient[local_weights.cues.start];
  for (int i = 0; i < length(); ++i) {
    const ChordEvidence& chord = evidence_->chords[i];
    const Uses& used = uses[i];
    count_cues(chord.cues, used.own, rows);
    count_cues(chord.entry, i == 0 ? used.own : used.entry, rows);
    count_cues(chord.exit, used.exit, rows);
    float changes = 0;
    for (int key = 0; key < key_count; ++key) {
      blended[styled.cost(0)] += chord.costs[key] * used.own[key];
      blended[styled.foreign_run(0)] += chord.foreign_run[key] * used.own[key];
      blended[usage_feature(chord, key)] += std::sqrt(chord.bars) * used.own[key];
      by_home.own[key] += chord.bars * used.own[key];
      by_home.entry[key] += used.entry[key];
      by_home.exit[key] += used.exit[key];
      changes += used.entry[key];
    }
    for (const int feature : change_features(chord)) blended[feature] += changes;
  }
  for (int key = 0; key < key_count; ++key) {
    blended[from_home(styled.each_bar, key)] += by_home.own[key];
    blended[from_home(styled.enter, key)] += by_home.entry[key];
    blended[from_home(styled.leave, key)] += by_home.exit[key];
    blended[from_home(styled.start, key)] += uses.front().own[key];
    blended[from_home(styled.end, key)] += uses.back().own[key];
  }
  for (int style = 0; style < chain_styles; ++style) {
    for (int feature = 0; feature < styled.size(); ++feature)
      gradient[local_weights.styled(style, feature)] += evidence_->blend[style] * blended[feature];
  }
}

}  // namespace jazzccg::keys
