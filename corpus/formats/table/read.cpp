// A table from a spreadsheet: a column of chords, with their lengths or their places.
#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "base/limits.hpp"
#include "base/text/delimited.hpp"
#include "corpus/format.hpp"
#include "corpus/formats/text/chart_spelling.hpp"
#include "corpus/formats/text/chord_words.hpp"
#include "corpus/formats/text/named_line.hpp"
#include "corpus/formats/text/tablature.hpp"
#include "corpus/symbols.hpp"
#include "music/meter.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

using ColumnNames = std::initializer_list<std::string_view>;
using TableRow = DelimitedTable::Row;

const ColumnNames chord_column_names = {"chord",   "chords", "chord symbol", "chord name", "symbol",
                                        "harmony", "akkord", "accord",       "acorde",     "accordo"};
constexpr std::size_t max_table_bytes = std::size_t{4} << 20;

DelimitedTable chord_table(std::string_view text) { return {text, chord_column_names}; }

/// The heading of each column that is understood, or nothing.
struct ChordColumns {
  std::string chord, bar, beat, onset, beats, bars, meter, key, section, title;

  explicit ChordColumns(const DelimitedTable& table) {
    const auto find = [&](ColumnNames names) {
      for (const std::string_view name : names) {
        for (const std::string& column : table.columns()) {
          // As in `Bar #`, `Bar no.` and `Length (beats)`.
          std::string_view rest = column;
          if (take_prefix(rest, name) &&
              is_one_of(trim(rest), {"", "#", "no", "no.", "nr", "number", "(beats)", "in beats", "beats"}))
            return column;
        }
      }
      return std::string();
    };
    chord = find(chord_column_names);
    bar = find({"bar", "measure", "takt", "mesure", "compás", "compasso", "battuta"});
    beat = find({"beat"});
    onset = find({"onset", "offset"});
    beats = find({"beats", "duration", "length", "dur", "dauer", "schläge", "durée", "duración", "durata"});
    bars = find({"bars", "measures", "length (bars)", "duration (bars)", "takte"});
    meter = find({"meter", "metre", "time signature", "timesig"});
    key = find({"key"});
    section = find({"section", "part"});
    title = find({"title", "song", "tune"});
  }

  bool has_times() const {
    return !(bar.empty() && beat.empty() && onset.empty() && beats.empty() && bars.empty());
  }
};

class TableReader {
 public:
  TableReader(std::string_view text, Tune& tune) : table_(chord_table(text)), columns_(table_), tune_(tune) {}

  void read() {
    if (columns_.chord.empty())
      throw Error("the table has no column \"chord\"; give it a header such as chord,beats");
    for (const TableRow& row : table_.rows_above_heading()) read_row_above(row);
    std::string symbols;
    for (const TableRow& row : table_.rows())
      symbols.append("| ").append(cell(row, columns_.chord)).append("\n");
    spelling_ = spelling_of(symbols);
    if (!spelling_.guess.empty()) warn(tune_, spelling_.guess);
    if (tune_.key) count_from(*tune_.key);
    settle_columns();
    tune_.timed = columns_.has_times();
    const auto& rows = table_.rows();
    for (std::size_t first = 0, end = 0; first < rows.size(); first = end) {
      // Rows that only name their bar share it. Merged cells leave the number out.
      const bool share = !columns_.bar.empty() && columns_.beat.empty() && columns_.beats.empty() &&
                         columns_.bars.empty() && columns_.onset.empty();
      for (end = first + 1; share && end < rows.size() &&
                            is_one_of(cell(rows[end], columns_.bar), {"", cell(rows[first], columns_.bar)});)
        ++end;
      for (std::size_t index = first; index < end; ++index) {
        try {
          read_row(rows[index], index - first, end - first);
        } catch (const Error& error) {
          throw error.within({.line = rows[index].line});
        }
      }
    }
    fill_bars(tune_, end_);
    settle_chords(tune_, end_);
    read_german_b(tune_);
  }

 private:
  std::string_view cell(const TableRow& row, const std::string& column) const {
    return column.empty() ? std::string_view() : table_.cell(row, column);
  }

  std::optional<double> number(const TableRow& row, const std::string& column, double least) const {
    std::string_view text = cell(row, column);
    if (text.empty()) return {};
    const auto slash = text.find('/');
    const double value = parse_number(text.substr(0, slash)).value_or(-1) /
                         (slash == npos ? 1 : parse_count(text.substr(slash + 1)).value_or(0));
    if (!std::isfinite(value) || value < least)
      throw Error(fmt::format("{} in the column {} is no number {}", in_quotes(text), in_quotes(column),
                              least > 0 && least < 1 ? "above 0" : fmt::format("from {} up", least)));
    if (value > max_tune_length) throw too_long();
    return value;
  }

  /// Whether a column counts 1, 2, 3 and on, as places do and lengths seldom.
  bool counts_up(const std::string& column) const {
    double latest = 0;
    for (const TableRow& row : table_.rows()) {
      const double value = parse_number(cell(row, column)).value_or(latest);
      if (value < latest || (latest == 0 && value > 1)) return false;
      latest = value;
    }
    return latest >= 3;
  }

