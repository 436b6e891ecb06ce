#include "corpus/formats/text/typed_bars.hpp"

#include <utility>

#include "base/limits.hpp"
#include "corpus/formats/text/misspelt_chords.hpp"
#include "corpus/symbols.hpp"
#include "music/meter.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

/// Whether `word` can only be the rest of the symbol before it, as in `Cmi add9` and `G7 (b9)`.
bool continues_symbol(std::string_view word) {
  return (word.starts_with('(') || word.starts_with("add") || word.starts_with("sus") ||
          word.starts_with("alt")) &&
         !parse_repeat_count(word);
}

/// Unlike the usual labels `A`, `B2` and `Verse A`.
bool could_be_chords(std::string_view label, const Spelling& spelling) {
  return !is_section_letter(label) && !parse_count(label) &&
         (spelling.chord(label) || count_chord_words(label, spelling) > 1);
}

/// In `| C - G - |` a dash is a beat, and in `| C - G |` it only separates.
bool ends_a_bar_with_dash(std::string_view music) {
  const std::string plain = plain_signs(music.substr(0, 1000));
  return contains(plain, " - |") || contains(plain, " -|") || plain.ends_with(" -") || contains(plain, "- -");
}

/// Whether the next repeat sign in `text` is a closing one.
bool repeat_closes_in(std::string_view text) {
  for (text = text.substr(0, 1000); skip_spaces(text), !text.empty();) {
    const auto line = take_bar_line(text);
    if (!line) take_typed_word(text);
    if (line && (line->closes_repeat || line->opens_repeat)) return line->closes_repeat;
  }
  return false;
}

constexpr std::string_view stray_count_warning =
    "a count such as x2 belongs to no line or repeat, and is not played; put its bars between |: and :|";

Error unknown_typed_symbol(std::string_view word, std::string_view line) {
  const std::string cure = cure_for_symbol(word, line);
  return Error(unknown_symbol(word).cause() + (cure.empty() ? "" : "; " + cure));
}

bool nests_too_deep(std::string_view text) {
  text = text.substr(0, 4 * max_nesting);
  return std::count_if(text.begin(), text.end(), [](char c) { return contains("([{", c); }) -
             std::count_if(text.begin(), text.end(), [](char c) { return contains(")]}", c); }) >
         max_nesting;
}

}  // namespace

FormMarks& TypedBars::marks_of_latest_bar() { return shares_ > 0 ? chart_.marks() : chart_.previous_marks(); }

void TypedBars::end_bar() {
  if (shares_ > 0) chart_.end_bar(positioned_ ? chart_.bar().quarters() : shares_);
  shares_ = 0;
  positioned_ = false;
}

void TypedBars::add_share(std::optional<Chord> chord) {
  if (bar_is_copied_) throw Error("a bar with % can hold nothing else");
  if (shares_ > max_bars) throw too_many_bars();
  const auto& earlier = chart_.bar().chords;
  if (chord && (position_ || positioned_)) {
    const double least = earlier.empty() ? 0 : earlier.back().onset + time_tolerance;
    if (!(position_ >= least && position_ < chart_.bar().quarters()) || (!positioned_ && !earlier.empty())) {
      throw Error("in a bar with @, each chord needs a position, in rising order and within the bar");
    }
    positioned_ = true;
  }
  if (chord) chart_.add_chord(std::move(*chord), std::exchange(position_, {}).value_or(shares_));
  if (chord || has_bar_lines_) {
    ++shares_;
  } else if (!std::exchange(has_lost_beats_, true)) {
    chart_.warn_at(std::max(chart_.size() - 1, 0), "without bar lines, signs for beats give no lengths");
  }
  blank_bar_is_copied_ = false;
  if (!has_bar_lines_) end_bar();
}

void TypedBars::copy_bars(int count) {
  if (shares_ > 0) return add_share({});
  for (int copied = 0; copied < count; ++copied) {
    if (!chart_.copy_bar(count)) throw Error("% has no bar before it to repeat");
  }
  bar_is_copied_ = has_bar_lines_;
  blank_bar_is_copied_ = count > 1;
}

