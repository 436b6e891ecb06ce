#include <algorithm>
#include <cmath>
#include <map>

#include "engine/lattice/lattice.hpp"

namespace jazzccg {

/// Reads the best paths out of the Viterbi scores. Every path but the best leaves a better one at some word
/// and follows the best predecessors from there back, so each path is found exactly once.
class BestPaths {
 public:
  BestPaths(const Lattice& lattice, std::size_t count)
      : lattice_(lattice), trellis_(lattice.trellis()), count_(count) {}

  std::vector<ScoredStates> find() {
    follow({.word = trellis_.length}, 0);
    while (paths_.size() < count_ && !detours_.empty()) {
      const auto [loss, detour] = *detours_.begin();
      detours_.erase(detours_.begin());
      follow(detour, loss);
    }
    std::vector<ScoredStates> found(paths_.size());
    for (std::size_t path = 0; path < paths_.size(); ++path) {
      found[path].states.reserve(trellis_.length);
      for (int word = 0; word < trellis_.length; ++word) {
        found[path].states.push_back(
            {lattice_.entries(word)[paths_[path][word].row], paths_[path][word].depth});
      }
      found[path].score = lattice_.score(found[path].states);
    }
    // The search adds in single precision, and may have swapped paths that all but tie.
    if (found.size() > 2)
      std::stable_sort(found.begin() + 1, found.end(),
                       [](const auto& a, const auto& b) { return a.score > b.score; });
    return found;
  }

 private:
  struct Cell {
    int row = -1;
    int depth = 0;
  };
  /// Keeps a known path after `word`, and has `cell` there.
  struct Detour {
    std::size_t path = 0;
    int word = 0;
    Cell cell;
  };

  /// Calls `visit` with each state that can come before `cell` of `word`, or before the end, and the best
  /// score of getting there through it.
  template <class Visit>
  void for_each_predecessor(int word, Cell cell, Visit visit) const {
    const Column& previous = trellis_.columns[word - 1];
    const Lanes* best = &lattice_.results_[previous.first_row];
    if (word == trellis_.length) {
      for (int row = 0; row < previous.rows; ++row) {
        for (int depth = 0; depth < depth_count; ++depth) visit(Cell{row, depth}, best[row].at[depth]);
      }
      return;
    }
    const Column& column = trellis_.columns[word];
    const Fans& fans = *column.into;
    const Fan fan = fans.of_rows[cell.row];
    for (int arc = fan.coordinations; arc < fan.end; ++arc) {
      const bool develops = arc >= fan.developments;
      const bool breaks = arc >= fan.breaks;
      const int lane = fans.arcs[arc].lane + (develops ? 0 : cell.depth);
      const Cell before{lane / row_pitch, lane % row_pitch - depth_count};
      if (before.depth < 0) continue;
      float score = fans.logs[arc] + best[before.row].at[before.depth];
      if (arc < fan.links) score += column.coordination;
      if (breaks) score += column.breaking;
      if (develops)
        score += trellis_.onsets[(breaks ? 0 : column.onset_table) + fans.arcs[arc].onset].at[cell.depth];
      visit(before, score);
    }
  }

  void follow(const Detour& detour, double loss) {
    std::vector<Cell> path = paths_.empty() ? std::vector<Cell>(trellis_.length + 1) : paths_[detour.path];
    path[detour.word] = detour.cell;
    for (int word = detour.word; word > 0; --word) {
      float best = -INFINITY;
      Cell& chosen = path[word - 1];
      for_each_predecessor(word, path[word], [&](Cell cell, float score) {
        if (score > best) std::tie(best, chosen) = std::pair(score, cell);
      });
      if (std::isinf(best)) return;
      if (paths_.size() + 1 == count_) continue;
      for_each_predecessor(word, path[word], [&](Cell cell, float score) {
        const bool is_chosen = cell.row == chosen.row && cell.depth == chosen.depth;
        if (!is_chosen && !std::isinf(score)) note(loss + (best - score), {paths_.size(), word - 1, cell});
      });
    }
    paths_.push_back(std::move(path));
  }

  void note(double loss, const Detour& detour) {
    if (detours_.size() == count_ && loss >= detours_.rbegin()->first) return;
    detours_.emplace(loss, detour);
    if (detours_.size() > count_) detours_.erase(std::prev(detours_.end()));
  }

  const Lattice& lattice_;
  Trellis trellis_;
  std::size_t count_;
  std::vector<std::vector<Cell>> paths_;
  std::multimap<double, Detour> detours_;  ///< By how much they score below the best path.
};

std::vector<ScoredStates> Lattice::best(int count) {
  kernels_->viterbi(trellis(), results_.data());
  return BestPaths(*this, count).find();
}

}  // namespace jazzccg
