// A folder of scores, each with a table of its Roman numerals.
#include <fmt/core.h>

#include <map>

#include "base/text/delimited.hpp"
#include "base/text/scan.hpp"
#include "jazzccg/read.hpp"
#include "jazzccg/scores.hpp"
#include "music/chords/symbol.hpp"
#include "music/note_name.hpp"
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
    if (is_one_of(extension, {".mxl", ".musicxml", ".xml"})) files[stem].score = entry.path();
    if (is_one_of(extension, {".tsv", ".csv"})) files[stem].table = entry.path();
  }
  return files;
}

NumeralRow numeral_row(const DelimitedTable& table, const DelimitedTable::Row& row) {
  const auto cell = [&](std::string_view name) { return table.cell(row, name); };
  const std::optional<double> offset = parse_number(cell("offset"));
  if (!offset || *offset < 0)
    throw Error("the offset " + in_quotes(cell("offset")) + " is not a number of quarter notes");
  const std::optional<Key> key = parse_key(cell("key"));
  if (!key || key->mode == Mode::unknown)
    throw Error(in_quotes(cell("key")) + " is not a major or minor key");
  const std::optional<Chord> chord = parse_chord(cell("chord"));
  if (!chord || !chord->root) throw Error(in_quotes(cell("chord")) + " is not a chord symbol");
  if (cell("numeral").empty()) throw Error("the numeral is missing");
  // The root need not be the symbol's: an augmented sixth has the symbol of a dominant seventh.
  const std::optional<int> stated = parse_count(cell("root"));
  if (!cell("root").empty() && stated.value_or(12) > 11)
    throw Error("the root " + in_quotes(cell("root")) + " is not a pitch class from 0 to 11");
  const NoteName root = stated ? spell_near(PitchClass(*stated), *chord->root) : *chord->root;
  return {*offset, *key, std::string(cell("numeral")), root, chord->quality};
}

std::vector<NumeralRow> read_numeral_table(const std::filesystem::path& path, double score_end) {
  const DelimitedTable table(read_text(path), {"offset"});
  for (const char* name : {"offset", "key", "numeral", "chord"}) {
    if (!table.has_column(name)) throw Error(fmt::format("the table has no column \"{}\"", name), {path});
  }
  if (table.rows().empty()) throw Error("the table has no rows", {path});
  std::vector<NumeralRow> rows;
  for (const DelimitedTable::Row& row : table.rows()) {
    try {
      rows.push_back(numeral_row(table, row));
      const double offset = rows.back().offset;
      if (offset >= score_end)
        throw Error(fmt::format("the offset {} is past the score's {} quarter notes", offset, score_end));
    } catch (const Error& error) {
      throw error.within({path, row.line});
    }
  }
  std::ranges::stable_sort(rows, {}, &NumeralRow::offset);
  return rows;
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
      throw Error("the table has no MusicXML score of its name beside it", {pair.table});
    Tune tune = read_tunes(pair.score, {.format = "musicxml-notes"}).front();
    std::vector<NumeralRow> rows = read_numeral_table(pair.table, end_of_bars(tune));
    scores.push_back({std::move(tune), std::move(rows), analysts[name]});
  }
  return scores;
}

}  // namespace jazzccg