void TypedBars::read_bar_line(const BarLine& line) {
  const bool blank =
      shares_ == 0 && !bar_is_copied_ && after_plain_line_ && !line.opens_repeat && line.ending == 0;
  if (blank && chart_.last_chord() && !std::exchange(blank_bar_is_copied_, false)) add_share({});
  end_bar();
  line.mark(chart_);
  if (line.closes_repeat) bar_of_waiting_count_.reset();
  open_repeats_ = std::max(0, open_repeats_ - (line.closes_repeat ? 1 : 0)) + (line.opens_repeat ? 1 : 0);
  has_ending_ = line.ending != 0 || (has_ending_ && !line.opens_repeat);
  after_plain_line_ = line.is_plain();
  bar_is_copied_ = false;
}

bool TypedBars::take_ending(std::string_view& text) {
  std::string_view rest = text;
  const Passes ending = take_prefix(rest, "[") ? take_ending_numbers(rest) : 0;
  if (ending == 0) return false;
  const bool marked = text_before(rest, text).ends_with('.') || !contains(rest.substr(0, 1000), ']');
  const bool closed = take_prefix(rest, "]");
  // Elsewhere, `[1]` numbers a section.
  const bool in_repeat = (open_repeats_ > 0 && !chart_.marks().opens_repeat) ||
                         (has_ending_ && chart_.previous_marks().closes_repeat) ||
                         (chart_.size() > 0 && (ending & pass_bit(1)) != 0 && !chart_.marks().opens_repeat &&
                          repeat_closes_in(rest));
  if (!marked && !(closed && in_repeat)) return false;
  chart_.marks().ending = ending;
  has_ending_ = true;
  after_plain_line_ = false;
  text = rest;
  return true;
}

bool TypedBars::take_label(std::string_view& text) {
  if (!text.starts_with('[')) return false;
  const auto close = text.substr(1, 1000).find(']');
  if (close == npos || has_bar_line(text.substr(0, close)) || parse_repeat_count(text.substr(0, close + 2)) ||
      text.starts_with("[{"))
    return false;
  const std::string_view label = trim(text.substr(1, close));
  if (shares_ > 0) end_bar();
  if (could_be_chords(label, spelling_))
    chart_.warn(in_quotes(label) + " in brackets is taken as a section label");
  const auto space = label.rfind(' ');
  const auto times = space == npos ? std::nullopt : parse_repeat_count(label.substr(space + 1));
  start_section(times ? trim(label.substr(0, space)) : label);
  section_times_ = times.value_or(0);
  text.remove_prefix(close + 2);
  after_plain_line_ = false;
  return true;
}

void TypedBars::start_section(std::string_view label) {
  end_section();
  section_start_ = chart_.size();
  chart_.bar().section = label;
  if (folded(label) == "coda") chart_.marks().coda_sign_before = true;
}

void TypedBars::end_section() {
  if (section_times_ == 0) return;
  if (section_start_ < chart_.size())
    chart_.warn_at(section_start_, "the count after the label is taken to repeat the whole section");
  repeat_bars_from(section_start_, std::exchange(section_times_, 0));
}

void TypedBars::repeat_bars_from(int first, int times) {
  const int last = chart_.size() - 1;
  bool plain = first <= last && !chart_.marks_of(first).opens_repeat && !chart_.marks_of(last).closes_repeat;
  for (int bar = first; plain && bar <= last; ++bar) plain = chart_.marks_of(bar).ending == 0;
  if (!plain) return chart_.warn_at(std::max(first, last), stray_count_warning);
  chart_.marks_of(first).opens_repeat = chart_.marks_of(last).closes_repeat = true;
  chart_.marks_of(last).times = times;
}

void TypedBars::repeat_latest_line(int times) {
  if (latest_line_start_ < chart_.size())
    chart_.warn_at(latest_line_start_, "the count below this line is taken to repeat just this line");
  repeat_bars_from(latest_line_start_, times);
}

bool TypedBars::take_direction(std::string_view& text) {
  // The longest phrase, `D.C. al 2nd ending`, has four words.
  std::string_view rest = text;
  std::optional<Jump> jump;
  std::string_view after_jump;
  for (int words = 1; words <= 4 && !take_typed_word(rest).empty(); ++words) {
    const std::string_view phrase = text_before(rest, text);
    if (auto longer = parse_jump(phrase)) {
      jump = std::move(longer);
      after_jump = rest;
    } else if (words == 2 && folded(phrase) == "to coda") {
      marks_of_latest_bar().coda_sign_after = true;
      marks_of_latest_bar().to_coda.emplace();
      text = rest;
      return true;
    }
  }
  // Undotted, `DC` is more likely two chords run together.
  if (!jump || is_one_of(text_before(after_jump, text), {"DC", "Dc", "Ds"})) return false;
  marks_of_latest_bar().jump = std::move(jump);
  text = after_jump;
  return true;
}

