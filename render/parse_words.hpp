#pragma once

#include <optional>
#include <string>

#include "jazzccg/parse.hpp"
#include "jazzccg/tune.hpp"
#include "music/function_names.hpp"

// How the views put a parse into a musician's words.
namespace jazzccg {

/// Below this confidence a chord is shown as doubtful.
inline constexpr double doubtful_below = 0.75;

/// About what the chord stands for. Doubt between schemas that agree on that does not count.
bool is_doubtful(const ChordReading& chord);

/// The chord that a reading hears: `G7` for a tritone substitute Db7, and the chord itself if it is no
/// substitute.
std::string heard_as(const Chord& chord, const ChordReading& reading, Function function);

/// `dominant`, `tonic, repeated`, `passing`, `no chord`.
std::string function_in_words(const Reading& reading, int chord);

/// The chord that makes the point to which this chord's point resolves.
std::optional<int> resolution_chord(const Reading& reading, int chord);

/// `Dom-tritone (dominant on G), 31%`.
std::string runner_up_in_words(const RunnerUp& runner_up);

/// What follows the parser's name when the grammar did not read the whole tune, such as `: no parse`.
std::string source_in_words(const Tune& tune, const Parse& parse);

}  // namespace jazzccg
