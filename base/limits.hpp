#pragma once

#include <cstddef>

#include "jazzccg/error.hpp"

namespace jazzccg {

inline constexpr int max_bars = 100'000;
/// In quarter notes. Pictures take memory by the beat.
inline constexpr double max_bar_length = 10'000;
inline constexpr double max_tune_length = 1'000'000;
inline constexpr int max_nesting = 200;
inline constexpr std::size_t max_file_bytes = std::size_t{256} << 20;
/// A JSON or XML tree takes many times the memory of its text.
inline constexpr std::size_t max_json_value_bytes = std::size_t{32} << 20;
inline constexpr int max_xml_nodes = 4'000'000;
inline constexpr int max_notes = 500'000;
/// Each pitched note raises `max_xml_nodes` by this much, so that a real score meets `max_notes` first.
inline constexpr int xml_nodes_per_note = 24;

Error too_many_chords();
Error too_many_bars();
Error too_long();
Error too_many_notes();
Error too_deep(Place place = {});
Error file_too_large();

}  // namespace jazzccg