bool TypedBars::take_chord(std::string_view& text) {
  std::string_view rest = text;
  std::string_view symbol = take_typed_word(rest);
  for (std::string_view further = rest;
       !spelling_.has_numerals() && continues_symbol(take_typed_word(further)); rest = further) {
    if (!spelling_.chord(text_before(further, text))) break;
    symbol = text_before(further, text);
  }
  if (symbol.ends_with(',') || symbol.ends_with(';')) symbol.remove_suffix(1);
  const std::size_t size = symbol.find_last_not_of('/') + 1;
  std::vector<Chord> chords = chords_in(symbol.substr(0, size), spelling_);
  if (chords.empty()) {
    const std::string_view bare = without_remark(symbol);
    if (bare.size() < symbol.size()) chords = chords_in(bare, spelling_);
    if (chords.empty()) return false;
    chart_.warn(in_quotes(symbol) + " is read as " + in_quotes(bare));
  }
  if (chords.size() > 1 && symbol.ends_with('-'))
    chart_.warn("the last dash of " + in_quotes(symbol) + " is read as minor");
  if (std::string_view further = rest; symbol.size() == size + 1) {
    std::string_view next = take_typed_word(further);
    if (take_note(next) && next.empty())
      chart_.warn("the slash of " + in_quotes(symbol) +
                  " is taken as a beat; for a bass, drop the space after it");
  }
  for (Chord& chord : chords) add_share(move_(std::move(chord)));
  for (std::size_t slash = size; slash < symbol.size(); ++slash) add_share({});
  text = rest;
  return true;
}

bool TypedBars::take_new_bass(std::string_view& text) {
  std::string_view rest = text;
  std::string_view word = take_typed_word(rest);
  if (word.ends_with(')') && take_prefix(word, "(")) word.remove_suffix(1);
  if (word.ends_with(',')) word.remove_suffix(1);
  const auto bass = take_prefix(word, "/") ? spelling_.bass(word) : std::nullopt;
  if (!bass) return false;
  const std::optional<Chord>& above = chart_.last_chord();
  if (!above || !above->root) throw Error("the bass note has no chord before it");
  add_share(over_bass(*above, move_(*bass)));
  text = rest;
  return true;
}

bool TypedBars::take_remark(std::string_view& text) {
  std::string_view rest = text;
  const std::string_view remark = take_typed_word(rest);
  if (!remark.starts_with('(') || !remark.ends_with(')')) return false;
  bool has_words = false;
  bool has_music = false;
  for (std::string_view words = remark.substr(1, remark.size() - 2); !trim(words).empty();) {
    const std::string_view word = take_word(words);
    const bool is_music =
        (spelling_.chord(word) && !is_also_sung(word)) || parse_repeat_count(word) ||
        is_one_of(folded(word), {"repeat", "bar", "bars", "beat", "beats", "measure", "measures"});
    has_music = has_music || is_music;
    has_words = has_words || is_plain_word(word);
  }
  if (!has_words) return false;
  if (has_music) chart_.warn("the remark " + in_quotes(remark) + " is not played");
  text = rest;
  return true;
}

bool TypedBars::take_count_of_passes(std::string_view& text) {
  std::string_view rest = text;
  std::optional<int> times;
  // The longest phrase is `play 3 times`.
  for (int words = 0; words < 3 && !times && !take_typed_word(rest).empty(); ++words)
    times = parse_repeat_count(text_before(rest, text));
  if (!times) return false;
  text = rest;
  const bool follows_bar = shares_ == 0 && chart_.size() > 0 && chart_.bar().section.empty();
  const int bar = chart_.size() - (follows_bar ? 1 : 0);
  if (follows_bar && chart_.previous_marks().closes_repeat) {
    chart_.previous_marks().times = *times;
  } else if (open_repeats_ > 0 || repeat_closes_in(rest)) {
    (follows_bar && !chart_.marks().opens_repeat ? chart_.previous_marks() : chart_.marks()).times = *times;
    bar_of_waiting_count_ = bar;
  } else if (shares_ == 0 && chart_.size() == line_start_) {
    if (!trim(rest).empty()) {
      line_times_ = *times;
    } else if (!chart_.bar().section.empty()) {
      section_times_ = *times;
    } else {
      repeat_latest_line(*times);
    }
  } else if (shares_ == 0 || trim(rest).empty()) {
    end_bar();
    repeat_bars_from(std::exchange(line_start_, chart_.size()), *times);
    after_plain_line_ = false;
  } else {
    chart_.warn_at(bar, stray_count_warning);
  }
  return true;
}

