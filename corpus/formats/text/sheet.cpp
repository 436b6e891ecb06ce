#include "corpus/formats/text/sheet.hpp"

#include <string>
#include <utility>

#include "corpus/formats/text/named_line.hpp"
#include "corpus/formats/text/tablature.hpp"
#include "corpus/formats/text/typed_bars.hpp"
#include "music/chords/symbol.hpp"

namespace jazzccg {
namespace {

using LineKind = SheetLine::Kind;

constexpr std::size_t max_sheet_lines = 250'000;
constexpr std::size_t max_sheet_bytes = std::size_t{8} << 20;

/// Whether a word starts as a chord does, like `Cmja` and `Gsu`.
bool starts_like_chord(std::string_view word) {
  return word.size() <= 6 && take_note(word) &&
         (word.starts_with('m') || word.starts_with("su") || word.starts_with("dim") ||
          word.starts_with("add"));
}

/// The words of a line, by what they are when seen alone.
struct WordCounts {
  int chords = 0;
  int sure_chords = 0;   ///< Those that are not sung too.
  int exclamations = 0;  ///< Chords that are far more often sung, such as `Ah` and `Go`.
  int plain = 0;
  int near_chords = 0;  ///< Plain words that start as chords do.
  int misspelt = 0;
  bool chords_stand_apart = false;  ///< They all come first, and a gap follows them.
  bool one_syllable = true;         ///< All words are the same.
  bool barred = false;

  WordCounts() = default;
  WordCounts(std::string_view line, const Spelling& spelling) : barred(has_bar_line(line)) {
    line = line.substr(0, 1000);
    std::string_view first;
    for (skip_spaces(line); !line.empty(); skip_spaces(line)) {
      if (take_bar_line(line, spelling.names == Spelling::Names::nashville)) continue;
      if (line.starts_with('[') && contains(line, ']')) {
        take_until(line, ']');
        continue;
      }
      const std::string_view word = take_typed_word(line);
      if (first.empty()) first = word;
      one_syllable =
          one_syllable && folded(word.substr(0, word.find(','))) == folded(first.substr(0, first.find(',')));
      count(word, spelling, line.starts_with("  ") || line.starts_with('\t'));
    }
  }

  void count(std::string_view word, const Spelling& spelling, bool before_gap) {
    std::vector<Chord> found = chords_in(word.substr(0, word.find_last_not_of('/') + 1), spelling);
    if (found.empty() && word.ends_with(')')) found = chords_in(without_remark(word), spelling);
    if (!found.empty() || (word.starts_with('/') && spelling.bass(word.substr(1)))) {
      chords += std::max(1, static_cast<int>(found.size()));
      const bool sung = is_also_sung(word);
      sure_chords += sung ? 0 : 1;
      exclamations += sung && !found.empty() && found[0].quality.fifth == Fifth::flat ? 1 : 0;
      chords_stand_apart = plain == 0 && before_gap;
    } else if (is_plain_word(word)) {
      ++plain;
      near_chords += starts_like_chord(word) ? 1 : 0;
    } else if (!is_also_sung(word) && is_letter(word[0]) && !parse_repeat_count(word)) {
      misspelt += word.size() > 1 || contains("ABCDEFGH", to_upper(word[0])) ? 1 : 0;
    }
  }

  bool is_clearly_words() const { return !barred && plain > sure_chords + misspelt; }
};

class SheetSorter {
 public:
  SheetSorter(Excerpt text, const Spelling& spelling) : spelling_(spelling) {
    for (Lines lines(text); !sheet_.too_large && lines.next();) {
      sheet_.too_large = sheet_.lines.size() >= max_sheet_lines ||
                         text_before(lines.whole(), text.text).size() > max_sheet_bytes;
      if (!sheet_.too_large && !lines.text().starts_with('#')) add(lines);
    }
  }

  Sheet sorted() && {
    for (std::size_t index = 0; index < counts_.size(); ++index) {
      SheetLine& line = sheet_.lines[index];
      line.under_chords = index > 0 && is_chord_line(index - 1) && touches_next(index - 1);
      if (line.kind == LineKind::words) weigh_words(line, counts_[index]);
      if (line.kind == LineKind::music) weigh_music(index);
    }
    find_section_letters();
    bool barred = false;
    bool unbarred = false;
    for (std::size_t index = 0; index < counts_.size(); ++index) {
      const LineKind kind = sheet_.lines[index].kind;
      if (kind != LineKind::music && kind != LineKind::mixed) continue;
      barred = barred || has_bar_line(sheet_.lines[index].music);
      unbarred = unbarred || is_chord_line(index);
    }
    sheet_.timed = barred && !(sheet_.has_lyrics && unbarred);
    return std::move(sheet_);
  }

