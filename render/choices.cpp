#include <algorithm>

#include "jazzccg/model.hpp"
#include "jazzccg/pins.hpp"
#include "models/parse.hpp"
#include "render/parse_words.hpp"

namespace jazzccg {
namespace {

/// A pin on the chord, as yet without a schema.
Pin pin_on(const Tune& tune, int chord) {
  const int bar = tune.chords[chord].bar;
  const auto first = std::ranges::lower_bound(tune.chords, bar, {}, &Chord::bar) - tune.chords.begin();
  const int written = tune.bars.at(bar - 1).written;
  return {written, written, static_cast<int>(chord - first + 1)};
}

/// The grammar calls each step of a cadence a dominant, which no musician would say of a IIm7.
std::string role_in_words(const Chord& chord, const Reading& reading, int index) {
  const ChordReading& read = reading.chords[index];
  if (read.role == Role::passing) return "A passing chord";
  if (read.role == Role::colour) return "A colouring of " + to_string(read.stands_for);
  const Function function = reading.path[*read.point].function;
  std::string role = function == Function::tonic      ? "At rest"
                     : function == Function::dominant ? "In a cadence to " + to_string(read.tonic)
                                                      : "In a plagal cadence to " + to_string(read.tonic);
  if (const std::string heard = heard_as(chord, read, function); heard != chord.symbol)
    role += ", standing for " + heard;
  return read.role == Role::repetition ? role + ", with the next chord" : role;
}

}  // namespace

std::vector<ChordChoice> choices_for(const Tune& tune, const Model& model, int chord, std::vector<Pin> pins) {
  constexpr std::size_t always_offered = 3;
  constexpr double worth_offering = 0.01;
  if (chord < 0 || chord >= std::ssize(tune.chords))
    throw Error("there is no chord " + std::to_string(chord), {.tune = tune.title});
  const Pin place = pin_on(tune, chord);
  std::erase_if(pins, [&](const Pin& pin) {
    return !pin.key && pin.first_bar == place.first_bar && (pin.chord == 0 || pin.chord == place.chord);
  });
  AnalysisOptions options{.parse = {.pins = std::move(pins)}};
  std::vector<ChordChoice> choices;
  for (const LikelySchema& likely : likely_schemas(parts_of(model), tune, options.parse, chord)) {
    if (choices.size() >= always_offered && likely.probability < worth_offering) break;
    options.parse.pins.push_back(place);
    options.parse.pins.back().schema = likely.name;
    try {
      const Analysis analysis = analyze(tune, model, options);
      choices.push_back({options.parse.pins.back(), likely.probability,
                         role_in_words(tune.chords[chord], analysis.parse->best, chord),
                         analysis.chords[chord]});
    } catch (const Error&) {  // NOLINT(bugprone-empty-catch): a schema may not suit the bar's other repeats.
    }
    options.parse.pins.pop_back();
  }
  return choices;
}

}  // namespace jazzccg
