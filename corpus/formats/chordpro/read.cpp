// ChordPro: directives in braces, and chords among the words or in grids.
#include <vector>

#include "base/limits.hpp"
#include "corpus/format.hpp"
#include "corpus/formats/chordpro/music.hpp"
#include "corpus/formats/chordpro/text.hpp"
#include "corpus/formats/text/misspelt_chords.hpp"
#include "corpus/formats/text/named_line.hpp"
#include "corpus/formats/text/typed_bars.hpp"
#include "corpus/symbols.hpp"
#include "music/meter.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

struct Directive {
  std::string name;  ///< In small letters and in its long form.
  std::string_view value;
  std::string selector;  ///< The instrument or user that it is for, as in `{sov-guitar}`.
};

std::optional<Directive> directive_of(std::string_view line) {
  constexpr std::pair<std::string_view, std::string_view> long_names[] = {{"t", "title"},
                                                                          {"ns", "new_song"},
                                                                          {"sov", "start_of_verse"},
                                                                          {"eov", "end_of_verse"},
                                                                          {"soc", "start_of_chorus"},
                                                                          {"eoc", "end_of_chorus"},
                                                                          {"sob", "start_of_bridge"},
                                                                          {"eob", "end_of_bridge"},
                                                                          {"sog", "start_of_grid"},
                                                                          {"eog", "end_of_grid"},
                                                                          {"sot", "start_of_tab"},
                                                                          {"eot", "end_of_tab"}};
  if (!line.starts_with('{') || !line.ends_with('}')) return {};
  line = trim(line.substr(1, line.size() - 2));
  std::string name = folded(take_while(line, [](char c) { return c != ':' && !is_space(c); }));
  if (name.empty() || !is_lower(name[0])) return {};
  skip_spaces(line);
  take_prefix(line, ":");
  if (name == "meta") name = folded(take_word(line));
  // `{start_of_pre-chorus}` has no selector.
  const auto dash = name.find('-');
  const bool selects =
      dash != npos && !name.substr(0, dash).ends_with("_pre") && !name.substr(0, dash).ends_with("_post");
  std::string selector = selects ? name.substr(dash + 1) : "";
  if (selects) name.resize(dash);
  for (const auto& [short_name, long_name] : long_names) {
    if (name == short_name) name = long_name;
  }
  return Directive{std::move(name), trim(line), std::move(selector)};
}

/// A typed chart's header, such as `Key: G`. With a bracket, the line is lyrics.
std::optional<NamedLine> typed_header_of(std::string_view line) {
  auto named = named_line(line);
  return named && named->is_header() && !contains(line, '[') ? named : std::nullopt;
}

/// The value of `name="..."` among a directive's attributes.
std::optional<std::string_view> attribute_in(std::string_view attributes, std::string_view name) {
  const auto at = attributes.find(std::string(name) + '=');
  if (at == npos || attributes.size() <= at + name.size() + 1) return {};
  attributes.remove_prefix(at + name.size() + 1);
  const char quote = attributes[0];
  if (quote != '"' && quote != '\'') return take_word(attributes);
  attributes.remove_prefix(1);
  return take_until(attributes, quote);
}

/// A section is named by its label, or else by its kind.
std::string section_label(std::string_view kind, std::string_view value) {
  value = attribute_in(value, "label").value_or(value);
  if (!value.empty() && value.find_first_of("<=") == npos) return std::string(value);
  std::string name(kind);
  if (!name.empty()) name[0] = to_upper(name[0]);
  return name;
}

bool holds_no_chords(std::string_view kind) {
  return is_one_of(kind, {"tab", "abc", "ly", "svg", "textblock"});
}

class ChordProReader {
 public:
  ChordProReader(Excerpt excerpt, Tune& tune)
      : ChordProReader(excerpt, tune, spelling_of_song(excerpt.text)) {}

