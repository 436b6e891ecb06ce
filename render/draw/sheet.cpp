#include "render/draw/sheet.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "jazzccg/scores.hpp"
#include "music/note_name.hpp"
#include "render/parse_words.hpp"
#include "render/wording.hpp"

namespace jazzccg::draw {
namespace {

/// A key is in real doubt if it is more likely wrong than right.
constexpr double doubtful_key_below = 0.5;

std::string analysis_sentence(const Chord& chord, const ChordAnalysis& heard) {
  if (!chord.root) return "No chord sounds here.";
  std::string sentence = heard.explanation;
  if (sentence.empty()) {
    sentence = fmt::format("{} is {} in {}{}.", chord.symbol, heard.numeral, to_string(heard.key),
                           heard.category.empty() ? "" : " (" + heard.category + ")");
  }
  if (heard.pivot)
    sentence += fmt::format(" It is a pivot: {} in {}.", heard.pivot->numeral, to_string(heard.pivot->key));
  if (heard.scale)
    sentence += fmt::format(" Scale: {} ({}).", to_string(*heard.scale), notes_in_words(*heard.scale));
  return sentence;
}

std::string grammar_sentence(const Reading& reading, int chord) {
  const ChordReading& read = reading.chords[chord];
  if (!read.point) return "";
  std::string sentence =
      fmt::format(" The {} reads it as {}({} on {})", read.schema.empty() ? "baseline" : "grammar",
                  read.schema.empty() ? "a point " : read.schema + ' ',
                  name_of(reading.path[*read.point].function), to_string(read.stands_for));
  if (read.root_confidence) sentence += fmt::format(", {:.0f}% sure", 100 * *read.root_confidence);
  if (is_doubtful(read) && read.runner_up && read.runner_up->schema != read.schema)
    sentence += "; or else " + runner_up_in_words(*read.runner_up);
  return sentence + '.';
}

SheetChord sheet_chord(const Tune& tune, const Analysis& analysis, const Reading* reading, int index) {
  const ChordAnalysis& heard = analysis.chords[index];
  SheetChord chord{.symbol = chord_lettering(tune.chords[index]),
                   .rows = {numeral_lettering(heard.numeral)},
                   .sentence = analysis_sentence(tune.chords[index], heard),
                   .doubtful = reading ? is_doubtful(reading->chords[index])
                                       : heard.confidence.value_or(1) < doubtful_key_below};
  if (chord.doubtful) chord.rows[0].push_back({" ?"});
  if (reading) {
    chord.rows.push_back(plain(reading->chords[index].schema));
    chord.sentence += grammar_sentence(*reading, index);
  } else if (chord.doubtful) {
    chord.sentence += " Its key is doubtful.";
  }
  chord.sentence = with_signs(chord.sentence);
  return chord;
}

/// A chord that is struck again has one bracket, from its first stroke, and one arrow, from its last.
void add_links(const Analysis& analysis, Sheet& sheet) {
  for (int index = 0; index < std::ssize(analysis.chords); ++index) {
    const ChordAnalysis& chord = analysis.chords[index];
    if (chord.related_to && (sheet.brackets.empty() || sheet.brackets.back().to != *chord.related_to))
      sheet.brackets.push_back({index, *chord.related_to, chord.substitute});
    if (!chord.resolves_to) continue;
    const Link arrow{index, *chord.resolves_to, chord.substitute};
    if (!sheet.arrows.empty() && sheet.arrows.back().from == index - 1 &&
        sheet.arrows.back().to == arrow.to && sheet.arrows.back().dashed == arrow.dashed) {
      sheet.arrows.pop_back();
    }
    sheet.arrows.push_back(arrow);
  }
}

void add_regions(const Analysis& analysis, Sheet& sheet) {
  std::vector<Key> visited;
  for (const Segment& segment : analysis.segments) {
    int tint = 0;
    if (segment.key != analysis.home_key) {
      const auto order = std::find(visited.begin(), visited.end(), segment.key) - visited.begin();
      if (order == std::ssize(visited)) visited.push_back(segment.key);
      tint = 1 + static_cast<int>(order) % (tint_count - 1);
    }
    sheet.region_of.resize(segment.last + 1, static_cast<int>(sheet.regions.size()));
    sheet.regions.push_back({key_in_words(segment.key, segment.mode), tint});
  }
}

/// What a path says of one chord.
struct HeardPoint {
  NoteName root;
  Function function = Function::tonic;
  std::optional<int> resolves_in;  ///< A bar, if the resolution is not the next point.

