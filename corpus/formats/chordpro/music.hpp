#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "corpus/form/chart.hpp"
#include "corpus/formats/text/chart_spelling.hpp"
#include "music/transpose.hpp"

namespace jazzccg {

/// Reads the lines of a ChordPro song that hold chords.
class ChordProMusic {
 public:
  ChordProMusic(Chart& chart, Tune& tune, ChartSpelling spelling)
      : chart_(chart), tune_(tune), spelling_(std::move(spelling)) {}

  /// Chords in brackets among the words, each of which counts as one bar, or a line of typed chords.
  void read_lyrics(std::string_view line);
  void read_grid_line(std::string_view line);
  /// Writes these bars again, moved `by` semitones.
  void repeat_bars(int first, int end, int by);
  /// From here on `[^]` recalls the `listed` chords, or without any those of the last section of this kind.
  void start_section(std::string_view kind, std::string_view listed);
  /// Numerals count from this key.
  void state_key(std::string_view name);

  int semitones = 0;  ///< From `{transpose}`, for the chords that follow.

 private:
  Transposition move_by(int by) const;
  void read_unbracketed(std::string_view line);
  void read_bracket(std::string_view content);
  std::optional<Chord> chord_of(std::string_view symbol);
  void add_inline(const Chord& chord);
  void read_cell(std::string_view cell);
  void end_grid_bar();

  Chart& chart_;
  Tune& tune_;
  ChartSpelling spelling_;
  bool has_key_ = false;
  std::optional<Chord> latest_;  ///< This and the following are not transposed.
  std::map<std::string, std::vector<Chord>> recalled_;
  std::string section_kind_;
  std::vector<Chord> section_chords_;
  int cells_ = 0;
  int copies_ = 0;  ///< 1 after `%` and 2 after `%%` in this bar.
  bool awaits_second_copy_ = false;
};

}  // namespace jazzccg
