#include "analysis/polyphonic/figured_numerals.hpp"

#include <cstdlib>

namespace jazzccg::polyphonic {
namespace {

/// Minor has both forms of its sixth and seventh degrees.
bool in_scale(int fifths, bool minor_key) {
  return minor_key ? fifths >= -4 && fifths <= 5 && fifths != 4 : fifths >= -1 && fifths <= 5;
}

std::string degree_numeral(int fifths, bool minor_key, bool minor_third) {
  constexpr std::array<std::string_view, 7> upper = {"I", "II", "III", "IV", "V", "VI", "VII"};
  constexpr std::array<std::string_view, 7> lower = {"i", "ii", "iii", "iv", "v", "vi", "vii"};
  constexpr std::array<int, 7> in_major = {0, 2, 4, -1, 1, 3, 5};
  const int degree = scale_degree(fifths);
  const bool lowered = minor_key && (degree == 2 || (degree >= 5 && !minor_third));
  const int sharps = (fifths - in_major[degree]) / 7 + (lowered ? 1 : 0);
  return std::string(std::abs(sharps), sharps > 0 ? '#' : 'b').append((minor_third ? lower : upper)[degree]);
}

std::string_view inversion_figures(const Span& span) {
  constexpr std::array<std::string_view, 4> of_triads = {"", "6", "6/4", ""};
  constexpr std::array<std::string_view, 4> of_sevenths = {"7", "6/5", "4/3", "2"};
  return (span.node.chord.info().size == 4 ? of_sevenths : of_triads)[static_cast<int>(span.bass)];
}

std::string augmented_sixth_numeral(const Span& span) {
  constexpr std::array<std::string_view, 4> italian = {"It6", "It6/4", "It6", "It5/3"};
  constexpr std::array<std::string_view, 4> german = {"Ger6/5", "Ger4/3", "Ger2", "Ger7"};
  constexpr std::array<std::string_view, 4> french = {"Fr4/3", "Fr2", "Fr7", "Fr6/5"};
  const auto& names = span.node.chord.shape == Shape::french_sixth ? french
                      : span.has_fifth                             ? german
                                                                   : italian;
  return std::string(names[static_cast<int>(span.bass)]);
}

}  // namespace

std::optional<int> applied_target(const KeyedChord& node, std::optional<Sonority> next) {
  const Sonority chord = node.chord;
  if (chord.is_augmented_sixth()) return node.root() == -4 ? std::nullopt : std::optional(node.root() + 4);
  if (!chord.may_be_dominant() && !chord.is_diminished()) return {};
  const int target = node.root() - (chord.is_diminished() ? 5 : 1);
  // Only the major and minor triads of the key can be tonicised.
  const int lowest = node.is_minor() ? -4 : -1;
  if (target == 0 || target < lowest || target > lowest + 5) return {};
  bool diatonic = true;
  for (int member = 0; member < chord.info().size; ++member)
    diatonic = diatonic && in_scale(chord.tone(member) - node.key.tonic.fifths, node.is_minor());
  const bool resolves = next && next->root == node.key.tonic.fifths + target;
  if (node.is_minor() && node.root() == 0 && chord.shape == Shape::major && !resolves) return {};  // Picardy.
  const bool tonicises = node.is_minor() && resolves && (chord.shape != Shape::major || target == -3);
  return !diatonic || tonicises ? std::optional(target) : std::nullopt;
}

std::string figured_numeral(const Span& span, std::optional<int> target) {
  const KeyedChord& node = span.node;
  const ShapeInfo& shape = node.chord.info();
  std::string numeral;
  if (node.chord.is_augmented_sixth()) {
    numeral = augmented_sixth_numeral(span);
  } else {
    if (target) {
      numeral = node.chord.is_diminished() ? "vii" : "V";
    } else if (node.root() == -5 && node.chord.shape == Shape::major) {
      numeral = "N";
    } else {
      numeral = degree_numeral(node.root(), node.is_minor(), shape.quality.third == Third::minor);
    }
    numeral.append(shape.mark).append(inversion_figures(span));
  }
  if (!target) return numeral;
  const bool minor_target = node.is_minor() ? *target == -1 : *target >= 2;
  return numeral + '/' + degree_numeral(*target, node.is_minor(), minor_target);
}

}  // namespace jazzccg::polyphonic
