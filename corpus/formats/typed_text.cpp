// A chart as people type it: a title or header lines, then bars.
#include <fmt/core.h>

#include "corpus/format.hpp"
#include "corpus/formats/typed_bars.hpp"
#include "corpus/symbols.hpp"
#include "corpus/timeline.hpp"

namespace jazzccg {
namespace {

/// A line `Name = value` or `name: value`.
struct NamedLine {
  std::string_view name;
  std::string_view value;
  std::string field;  ///< The name in small letters, without spaces.

  bool is_header() const {
    return is_one_of(
        field, {"title", "composer", "composedby", "artist", "key", "keysig", "dbkeysig", "time", "timesig",
                "timesignature", "meter", "metre", "bars", "tempo", "style", "year", "comment"});
  }
};

std::optional<NamedLine> named_line(std::string_view line) {
  std::string_view rest = line.substr(0, 40);
  const std::string_view name =
      trim(take_while(rest, [](char c) { return is_letter(c) || is_digit(c) || contains(" \t_'-", c); }));
  if (name.empty() || !is_letter(name[0]) || !(rest.starts_with('=') || rest.starts_with(':'))) return {};
  if (rest.starts_with(":|") || name.ends_with("length")) return {};
  NamedLine named{name, trim(line.substr(text_before(rest, line).size() + 1)), folded(name)};
  std::erase_if(named.field, [](char c) { return !is_lower(c); });
  // `C:maj7` is a symbol of another notation, and `Dm7 G7: ...` is no label.
  const bool stuck = rest.size() > 1 && !is_space(rest[1]) && rest[1] != '|';
  if (parse_chord(name) ? stuck : contains(name, ' ') && is_typed_music(name)) return {};
  return named;
}

bool is_typed_comment(std::string_view line) { return line.starts_with('#'); }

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
    if (named && (has_bar_line(named->value) || is_typed_music(named->value))) {
      chart_.bar().section = named->name;
      if (named->field == "coda") chart_.marks().coda_sign_before = true;
      return bars_.read(lines_, named->value);
    }
    const bool in_header = chart_.size() == 0;
    if (in_header && tune_.title.empty() && !has_bar_line(line) && !is_typed_music(line))
      return take_bare_title(line);
    if (in_header && named)
      return warn(tune_,
                  fmt::format("line {}: unknown header {} is left out", lines_.number(), in_quotes(line)));
    bars_.read(lines_, line);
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
    if (count_chord_words(line) > 0) {
      warn(tune_,
           fmt::format("line {}: {} is taken as the title, not as chords", lines_.number(), in_quotes(line)));
    }
  }

  void read_header(const NamedLine& header) {
    const std::string& field = header.field;
    if (header.value.empty()) return;
    if (field == "title") {
      tune_.title = header.value;
    } else if (field == "composer" || field == "composedby" ||
               (field == "artist" && tune_.composer.empty())) {
      tune_.composer = header.value;
    } else if (field.starts_with("time") || field.starts_with("met")) {
      const auto meter = header.value == "C" ? Meter{} : parse_meter(header.value);
      if (!meter)
        throw lines_.error("unknown metre " + in_quotes(header.value) + "; write it like 3/4", header.value);
      chart_.bar().meter = *meter;
    } else if (contains(field, "key") && !tune_.key) {
      state_key(tune_, header.value, field == "key" ? Mode::major : Mode::unknown);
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

/// A title line after some music starts the next tune.
Excerpt cut_typed_tune(Excerpt& rest) {
  bool has_music = false;
  for (Lines lines(rest); lines.next();) {
    const std::string_view line = lines.text();
    if (is_typed_comment(line) || (has_music && line[0] != 'T' && line[0] != 't')) continue;
    const auto named = named_line(line);
    if (has_music && named && named->field == "title")
      return take_excerpt(rest, text_before(lines.whole(), rest.text));
    if (!named || !named->is_header()) has_music = has_music || has_bar_line(line) || !named;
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
