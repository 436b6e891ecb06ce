#include "analysis/window/scale_degrees.hpp"

#include <algorithm>

#include "analysis/spelling.hpp"

namespace jazzccg::analysis::window {
namespace {

using enum ScaleStep;

constexpr std::array<std::optional<ScaleStep>, 12> step_of_degree = {I,  bII, II, III, III, IV,
                                                                     {}, V,   VI, VI,  VII, VII};

/// The chords of table 4.1 that are degrees of the major or the minor scales, or the Neapolitan.
bool is_scale_chord(const Harmony& chord, Key key) {
  static const KeyChords listed =
      "IMaj7 Im7 Im6 bIIMaj7 IIm7 IIm6 IIm7b5 IIdim7 bIIIMaj7 IIIm7 IIIm6 IVMaj7 IVm7 IVm6 VMaj7 V7 Vm7 Vm6 "
      "bVIMaj7 VIm7 VIm6 bVIIMaj7 VIIm7b5 VIIdim7";
  return listed.has(chord, key);
}

Terminal terminal_at(Harmonies harmonies, int first, int last, Key key) {
  const Harmony& chord = harmonies[last];
  Terminal terminal{.first = first, .last = last, .numeral = plain_numeral(harmonies, last, key)};
  terminal.label = terminal.numeral;
  if (is_scale_chord(chord, key)) {
    terminal.step = step_of_degree[degree_of(chord, key).semitones()];
    terminal.label = name_of(*terminal.step);
  } else if (!chord.is_minor() && chord.kind != ChordKind::major_seventh) {
    const std::string_view part = chord.has_diminished_triad() ? "VII" : "V";
    const Interval target =
        chord.root + (chord.has_diminished_triad() ? flat_second : perfect_fourth) - tonic_of(key);
    // bII has no dominant in the grammar, and nor has a diminished VII.
    if (target == flat_second || target == flat_fifth || target == leading_tone) return terminal;
    terminal.step = step_of_degree[target.semitones()];
    terminal.applied = true;
    terminal.label = std::string(part).append("/").append(name_of(*terminal.step));
    terminal.numeral = applied_numeral(part, chord, target);
  }
  return terminal;
}

std::vector<Terminal> terminals_of(Harmonies harmonies, int first, int last, Key key) {
  std::vector<Terminal> terminals;
  for (int start = first, i = first; i <= last; ++i) {
    if (i < last && harmonies[i + 1].root == harmonies[i].root &&
        harmonies[i + 1].quality == harmonies[i].quality) {
      continue;
    }
    terminals.push_back(terminal_at(harmonies, start, i, key));
    start = i + 1;
  }
  return terminals;
}

/// The number of terminals from the front that one rule for a degree takes, or 0.
int rule_length(std::span<const Terminal> rest) {
  static const std::vector<std::vector<std::string_view>> irregular_resolutions = {
      {"V/VI", "IV"}, {"V/III", "I"},         {"V/V", "III"},        {"V/V", "I"},
      {"V/II", "V"},  {"V/IV", "V/II", "II"}, {"V/V", "V/IV", "IV"},
  };
  if (!rest[0].applied) return rest[0].step ? 1 : 0;
  if (rest.size() > 1 && !rest[1].applied && rest[1].step == rest[0].step) return 2;
  for (const auto& rule : irregular_resolutions) {
    if (rest.size() >= rule.size() &&
        std::ranges::equal(rule, rest.first(rule.size()), {}, {}, &Terminal::label)) {
      return count(rule);
    }
  }
  return 0;
}

}  // namespace

std::string_view name_of(ScaleStep step) {
  constexpr std::array<std::string_view, 8> names = {"I", "II", "III", "IV", "V", "VI", "VII", "bII"};
  return names[static_cast<int>(step)];
}

std::vector<DegreeGroup> group_by_degree(Harmonies harmonies, int first, int last, Key key) {
  const std::vector<Terminal> terminals = terminals_of(harmonies, first, last, key);
  std::vector<DegreeGroup> groups;
  for (std::span rest(terminals); !rest.empty();) {
    const int length = rule_length(rest);
    const auto taken = rest.first(std::max(length, 1));
    groups.push_back({{taken.begin(), taken.end()}, length > 0 ? taken.back().step : std::nullopt});
    rest = rest.subspan(taken.size());
  }
  return groups;
}

}  // namespace jazzccg::analysis::window
