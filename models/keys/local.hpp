#pragma once

#include <vector>

#include "engine/search/marginals.hpp"
#include "models/keys/features.hpp"

namespace jazzccg::keys {

struct ChordEvidence {
  ByKey costs{};  ///< By the rules.
  std::array<std::uint8_t, key_count> usages{};
  std::array<Cue, 7> cues{};
  std::array<Cue, styles> entry{};  ///< For a key that starts here,
  std::array<Cue, styles> exit{};   ///< and for one that ends here.
  ByKey foreign_run{};
  float bars = 1;
  bool is_prepared = false;
  bool splits_cadence = false;  ///< These three are of a change of key just before the chord.
  std::uint8_t strength = 0;
  std::uint8_t novelty = 0;
};

struct LocalEvidence {
  std::vector<ChordEvidence> chords;
  std::array<float, chain_styles> blend{};  ///< The shares of plain, jazz, brief plain and brief jazz.
};

/// The chain of a tune's local keys. A change of key passes through one hub, so it is scored by the key that
/// it leaves and the key that it enters, and a chord costs 24 steps and not 24 x 24. It is a work area.
class KeyChain {
 public:
  /// `evidence` must outlive the searches.
  void score(const LocalEvidence& evidence, std::span<const float> weights);
  void set_home(int home);

  /// `allowed` has the keys that each chord may have, or is empty.
  /// Returns the log of the sum over all sequences of keys. After `go_back`, `probability` holds.
  double sum(std::span<const KeySet> allowed);
  void go_back(std::span<const KeySet> allowed);
  double probability(int chord, int key) const { return marginals_.probability(2 * chord, key); }

  /// Adds to `gradient` that of the log probability of the `labels`.
  void add_gradient(std::span<const KeySet> labels, std::span<float> gradient);

 private:
  using Weights = std::array<Weight, key_count>;
  struct ChordScores {
    ByKey own;
    Weights entry;
    Weights exit;
    Weight change;
    Weights under_home;
  };
  /// How probable it is that a chord has, starts and ends each key.
  struct Uses {
    ByKey own{};
    ByKey entry{};
    ByKey exit{};
  };

  auto with_columns(std::span<const KeySet> allowed, const auto& search) const;
  void add_uses(std::span<const KeySet> allowed, float weight, std::vector<Uses>& uses);
  int length() const { return static_cast<int>(scores_.size()); }
  int from_home(const Grid<2>& grid, int key) const {
    return grid(home_ / 12, moved(key, (12 - home_ % 12) % 12));
  }

  const LocalEvidence* evidence_ = nullptr;
  int home_ = 0;
  std::array<float, styled_weights.size()> blend_{};
  std::vector<ChordScores> scores_;
  Weights enter_;
  Weights leave_;
  Marginals marginals_;
};

}  // namespace jazzccg::keys
