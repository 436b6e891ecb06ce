// iReal Pro: a grid of cells, cut into stretches by bar lines. A stretch is a bar or only padding.
#include <utility>

#include "base/limits.hpp"
#include "base/text/utf8.hpp"
#include "corpus/format.hpp"
#include "corpus/formats/ireal/cells.hpp"
#include "corpus/formats/ireal/link.hpp"
#include "corpus/symbols.hpp"
#include "music/meter.hpp"

namespace jazzccg {
namespace {

std::string_view take_ireal_quality(std::string_view& text) {
  const std::string_view start = text;
  const auto take_part = [&] {
    for (const std::string_view word : {"sus", "alt", "add", "min", "maj", "dim", "aug", "mi", "m", "M"}) {
      if (take_prefix(text, word)) return true;
    }
    // Other parentheses hold an alternative chord.
    const auto close = text.starts_with('(') ? text.substr(0, 16).find(')') : npos;
    if (close != npos && close > 1 && parse_suffix(text.substr(0, close + 1)) &&
        (is_lower(text[1]) || text[1] == '#'))
      return take_prefix(text, text.substr(0, close + 1));
    return !take_while(text, [](char c) { return is_digit(c) || contains("-+^hob#", c); }).empty();
  };
  while (take_part()) {
  }
  return text_before(text, start);
}

/// One accidental only: in `Bbb9` the second `b` starts the quality.
std::optional<NoteName> take_ireal_note(std::string_view& text) {
  std::string_view name = text.substr(0, 2);
  const auto note = name.starts_with('H') ? std::nullopt : take_note(name);
  if (note) text.remove_prefix(text_before(name, text).size());
  return note;
}

std::optional<NoteName> take_ireal_bass(std::string_view& text) {
  return take_prefix(text, "/") ? take_ireal_note(text) : std::nullopt;
}

class IrealMusicReader {
 public:
  IrealMusicReader(std::string_view music, Tune& tune) : rest_(music), chart_(tune) {}

  void read() {
    while (!rest_.empty()) {
      if (is_bar() && end_stretch_before_its_marks()) continue;
      if (const auto root = take_ireal_note(rest_)) {
        add_chord(take_chord(*root));
      } else {
        const std::string_view token = rest_.substr(0, std::max<std::size_t>(utf8_length(rest_), 1));
        rest_.remove_prefix(token.size());
        if (!read_cell(token[0]) && !read_mark(token[0]))
          chart_.warn("unknown sign " + in_quotes(token) + " is skipped");
      }
    }
    end_stretch('\0');
    name_coda();
    // Without a jump, a Fine only says where the last chorus stops.
    for (int bar = 0; !has_jump_ && bar < chart_.size(); ++bar) chart_.marks_of(bar).fine = false;
    chart_.play();
  }

 private:
  struct Stretch {
    char opener = '\0';
    int blanks = 0;
    int copies = 0;  ///< 1 for `x` and 2 for `r`.
    bool has_slash = false;
    bool has_label = false;
    std::vector<std::string_view> comments;
  };

  /// A mark belongs to the cell after it, so one just before a bar line is the next bar's.
  bool end_stretch_before_its_marks() {
    std::string_view after = rest_.substr(0, 32);
    const auto size_of_mark = [&]() -> std::size_t {
      if (after.size() >= 3 && after[0] == 'T' && is_digit(after[1]) && is_digit(after[2])) return 3;
      if (after.size() >= 2 &&
          ((after[0] == '*' && is_letter(after[1])) || (after[0] == 'N' && is_digit(after[1]))))
        return 2;
      return !after.empty() && contains("S,Y", after[0]) ? 1 : 0;
    };
    while (const std::size_t size = size_of_mark()) after.remove_prefix(size);
    const std::string_view marks = text_before(after, rest_);
    if (marks.empty() || after.empty() || !contains("|[]{}Z", after[0])) return false;
    const std::string_view next_bar = rest_ = rest_.substr(marks.size() + 1);
    end_stretch(after[0]);
    for (rest_ = marks; !rest_.empty();) {
      const char token = rest_[0];
      rest_.remove_prefix(1);
      read_mark(token);
    }
    rest_ = next_bar;
    return true;
  }