  /// `bars` may number the bars, and `beat` may give lengths.
  void settle_columns() {
    if (columns_.bar.empty() && counts_up(columns_.bars)) {
      std::swap(columns_.bar, columns_.bars);
      warn(tune_,
           "the column " + in_quotes(columns_.bar) + " is taken to number the bars, not to give lengths");
    }
    if (columns_.bar.empty() && !columns_.beat.empty() && columns_.beats.empty() &&
        !counts_up(columns_.beat)) {
      std::swap(columns_.beat, columns_.beats);
      warn(tune_, "the column " + in_quotes(columns_.beats) + " is taken to give lengths, not places");
    }
    if (columns_.has_times()) return;
    for (const std::string& column : table_.columns()) {
      if (!table_.rows().empty() && parse_number(cell(table_.rows()[0], column)) && column != columns_.chord)
        warn(tune_,
             "the column " + in_quotes(column) + " is left out; name it beats, bars or bar to give times");
    }
  }

  void read_row_above(const TableRow& row) {
    std::vector<std::string> cells = row.cells;
    std::erase(cells, "");
    if (cells.empty() || cells[0].starts_with("sep=")) return;
    const std::string line = without_controls(
        cells[0] + (cells.size() > 1 ? (cells[0].ends_with(':') ? " " : ": ") + cells[1] : ""));
    const auto header = named_line(line);
    if (!header || !header->is_header()) {
      if (tune_.title.empty()) tune_.title = without_controls(fmt::format("{}", fmt::join(cells, " ")));
      return;
    }
    if (header->field == "title") tune_.title = header->value;
    if (header->field == "composer") tune_.composer = header->value;
    if (header->field == "key") state_key(tune_, header->value, Mode::major);
    if (header->field == "capo") state_capo(tune_, header->value);
    if (header->field == "time") tune_.meter = meter_ = required_meter(header->value);
  }

  static Meter required_meter(std::string_view text) {
    const auto meter = parse_meter(text);
    if (!meter)
      throw Error("unknown metre " + in_quotes(text) +
                  "; write it like 3/4, in a cell that is formatted as text");
    return *meter;
  }

  void count_from(Key key) {
    if (std::string guess = spelling_.count_from(key); !guess.empty()) warn(tune_, std::move(guess));
  }

  void read_headers_in(const TableRow& row) {
    if (const std::string_view title = cell(row, columns_.title); !title.empty()) {
      if (!tune_.chords.empty() && without_controls(title) != tune_.title)
        throw Error("the table holds a second tune, " + in_quotes(title) +
                    "; save each tune as a table of its own");
      tune_.title = without_controls(title);
    }
    if (const auto key = parse_stated_key(cell(row, columns_.key))) {
      if (tune_.chords.empty()) tune_.key = key;
      count_from(*key);
    }
    if (const std::string_view meter = cell(row, columns_.meter); !meter.empty())
      meter_ = required_meter(meter);
  }

  void add_bar(Meter meter) {
    append_bar(tune_, {.meter = meter, .written = static_cast<int>(tune_.bars.size()) + 1});
  }

  /// The bars before it keep the old metre.
  const Bar& bar_numbered(double number) {
    if (number != std::floor(number))
      throw Error("the number of a bar must be whole; give places within it in a column \"beat\"");
    if (!first_bar_) first_bar_ = number;
    if (number < *first_bar_ + static_cast<double>(tune_.bars.size()) - 1 && columns_.beats.empty() &&
        columns_.bars.empty())
      throw Error("the bars are not in rising order");
    const auto index = static_cast<std::size_t>(std::max(0.0, number - *first_bar_));
    while (tune_.bars.size() <= index)
      add_bar(tune_.bars.size() == index ? meter_ : following_bar(tune_).meter);
    return tune_.bars[index];
  }

  std::vector<Chord> chords_of(std::string_view text) const {
    std::vector<Chord> chords;
    for (auto word = take_typed_word(text); !word.empty() && chords.size() <= max_chords;
         word = take_typed_word(text)) {
      if (word == "|") continue;
      std::vector<Chord> found = chords_in(word, spelling_);
      if (found.empty())
        found = other_chords_of(
            word, chords.empty() ? (tune_.chords.empty() ? nullptr : &tune_.chords.back()) : &chords.back());
      if (spelling_.has_numerals() && !tune_.key) throw numerals_without_key();
      chords.insert(chords.end(), found.begin(), found.end());
    }
    return chords;
  }

  std::vector<Chord> other_chords_of(std::string_view word, const Chord* before) const {
    if (auto harte = parse_harte_chord(word)) return {std::move(*harte)};
    if (before != nullptr && is_one_of(word, {"%", "/", "-", "."})) return {*before};
    const auto bass = word.starts_with('/') ? spelling_.bass(word.substr(1)) : std::nullopt;
    if (!bass || before == nullptr || !before->root) throw unknown_symbol(word);
    return {over_bass(*before, *bass)};
  }

