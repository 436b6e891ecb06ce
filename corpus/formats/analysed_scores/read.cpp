// A folder of scores, each with a table of its Roman numerals or chord symbols.
#include <fmt/core.h>

#include <map>

#include "base/text/delimited.hpp"
#include "base/text/scan.hpp"
#include "jazzccg/read.hpp"
#include "jazzccg/scores.hpp"
#include "music/chords/symbol.hpp"
#include "music/note_name.hpp"
#include "music/score.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

struct ScoreFiles {
  std::filesystem::path score;
  std::filesystem::path table;
};

/// By the name that they share. Empty if `folder` cannot be listed.
std::map<std::string, ScoreFiles> score_files_in(const std::filesystem::path& folder) {
  std::map<std::string, ScoreFiles> files;
  std::error_code unlisted;
  for (const auto& entry : std::filesystem::directory_iterator(folder, unlisted)) {
    const std::string stem = entry.path().stem();
    const std::string extension = folded(entry.path().extension().string());
    if (stem.starts_with('.')) continue;
    if (is_one_of(extension, {".mxl", ".musicxml", ".xml", ".mid", ".midi"}))
      files[stem].score = entry.path();
    if (is_one_of(extension, {".tsv", ".csv"})) files[stem].table = entry.path();
  }
  return files;
}

/// A column with a pitch class from 0 to 11, if the row has it.
std::optional<PitchClass> stated_pitch(const DelimitedTable& table, const DelimitedTable::Row& row,
                                       std::string_view name) {
  const std::string_view cell = table.cell(row, name);
  if (cell.empty()) return {};
  const int number = parse_count(cell).value_or(12);
  if (number > 11)
    throw Error(fmt::format("the {} {} is not a pitch class from 0 to 11", name, in_quotes(cell)));
  return PitchClass(number);
}

NumeralRow numeral_row(const DelimitedTable& table, const DelimitedTable::Row& row, ScoreStyle style) {
  const auto cell = [&](std::string_view name) { return table.cell(row, name); };
  const std::optional<double> offset = parse_number(cell("offset"));
  if (!offset || *offset < 0)
    throw Error("the offset " + in_quotes(cell("offset")) + " is not a number of quarter notes");
  const std::optional<Key> key = parse_key(cell("key"));
  if (style == ScoreStyle::classical && (!key || key->mode == Mode::unknown))
    throw Error(in_quotes(cell("key")) + " is not a major or minor key");
  const std::optional<Chord> chord = parse_chord(cell("chord"));
  if (chord && !chord->root && style == ScoreStyle::pop) return {*offset, key.value_or(Key{})};
  if (!chord || !chord->root) throw Error(in_quotes(cell("chord")) + " is not a chord symbol");
  if (style == ScoreStyle::classical && cell("numeral").empty()) throw Error("the numeral is missing");
  // The root need not be the symbol's: an augmented sixth has the symbol of a dominant seventh.
  const std::optional<PitchClass> stated = stated_pitch(table, row, "root");
  const NoteName root = stated ? spell_near(*stated, *chord->root) : *chord->root;
  if (style == ScoreStyle::classical)
    return {*offset, *key, std::string(cell("numeral")), root, chord->quality};
  const PitchClass bass = stated_pitch(table, row, "bass").value_or(chord->bass.value_or(root).pitch_class());
  return {*offset, key.value_or(Key{}), "", root, chord->quality, chord->symbol, bass};
}

/// Gives the score its rows, and the style that their columns show.
void read_numeral_table(const std::filesystem::path& path, AnalysedScore& score) {
  const DelimitedTable table(read_text(path), {"offset"});
  // A table beside MusicXML is pop only without keys too, so that a misnamed column of numerals is reported.
  const bool is_pop =
      !table.has_column("numeral") && (score.tune.score->from_midi || !table.has_column("key"));
  score.style = is_pop ? ScoreStyle::pop : ScoreStyle::classical;
  for (const std::string_view name : {"offset", "key", "numeral", "chord"}) {
    if (!table.has_column(name) && (!is_pop || name == "offset" || name == "chord"))
      throw Error(fmt::format("the table has no column \"{}\"", name), {path});
  }
  if (table.rows().empty()) throw Error("the table has no rows", {path});
  const double end = end_of_bars(score.tune);
  // The length of a MIDI file is not written down, and its last chord may be marked as it dies away.
  const double slack = score.tune.score->from_midi ? 4 * score.tune.meter.quarters() : 0;
  for (const DelimitedTable::Row& row : table.rows()) {
    try {
      const NumeralRow& added = score.rows.emplace_back(numeral_row(table, row, score.style));
      if (added.offset >= end + slack && !(is_pop && added.symbol.empty()))
        throw Error(fmt::format("the offset {} is past the score's {} quarter notes", added.offset, end));
    } catch (const Error& error) {
      throw error.within({path, row.line});
    }
  }
  std::ranges::stable_sort(score.rows, {}, &NumeralRow::offset);
}

/// The index names each score in its first column.
std::map<std::string, std::vector<std::string>, std::less<>> analysts_by_score(
    const std::filesystem::path& index) {
  std::map<std::string, std::vector<std::string>, std::less<>> analysts;
  if (index.empty()) return analysts;
  const DelimitedTable table(read_text(index), {"analyst"});
  for (const DelimitedTable::Row& row : table.rows()) {
    for (const char* column : {"analyst", "proofreader"}) {
      for (std::string_view names = table.cell(row, column); !names.empty();) {
        const std::string_view name = names.substr(0, names.find(" and "));
        analysts[row.cells.front()].emplace_back(name);
        names.remove_prefix(name.size());
        take_prefix(names, " and ");
      }
    }
  }
  return analysts;
}

}  // namespace

bool holds_analysed_scores(const std::filesystem::path& folder) {
  return std::ranges::any_of(score_files_in(folder), [](const auto& named) {
    return !named.second.score.empty() && !named.second.table.empty();
  });
}

std::vector<AnalysedScore> read_analysed_scores(const std::filesystem::path& folder) {
  std::map<std::string, ScoreFiles> files = score_files_in(folder);
  auto analysts = analysts_by_score(files["index"].table);
  files.erase("index");
  if (files.empty()) throw Error("not a folder of scores with their tables", {folder});
  std::vector<AnalysedScore> scores;
  for (const auto& [name, pair] : files) {
    if (pair.table.empty()) throw Error("the score has no table " + name + ".tsv beside it", {pair.score});
    if (pair.score.empty())
      throw Error("the table has no MusicXML score or MIDI file of its name beside it", {pair.table});
    const bool is_midi = folded(pair.score.extension().string()).starts_with(".mid");
    scores.push_back({read_tunes(pair.score, {.format = is_midi ? "midi" : "musicxml-notes"}).front(),
                      {},
                      analysts[name]});
    read_numeral_table(pair.table, scores.back());
  }
  return scores;
}

}  // namespace jazzccg
