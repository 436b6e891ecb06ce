#include "corpus/formats/chordpro/music.hpp"

#include <utility>

#include "base/limits.hpp"
#include "corpus/formats/chordpro/text.hpp"
#include "corpus/formats/text/bar_line.hpp"
#include "corpus/formats/text/misspelt_chords.hpp"
#include "corpus/formats/text/named_line.hpp"
#include "corpus/formats/text/tablature.hpp"
#include "corpus/formats/text/typed_bars.hpp"
#include "corpus/symbols.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

/// Whether a bracket that is no chord was perhaps meant as one, unlike `[Chorus]` and `[Bridge 2]`.
bool looks_like_chord(std::string_view content) {
  for (const auto names : {Spelling::Names::latin, Spelling::Names::roman, Spelling::Names::nashville}) {
    if (Spelling{names, Spelling::Small::same_chord}.chord(content)) return true;
  }
  if (std::string_view rest = content;
      take_latin_note(rest) && rest.find_first_of("0123456789/") < 4 && !contains(rest, ' '))
    return true;
  if (content.empty() || !contains("ABCDEFGHabcdefgh/", content[0])) return false;
  const std::string word = folded(take_while(content, is_letter));
  return !is_one_of(
      word, {"chorus", "coda", "bridge", "break", "end", "ending", "fine", "fade", "capo", "bass", "bis"});
}

/// Whether every word is one that is sung, though it spells a chord too.
bool is_only_sung_words(std::string_view line) {
  for (auto word = take_word(line); !word.empty(); word = take_word(line)) {
    if (!is_one_of(word.substr(0, word.find(',')), {"Ah", "Eh", "Do", "Go"})) return false;
  }
  return true;
}

std::string_view take_grid_cell(std::string_view& text) {
  std::size_t size = 1;
  while (size < text.size() && !is_space(text[size]) && text[size] != '|' &&
         !text.substr(size).starts_with(":|"))
    ++size;
  const std::string_view cell = text.substr(0, size);
  text.remove_prefix(size);
  return cell;
}

/// Where the text after a line's last bar line starts.
std::size_t end_of_last_bar_line(std::string_view line) {
  const auto last = line.rfind('|');
  if (last == npos) return 0;
  std::string_view rest = line.substr(last);
  take_bar_line(rest);
  return line.size() - rest.size();
}

}  // namespace

std::optional<Chord> ChordProMusic::chord_of(std::string_view symbol) {
  if (symbol.ends_with(')') && take_prefix(symbol, "(")) symbol.remove_suffix(1);
  const auto bass =
      symbol.starts_with('/') && latest_ && latest_->root ? spelling_.bass(symbol.substr(1)) : std::nullopt;
  auto chord = bass ? over_bass(*latest_, *bass) : spelling_.chord(symbol);
  if (chord && chord->root && spelling_.has_numerals() && !has_key_) throw numerals_without_key();
  if (chord) latest_ = chord;
  return chord;
}

void ChordProMusic::state_key(std::string_view name) {
  const auto key = parse_stated_key(name);
  if (!key) return;
  has_key_ = true;
  if (std::string guess = spelling_.count_from(*key); !guess.empty()) warn(tune_, std::move(guess));
}

void ChordProMusic::start_section(std::string_view kind, std::string_view listed) {
  if (!section_chords_.empty()) recalled_[section_kind_] = std::exchange(section_chords_, {});
  // The list may have a name of its own, by which later sections ask for it.
  const bool named = contains(listed, ':') || (!listed.empty() && count_chord_words(listed, spelling_) == 0);
  section_kind_ = folded(named ? take_until(listed, ':') : kind);
  std::vector<Chord> chords;
  for (listed = listed.substr(0, 4096); !trim(listed).empty();) {
    const std::string_view symbol = take_word(listed);
    const auto chord = spelling_.chord(symbol);
    if (!chord) throw unknown_symbol(symbol);
    chords.push_back(*chord);
  }
  if (!chords.empty() && recalled_.size() < max_nesting) recalled_[section_kind_] = std::move(chords);
}

void ChordProMusic::add_inline(const Chord& chord) {
  tune_.timed = false;
  chart_.add_bar_of(move_by(semitones)(chord));
  section_chords_.push_back(chord);
  latest_ = chord;
}

Transposition ChordProMusic::move_by(int by) const {
  return Transposition::by_semitones(by, tune_.key ? signature_of(*tune_.key) : 0);
}

void ChordProMusic::read_bracket(std::string_view content) {
  if (content == "^") {
    const auto list = recalled_.find(section_kind_);
    if (list == recalled_.end() || section_chords_.size() >= list->second.size())
      return chart_.warn("[^] has no chord to recall, and is left out");
    return add_inline(list->second[section_chords_.size()]);
  }
  if (const auto chord = chord_of(content)) return add_inline(*chord);
  // A run of chords may share one bracket.
  std::vector<Chord> chords;
  for (std::string_view rest = content; !rest.empty() && chords.size() <= max_chords;) {
    take_while(rest, [](char c) { return is_space(c) || c == '|'; });
    const std::string_view word = take_while(rest, [](char c) { return !is_space(c) && c != '|'; });
    const std::vector<Chord> joined = chords_in(word.substr(0, 1 << 16), spelling_);
    if (joined.empty() && !is_one_of(word, {"", "-", "/", "."})) {
      if (looks_like_chord(content) || parse_repeat_count(content))
        chart_.warn(in_quotes(content) + " is no known chord, and is left out");
      return;
    }
    chords.insert(chords.end(), joined.begin(), joined.end());
  }
  if (!chords.empty() && spelling_.has_numerals() && !has_key_) throw numerals_without_key();
  for (const Chord& chord : chords) add_inline(chord);
}