  friend bool operator==(const HeardPoint&, const HeardPoint&) = default;
};

/// From the path alone, which is all that another system's predictions need to have.
std::optional<HeardPoint> heard_point(const Tune& tune, const Reading& reading, int chord) {
  const auto next = std::ranges::upper_bound(reading.path, chord, {}, &Point::chord);
  const std::optional<NoteName> played = tune.chords[chord].root;
  if (next == reading.path.begin() || !played) return std::nullopt;
  const Point& point = next[-1];
  HeardPoint heard{
      played->pitch_class() == point.pitch_class() ? *played : spell_near(point.pitch_class(), {1}),
      point.function};
  const int target = point.resolves_to.value_or(-1);
  if (target > next - reading.path.begin() && target < std::ssize(reading.path))
    heard.resolves_in = measure_of(
        tune, tune.chords[std::clamp<int>(reading.path[target].chord, 0, tune.chords.size() - 1)].bar);
  return heard;
}

Lettering point_lettering(const std::optional<HeardPoint>& point) {
  if (!point) return {};
  Lettering lettering = {{with_signs(to_string(point->root))}, {{letter_of(point->function)}, Level::raised}};
  if (point->resolves_in) lettering.push_back({fmt::format(" to {}", *point->resolves_in), Level::small});
  return lettering;
}

std::string point_in_words(const std::optional<HeardPoint>& point, const Reading& reading, int chord) {
  if (!point) return "nothing";
  std::string words = fmt::format("{} on {}", name_of(point->function), to_string(point->root));
  if (point->resolves_in) words += fmt::format(", resolving in bar {}", *point->resolves_in);
  if (chord < std::ssize(reading.chords) && !reading.chords[chord].schema.empty())
    words += " (" + reading.chords[chord].schema + ")";
  return words;
}

}  // namespace

Sheet sheet_of(const Tune& tune, const Analysis& analysis, const Reading* reading) {
  if (reading && reading->chords.empty()) reading = nullptr;
  Sheet sheet{.rows = {{15, "numeral"}}};
  if (reading) sheet.rows.push_back({11, "quiet"});
  for (int index = 0; index < std::ssize(tune.chords); ++index)
    sheet.chords.push_back(sheet_chord(tune, analysis, reading, index));
  add_links(analysis, sheet);
  add_regions(analysis, sheet);
  return sheet;
}

Sheet comparison_sheet(const Tune& tune, const Reading& gold, const Reading& found, std::string_view system) {
  // The margin has no room for a system's name.
  Sheet sheet{.rows = {{14, "numeral", "gold"}, {14, "", "read"}}};
  for (int index = 0; index < std::ssize(tune.chords); ++index) {
    const std::optional<HeardPoint> right = heard_point(tune, gold, index);
    const std::optional<HeardPoint> read = heard_point(tune, found, index);
    sheet.chords.push_back(
        {.symbol = chord_lettering(tune.chords[index]),
         .rows = {point_lettering(right), point_lettering(read)},
         .sentence = fmt::format("{}. Gold: {}. Read by {}: {}.", with_signs(tune.chords[index].symbol),
                                 with_signs(point_in_words(right, gold, index)), system,
                                 with_signs(point_in_words(read, found, index))),
         .disputed = right != read});
  }
  return sheet;
}

std::string key_in_words(Key key, std::optional<Modality> mode) {
  return (key.mode == Mode::unknown ? "in " : "") + with_signs(to_string(key, mode));
}

std::string bars_of(const Tune& tune, int first_chord, int last_chord, bool bare) {
  const int first = measure_of(tune, tune.chords[first_chord].bar);
  const int last =
      measure_of(tune, tune.chords[std::min<std::size_t>(last_chord, tune.chords.size() - 1)].bar);
  if (first == last) return fmt::format("{}{}", bare ? "" : "Bar ", first);
  return fmt::format("{}{}–{}", bare ? "" : "Bars ", first, last);
}

std::string caption_of(const Tune& tune, const std::vector<Passage>& passages) {
  constexpr std::size_t most_named = 4;
  std::string caption;
  for (std::size_t index = 0; index < std::min(passages.size(), most_named); ++index) {
    caption += index == 0 ? "" : index == 1 ? ", again in " : ", ";
    caption += bars_of(tune, passages[index].first, passages[index].last, index > 0);
  }
  if (passages.size() > most_named) caption += fmt::format(" and {} more", passages.size() - most_named);
  return caption;
}

}  // namespace jazzccg::draw