bool TypedBars::read_bar_setting(std::string_view word) {
  std::string_view rest = word;
  if (take_prefix(rest, "@")) return (position_ = parse_number(rest)).has_value();
  if (shares_ > 0) return false;
  if (take_prefix(rest, "length=")) {
    chart_.bar().length = parse_number(rest).value_or(0);
    return chart_.bar().length > 10 * time_tolerance && chart_.bar().length < 1e4;
  }
  if (const auto meter = contains(word, '/') ? parse_meter(word) : std::nullopt) {
    chart_.bar().meter = *meter;
    return true;
  }
  const Passes ending = word.ends_with('.') ? take_ending_numbers(rest) : 0;
  chart_.marks().ending |= ending;
  return ending != 0 && rest.empty();
}

bool TypedBars::take_sign(std::string_view& text) {
  std::string_view rest = text;
  const std::string_view word = take_typed_word(rest);
  const std::string name = plain_signs(folded(word));
  // A metre or a segno just before a bar line is the next bar's.
  if (std::string_view next = trim(rest);
      shares_ > 0 && (name == "segno" || name == "𝄋" || (contains(word, '/') && parse_meter(word))) &&
      take_bar_line(next)) {
    end_bar();
    after_plain_line_ = false;
  }
  if (name == "-" && dashes_are_beats_) {
    add_share({});
  } else if (word.find_first_not_of("/.") == npos) {
    for (std::size_t share = 0; share < word.size(); ++share) add_share({});
  } else if (is_one_of(word, {"%", "𝄎", "%%"})) {
    copy_bars(word == "%%" ? 2 : 1);
  } else if (name == "fine") {
    marks_of_latest_bar().fine = true;
  } else if (name == "segno" || name == "𝄋") {
    chart_.marks().segno.emplace();
  } else if (name == "coda" || name == "𝄌") {
    (shares_ > 0 ? chart_.marks().coda_sign_after : chart_.marks().coda_sign_before) = true;
  } else if (!is_one_of(name, {",", "-", "->", "→", ">", "(", ")", "*"}) && !read_bar_setting(word)) {
    return false;
  }
  text = rest;
  return true;
}

bool TypedBars::take_item(std::string_view& music) {
  const auto line = take_bar_line(music, spelling_.names == Spelling::Names::nashville);
  if (line) read_bar_line(*line);
  return line || take_chord(music) || take_new_bass(music) || take_ending(music) || take_label(music) ||
         take_direction(music) || take_count_of_passes(music) || take_sign(music) || take_remark(music);
}

void TypedBars::read(const Lines& lines, std::string_view music, bool has_bar_lines, bool skips_words) {
  has_bar_lines_ = has_bar_lines;
  dashes_are_beats_ = has_bar_lines && ends_a_bar_with_dash(music);
  const int first = line_start_ = chart_.size();
  for (skip_spaces(music); !music.empty(); skip_spaces(music)) {
    const std::string_view start = music;
    try {
      if (take_item(music)) continue;
      const std::string_view word = take_typed_word(music);
      if (!skips_words || !(is_plain_word(word) || parse_count(word)))
        throw nests_too_deep(start) ? too_deep() : unknown_typed_symbol(word, lines.text());
      chart_.warn(in_quotes(word) + " among the chords is left out");
    } catch (const Error& error) {
      throw lines.error(error.cause(), start);
    }
  }
  end_bar();
  if (line_times_ > 0) repeat_bars_from(line_start_, std::exchange(line_times_, 0));
  if (chart_.size() > first) latest_line_start_ = first;
  after_plain_line_ = bar_is_copied_ = false;
}

void TypedBars::finish() {
  end_section();
  if (bar_of_waiting_count_) chart_.warn_at(*bar_of_waiting_count_, stray_count_warning);
}

bool is_typed_music(std::string_view line, const Spelling& spelling) {
  Tune scratch;
  Chart chart(scratch);
  chart.add_bar_of({"C", NoteName{}});
  TypedBars bars(chart, spelling);
  try {
    for (skip_spaces(line); !line.empty(); skip_spaces(line)) {
      if (!bars.take_item(line)) return false;
    }
  } catch (const Error&) {
    return true;  // Its fault is reported when it is read.
  }
  return true;
}

}  // namespace jazzccg