void ChordProMusic::read_unbracketed(std::string_view line) {
  const auto named = named_line(line);
  const std::string_view music = named ? named->value : line;
  const double share = chord_like_share(music);
  const int chords = count_chord_words(music, spelling_);
  if ((share == 0 && chords == 0) || is_for_the_fingers(line)) return;
  if (!is_typed_music(music, spelling_) || is_only_sung_words(music)) {
    if (share > 0.5) chart_.warn(in_quotes(line) + " looks like chords, but is taken as lyrics");
    return;
  }
  chart_.warn(in_quotes(line) + " has no brackets, but is read as chords");
  if (spelling_.has_numerals() && !has_key_) throw numerals_without_key();
  if (named) chart_.bar().section = named->name;
  tune_.timed = tune_.timed && has_bar_line(music);
  TypedBars bars(chart_, spelling_, move_by(semitones));
  if (Lines lines(music); lines.next()) bars.read(lines, lines.text(), has_bar_line(music));
  bars.finish();
}

void ChordProMusic::read_lyrics(std::string_view line) {
  const int bars_before = chart_.size();
  const std::string outside = outside_brackets(line);
  for (auto open = line.find('['); open != npos; open = line.find('[')) {
    line.remove_prefix(open + 1);
    const auto close = line.find(']');
    if (close == npos) return chart_.warn("the bracket before " + in_quotes(line) + " is never closed");
    if (!line.starts_with('*')) read_bracket(trim(without_markup(line.substr(0, close))));
    line.remove_prefix(close + 1);
  }
  if (chart_.size() == bars_before) return read_unbracketed(trim(outside));
  if (count_chord_words(outside) > 1 && chord_like_share(outside) > 0.5)
    chart_.warn_at(bars_before, in_quotes(trim(outside)) + " looks like chords, but is taken as lyrics");
}

void ChordProMusic::read_cell(std::string_view cell) {
  if (cell == "%" || cell == "%%") copies_ = static_cast<int>(cell.size());
  const auto parts = static_cast<double>(std::count(cell.begin(), cell.end(), '~') + 1);
  if (cells_ > max_bars || parts > max_chords) throw too_many_chords();
  for (int index = 0; !cell.empty(); ++index) {
    const std::string_view part = take_until(cell, '~');
    if (is_one_of(part, {"", ".", "/", "%", "%%"})) continue;
    auto chord = chord_of(part);
    if (const auto guessed =
            chord || spelling_.names != Spelling::Names::letters ? std::nullopt : split_symbol(part))
      chord = chord_or_guess(part, *guessed, chart_);
    if (chord) {
      chart_.add_chord(move_by(semitones)(std::move(*chord)), cells_ + index / parts);
    } else {
      chart_.warn(in_quotes(part) + " is no chord; the one before goes on");
    }
  }
  ++cells_;
}

void ChordProMusic::end_grid_bar() {
  const int back = std::exchange(awaits_second_copy_, false) ? 2 : copies_;
  if (back > 0 && chart_.bar().chords.empty()) {
    if (!chart_.copy_bar(back)) chart_.warn("a bar-repeat sign has no bar before it");
    awaits_second_copy_ = copies_ == 2;
  } else if (cells_ > 0) {
    chart_.end_bar(cells_);
  }
  cells_ = copies_ = 0;
}

void ChordProMusic::read_grid_line(std::string_view line) {
  const auto first = line.find('|');
  if (first == npos) {
    // Without bar lines there is no margin, so a line of chords is one bar.
    if (is_section_letter(line)) {
      chart_.bar().section = line;
      return chart_.warn(in_quotes(line) + " alone on its line is taken as a section label");
    }
    if (std::string_view words = line; !spelling_.chord(take_word(words))) return;
    while (!line.empty()) read_cell(take_word(line));
    return end_grid_bar();
  }
  const auto strum = line.find_first_not_of("|:", first);
  if (strum != npos && (line[strum] == 'S' || line[strum] == 's') &&
      (spelling_.names != Spelling::Names::latin ||
       folded(line.substr(strum + 1, 1)).find_first_of("io") == npos))
    return;
  const std::string_view left = trim(line.substr(0, first - (first > 0 && line[first - 1] == ':' ? 1 : 0)));
  const std::string_view right = trim(line.substr(end_of_last_bar_line(line)));
  if (!left.empty()) chart_.bar().section = left;
  std::string_view music =
      text_before(right, line).substr(first > 0 && line[first - 1] == ':' ? first - 1 : first);
  for (bool opened = false; skip_spaces(music), !music.empty();) {
    if (const auto bar_line = take_bar_line(music, spelling_.names == Spelling::Names::nashville)) {
      if (std::exchange(opened, true)) end_grid_bar();
      bar_line->mark(chart_);
    } else {
      read_cell(take_grid_cell(music));
    }
  }
  if (const auto times = parse_repeat_count(right); times && chart_.previous_marks().closes_repeat) {
    chart_.previous_marks().times = *times;
  } else if (std::string_view words = right;
             times || spelling_.chord(take_word(words)) || contains(folded(right), "times")) {
    chart_.warn_at(std::max(0, chart_.size() - 1),
                   in_quotes(right) + " after the last bar line is margin text, and is not played");
  }
}

void ChordProMusic::repeat_bars(int first, int end, int by) {
  for (int index = first; index < end; ++index) {
    const WrittenBar bar = chart_.written(index);
    chart_.marks() = chart_.marks_of(index);
    for (const Chord& chord : bar.chords) chart_.add_chord(move_by(by)(chord), chord.onset);
    chart_.end_bar(bar.quarters());
  }
}

}  // namespace jazzccg
