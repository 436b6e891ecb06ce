#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "corpus/form/expand.hpp"
#include "jazzccg/tune.hpp"

namespace jazzccg {

struct WrittenBar {
  /// Onsets count from the bar's start. Until the first, the chord of the bar before goes on.
  std::vector<Chord> chords;
  Meter meter;
  double length = 0;  ///< In quarter notes; 0 if the bar fills its metre.
  std::string section;

  double quarters() const { return length > 0 ? length : meter.quarters(); }
};

/// A tune as it is written. Readers add marked bars; `play` turns them into the tune's chords and bars.
class Chart {
 public:
  explicit Chart(Tune& tune) : tune_(tune) {}

  /// The bar being written, and its marks. A metre lasts until it is changed.
  WrittenBar& bar() { return bar_; }
  FormMarks& marks() { return marks_; }
  /// The marks of the last finished bar, for signs that follow a bar line. Before it they have no effect.
  FormMarks& previous_marks() { return all_marks_.empty() ? unused_marks_ : all_marks_.back(); }
  int size() const { return static_cast<int>(bars_.size()); }
  const WrittenBar& written(int index) const { return bars_[index]; }
  const FormMarks& marks_of(int index) const { return all_marks_[index]; }
  FormMarks& marks_of(int index) { return all_marks_[index]; }
  void name_section(int index, std::string label) { bars_[index].section = std::move(label); }
  /// The chord written last, if any.
  const std::optional<Chord>& last_chord() const { return last_chord_; }

  /// Puts a chord `position` units into the bar being written.
  void add_chord(Chord chord, double position);
  /// Finishes the bar, taking `units` as its whole length.
  void end_bar(double units);
  /// Adds a bar that holds just `chord`.
  void add_bar_of(Chord chord);
  /// Finishes the bar with the chords of the bar `back` bars earlier. False if there is none.
  bool copy_bar(int back);

  /// Notes a guess about the bar being written.
  void warn(std::string_view cause) { warn_at(size(), cause); }
  void warn_at(int index, std::string_view cause);

  /// Fills the tune, following the marks or the given order of bar indexes.
  void play();
  void play(std::span<const int> order);

 private:
  void play_bar(int index);

  Tune& tune_;
  std::vector<WrittenBar> bars_;
  std::vector<FormMarks> all_marks_;
  WrittenBar bar_;
  FormMarks marks_;
  FormMarks unused_marks_;
  std::optional<Chord> last_chord_;
  int chord_count_ = 0;
  int jump_count_ = 0;
};

}  // namespace jazzccg