 private:
  /// Sorts a line by what it holds itself.
  void add(const Lines& place) {
    const std::string_view text = place.text();
    SheetLine& line = sheet_.lines.emplace_back(SheetLine{.place = place, .music = text});
    WordCounts& counts = counts_.emplace_back();
    const auto named = named_line(text);
    const bool continues_header = std::exchange(awaits_value_, false) && !named && !has_bar_line(text) &&
                                  !text.starts_with('[') && touches_next(counts_.size() - 2);
    if (named && named->is_header()) {
      line.kind = LineKind::header;
      awaits_value_ =
          named->value.empty() && text.ends_with(':') && is_one_of(named->field, {"tuning", "strumming"});
      return;
    }
    if (continues_header || is_for_the_fingers(text)) {
      line.kind = LineKind::passed_over;
      sheet_.has_lyrics = sheet_.has_lyrics || (!continues_header && text.find_first_not_of("-| ") != npos);
      return;
    }
    const NamedLine labelled = named ? *named : split_heading(text);
    counts = {labelled.value, spelling_};
    const bool is_music = (counts.barred && counts.chords > 0 && counts.plain == 0) ||
                          is_typed_music(labelled.value, spelling_);
    if (is_music || named || counts.sure_chords > 0) {
      line.label = labelled.name;
      line.music = labelled.value;
    } else if (!labelled.name.empty()) {
      counts = {text, spelling_};
    }
    line.chords = counts.chords;
    // A remark in parentheses may stand among chords, but alone it is words.
    const bool is_aside = counts.chords == 0 && counts.plain > 0 && text.starts_with('(') &&
                          line.label.empty() && !parse_repeat_count(text);
    if (is_music && !is_aside) line.kind = LineKind::music;
    if (line.kind == LineKind::words && counts.is_clearly_words() && has_chords_ && !named)
      sheet_.has_lyrics = true;
    has_chords_ = has_chords_ || (counts.chords > 0 && (line.kind == LineKind::music ||
                                                        counts.sure_chords > 1 || counts.chords_stand_apart));
  }

  bool touches_next(std::size_t index) const {
    return index + 1 < sheet_.lines.size() &&
           sheet_.lines[index + 1].place.number() == sheet_.lines[index].place.number() + 1;
  }

  bool is_kind(std::size_t index, LineKind kind) const {
    return index < counts_.size() && sheet_.lines[index].kind == kind;
  }

  /// Chords without bar lines, as they stand above lyrics.
  bool is_chord_line(std::size_t index) const {
    return (is_kind(index, LineKind::music) || is_kind(index, LineKind::mixed)) &&
           sheet_.lines[index].chords > 0 && !counts_[index].barred;
  }

  bool is_above_words(std::size_t index) const {
    return touches_next(index) && is_kind(index + 1, LineKind::words);
  }

  void weigh_words(SheetLine& line, const WordCounts& counts) const {
    const bool mostly_chords =
        counts.sure_chords > 0 && (counts.chords + counts.misspelt > counts.plain ||
                                   (counts.chords_stand_apart && !line.under_chords && !counts.barred));
    const bool is_rule = std::ranges::all_of(line.music, [](char c) { return contains(" \t-=_*~+", c); });
    if (is_rule) {
      line.kind = LineKind::passed_over;
    } else if (mostly_chords || (sheet_.has_lyrics ? counts.barred && counts.chords > counts.plain
                                                   : !counts.is_clearly_words())) {
      line.kind = LineKind::mixed;
    } else if (counts.sure_chords > 0 || (counts.near_chords > 0 && counts.near_chords == counts.plain) ||
               (!line.under_chords &&
                (counts.misspelt > counts.plain || counts.chords_stand_apart ||
                 (!line.label.empty() && counts.chords >= counts.plain && counts.chords > 0)))) {
      line.doubt = "may hold chords, but is taken as words";
    } else if (folded(line.music.substr(line.music.starts_with('(') ? 1 : 0)).starts_with("repeat")) {
      line.doubt = "is not played; write the chords again, or put x2 after their line";
    }
  }

