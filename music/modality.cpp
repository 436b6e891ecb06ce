#include "music/modality.hpp"

#include "base/text/scan.hpp"

namespace jazzccg {
namespace {

constexpr std::array<std::string_view, 7> modality_names = {"major",  "minor",      "dorian", "phrygian",
                                                            "lydian", "mixolydian", "blues"};

}  // namespace

IntervalSet intervals_of(Quality quality) {
  // In the order of the enumerations. A missing tone doubles the root.
  constexpr std::array thirds = {major_third, flat_third, perfect_fourth, unison};
  constexpr std::array fifths = {perfect_fifth, flat_fifth, flat_sixth, unison};
  constexpr std::array sevenths = {unison, flat_seventh, leading_tone, major_sixth};
  return set_of({unison, thirds[static_cast<int>(quality.third)], fifths[static_cast<int>(quality.fifth)],
                 sevenths[static_cast<int>(quality.seventh)], quality.sixth ? major_sixth : unison});
}

std::string_view to_string(Modality mode) { return modality_names[static_cast<int>(mode)]; }

std::string to_string(Key key, std::optional<Modality> mode) {
  return mode ? to_string(key.tonic).append(" ").append(to_string(*mode)) : to_string(key);
}

std::optional<ModalKey> parse_modal_key(std::string_view name, Mode bare) {
  name = trim(name);
  // From the end, since `mixolydian` ends in `lydian`.
  for (auto mode = Modality::blues; is_modal(mode); mode = Modality(static_cast<int>(mode) - 1)) {
    if (!folded(name).ends_with(to_string(mode))) continue;
    const auto key = parse_key(std::string(name.substr(0, name.size() - to_string(mode).size())) + " major");
    if (key) return ModalKey{{key->tonic, mode_of(mode)}, mode};
  }
  const auto key = parse_key(name, bare);
  return key ? std::optional(ModalKey{*key}) : std::nullopt;
}

}  // namespace jazzccg
