#pragma once

#include "base/text/scan.hpp"
#include "corpus/form/chart.hpp"
#include "corpus/formats/text/bar_line.hpp"
#include "music/transpose.hpp"

namespace jazzccg {

/// Reads the lines of a typed chart that hold its music.
class TypedBars {
 public:
  /// Without bar lines, each chord is a bar.
  TypedBars(Chart& chart, bool has_bar_lines, Transposition move = {})
      : chart_(chart), has_bar_lines_(has_bar_lines), move_(move) {}

  /// Reads `music`, a part of the current line. Errors give the column.
  void read(const Lines& lines, std::string_view music);
  /// Call after the last line.
  void finish();

 private:
  void read_bar_line(const BarLine& line);
  bool take_ending(std::string_view& text);
  bool take_label(std::string_view& text);
  bool take_direction(std::string_view& text);
  bool take_chord(std::string_view& text);
  bool take_count_of_passes(std::string_view& text);
  bool read_sign(std::string_view word);
  bool read_bar_setting(std::string_view word);
  void add_share(std::optional<Chord> chord);
  void copy_bars(int count);
  void end_bar();
  FormMarks& marks_of_latest_bar();

  Chart& chart_;
  bool has_bar_lines_;
  Transposition move_;
  int open_repeats_ = 0;
  bool has_ending_ = false;                  ///< Since the latest repeat opened.
  std::optional<int> bar_of_waiting_count_;  ///< Until its repeat is closed.
  int shares_ = 0;
  std::optional<double> position_;  ///< From `@`, for the next chord.
  bool positioned_ = false;         ///< The bar's chords have positions in quarter notes, not shares.
  bool after_plain_line_ = false;
  bool bar_is_copied_ = false;
  bool blank_bar_is_copied_ = false;
};

/// Takes a word, which ends at a space or a bar line outside parentheses.
std::string_view take_typed_word(std::string_view& text);

/// Whether `word` is a letter such as `A`, `B2` or `A'`.
bool is_section_letter(std::string_view word);

/// Looks only at the start of a long line.
int count_chord_words(std::string_view line);

/// Whether every word of `line` can stand in a chart.
bool is_typed_music(std::string_view line);

}  // namespace jazzccg
