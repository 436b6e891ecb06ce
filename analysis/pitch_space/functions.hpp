#pragma once

#include <optional>
#include <string_view>

#include "analysis/harmony.hpp"

namespace jazzccg::analysis::pitch_space {

/// The categories of Arn's figure 18.
enum class ChordFunction : std::uint8_t {
  tonic,
  subdominant,
  dominant,
  subdominant_minor,
  related_two,
  secondary_dominant,
  passing_diminished,
};

/// The category of a chord in a key, if it has one. A related II and a secondary dominant need the
/// chord that their category asks for to follow.
std::optional<ChordFunction> function_in(Harmonies harmonies, int index, Key key);

/// The chord after a dominant, or after the II-V that restates it.
int resolution_of(Harmonies harmonies, int dominant);

std::string_view name_of(ChordFunction function);
Function broad_function(ChordFunction function);

}  // namespace jazzccg::analysis::pitch_space
