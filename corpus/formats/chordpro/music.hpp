#pragma once

#include <string_view>

#include "corpus/form/chart.hpp"
#include "music/transpose.hpp"

namespace jazzccg {

/// Reads the lines of a ChordPro song that hold chords.
class ChordProMusic {
 public:
  ChordProMusic(Chart& chart, Tune& tune) : chart_(chart), tune_(tune) {}

  /// Chords in brackets among the words, each of which counts as one bar, or a line of typed chords.
  void read_lyrics(std::string_view line);
  void read_grid_line(std::string_view line);
  /// Writes these bars again, moved `by` semitones.
  void repeat_bars(int first, int end, int by);

  int semitones = 0;  ///< From `{transpose}`, for the chords that follow.

 private:
  Transposition move_by(int by) const;
  void read_unbracketed(std::string_view line);
  void read_bracket(std::string_view content);
  void read_cell(std::string_view cell);
  void end_grid_bar();

  Chart& chart_;
  Tune& tune_;
  int cells_ = 0;
  int copies_ = 0;  ///< 1 after `%` and 2 after `%%` in this bar.
  bool awaits_second_copy_ = false;
};

/// `line` without its brackets and what they hold.
std::string outside_brackets(std::string_view line);

/// Like `parse_chord`, with Dutch and German roots and with parentheses around the whole.
std::optional<Chord> parse_chordpro_chord(std::string_view symbol);

}  // namespace jazzccg
