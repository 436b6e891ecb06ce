#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <string>
#include <vector>

#include "corpus/formats/ireal/cells.hpp"
#include "corpus/formats/ireal/link.hpp"
#include "jazzccg/write.hpp"
#include "music/chords/symbol.hpp"
#include "music/note_name.hpp"
#include "music/played_bars.hpp"
#include "music/scales.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

/// What the app's keyboard offers. Any other quality is typed freely, between asterisks.
constexpr std::string_view ireal_qualities[] = {
    "",      "7",     "-7",    "^7",     "-",      "6",     "h7",    "o7",      "o",      "+",
    "sus",   "5",     "add9",  "2",      "7sus",   "o^7",   "^9",    "^13",     "69",     "^7#11",
    "^9#11", "^7#5",  "-6",    "-69",    "-^7",    "-^9",   "-9",    "-11",     "h9",     "-b6",
    "-#5",   "9",     "7b9",   "7#9",    "7#11",   "7b5",   "7#5",   "9#11",    "9b5",    "9#5",
    "7b13",  "7#9#5", "7#9b5", "7#9#11", "7b9#11", "7b9b5", "7b9#5", "7b9#9",   "7b9b13", "7alt",
    "13",    "13#11", "13b9",  "13#9",   "7b9sus", "9sus",  "13sus", "7b13sus", "11",     "7susadd3"};

std::string ireal_note(NoteName note) {
  return to_string(std::abs(sharps_of(note)) < 2 ? note : spell_near(note.pitch_class(), {2}));
}

std::string ireal_chord(const Chord& chord) {
  if (!chord.root) return "n";
  const ChordTones tones = written_tones(chord);
  const auto* known = std::ranges::find(ireal_qualities, std::optional(tones), parse_suffix);
  std::string quality = known != std::end(ireal_qualities) ? std::string(*known)
                                                           : '*' + plain_symbol({}, tones).substr(1) + '*';
  if (chord.symbol.find("alt") != std::string::npos && parse_suffix("7alt") == tones) quality = "7alt";
  return ireal_note(*chord.root) + quality + (chord.bass ? '/' + ireal_note(*chord.bass) : "");
}

std::string ireal_meter(Meter meter) {
  if (meter == Meter{12, 8}) return "T12";
  if (meter.beats > 9 || meter.unit > 8 || meter == Meter{1, 2})
    throw Error(fmt::format("iReal Pro has no metre {}/{}", meter.beats, meter.unit));
  return fmt::format("T{}{}", meter.beats, meter.unit);
}

std::string ireal_section(const std::string& label) {
  if (label == "Intro") return "*i";
  if (label == "Verse") return "*V";
  if (label.size() == 1 && label[0] >= 'A' && label[0] <= 'D') return '*' + label;
  std::string words = label;
  std::erase_if(words, [](char c) { return !is_letter(c) && c != ' '; });
  // The brackets keep a label such as Fine from being taken for a direction.
  return words.empty() ? "" : "<(" + words + ")>";
}

/// The cells of each chord of a bar. `starts` are shares of the bar, and move to the nearest free cell.
std::vector<int> ireal_cells(const std::vector<double>& starts, Meter meter) {
  const int units = ireal_cells_in(meter);
  const int size = static_cast<int>(starts.size());
  std::vector<int> cells(size, 1);
  if (size >= units) return cells;
  for (int i = size - 1, end = units; i >= 0; end -= cells[i--])
    cells[i] = end - (i == 0 ? 0 : std::clamp(static_cast<int>(std::lround(starts[i] * units)), i, end - 1));
  // A row has four bars of four cells. A reader hands the missing cells round from the first chord.
  if (size == 1) return {4};
  if (units == 6 && cells[0] > 1 && cells[1] > 1) --cells[0], --cells[1];
  return cells;
}

/// The link is decoded before it is split, so an equals sign can only be a look-alike.
std::string ireal_field(std::string_view text) {
  std::string field;
  for (const char c : text) {
    if (c == '=') {
      field += "%EF%BC%9D";
    } else if (is_letter(c) || is_digit(c) || c == '-') {
      field += c;
    } else {
      field += fmt::format("%{:02X}", static_cast<unsigned char>(c));
    }
  }
  return field;
}

}  // namespace

std::string to_ireal(const Tune& tune) {
  std::string music;
  std::string sounding = "n";
  std::size_t index = 0;
  for (const PlayedBar& played : played_bars(tune)) {
    const Bar& bar = played.bar;
    music += index == 0 ? "[" : bar.section.empty() ? "|" : "][";
    music += ireal_section(bar.section);
    if (index == 0 || played.changes_meter) music += ireal_meter(bar.meter);
    std::vector<std::string> names;
    std::vector<double> starts;
    if (played.chords.empty() || played.chords[0].onset > bar.onset + time_tolerance) {
      names.push_back(sounding);
      starts.push_back(0);
    }
    for (const Chord& chord : played.chords) {
      names.push_back(ireal_chord(chord));
      starts.push_back((chord.onset - bar.onset + lead_in(tune.bars, index)) / bar.meter.quarters());
    }
    sounding = names.back();
    const std::vector<int> cells = ireal_cells(starts, bar.meter);
    for (std::size_t i = 0; i < names.size(); ++i)
      music += names[i] + (cells[i] == 1 ? "," : std::string(cells[i] - 1, ' '));
    ++index;
  }
  const std::string key = tune.key ? ireal_note(tune.key->tonic) + (is_minor(*tune.key) ? "-" : "") : "C";
  return fmt::format("irealb://{}={}==Medium%20Swing={}==1r34LbKcu7{}==0=0\n",
                     ireal_field(tune.title.empty() ? "Untitled" : tune.title),
                     ireal_field(tune.composer.empty() ? "Unknown" : tune.composer), ireal_field(key),
                     ireal_field(unscramble_ireal(music + "Z ")));
}

}  // namespace jazzccg
