#include "models/pins.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text/scan.hpp"
#include "music/key.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

/// The chords that start in the pin's bars, or the one that is held through them.
std::vector<int> chords_under(const Tune& tune, const Pin& pin) {
  const auto is_pinned = [&](const Bar& bar) {
    return bar.written >= pin.first_bar && bar.written <= pin.last_bar;
  };
  std::vector<int> chords;
  for (auto bar = tune.bars.begin();
       (bar = std::find_if(bar, tune.bars.end(), is_pinned)) != tune.bars.end();) {
    const auto first_from_here = [&] {
      return static_cast<int>(
          std::ranges::lower_bound(tune.chords, bar - tune.bars.begin() + 1, {}, &Chord::bar) -
          tune.chords.begin());
    };
    int first = first_from_here();
    bar = pin.chord > 0 ? bar + 1 : std::find_if_not(bar, tune.bars.end(), is_pinned);
    const int end = first_from_here();
    if (first == end && first > 0) --first;
    for (int chord = first; chord < end; ++chord) {
      if (tune.chords[chord].root && (pin.chord == 0 || pin.chord == chord - first + 1))
        chords.push_back(chord);
    }
  }
  return chords;
}

bool agree(const Pin& a, const Pin& b) {
  if (!a.key) return a.schema == b.schema;
  return plain_key(a.key->key) == plain_key(b.key->key) && a.key->mode == b.key->mode;
}

}  // namespace

Pin parse_pin(std::string_view text) {
  const auto refusal = [&](std::string_view cause) {
    return Error(fmt::format(R"(the pin {} {}; write it as "17-24=Db major" or 3.2=Dom-tritone)",
                             in_quotes(text), cause));
  };
  std::string_view rest = trim(text);
  const auto take_number = [&] {
    skip_spaces(rest);
    const int number = take_count(rest).value_or(0);
    if (number == 0) throw refusal("needs bars and chords that count from 1");
    skip_spaces(rest);
    return number;
  };
  Pin pin;
  pin.first_bar = pin.last_bar = take_number();
  if (take_prefix(rest, ".")) {
    pin.chord = take_number();
  } else if (take_prefix(rest, "-") || take_prefix(rest, "–")) {
    pin.last_bar = take_number();
  }
  if (pin.last_bar < pin.first_bar) throw refusal("ends before it starts");
  if (!take_prefix(rest, "=") || trim(rest).empty()) throw refusal("has no key or schema after `=`");
  pin.key = parse_modal_key(rest);
  if (pin.key) return pin;
  if (pin.last_bar > pin.first_bar) throw refusal("names several bars, but no key");
  pin.schema = trim(rest);
  return pin;
}

std::string to_string(const Pin& pin) {
  std::string text = std::to_string(pin.first_bar);
  if (pin.last_bar != pin.first_bar) text += fmt::format("-{}", pin.last_bar);
  if (pin.chord != 0) text += fmt::format(".{}", pin.chord);
  return text + '=' + (pin.key ? to_string(pin.key->key, pin.key->mode) : pin.schema);
}

Error pin_error(const Pin& pin, const Tune& tune, std::string_view cause) {
  return Error(fmt::format("the pin {} {}", in_quotes(to_string(pin)), cause), {.tune = tune.title});
}

PinnedChords::PinnedChords(const Tune& tune, std::span<const Pin> pins)
    : keys(tune.chords.size()), schemas(tune.chords.size()) {
  for (const Pin& pin : pins) {
    if (pin.key.has_value() != pin.schema.empty())
      throw pin_error(pin, tune, "must have either a key or a schema");
    const int bars = tune.bars.empty() ? 0 : std::ranges::max(tune.bars, {}, &Bar::written).written;
    if (pin.first_bar < 1 || pin.last_bar > bars)
      throw pin_error(pin, tune, fmt::format("lies outside the tune, whose last written bar is {}", bars));
    const std::vector<int> chords = chords_under(tune, pin);
    if (chords.empty()) throw pin_error(pin, tune, "names no chord that is played");
    for (const int chord : chords) {
      const Pin*& holder = (pin.key ? keys : schemas)[chord];
      if (holder != nullptr && !agree(*holder, pin))
        throw pin_error(pin, tune, "contradicts " + in_quotes(to_string(*holder)));
      holder = &pin;
    }
  }
}

}  // namespace jazzccg
