// A chart as people type it: a title or header lines, then bars.
#include <fmt/core.h>

#include "corpus/format.hpp"
#include "corpus/formats/text/misspelt_chords.hpp"
#include "corpus/formats/text/named_line.hpp"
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

/// The next line that is neither a comment nor a header. Empty if there is none.
std::string_view next_music_line(Lines lines) {
  while (lines.next()) {
    const auto named = named_line(lines.text());
    if (!is_typed_comment(lines.text()) && !(named && named->is_header())) return lines.text();
  }
  return {};
}

/// Whether the music, as opposed to the header, has a bar line.
bool music_has_bar_lines(std::string_view text) {
  if (!has_bar_line(text)) return false;
  for (Lines lines(text); lines.next();) {
    if (is_typed_comment(lines.text()) || !has_bar_line(lines.text())) continue;
    const auto named = named_line(lines.text());
    if (!named || !named->is_header()) return true;
  }
  return false;
}

class TypedTuneReader {
 public:
  TypedTuneReader(Excerpt excerpt, Tune& tune)
      : text_(excerpt.text),
        lines_(excerpt),
        tune_(tune),
        chart_(tune),
        bars_(chart_, tune.timed = music_has_bar_lines(excerpt.text)) {}

  void read() {
    while (lines_.next()) {
      if (!is_typed_comment(lines_.text())) read_line(lines_.text());
    }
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
  void read_line(std::string_view line) {
    const auto named = named_line(line);
    if (named && named->is_header()) return read_header(*named);
    const bool in_header = chart_.size() == 0;
    if (named && (!in_header || is_meant_as_music(named->value))) {
      chart_.bar().section = named->name;
      if (named->field == "coda") chart_.marks().coda_sign_before = true;
      return bars_.read(lines_, named->value);
    }
    if (tune_.timed && is_section_letter(line) && read_as_label(line)) return;
    if (in_header && tune_.title.empty() && !has_bar_line(line) && !is_typed_music(line))
      return take_bare_title(line);
    if (in_header && named)
      return warn(tune_,
                  fmt::format("line {}: unknown header {} is left out", lines_.number(), in_quotes(line)));
    bars_.read(lines_, line);
  }

  /// Among lines with bars, a letter alone on its line may be a label or a chord.
  bool read_as_label(std::string_view letter) {
    const std::string_view next = next_music_line(lines_);
    if (next.empty()) return false;
    const bool heads_bars = has_bar_line(next) && !next.starts_with('[') && !named_line(next);
    if (heads_bars) {
      chart_.bar().section = letter;
      chart_.warn(fmt::format(
          "{} alone on its line is taken as a section label; write [{}] for a label, or | {} | for a chord",
          in_quotes(letter), letter, letter));
    } else if (parse_chord(letter)) {
      chart_.warn(fmt::format("{} alone on its line is taken as a chord; write [{}] for a label",
                              in_quotes(letter), letter));
    }
    return heads_bars;
  }

  void take_bare_title(std::string_view line) {
    try {
      Tune scratch;
      Chart chart(scratch);
      TypedBars(chart, false).read(lines_, line);
    } catch (const Error& error) {
      title_fault_ = error;
    }
    if (title_fault_ && trim(text_).data() + trim(text_).size() == line.data() + line.size())
      throw Error(*title_fault_);
    tune_.title = line;
    if (count_chord_words(line) > 0 || chord_like_share(line) >= 0.5) {
      warn(tune_,
           fmt::format("line {}: {} is taken as the title, not as chords", lines_.number(), in_quotes(line)));
    }
  }

  void read_header(const NamedLine& header) {
    const std::string& field = header.field;
    if (header.value.empty()) return;
    if (field == "title") {
      tune_.title = header.value;
    } else if (field == "composer" || (field == "artist" && tune_.composer.empty())) {
      tune_.composer = header.value;
    } else if (field == "time") {
      const auto meter = header.value == "C" ? Meter{} : parse_meter(header.value);
      if (!meter)
        throw lines_.error("unknown metre " + in_quotes(header.value) + "; write it like 3/4", header.value);
      chart_.bar().meter = *meter;
    } else if (contains(field, "key") && !tune_.key) {
      state_opening_key(tune_, chart_, header.value, field == "key" ? Mode::major : Mode::unknown);
    } else if (field == "bars") {
      stated_bars_ = parse_count(header.value);
    }
  }

  std::string_view text_;
  Lines lines_;
  Tune& tune_;
  Chart chart_;
  TypedBars bars_;
  std::optional<Error> title_fault_;  ///< Why the title is not music: the error if no chords follow it.
  std::optional<int> stated_bars_;
};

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
                               [](Excerpt excerpt, Tune& tune) { TypedTuneReader(excerpt, tune).read(); }};

}  // namespace jazzccg
