// A chart as people type it: a title or header lines, then bars, or chords above lyrics.
#include <fmt/core.h>

#include "corpus/format.hpp"
#include "corpus/formats/text/chart_spelling.hpp"
#include "corpus/formats/text/misspelt_chords.hpp"
#include "corpus/formats/text/named_line.hpp"
#include "corpus/formats/text/sheet.hpp"
#include "corpus/formats/text/typed_bars.hpp"
#include "corpus/symbols.hpp"
#include "music/meter.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

bool is_typed_comment(std::string_view line) { return line.starts_with('#'); }

bool is_meant_as_music(std::string_view text) {
  return has_bar_line(text) || is_typed_music(text) || chord_like_share(text) >= 0.5;
}

class TypedTuneReader {
 public:
  TypedTuneReader(Excerpt excerpt, Tune& tune)
      : spelling_(spelling_of(excerpt.text)),
        sheet_(sheet_of(excerpt, spelling_)),
        tune_(tune),
        chart_(tune),
        bars_(chart_, spelling_) {}

  void read() {
    tune_.timed = sheet_.timed;
    if (!spelling_.guess.empty()) warn(tune_, spelling_.guess);
    // Numerals count from the first key, wherever it stands.
    for (auto line = sheet_.lines.begin();
         spelling_.has_numerals() && !has_key_ && line != sheet_.lines.end(); ++line) {
      const auto header =
          line->kind == SheetLine::Kind::header ? named_line(line->place.text()) : std::nullopt;
      if (header && header->field == "key") count_from(header->value);
    }
    for (const SheetLine& line : sheet_.lines) read_line(line);
    if (sheet_.too_large) throw sheet_too_large();
    bars_.finish();
    if (chart_.size() == 0 && title_fault_) throw Error(*title_fault_);
    if (stated_bars_ && chart_.size() > 0 && chart_.size() < *stated_bars_) {
      warn(tune_,
           fmt::format("the header states {} bars, but the chart has {}", *stated_bars_, chart_.size()));
    }
    chart_.play();
    read_german_b(tune_);
  }

 private:
  void warn_of(const SheetLine& line, std::string_view doubt) {
    warn(tune_, fmt::format("line {}: {} {}", line.place.number(), in_quotes(line.place.text()), doubt));
  }

  void read_line(const SheetLine& line) {
    using Kind = SheetLine::Kind;
    if (line.kind == Kind::header)
      return read_header(line, named_line(line.place.text()).value_or(NamedLine{}));
    const bool at_top = chart_.size() == 0 && chart_.bar().section.empty();
    const bool may_be_title =
        line.kind == Kind::words ||
        (line.kind == Kind::mixed && !has_bar_line(line.music) && (!sheet_.has_lyrics || line.chords <= 1));
    if (at_top && may_be_title && tune_.title.empty() && line.label.empty()) return take_bare_title(line);
    if (at_top && may_be_title && !line.label.empty() &&
        (line.kind == Kind::words || !is_meant_as_music(line.music)))
      return read_unknown_header(line);
    if (!line.doubt.empty()) warn_of(line, line.doubt);
    if (line.kind == Kind::words) return read_words(line);
    if (line.kind == Kind::passed_over) return;
    if (line.chords > 0 && spelling_.has_numerals() && !has_key_)
      throw line.place.error(numerals_without_key().cause(), line.music);
    if (!line.label.empty()) bars_.start_section(line.label);
    bars_.read(line.place, line.music, sheet_.timed || has_bar_line(line.music), sheet_.has_lyrics);
  }

  void read_unknown_header(const SheetLine& line) {
    const std::string name = folded(line.label);
    if (tune_.title.empty() &&
        is_one_of(name, {"song", "song title", "name", "titel", "titre", "titolo", "título"})) {
      tune_.title = line.music;
    } else if (!sheet_.has_lyrics || line.chords > 0) {
      warn(tune_, fmt::format("line {}: unknown header {} is left out", line.place.number(),
                              in_quotes(line.place.text())));
    }
  }

  void read_words(const SheetLine& line) {
    const std::string_view text = line.place.text();
    if (chart_.size() == 0) read_capo_in(text);
    if (std::string_view rest = text; take_prefix(rest, "[") && contains(rest, ']'))
      bars_.start_section(trim(take_until(rest, ']')));
    const std::string_view last =
        text.substr(text.ends_with(')') && contains(text, '(') ? text.rfind('(') : text.rfind(' ') + 1);
    const auto times = parse_repeat_count(last);
    if (times && line.under_chords) {
      bars_.repeat_latest_line(*times);
    } else if (times && line.doubt.empty() && last != "twice") {
      warn_of(line, "has a count, which is not played");
    }
  }