  Chord take_chord(NoteName root) {
    std::string_view suffix = take_ireal_quality(rest_);
    // A quality typed freely stands between asterisks, where `*A` alone would be a section.
    const auto close =
        rest_.starts_with('*') && suffix.empty() ? rest_.substr(0, 40).find_first_of("*|[]{}", 1) : npos;
    if (close != npos && rest_[close] == '*') {
      suffix = rest_.substr(1, close - 1);
      rest_.remove_prefix(close + 1);
    }
    const auto bass = take_ireal_bass(rest_);
    const std::string plain = plain_signs(trim(suffix));
    const SymbolParts parts{root, plain, bass};
    return chord_or_guess(join_symbol(parts), parts, chart_);
  }

  void add_chord(Chord chord) {
    if (chords_.size() >= max_chords) throw too_many_chords();
    chords_.push_back({std::move(chord), 1, narrow_});
  }

  /// Writes the chord before again, over another bass if one is given.
  void restate_chord(std::optional<NoteName> bass) {
    std::optional<Chord> chord = chords_.empty() ? chart_.last_chord() : chords_.back().chord;
    stretch_.has_slash = true;
    if (!chord) return;
    if (bass && chord->root) {
      chord = over_bass(std::move(*chord), *bass);
    } else if (bass) {
      chart_.warn("the bass note " + to_string(*bass) + " under no chord is left out");
    }
    add_chord(std::move(*chord));
  }

  bool read_cell(char token) {
    if (token == 'n') {
      add_chord(no_chord());
    } else if (token == 'W' || (token == 'p' && chords_.empty())) {
      restate_chord(token == 'W' ? take_ireal_bass(rest_) : std::nullopt);
    } else if (token == ' ' || token == 'p') {
      ++(chords_.empty() ? stretch_.blanks : chords_.back().cells);
    } else if (token == 'x' || token == 'r') {
      stretch_.copies = token == 'x' ? 1 : 2;
    } else {
      return false;
    }
    return true;
  }

  bool read_mark(char token) {
    if (contains("|[]{}Z", token)) {
      end_stretch(token);
    } else if (token == 'T' && rest_.size() >= 2 && is_digit(rest_[0]) && is_digit(rest_[1])) {
      read_meter();
    } else if (token == '*' && !rest_.empty() && is_letter(rest_[0])) {
      read_section();
    } else if (token == 'N' && !rest_.empty() && is_digit(rest_[0])) {
      chart_.marks().ending |= pass_bit(rest_[0] - '0');
      rest_.remove_prefix(1);
    } else if (token == 'S') {
      chart_.marks().segno.emplace();
    } else if (token == 'Q') {
      (is_bar() ? chart_.marks().coda_sign_after : chart_.marks().coda_sign_before) = true;
    } else if (token == 's' || token == 'l') {
      narrow_ = token == 's';
    } else if (token == '(' || token == '<') {
      return read_enclosed(token == '(' ? ')' : '>');
    } else {
      return contains(",YUf", token);
    }
    return true;
  }

  void read_meter() {
    const auto meter = rest_.starts_with("12") ? Meter{12, 8} : checked_meter(rest_[0] - '0', rest_[1] - '0');
    if (!meter) chart_.warn("unknown metre " + in_quotes(rest_.substr(0, 2)) + " is skipped");
    chart_.bar().meter = meter.value_or(chart_.bar().meter);
    rest_.remove_prefix(2);
  }

  void read_section() {
    const char letter = rest_[0];
    chart_.bar().section = letter == 'i'                    ? "Intro"
                           : letter == 'v' || letter == 'V' ? "Verse"
                                                            : std::string(1, letter);
    stretch_.has_label = true;
    rest_.remove_prefix(1);
  }

  /// A comment, or an alternative chord, which is no part of the main sequence.
  bool read_enclosed(char closer) {
    const auto end = rest_.substr(0, closer == ')' ? 64 : 1024).find(closer);
    if (end == npos) return false;
    std::string_view text = rest_.substr(0, end);
    rest_.remove_prefix(end + 1);
    if (text.size() >= 3 && text[0] == '*' && is_digit(text[1]) && is_digit(text[2])) text.remove_prefix(3);
    if (closer == '>') stretch_.comments.push_back(trim(text));
    return true;
  }

