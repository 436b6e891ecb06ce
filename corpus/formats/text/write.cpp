// Writes a typed chart, with repeats played out. Chords, times and sections read back; written bar numbers,
// warnings, annotations and notes do not.
#include <fmt/core.h>

#include <cmath>

#include "base/text/scan.hpp"
#include "jazzccg/write.hpp"
#include "music/chords/notations.hpp"
#include "music/played_bars.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

std::string chart_header(const Tune& tune) {
  std::string text = fmt::format("Title: {}\n", without_controls(tune.title));
  if (!tune.composer.empty()) text += fmt::format("Composer: {}\n", without_controls(tune.composer));
  if (tune.key)
    text += fmt::format("{}: {}\n", tune.key->mode == Mode::unknown ? "KeySig" : "Key", to_string(*tune.key));
  if (tune.capo > 0) text += fmt::format("Capo: {}\n", tune.capo);
  return text + fmt::format("Time: {}/{}\n", tune.bars[0].meter.beats, tune.bars[0].meter.unit);
}

/// The fewest equal shares on which all chords start, or 0 if it would take too many.
int shares_of(const PlayedBar& played) {
  for (int shares = 1; shares <= std::max<std::ptrdiff_t>(16, std::ssize(played.chords)); ++shares) {
    const auto fits = [&](const Chord& chord) {
      return is_whole((chord.onset - played.bar.onset) / played.length * shares);
    };
    if (std::all_of(played.chords.begin(), played.chords.end(), fits)) return shares;
  }
  return 0;
}

std::string bar_text(const PlayedBar& played) {
  std::string text;
  if (played.changes_meter) text += fmt::format("{}/{} ", played.bar.meter.beats, played.bar.meter.unit);
  if (played.length != played.bar.meter.quarters()) text += fmt::format("length={} ", played.length);
  const int shares = shares_of(played);
  long share = 0;
  for (const Chord& chord : played.chords) {
    const double position = std::max(0.0, snapped(chord.onset - played.bar.onset));
    if (shares == 0) text += fmt::format("@{} ", position);
    for (; share < std::lround(position / played.length * shares); ++share) text += "/ ";
    text += typed_symbol(chord) + " ";
    ++share;
  }
  for (; share < shares; ++share) text += "/ ";
  return text;
}

}  // namespace

std::string to_chart_text(const Tune& tune) {
  const std::vector<PlayedBar> bars = played_bars(tune);
  const bool bar_lines = tune.timed || std::any_of(bars.begin(), bars.end(), [](const PlayedBar& played) {
                           return played.chords.size() != 1 || played.chords[0].onset != played.bar.onset;
                         });
  std::string text = chart_header(tune);
  int in_line = 0;
  const auto end_line = [&] {
    if (in_line > 0) text.back() = '\n';
    in_line = 0;
  };
  for (const PlayedBar& played : bars) {
    if (in_line == (bar_lines ? 4 : 8) || !played.bar.section.empty()) end_line();
    if (!played.bar.section.empty())
      text += fmt::format("[{}]\n", without_controls(played.bar.section, "[]|"));
    if (bar_lines && in_line == 0) text += "| ";
    text += bar_text(played) + (bar_lines ? "| " : "");
    ++in_line;
  }
  end_line();
  return text;
}

}  // namespace jazzccg