  void take_bare_title(const SheetLine& line) {
    const std::string_view text = line.place.text();
    try {
      Tune scratch;
      Chart chart(scratch);
      TypedBars(chart, spelling_).read(line.place, text, false);
    } catch (const Error& error) {
      title_fault_ = error;
    }
    if (title_fault_ && &line == &sheet_.lines.back()) throw Error(*title_fault_);
    read_capo_in(text);
    if (folded(text) == "no capo") return;
    tune_.title = text;
    const bool doubtful = sheet_.has_lyrics ? line.kind == SheetLine::Kind::mixed || !line.doubt.empty()
                                            : line.chords > 0 || chord_like_share(text) >= 0.5;
    if (doubtful) warn_of(line, "is taken as the title, not as chords");
  }

  /// As in `Key: G, capo 2` and `Standard tuning (capo on 3rd fret)`.
  void read_capo_in(std::string_view text) {
    const std::string words = folded(text);
    const auto at = words.find("capo");
    if (at != npos && tune_.capo == 0 && !contains(words, "no capo"))
      tune_.capo = parse_capo(words.substr(at + 4, 20)).value_or(0);
  }

  void count_from(std::string_view name) {
    const auto key = parse_stated_key(name);
    if (!key) return;
    has_key_ = true;
    if (std::string guess = spelling_.count_from(*key); !guess.empty()) warn(tune_, std::move(guess));
  }

  void read_header(const SheetLine& line, const NamedLine& header) {
    const std::string& field = header.field;
    if (header.value.empty()) return;
    if (field == "key") count_from(header.value);
    if (field == "key" || field == "tuning") read_capo_in(header.value);
    if (field == "title") {
      tune_.title = header.value;
    } else if (field == "composer" || (field == "artist" && tune_.composer.empty())) {
      tune_.composer = header.value;
    } else if (field == "time") {
      const auto meter = header.value == "C" ? Meter{} : parse_meter(header.value);
      if (!meter && !sheet_.has_lyrics)
        throw line.place.error("unknown metre " + in_quotes(header.value) + "; write it like 3/4",
                               header.value);
      if (!meter) warn_of(line, "states no metre, and is left out");
      chart_.bar().meter = meter.value_or(chart_.bar().meter);
    } else if ((field == "key" || field == "keysig") && !tune_.key) {
      state_opening_key(tune_, chart_, header.value, field == "key" ? Mode::major : Mode::unknown);
    } else if (field == "capo") {
      state_capo(tune_, header.value);
    } else if (field == "bars") {
      stated_bars_ = parse_count(header.value);
    }
  }

  ChartSpelling spelling_;
  Sheet sheet_;
  Tune& tune_;
  Chart chart_;
  TypedBars bars_;
  std::optional<Error> title_fault_;  ///< Why the title is not music: the error if no chords follow it.
  std::optional<int> stated_bars_;
  bool has_key_ = false;
};

/// Sheets that are copied from the source of a web page have `[ch]` around their chords.
void remove_chord_tags(std::string& text) {
  if (!contains(text, "[/ch]")) return;
  std::string plain;
  for (std::string_view rest = text; !rest.empty();) {
    plain += take_while(rest, [](char c) { return c != '['; });
    const bool tag = take_prefix(rest, "[ch]") || take_prefix(rest, "[/ch]") || take_prefix(rest, "[tab]") ||
                     take_prefix(rest, "[/tab]");
    if (!tag && take_prefix(rest, "[")) plain += '[';
  }
  text = std::move(plain);
}

/// A second title, or one after some music, starts the next tune. The headers just above it go with it.
Excerpt cut_typed_tune(Excerpt& rest) {
  bool has_begun = false;
  bool follows_title = false;  // Within one block of headers.
  std::optional<std::string_view> first_header;
  int previous_number = 0;
  for (Lines lines(rest); lines.next(); previous_number = lines.number()) {
    if (lines.number() > previous_number + 1) {
      first_header.reset();
      follows_title = false;
    }
    if (is_typed_comment(lines.text())) continue;
    const auto named = named_line(lines.text());
    if (named && named->field == "title") {
      if (has_begun) return take_excerpt(rest, text_before(first_header.value_or(lines.whole()), rest.text));
      has_begun = follows_title = true;
      first_header.reset();
    } else if (named && named->is_header()) {
      if (!first_header && !follows_title) first_header = lines.whole();
    } else if (!named || is_meant_as_music(named->value)) {
      has_begun = true;
      follows_title = false;
      first_header.reset();
    }
  }
  return take_excerpt(rest, rest.text);
}

/// Any text is tried as typed text, but a folder's stray files only if they look the part.
bool recognises_typed_text(std::string_view head) {
  Lines lines(head);
  for (int count = 0; count < 20 && lines.next(); ++count) {
    const int chords = count_chord_words(lines.text());
    if (chords > 1 && (has_bar_line(lines.text()) || is_typed_music(lines.text()))) return true;
  }
  return false;
}

}  // namespace

const Format typed_text_format{"text", recognises_typed_text, cut_typed_tune,
                               [](Excerpt excerpt, Tune& tune) { TypedTuneReader(excerpt, tune).read(); },
                               remove_chord_tags};

}  // namespace jazzccg
