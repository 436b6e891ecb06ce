#include <fmt/core.h>

#include <cmath>

#include "jazzccg/scores.hpp"
#include "jazzccg/views.hpp"
#include "render/parse_words.hpp"
#include "render/result_check.hpp"
#include "render/text/table.hpp"
#include "render/wording.hpp"

namespace jazzccg {
namespace {

/// The bracket in the margin that joins each cadence to its tonic.
std::vector<std::string> cadence_brackets(const Reading& reading) {
  std::vector<std::string> brackets;
  bool inside = false;
  for (const ChordReading& chord : reading.chords) {
    const bool arrives =
        chord.point && chord.depth == 0 && (chord.role == Role::point || chord.role == Role::repetition);
    brackets.emplace_back(inside ? (arrives || chord.unresolved ? "└" : "│")
                                 : (chord.depth > 0 && !chord.unresolved ? "┌" : ""));
    inside = !chord.unresolved && (inside ? !arrives : chord.depth > 0);
  }
  return brackets;
}

std::string resolution_in_words(const Tune& tune, const Reading& reading, int chord) {
  const ChordReading& read = reading.chords[chord];
  if (read.depth == 0 || read.role != Role::point) return "";
  const std::optional<int> target = resolution_chord(reading, chord);
  const auto is_its_end = [](const ChordReading& later) { return later.unresolved; };
  if (!target)
    return to_string(read.tonic) +
           (std::any_of(reading.chords.begin() + chord, reading.chords.end(), is_its_end)
                ? ", not heard"
                : ", after the end");
  const Chord& resolution = tune.chords[*target];
  return *target == chord + 1
             ? resolution.symbol
             : fmt::format("{} in bar {}", resolution.symbol, measure_of(tune, resolution.bar));
}

std::string chord_table(const Tune& tune, const Reading& reading) {
  Table table({"bar", "", "chord", "schema", "stands for", "function", "resolves to", "sure", "or"},
              "rllllllrl");
  const std::vector<std::string> brackets = cadence_brackets(reading);
  for (int index = 0; index < std::ssize(reading.chords); ++index) {
    const Chord& chord = tune.chords[index];
    const ChordReading& read = reading.chords[index];
    const bool doubtful = is_doubtful(read);
    table.add(
        {index > 0 && tune.chords[index - 1].bar == chord.bar ? ""
                                                              : std::to_string(measure_of(tune, chord.bar)),
         brackets[index], chord.symbol, read.point && read.schema.empty() ? "(baseline)" : read.schema,
         read.point ? heard_as(chord, read, reading.path[*read.point].function) : "",
         function_in_words(reading, index), resolution_in_words(tune, reading, index),
         read.root_confidence ? fmt::format("{}{:.0f}%", doubtful ? "? " : "", 100 * *read.root_confidence)
                              : "",
         doubtful && read.runner_up ? runner_up_in_words(*read.runner_up) : ""});
  }
  return table.text();
}

/// Numbered steps, since the tree of a whole tune is as deep as the tune is long.
std::string derivation_table(const Tune& tune, const Reading& reading) {
  Table table({"step", "from", "rule", "category"}, "r");
  for (std::size_t index = 0; index < reading.derivation.size(); ++index) {
    const DerivationStep& step = reading.derivation[index];
    const bool is_silent = step.first == static_cast<int>(tune.chords.size());
    const std::string from = step.left >= 0          ? fmt::format("{} + {}", step.left + 1, step.right + 1)
                             : is_silent             ? "(the end)"
                             : step.rule == "silent" ? "(not heard)"
                                                     : tune.chords[step.first].symbol;
    table.add({std::to_string(index + 1), from, step.rule, step.category});
  }
  return table.text();
}

std::string reading_text(const Tune& tune, const Reading& reading, const TextOptions& options) {
  std::string text = chord_table(tune, reading);
  if (options.logical_form && !reading.logical_form.empty())
    text += "\nlogical form: " + reading.logical_form + '\n';
  if (!reading.derivation.empty()) text += '\n' + derivation_table(tune, reading);
  return text;
}

}  // namespace

std::string to_text(const Tune& tune, const Parse& parse, const TextOptions& options) {
  require_result_of(tune, parse);
  const auto strong = [&](const std::string& words) {
    return options.colour ? "\033[1m" + words + "\033[0m" : words;
  };
  std::string text = fmt::format("{} ({}{})\n", strong(printable(title_of(tune.title))),
                                 to_string(parse.parser), source_in_words(tune, parse));
  if (parse.source == Source::none) return text;
  text += reading_text(tune, parse.best, options);
  for (std::size_t index = 0; parse.alternatives && index < parse.alternatives->size(); ++index) {
    const Reading& other = (*parse.alternatives)[index];
    text += '\n' + strong(fmt::format("Analysis {}", index + 2));
    if (other.log_probability && parse.best.log_probability) {
      text += fmt::format(" ({:.2g} times as likely as the best)",
                          std::exp(*other.log_probability - *parse.best.log_probability));
    }
    text += '\n' + reading_text(tune, other, options);
  }
  return text;
}

}  // namespace jazzccg
