// Which tone of a known chord is heard as its bass. The lowest note of the moment may only be part of a
// figure.
#pragma once

#include "analysis/polyphonic/learnt_path.hpp"

namespace jazzccg::polyphonic {

/// A window's states in the chain of inversions.
struct BassChoice {
  std::array<std::array<Feature, 4>, 4> evidence{};  ///< By member.
  int members = 3;
  bool new_chord = false;
};

std::vector<BassChoice> bass_choices(const Texture& texture, std::span<const Figuration> figures,
                                     std::span<const KeyedChord> path);

/// For training, a member gains where it is not the one in `gold`.
std::vector<ChordMember> best_inversions(std::span<const Layer> layers, std::span<const BassChoice> choices,
                                         std::span<const float> learnt,
                                         std::span<const ChordMember> gold = {});

void visit_features(std::span<const Layer> layers, std::span<const BassChoice> choices,
                    std::span<const ChordMember> basses, const FeatureVisitor& visit);

}  // namespace jazzccg::polyphonic
