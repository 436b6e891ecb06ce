#include "render/parse_words.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "music/chords/quality.hpp"

namespace jazzccg {

bool is_doubtful(const ChordReading& chord) { return chord.root_confidence.value_or(1) < doubtful_below; }

std::string heard_as(const Chord& chord, const ChordReading& reading, Function function) {
  const bool is_ornament = reading.role == Role::passing || reading.role == Role::colour;
  if (!is_ornament && chord.root->pitch_class() == reading.stands_for.pitch_class()) return chord.symbol;
  std::string root = to_string(reading.stands_for);
  if (is_ornament || function != Function::dominant) return root;
  const bool is_supertonic = reading.depth > 1 && group_of(type_of(chord.quality)) == ChordGroup::minor7;
  return root + (is_supertonic ? "m7" : "7");
}

std::string function_in_words(const Reading& reading, int chord) {
  const ChordReading& read = reading.chords[chord];
  if (!read.point) return "no chord";
  if (read.role == Role::passing) return "passing";
  if (read.role == Role::colour) return "colour";
  return std::string(name_of(reading.path[*read.point].function)) +
         (read.role == Role::repetition ? ", held" : "");
}

std::optional<int> resolution_chord(const Reading& reading, int chord) {
  const std::optional<int> point = reading.chords[chord].point;
  if (!point || !reading.path[*point].resolves_to) return std::nullopt;
  int target = reading.path[*reading.path[*point].resolves_to].chord;
  const auto is_heard = [](const ChordReading& read) {
    return read.point && (read.role == Role::point || read.role == Role::repetition);
  };
  while (!is_heard(reading.chords[target])) ++target;
  return target;
}

std::string runner_up_in_words(const RunnerUp& runner_up) {
  return fmt::format("{} ({} on {}), {:.0f}%", runner_up.schema, name_of(runner_up.function),
                     to_string(runner_up.stands_for), 100 * runner_up.confidence);
}

std::string source_in_words(const Tune& tune, const Parse& parse) {
  if (parse.source == Source::mixed) return ", with the baseline where the grammar found no parse";
  if (parse.source == Source::backoff && parse.parser != Parser::hmmpath)
    return ": no parse, so this is the baseline's reading";
  if (parse.source != Source::none) return "";
  const bool sounds = std::any_of(tune.chords.begin(), tune.chords.end(),
                                  [](const Chord& chord) { return chord.root.has_value(); });
  return sounds ? ": no parse" : ": there are only no-chords";
}

}  // namespace jazzccg