  void weigh_music(std::size_t index) {
    SheetLine& line = sheet_.lines[index];
    const WordCounts& counts = counts_[index];
    const std::string_view text = line.place.text();
    const std::string label = folded(line.label);
    const bool lists_chords =
        label.starts_with("chords") || label.starts_with("acordes") || label.starts_with("accordi");
    if (counts.chords > 0 && !counts.barred &&
        ((lists_chords && (sheet_.has_lyrics || contains(label, "used"))) ||
         (sheet_.has_lyrics && text == "E A D G B E" && !is_above_words(index)))) {
      line.kind = LineKind::passed_over;
      line.doubt = "is taken as a list, and is not played";
    }
    if (!sheet_.has_lyrics || counts.barred || line.kind != LineKind::music) return;
    // The number of a verse is no ending.
    if (counts.chords == 0 && is_digit(text[0]) && text.ends_with('.')) line.kind = LineKind::passed_over;
    if (counts.chords == 0 || counts.sure_chords > 0 || !line.label.empty() || text.starts_with('[')) return;
    // All its chords are words too, so its place decides.
    const bool exclaims =
        counts.exclamations > 0 || (counts.one_syllable && counts.chords > 1 && !contains(text, "  "));
    const bool next_is_words = is_above_words(index);
    const bool between_chord_lines =
        line.under_chords && touches_next(index) && is_chord_line(index + 1) && is_above_words(index + 1);
    if (exclaims ? line.under_chords || !next_is_words : between_chord_lines && counts.chords == 1) {
      line.kind = LineKind::words;
      if (!exclaims || !line.under_chords) line.doubt = "may be chords, but is taken as lyrics";
    } else if (exclaims ? counts.exclamations > 0
                        : line.under_chords && !next_is_words && counts.chords == 1) {
      line.doubt = "may be lyrics, but is taken as chords";
    }
  }

  /// A letter alone above a line of music is a label if that line has bars, or if such letters go A, B and so
  /// on.
  void find_section_letters() {
    std::vector<std::pair<std::size_t, std::size_t>> letters;  // Each with the next line of music.
    std::size_t next = counts_.size();
    bool any_bars = false;
    for (std::size_t index = counts_.size(); index-- > 0;) {
      if (is_kind(index, LineKind::header) || is_kind(index, LineKind::passed_over)) continue;
      const std::string_view text = sheet_.lines[index].place.text();
      const bool above_music = is_kind(next, LineKind::music) || is_kind(next, LineKind::mixed);
      if (is_section_letter(text) && above_music) letters.emplace_back(index, next);
      any_bars = any_bars || counts_[index].barred;
      next = index;
    }
    std::string order;
    for (const auto& letter : std::vector(letters.rbegin(), letters.rend())) {
      const char name = sheet_.lines[letter.first].place.text()[0];
      if (counts_[letter.second].chords > 1 && !contains(order, name)) order += name;
    }
    const bool alphabetical =
        order.size() > 1 && std::string_view("ABCDEFGH").starts_with(order) && !any_bars;
    for (const auto& [index, below] : letters) {
      SheetLine& line = sheet_.lines[index];
      const SheetLine& music = sheet_.lines[below];
      const bool has_label = !music.label.empty() || music.music.starts_with('[');
      const bool is_chord = spelling_.chord(line.place.text()).has_value();
      if (!has_label && (counts_[below].barred || !is_chord || (alphabetical && music.chords > 1))) {
        line = {line.place, LineKind::music, line.place.text(), line.place.text().substr(0, 0),
                "alone on its line is taken as a section label; write it in brackets for a label, or between "
                "bar lines for a chord"};
      } else if (is_chord && !sheet_.has_lyrics && (any_bars || music.chords > 1)) {
        line.doubt = "alone on its line is taken as a chord; write it in brackets for a label";
      }
    }
  }

  const Spelling& spelling_;
  Sheet sheet_;
  std::vector<WordCounts> counts_;  ///< One for each line.
  bool has_chords_ = false;
  bool awaits_value_ = false;
};

}  // namespace

Sheet sheet_of(Excerpt text, const Spelling& spelling) { return SheetSorter(text, spelling).sorted(); }

Error sheet_too_large() { return Error("over the limit of 250,000 lines or 8 MiB for one typed tune"); }

}  // namespace jazzccg
