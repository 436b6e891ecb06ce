#pragma once

#include "base/text/scan.hpp"
#include "corpus/form/chart.hpp"
#include "corpus/formats/text/bar_line.hpp"
#include "corpus/formats/text/chord_words.hpp"
#include "music/transpose.hpp"

namespace jazzccg {

/// Reads the lines of a typed chart that hold its music.
class TypedBars {
 public:
  TypedBars(Chart& chart, const Spelling& spelling, Transposition move = {})
      : chart_(chart), spelling_(spelling), move_(move) {}

  /// Reads `music`, a part of the current line. Without bar lines, each chord is a bar. Errors give the
  /// column. With `skips_words`, a plain word among the chords is a warning and no error.
  void read(const Lines& lines, std::string_view music, bool has_bar_lines, bool skips_words = false);
  /// Takes one chord or sign. False if an unknown word comes next.
  bool take_item(std::string_view& music);
  void start_section(std::string_view label);
  /// Plays the latest line of chords this many times, with a warning.
  void repeat_latest_line(int times);
  /// Call after the last line.
  void finish();

 private:
  void read_bar_line(const BarLine& line);
  bool take_ending(std::string_view& text);
  bool take_label(std::string_view& text);
  bool take_direction(std::string_view& text);
  bool take_chord(std::string_view& text);
  bool take_count_of_passes(std::string_view& text);
  bool take_new_bass(std::string_view& text);
  bool take_remark(std::string_view& text);
  bool take_sign(std::string_view& text);
  void repeat_bars_from(int first, int times);
  void end_section();
  bool read_bar_setting(std::string_view word);
  void add_share(std::optional<Chord> chord);
  void copy_bars(int count);
  void end_bar();
  FormMarks& marks_of_latest_bar();

  Chart& chart_;
  const Spelling& spelling_;
  Transposition move_;
  bool has_lost_beats_ = false;
  bool has_bar_lines_ = true;
  bool dashes_are_beats_ = false;
  int line_start_ = 0;         ///< The first bar that a count at the end of this line would repeat.
  int latest_line_start_ = 0;  ///< Likewise for the latest finished line that had bars.
  int line_times_ = 0;         ///< From a count before the line's chords.
  int section_start_ = 0;
  int section_times_ = 0;  ///< From a count after the section's label.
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

/// Whether every word of `line` can stand in a chart.
bool is_typed_music(std::string_view line, const Spelling& spelling = {});

}  // namespace jazzccg