  /// The row is the `share`th of `shares` that divide a bar.
  void read_row(const TableRow& row, std::size_t share, std::size_t shares) {
    read_headers_in(row);
    const double beat = 4.0 / meter_.unit;
    const auto beats = number(row, columns_.beats, 1000 * time_tolerance);
    const auto bars = number(row, columns_.bars, 1000 * time_tolerance);
    const auto stated_beat = number(row, columns_.beat, 1);
    const auto stated_bar = number(row, columns_.bar, 0);
    const std::vector<Chord> chords = chords_of(cell(row, columns_.chord));
    if (chords.empty() && !beats && !bars && !stated_beat && !stated_bar && shares == 1) return;
    double onset = number(row, columns_.onset, 0).value_or(end_);
    if (stated_bar && share == 0) {
      const Bar& bar = bar_numbered(*stated_bar);
      const bool follows_on = length_is_stated_ && !stated_beat && end_ > bar.onset;
      if (columns_.onset.empty() && !follows_on) onset = bar.onset;
      if (length_is_stated_ && !stated_beat &&
          (end_ < bar.onset - time_tolerance || end_ > bar.onset + bar.duration - time_tolerance))
        warn(tune_, fmt::format("line {}: the lengths before it do not add up to its bar", row.line));
      bar_onset_ = bar.onset;
    }
    if (stated_beat && columns_.onset.empty()) onset = bar_onset_ + (*stated_beat - 1) * beat;
    if (!tune_.chords.empty() && onset < tune_.chords.back().onset + 1000 * time_tolerance)
      throw Error("the chord does not come after the one above it");
    while (end_of_bars(tune_) < onset + time_tolerance)
      add_bar(end_of_bars(tune_) > onset - time_tolerance ? meter_ : following_bar(tune_).meter);
    const bool is_placed = stated_beat || stated_bar || !columns_.onset.empty();
    length_is_stated_ = beats || bars;
    if (!length_is_stated_ && !is_placed && !(columns_.beats.empty() && columns_.bars.empty()))
      warn(tune_, fmt::format("line {}: the chord has no length, and lasts one bar", row.line));
    const double whole = is_placed && shares == 1 ? end_of_bars(tune_) - onset
                                                  : meter_.quarters() / static_cast<double>(shares);
    const double length = beats ? *beats * beat : bars ? *bars * meter_.quarters() : whole;
    if (const std::string_view section = cell(row, columns_.section);
        !section.empty() && std::exchange(section_, section) != section)
      tune_.bars.back().section = without_controls(section);
    for (std::size_t index = 0; index < chords.size(); ++index) {
      Chord chord = chords[index];
      chord.onset = onset + length * static_cast<double>(index) / static_cast<double>(chords.size());
      append_chord(tune_, std::move(chord));
    }
    end_ = snapped(onset + length);
  }

  DelimitedTable table_;
  ChordColumns columns_;
  Tune& tune_;
  ChartSpelling spelling_;
  Meter meter_;
  std::optional<double> first_bar_;
  std::string_view section_;
  double bar_onset_ = 0;
  double end_ = 0;
  bool length_is_stated_ = false;
};

void read_table(Excerpt excerpt, Tune& tune) {
  if (excerpt.text.size() > max_table_bytes)
    throw Error("over the limit of 4 MiB for a table, which may have 10,000 chords");
  TableReader(excerpt.text, tune).read();
}

/// Rows such as `C,4` would else be read as chords with added notes.
bool lacks_its_header(std::string_view head) {
  int rows = 0;
  for (Lines lines(head); rows < 10 && lines.next(); ++rows) {
    const std::string_view row = lines.text();
    const auto cut = row.find_first_of(",;\t");
    if (cut == npos || !parse_chord(row.substr(0, cut)) || !parse_number(row.substr(cut + 1))) return false;
  }
  return rows > 1;
}

bool is_fingering_row(std::string_view text, const TableRow& row) {
  for (Lines lines(text); lines.next();) {
    if (lines.number() == row.line) return is_for_the_fingers(lines.text());
  }
  return false;
}

/// A song sheet may have the heading `Chords` or `Chords used`, and lyrics may have the word between commas.
bool recognises_table(std::string_view head) {
  if (lacks_its_header(head)) return true;
  const DelimitedTable table = chord_table(head.substr(0, 8192));
  const ChordColumns columns(table);
  if (columns.chord.empty() || table.rows().empty()) return false;
  if (table.columns().size() > 1) {
    const TableRow& first = table.rows()[0];
    return columns.has_times() || (first.cells.size() > 1 && parse_chord(table.cell(first, columns.chord)) &&
                                   !is_fingering_row(head, first));
  }
  return columns.chord != "chords" && std::ranges::none_of(table.rows(), [](const TableRow& row) {
           return row.cells.size() > 1 || contains(row.cells[0], ' ');
         });
}

}  // namespace

const Format table_format{"table", recognises_table, nullptr, read_table};

}  // namespace jazzccg