  void apply_comment(std::string_view comment, FormMarks& marks, int bar) {
    const auto times = parse_repeat_count(comment);
    const auto jump = parse_jump(comment);
    if (times && is_digit(comment[0]) && comment.ends_with('x')) {
      marks.times = *times;
    } else if (jump && jump->until != Jump::Until::any_mark) {
      marks.jump = jump;
      has_jump_ = true;
      marks.jump->may_wait = max_bars;
    } else if (folded(comment) == "fine") {
      marks.fine = true;
    } else if (parse_repeat_count(comment.substr(comment.rfind(' ') + 1))) {
      chart_.warn_at(bar, "the comment " + in_quotes(comment) + " is not taken as a repeat count");
    }
  }

  bool is_bar() const { return !chords_.empty() || stretch_.copies > 0 || stretch_.has_slash; }

  void copy_bar(int back) {
    if (chart_.copy_bar(back)) return;
    chart_.warn("a bar-repeat sign has no bar before it");
    chart_.end_bar(1);
  }

  void end_stretch(char closer) {
    const bool second_copy = std::exchange(awaits_second_copy_, false) && !is_bar();
    const bool held = stretch_.blanks >= 2 && stretch_.opener == '|' && closer == '|' && after_plain_bar_ &&
                      stretch_.comments.empty() && !stretch_.has_label && !blank_stretch_follows();
    const bool bar = is_bar() || second_copy || held;
    const bool trails = !bar && stretch_.opener != '[' && stretch_.opener != '{';
    for (const std::string_view comment : stretch_.comments) {
      apply_comment(comment, trails ? chart_.previous_marks() : chart_.marks(), chart_.size() - int{trails});
    }
    if (second_copy || (stretch_.copies > 0 && chords_.empty())) {
      copy_bar(second_copy ? 2 : stretch_.copies);
      awaits_second_copy_ = stretch_.copies == 2;
    } else if (bar) {
      if (stretch_.copies > 0) chart_.warn("a bar-repeat sign beside chords is skipped");
      add_ireal_bar(chart_, chords_);
    }
    chart_.previous_marks().closes_repeat |= closer == '}';
    chart_.previous_marks().double_bar |= contains("[]Z", closer);
    chart_.marks().opens_repeat |= closer == '{';
    after_plain_bar_ = bar && closer == '|';
    stretch_ = {closer};
  }

  bool blank_stretch_follows() const {
    const auto next = rest_.find_first_not_of(' ');
    return next == npos || (next > 0 && contains("|[]{}Z", rest_[next]));
  }

  /// Names the bar after the last coda sign, so that an analysis can tell a tag from the form.
  void name_coda() {
    for (int bar = chart_.size() - 1; bar > 0; --bar) {
      if (!chart_.marks_of(bar).coda_sign_before) continue;
      if (chart_.written(bar).section.empty()) chart_.name_section(bar, "Coda");
      return;
    }
  }

  std::string_view rest_;
  Chart chart_;
  Stretch stretch_;
  std::vector<IrealChord> chords_;
  bool narrow_ = false;
  bool has_jump_ = false;
  bool awaits_second_copy_ = false;
  bool after_plain_bar_ = false;
};

void read_ireal_song(Excerpt excerpt, Tune& tune) {
  const IrealSong song = unpack_ireal_song(excerpt.text);
  tune.title = song.title;
  tune.composer = song.composer;
  if (!song.key.empty()) state_key(tune, song.key, Mode::major);
  if (song.is_damaged) throw Error("the song is damaged or cut short: it has no music field");
  IrealMusicReader(song.music, tune).read();
  if (excerpt.text.size() > max_ireal_music_bytes)
    throw Error("over the limit of 1 MiB for one iReal Pro song");
  const std::string_view music = trim(song.music);
  if (song.ends_the_link && !contains("Z]}", music.back()))
    throw Error("the link is cut short inside this song");
}

}  // namespace

const Format ireal_format{"ireal", has_ireal_link, cut_ireal_song, read_ireal_song, list_ireal_songs};

}  // namespace jazzccg
