// A tune's own fields, written into an object that the caller has opened, so that a view can add its own.
#pragma once

#include <array>
#include <string_view>

#include "base/json/writer.hpp"
#include "jazzccg/tune.hpp"

namespace jazzccg {

/// Everything but `chords`.
void write_tune_fields(JsonWriter& json, const Tune& tune);
/// The fields of one chord, without its annotation.
void write_chord_fields(JsonWriter& json, const Tune& tune, std::size_t index);
/// `schema` and `bracket`, if the tune is annotated.
void write_annotation_fields(JsonWriter& json, const Tune& tune, std::size_t index);

/// In the order of the enumerators.
inline constexpr std::array<std::string_view, 4> third_names = {"major", "minor", "sus", "none"};
inline constexpr std::array<std::string_view, 4> fifth_names = {"perfect", "flat", "sharp", "none"};
inline constexpr std::array<std::string_view, 4> seventh_names = {"none", "minor", "major", "diminished"};

}  // namespace jazzccg
