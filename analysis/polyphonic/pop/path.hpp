#pragma once

#include <functional>
#include <span>

#include "analysis/polyphonic/pop/features.hpp"

namespace jazzccg::polyphonic::pop {

/// A chord over one to four beats. A longer chord is several.
struct Node {
  int start = 0;
  int beats = 1;
  Label label;

  friend constexpr bool operator==(Node, Node) = default;
};

/// The path with the highest sum of weights. For training, `gold` has each beat's label, and a node gains
/// where it differs.
std::vector<Node> best_path(std::span<const BeatLayer> layers, std::span<const float> learnt,
                            std::span<const Label> gold = {});

/// Visits each weight that a path adds up, with its factor, but for those of nodes that `other` has too.
void visit_features(std::span<const BeatLayer> layers, std::span<const Node> path,
                    std::span<const Node> other, const std::function<void(int, float)>& visit);

}  // namespace jazzccg::polyphonic::pop
