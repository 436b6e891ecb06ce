#include "analysis/tree/sections.hpp"

#include <algorithm>
#include <array>

#include "models/sentence.hpp"

namespace jazzccg::tree {
namespace {

/// Time is cubic in this, and the treebank's tunes are no longer.
constexpr int max_stretch = 40;
constexpr int min_section = 10;
/// A section hands up one piece more than this, so each level is shorter than the one below.
constexpr int section_cuts = 6;
static_assert(max_stretch <= Forest::max_words && section_cuts + 1 < min_section);

/// A tune that ends off its tonic leads back to the top, unless it has come to rest in another key.
bool ends_in_turnaround(Stretch leaves) {
  const Leaf& last = leaves.back();
  if (last.above_home == unison) return false;
  const Family family = family_of(last.type);
  if (family != Family::major && family != Family::minor) return true;
  return is_among(leaves.front().root - last.root, {perfect_fourth, leading_tone}) &&
         (family == Family::minor || leaves.front().above_home == unison);
}

/// The leaf from which a final turnaround hangs, or else the last. The tonic chord is the commonest kind on
/// its root, so that I7 counts in a blues and not in a ballad.
int closing_leaf(Stretch leaves) {
  const int last = static_cast<int>(leaves.size()) - 1;
  if (!ends_in_turnaround(leaves)) return last;
  std::array<int, family_count> counts{};
  for (const Leaf& leaf : leaves) counts[index_of(family_of(leaf.type))] += leaf.above_home == unison ? 1 : 0;
  const auto tonic_family = Family(std::ranges::max_element(counts) - counts.begin());
  for (int leaf = last; leaf >= 0; --leaf) {
    if (leaves[leaf].above_home == unison && family_of(leaves[leaf].type) == tonic_family) return leaf;
  }
  return last;
}

/// The length of the first section: it ends at the strongest boundary in reach, the latest among equals.
int section_length(Stretch rest) {
  if (std::ssize(rest) <= max_stretch) return static_cast<int>(rest.size());
  int length = min_section;
  for (int next = length; next <= max_stretch; ++next) {
    if (rest[next].strength >= rest[length].strength) length = next;
  }
  return length;
}

/// A section may end on its way somewhere, so its `cuts` widest joins are undone and left to the level above.
/// Gives the pieces, in order.
std::vector<Constituent> pieces_of(const std::vector<Arc>& arcs, int cuts) {
  std::vector<int> heads(arcs.size());
  std::ranges::transform(arcs, heads.begin(), &Arc::head);
  const std::vector<Constituent> nodes = constituents_of(heads);
  const auto width = [&](int node) { return nodes[node].last - nodes[node].first + 1; };
  std::vector<int> tops = {0};
  for (; cuts > 0 && tops.size() < arcs.size(); --cuts) {
    const auto widest = std::ranges::max_element(tops, {}, width);
    // Depth first, the left child comes next, and the right one after the 2 × width - 1 nodes of the left.
    const int left = ++*widest;
    tops.insert(widest + 1, left + 2 * width(left) - 1);
  }
  std::vector<Constituent> pieces(tops.size());
  std::ranges::transform(tops, pieces.begin(), [&](int node) { return nodes[node]; });
  return pieces;
}

/// Parses the sections, then the row of their pieces' heads in the same way, until one is left: the root.
int parse_levels(std::vector<Leaf> row, const StretchParser& parse, std::vector<Arc>& arcs) {
  while (row.size() > 1) {
    std::vector<Leaf> heads;
    for (Stretch rest = row; !rest.empty();) {
      const Stretch section = rest.first(section_length(rest));
      rest = rest.subspan(section.size());
      const std::vector<Arc> found = parse(section);
      for (const Constituent& piece : pieces_of(found, section.size() == row.size() ? 0 : section_cuts)) {
        for (int leaf = piece.first; leaf <= piece.last; ++leaf) {
          const int head = found[leaf].head;
          arcs[section[leaf].chord] = {leaf == piece.head ? no_head : section[head].chord,
                                       found[leaf].probability};
        }
        Leaf& head = heads.emplace_back(section[piece.head]);
        head.start = section[piece.first].start;
        head.end = section[piece.last].end;
        head.strength = section[piece.first].strength;
      }
    }
    row = std::move(heads);
  }
  return row.front().chord;
}

}  // namespace

Leaves leaves_of(const Tune& tune, const Analysis& cadences) {
  const Sentence sentence = sentence_of(tune);
  const std::vector<int> chords = sounding_chords(tune);
  Leaves leaves{static_cast<int>(tune.chords.size())};
  std::vector<Leaf>& body = leaves.body;
  for (int word = 0; word < sentence.size(); ++word) {
    const auto [root, type] = sentence.words[word];
    const Timing timing = tune.timed ? sentence.timings[word] : Timing{1.0 * chords[word]};
    const double start = body.empty() ? 0 : body.back().end;
    body.push_back({chords[word], root, type, tune.chords[chords[word]].quality.sixth, start,
                    start + timing.length, strength_at(timing.start),
                    root - cadences.home_key.tonic.pitch_class()});
    body.back().point = word;
    if (!cadences.parse || cadences.parse->best.chords.empty()) continue;
    const ChordReading& reading = cadences.parse->best.chords[chords[word]];
    const Point& point = cadences.parse->best.path[body.back().point = reading.point.value_or(0)];
    body.back().function = point.function;
    body.back().depth = reading.depth;
    body.back().resolves_to = point.resolves_to.value_or(-1);
  }
  if (body.empty()) return leaves;
  const int closing = closing_leaf(body);
  if (closing + 1 == std::ssize(body)) return leaves;
  leaves.turnaround.assign(body.begin() + closing + 1, body.end());
  body.resize(closing + 1);
  Leaf again = body.back();
  again.chord = leaves.chord_count;
  again.start = leaves.turnaround.back().end;
  again.end = again.start + 1;
  again.strength = edge_strength - 1;
  again.point = leaves.turnaround.back().resolves_to;
  leaves.turnaround.push_back(again);
  return leaves;
}

std::vector<Arc> parse_by_sections(const Leaves& leaves, const StretchParser& parse) {
  // The tonic's return after the end has the place after the last chord.
  const int after_end = leaves.chord_count;
  std::vector<Arc> arcs(after_end + 1);
  const int root = leaves.body.empty() ? 0 : parse_levels(leaves.body, parse, arcs);
  if (!leaves.turnaround.empty()) {
    const int tonic = leaves.body.back().chord;
    const int top = parse_levels(leaves.turnaround, parse, arcs);
    for (const Leaf& leaf : leaves.turnaround) {
      if (leaf.chord == top || arcs[leaf.chord].head == after_end) arcs[leaf.chord].head = tonic;
    }
  }
  arcs.pop_back();
  const int first_sounding = leaves.body.empty() ? 0 : leaves.body.front().chord;
  for (int chord = 0; chord < after_end; ++chord) {
    if (arcs[chord].head == no_head && chord != root)
      arcs[chord].head = chord < first_sounding ? chord + 1 : chord - 1;
  }
  return arcs;
}

}  // namespace jazzccg::tree