  void read() {
    lines_.read_each([this](std::string_view line) { read_line(line); });
    if (!skipped_.empty())
      warn(tune_, "start_of_" + skipped_ + " has no end, so the rest of the song is left out");
    chart_.play();
    read_german_b(tune_);
    if (tune_.key)
      tune_.key = Transposition::by_semitones(first_semitones_, signature_of(*tune_.key))(*tune_.key);
  }

 private:
  ChordProReader(Excerpt excerpt, Tune& tune, const ChartSpelling& spelling)
      : lines_(excerpt), tune_(tune), chart_(tune), music_(chart_, tune, spelling) {
    if (!spelling.guess.empty()) warn(tune, spelling.guess);
  }

  void read_line(std::string_view line) {
    if (line.starts_with('#')) return;
    if (const auto directive = directive_of(line)) return read_directive(*directive);
    if (!skipped_.empty()) return;
    if (const auto header = in_grid_ ? std::nullopt : typed_header_of(line))
      return header->value.empty() ? void() : read_metadata(header->field, header->value);
    if (chart_.size() == 0) first_semitones_ = music_.semitones;
    in_grid_ ? music_.read_grid_line(without_markup(line)) : music_.read_lyrics(line);
  }

  void read_directive(const Directive& directive) {
    std::string_view name = directive.name;
    const std::string_view value = directive.value;
    if (take_prefix(name, "end_of_")) return end_section(name);
    if (!skipped_.empty()) return;
    // No instrument or user is chosen, so only a negated selector holds.
    if (!directive.selector.empty() && !directive.selector.ends_with('!')) {
      const bool starts = take_prefix(name, "start_of_");
      if (starts) skipped_ = name;
      if (starts ? !holds_no_chords(name) : is_one_of(name, {"chorus", "transpose", "key", "capo", "time"}))
        chart_.warn("the " + in_quotes(name) + " that is only for " + in_quotes(directive.selector) +
                    " is left out");
    } else if (take_prefix(name, "start_of_")) {
      start_section(name, value);
    } else if (name == "chorus") {
      chart_.bar().section = section_label(name, value);
      music_.repeat_bars(chorus_.first, chorus_.end, music_.semitones - chorus_.semitones);
    } else if (name == "transpose") {
      transpose(value);
    } else if (!value.empty()) {
      read_metadata(name, value);
    }
  }

  void read_metadata(std::string_view name, std::string_view value) {
    if (name == "title" && tune_.title.empty()) tune_.title = without_markup(value);
    if (name == "composer" || (name == "artist" && tune_.composer.empty()))
      tune_.composer = without_markup(value);
    if (name == "capo") state_capo(tune_, value);
    if (name == "key") music_.state_key(value);
    if ((name == "key" || name == "keysig") && !tune_.key)
      state_opening_key(tune_, chart_, value, name == "key" ? Mode::major : Mode::unknown);
    if (name != "time") return;
    const auto meter = parse_meter(value);
    if (!meter) chart_.warn("unknown metre " + in_quotes(value) + " is skipped");
    chart_.bar().meter = meter.value_or(chart_.bar().meter);
  }

  void start_section(std::string_view kind, std::string_view value) {
    if (holds_no_chords(kind)) {
      skipped_ = kind;
      return;
    }
    in_grid_ = kind == "grid";
    music_.start_section(kind, attribute_in(value, "cc").value_or(""));
    if (!in_grid_) chart_.bar().section = section_label(kind, value);
    if (kind == "chorus") chorus_ = {chart_.size(), chart_.size(), music_.semitones};
  }

  void end_section(std::string_view kind) {
    if (!skipped_.empty()) return kind == skipped_ ? skipped_.clear() : void();
    music_.start_section({}, {});
    if (kind == "grid") in_grid_ = false;
    if (kind == "chorus") chorus_.end = chart_.size();
    if (kind != "grid" && !in_grid_ && kind != "tab") chart_.bar().section.clear();
  }

