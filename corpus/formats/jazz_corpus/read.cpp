// Granroth-Wilding and Steedman's corpus file: for each tune a header, then column-aligned rows of
// chords, beats, schemas and brackets.
#include <fmt/core.h>

#include <vector>

#include "base/limits.hpp"
#include "corpus/format.hpp"
#include "corpus/symbols.hpp"
#include "music/meter.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

constexpr std::string_view corpus_tune_start = "Chords for";

bool next_corpus_line(Lines& lines) {
  while (lines.next()) {
    if (!lines.text().starts_with('#')) return true;
  }
  return false;
}

/// In `Gb5,7` and `C#5,m7` the accidental belongs to the fifth.
std::optional<Chord> corpus_chord(std::string_view symbol) {
  const auto fifth = symbol.find("5,");
  if (fifth == npos || fifth < 2 || fifth > 3) return parse_chord(symbol);
  auto chord = parse_chord(fmt::format("{}{}({})", symbol.substr(0, fifth - 1), symbol.substr(fifth + 2),
                                       symbol.substr(fifth - 1, 2)));
  if (chord) chord->symbol = symbol;
  return chord;
}

struct CorpusCell {
  std::string_view text;
  std::size_t column = 0;  ///< From 0, in characters, with tab stops every eight.
};

std::vector<CorpusCell> corpus_cells(std::string_view row) {
  std::vector<CorpusCell> cells;
  std::size_t column = 0;
  for (;;) {
    for (const char c : take_while(row, is_space)) column += c == '\t' ? 8 - column % 8 : 1;
    const std::string_view text = take_word(row);
    if (text.empty()) return cells;
    if (cells.size() >= max_chords) throw too_many_chords();
    cells.push_back({text, column});
    column += column_of(text.substr(text.size()), text) - 1;
  }
}

class CorpusTuneReader {
 public:
  CorpusTuneReader(Excerpt excerpt, Tune& tune) : lines_(excerpt), tune_(tune) {}

  void read() {
    read_header();
    read_chords();
    read_beats();
    if (next_corpus_line(lines_)) read_schemas();
    if (next_corpus_line(lines_)) read_bracket_row();
    if (next_corpus_line(lines_))
      throw lines_.error("expected \"Chords for\", which starts a tune", lines_.text());
  }

 private:
  void need_row(std::string_view row) {
    if (!next_corpus_line(lines_)) {
      throw Error(fmt::format("the tune is cut short before its row of {}", row), {.line = lines_.number()});
    }
  }

  void read_header() {
    need_row("chords");
    std::string_view title = lines_.text();
    if (!take_prefix(title, corpus_tune_start)) throw lines_.error("expected \"Chords for\"", title);
    title = trim(title);
    for (const auto& [open, close] :
         {std::pair<std::string_view, std::string_view>{"'", "'"}, {"\"", "\""}, {"‘", "’"}}) {
      if (take_prefix(title, open) && title.ends_with(close)) title.remove_suffix(close.size());
    }
    tune_.title = title;
    for (need_row("chords"); contains(lines_.text(), ':'); need_row("chords")) {
      std::string_view value = lines_.text();
      const std::string name = folded(trim(take_until(value, ':')));
      if (name == "main key") tune_.key = parse_key(value, Mode::unknown);
      if (name != "bar length") continue;
      const auto meter = checked_meter(parse_number(value).value_or(0), 4);
      if (!meter) throw lines_.error("the bar length must be a number of beats from 1 to 128", trim(value));
      tune_.meter = *meter;
    }
  }

  void read_chords() {
    chord_cells_ = corpus_cells(lines_.whole());
    for (const CorpusCell& cell : chord_cells_) {
      auto chord = corpus_chord(cell.text);
      if (!chord) throw lines_.error(unknown_symbol(cell.text).cause(), cell.text);
      append_chord(tune_, std::move(*chord));
    }
  }

  std::size_t chord_above(const CorpusCell& cell) const {
    const auto next =
        std::partition_point(chord_cells_.begin() + 1, chord_cells_.end(),
                             [&](const CorpusCell& chord) { return chord.column <= cell.column; });
    return next - chord_cells_.begin() - 1;
  }

  /// A full row needs no alignment. In another, the columns show which chord is at fault.
  std::vector<CorpusCell> cell_for_each_chord(std::string_view what) const {
    std::vector<CorpusCell> cells = corpus_cells(lines_.whole());
    if (cells.size() == chord_cells_.size()) return cells;
    std::size_t index = 0;
    while (index < cells.size() && chord_above(cells[index]) == index) ++index;
    const bool extra = index < cells.size() && chord_above(cells[index]) < index;
    const std::size_t chord = std::min(extra ? index - 1 : index, chord_cells_.size() - 1);
    throw Error(fmt::format("chord {} ({}) has {} {}", chord + 1, chord_cells_[chord].text,
                            extra ? "more than one" : "no", what),
                {.line = lines_.number(), .column = static_cast<int>(chord_cells_[chord].column) + 1});
  }

  void read_beats() {
    need_row("beats");
    double end = 0;
    auto chord = tune_.chords.begin();
    for (const CorpusCell& cell : cell_for_each_chord("length")) {
      const double beats = parse_number(cell.text).value_or(0);
      if (beats < 10 * time_tolerance)
        throw lines_.error(in_quotes(cell.text) + " is no number of beats", cell.text);
      (chord++)->onset = snapped(end);
      end += beats;
    }
    fill_bars(tune_, end);
    settle_chords(tune_, end);
  }

  void read_schemas() {
    for (const CorpusCell& cell : cell_for_each_chord("schema"))
      tune_.annotation.push_back({std::string(cell.text)});
  }

  void read_bracket_row() {
    for (const CorpusCell& cell : corpus_cells(lines_.whole())) {
      if (!read_brackets(cell.text, tune_.annotation[chord_above(cell)])) {
        throw lines_.error("expected brackets, found " + in_quotes(cell.text), cell.text);
      }
    }
  }

  Lines lines_;
  Tune& tune_;
  std::vector<CorpusCell> chord_cells_;
};

Excerpt cut_corpus_tune(Excerpt& rest) {
  Lines lines(rest);
  if (!next_corpus_line(lines)) return {};
  const std::string_view tune = rest.text.substr(text_before(lines.whole(), rest.text).size());
  while (lines.next()) {
    if (lines.text().starts_with(corpus_tune_start))
      return take_excerpt(rest, text_before(lines.whole(), tune));
  }
  return take_excerpt(rest, tune);
}

bool recognises_corpus(std::string_view head) {
  for (Lines lines(head); lines.next();) {
    if (lines.text().starts_with(corpus_tune_start) && lines.next()) {
      const std::string next = folded(lines.text());
      if (next.starts_with("main key") || next.starts_with("bar length")) return true;
    }
  }
  return false;
}

}  // namespace

const Format corpus_format{"corpus", recognises_corpus, cut_corpus_tune,
                           [](Excerpt excerpt, Tune& tune) { CorpusTuneReader(excerpt, tune).read(); }};

}  // namespace jazzccg
