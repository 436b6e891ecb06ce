#include "render/draw/proof.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "render/draw/sheet.hpp"

namespace jazzccg::draw {
namespace {

constexpr std::size_t most_words = 10;

/// A subtree. Its steps are consecutive, and the last is its root.
struct StepRange {
  int first = 0;
  int root = 0;
};

/// The largest subtrees without development that hold a step of a cadence.
std::vector<StepRange> cadence_ranges(const Reading& reading) {
  struct Subtree {
    int first = 0;
    bool develops = false;
    bool has_cadence = false;
    bool is_largest = true;
  };
  std::vector<Subtree> trees;
  for (const DerivationStep& step : reading.derivation) {
    Subtree tree{static_cast<int>(trees.size())};
    if (step.left < 0) {
      tree.has_cadence = step.first < std::ssize(reading.chords) && reading.chords[step.first].depth > 0;
    } else {
      Subtree& left = trees[step.left];
      Subtree& right = trees[step.right];
      tree = {left.first, step.rule == "dev" || left.develops || right.develops,
              left.has_cadence || right.has_cadence};
      left.is_largest = right.is_largest = tree.develops;
    }
    trees.push_back(tree);
  }
  std::vector<StepRange> ranges;
  for (int root = 0; root < std::ssize(trees); ++root) {
    const Subtree& tree = trees[root];
    if (tree.is_largest && tree.has_cadence && !tree.develops) ranges.push_back({tree.first, root});
  }
  return ranges;
}

/// Equal for cadences that would be drawn alike.
std::string signature_of(const Tune& tune, const Reading& reading, StepRange range) {
  std::string signature;
  for (int index = range.first; index <= range.root; ++index) {
    const DerivationStep& step = reading.derivation[index];
    if (step.left < 0 && step.first < std::ssize(tune.chords)) signature += tune.chords[step.first].symbol;
    signature += '\0' + step.rule + '\0' + step.category + '\0';
  }
  return signature;
}

Proof leaf_proof(const Tune& tune, const Reading& reading, const std::vector<StepRange>& occurrences,
                 int offset) {
  const DerivationStep& step = reading.derivation[occurrences.front().first + offset];
  const bool is_last = step.first >= std::ssize(tune.chords);
  ProofWord word{plain(is_last ? "(the end)" : "(not heard)"), {}, false};
  if (!is_last && step.rule != "silent") {
    word = {chord_lettering(tune.chords[step.first])};
    for (const StepRange& range : occurrences)
      word.chords.push_back(reading.derivation[range.first + offset].first);
  }
  return {"", {std::move(word)}, {{0, 0, 0, step.rule, step.category}}};
}

void join_proofs(Proof& left, Proof right, const DerivationStep& step) {
  const int shift = static_cast<int>(left.words.size());
  const int row = std::max(left.steps.back().row, right.steps.back().row) + 1;
  for (ProofWord& word : right.words) left.words.push_back(std::move(word));
  for (ProofStep& moved : right.steps) {
    moved.first += shift;
    moved.last += shift;
    left.steps.push_back(std::move(moved));
  }
  left.steps.push_back({0, static_cast<int>(left.words.size()) - 1, row, step.rule, step.category});
}

/// Moves `proof` to `parts`, and leaves one word that refers to it.
void set_apart(Proof& proof, std::vector<Proof>& parts) {
  Proof reference{"",
                  {{plain(fmt::format("(part {})", parts.size() + 1)), {}, false}},
                  {{0, 0, 0, "", proof.steps.back().category}}};
  parts.push_back(std::exchange(proof, std::move(reference)));
}

std::vector<Proof> parts_of(const Tune& tune, const Reading& reading,
                            const std::vector<StepRange>& occurrences) {
  std::vector<Proof> parts;
  std::vector<Proof> stack;
  const StepRange range = occurrences.front();
  for (int index = range.first; index <= range.root; ++index) {
    const DerivationStep& step = reading.derivation[index];
    if (step.left < 0) {
      stack.push_back(leaf_proof(tune, reading, occurrences, index - range.first));
      continue;
    }
    Proof right = std::move(stack.back());
    stack.pop_back();
    Proof& left = stack.back();
    while (left.words.size() + right.words.size() > most_words)
      set_apart(left.words.size() >= right.words.size() ? left : right, parts);
    join_proofs(left, std::move(right), step);
  }
  parts.push_back(std::move(stack.back()));
  return parts;
}

Drawing draw_proof(const Proof& proof) {
  constexpr double gap = 14;
  constexpr double row_height = 36;
  constexpr double rule_size = 10;
  constexpr double category_size = 14;
  const auto size_of = [](const ProofWord& word) { return word.is_chord ? 18.0 : 13.0; };
  std::vector<double> edges = {2};
  // The first row has a step for each word.
  for (std::size_t index = 0; index < proof.words.size(); ++index) {
    const ProofWord& word = proof.words[index];
    const ProofStep& step = proof.steps[index];
    edges.push_back(
        edges.back() + gap +
        std::ceil(std::max({width_of(word.text, size_of(word)) + 8, width_of(step.rule, rule_size) + 34,
                            width_of(category_lettering(step.category), category_size) + 8})));
  }
  Drawing drawing{edges.back() - gap + 2, 32 + row_height * (proof.steps.back().row + 1), proof.caption};
  for (const ProofStep& step : proof.steps) {
    const double left = edges[step.first];
    const double right = edges[step.last + 1] - gap;
    const double y = 33 + row_height * step.row;
    const ProofWord& word = proof.words[step.first];
    Group& group = drawing.group("", step.row == 0 ? word.chords : std::vector<int>());
    if (step.row == 0) {
      if (word.is_chord) group.boxes.push_back({{left - 1, 1}, right - left + 3, 58, "spot", 4});
      group.labels.push_back({{(left + right) / 2, 21},
                              word.text,
                              size_of(word),
                              word.is_chord ? "symbol" : "quiet",
                              Anchor::middle});
    }
    group.line({left, y}, {std::floor(right - width_of(step.rule, rule_size) - 2), y}, "rule");
    group.labels.push_back({{right, y + 3}, plain(step.rule), rule_size, "numeral", Anchor::end});
    group.labels.push_back(
        {{(left + right) / 2, y + 22}, category_lettering(step.category), category_size, "", Anchor::middle});
  }
  return drawing;
}

}  // namespace

std::vector<Proof> cadence_proofs(const Tune& tune, const Reading& reading) {
  std::vector<std::vector<StepRange>> cadences;
  std::map<std::string, std::size_t> known;
  for (const StepRange& range : cadence_ranges(reading)) {
    const auto [entry, is_new] = known.emplace(signature_of(tune, reading, range), cadences.size());
    if (is_new) cadences.emplace_back();
    cadences[entry->second].push_back(range);
  }
  std::vector<Proof> proofs;
  for (const std::vector<StepRange>& occurrences : cadences) {
    std::vector<Proof> parts = parts_of(tune, reading, occurrences);
    std::vector<Passage> passages;
    passages.reserve(occurrences.size());
    for (const StepRange& range : occurrences)
      passages.push_back({reading.derivation[range.root].first, reading.derivation[range.root].last});
    for (std::size_t index = 0; index < parts.size(); ++index) {
      Proof& proof = proofs.emplace_back(std::move(parts[index]));
      proof.caption = caption_of(tune, passages);
      if (parts.size() > 1) proof.caption += fmt::format(": part {} of {}", index + 1, parts.size());
      std::ranges::stable_sort(proof.steps, {}, &ProofStep::row);
    }
  }
  return proofs;
}

Drawings draw_proofs(const Tune& tune, const Reading& reading) {
  Drawings drawings;
  for (const Proof& proof : cadence_proofs(tune, reading)) drawings.push_back(draw_proof(proof));
  return drawings;
}

}  // namespace jazzccg::draw