  /// Transpositions add up, and one without a value undoes the latest.
  void transpose(std::string_view value) {
    if (value.empty()) {
      music_.semitones = earlier_semitones_.empty() ? 0 : earlier_semitones_.back();
      if (!earlier_semitones_.empty()) earlier_semitones_.pop_back();
      return;
    }
    const std::string plain = plain_signs(value.substr(0, 20));
    const auto semitones = parse_number(plain.substr(0, plain.find_last_not_of("sf") + 1));
    if (!semitones || std::abs(*semitones) > 127)
      return chart_.warn("unknown transposition " + in_quotes(value) + " is skipped");
    if (earlier_semitones_.size() < max_chords) earlier_semitones_.push_back(music_.semitones);
    music_.semitones = (music_.semitones + static_cast<int>(*semitones)) % 12;
  }

  struct Chorus {
    int first = 0;
    int end = 0;
    int semitones = 0;
  };

  Lines lines_;
  Tune& tune_;
  Chart chart_;
  ChordProMusic music_;
  Chorus chorus_;
  std::string skipped_;  ///< The kind of the section whose lines are not music.
  std::vector<int> earlier_semitones_;
  int first_semitones_ = 0;
  bool in_grid_ = false;
};

Excerpt cut_chordpro_song(Excerpt& rest) {
  bool has_content = false;
  bool has_brackets = false;
  for (Lines lines(rest); lines.next();) {
    const auto directive = directive_of(lines.text());
    const bool starts_song = directive && directive->name == "new_song";
    const auto header = has_brackets ? typed_header_of(lines.text()) : std::nullopt;
    if ((starts_song && has_content) || (header && header->field == "title"))
      return take_excerpt(rest, text_before(lines.whole(), rest.text));
    if (starts_song || lines.text().starts_with('#')) continue;
    has_content = true;
    has_brackets = has_brackets || (!directive && contains(lines.text(), '['));
  }
  return has_content ? take_excerpt(rest, rest.text) : Excerpt{};
}

/// Whether a line with chords in brackets has words around them, and is no label with a remark.
bool is_sung_line(std::string_view line, const Spelling& bare) {
  std::string_view rest = line.substr(line.find('[') + 1);
  const std::string_view first = take_until(rest, ']');
  const bool stands_apart = is_section_letter(first) && (rest.empty() || !is_letter(rest[0]));
  if (stands_apart && !contains(rest, '[')) return false;
  const std::string words = outside_brackets(line);
  return !has_bar_line(words) && !is_typed_music(words, bare) && chord_like_share(words) < 0.5;
}

/// Without directives, `[A]` may be a typed chart's section label: then most chords stand outside brackets.
bool recognises_chordpro(std::string_view head) {
  if (head.find_first_of("[{") == npos) return false;
  const Spelling bracketed_spelling = spelling_of_song(head);
  const Spelling bare = spelling_of(head);
  int balance = 0;
  for (Lines lines(head); lines.next();) {
    if (lines.text().starts_with('#')) continue;
    if (directive_of(lines.text())) return true;
    const auto named = named_line(lines.text());
    if (named && named->is_header()) continue;
    const std::string_view line = (named ? named->value : lines.text()).substr(0, 2000);
    std::string outside;
    int bracketed = 0;
    for (std::string_view rest = line; !rest.empty();) {
      outside.append(take_until(rest, '[')).append(" ");
      bracketed += chords_in(trim(without_markup(take_until(rest, ']'))), bracketed_spelling).empty() ? 0 : 1;
    }
    if (bracketed > 0 && !bracketed_spelling.has_numerals() && is_sung_line(line, bare)) return true;
    balance += bracketed;
    const int bare_chords = count_chord_words(outside, bare);
    if (bare_chords > 0 && (has_bar_line(outside) || is_typed_music(outside, bare))) balance -= bare_chords;
  }
  return balance > 0;
}

}  // namespace

const Format chordpro_format{"chordpro", recognises_chordpro, cut_chordpro_song,
                             [](Excerpt excerpt, Tune& tune) { ChordProReader(excerpt, tune).read(); },
                             resolve_backslashes};

}  // namespace jazzccg
