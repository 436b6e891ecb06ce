#include "corpus/symbols.hpp"

#include <span>

#include "base/limits.hpp"
#include "music/chords/notations.hpp"
#include "music/chords/spelling.hpp"
#include "music/note_name.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

/// Calls `visit` with each root and bass, and the letter that it is written with.
template <class Visit>
void visit_written_notes(Tune& tune, Visit visit) {
  for (Chord& chord : tune.chords) {
    if (chord.root) visit(chord, *chord.root, chord.symbol[0]);
    if (chord.bass) visit(chord, *chord.bass, chord.symbol[chord.symbol.rfind('/') + 1]);
  }
}

}  // namespace

Error unknown_symbol(std::string_view symbol) { return Error("unknown chord symbol " + in_quotes(symbol)); }

Chord chord_or_guess(std::string_view symbol, const SymbolParts& parts, Chart& chart) {
  auto tones = parse_suffix(parts.suffix.substr(0, 64));
  if (!tones) {
    // A start that ends in a number is certain; `o` or `m` may just begin some other word.
    std::string_view known = parts.suffix.substr(0, 64);
    while (!known.empty() && !(is_digit(known.back()) && parse_suffix(known))) known.remove_suffix(1);
    tones = parse_suffix(known);
    chart.warn("unknown quality in " + in_quotes(symbol) + ", read as " +
               plain_symbol(parts.root, *tones, parts.bass));
  }
  return {std::string(symbol.substr(0, symbol.size() > 64 ? 1 : npos)), parts.root, parts.bass,
          tones->quality()};
}

Chord over_bass(Chord chord, NoteName bass) {
  if (chord.bass) chord.symbol.resize(std::min(chord.symbol.rfind('/'), chord.symbol.size()));
  chord.symbol += "/" + to_string(bass);
  chord.bass = bass;
  return chord;
}

std::optional<Chord> parse_harte_chord(std::string_view label) {
  if (label == "N") return no_chord(label);
  const auto chord = parse_harte(plain_signs(label.substr(0, 200)));
  if (!chord) return {};
  return Chord{std::string(label), chord->root, chord->bass, chord->tones.quality()};
}

Chord harte_chord(std::string_view label, Chart& chart) {
  const std::string plain = plain_signs(label.substr(0, 200));
  if (plain == "X") chart.warn("the unknown chord X is read as no chord");
  if (plain == "X") return no_chord(label);
  if (auto harte = parse_harte_chord(label)) return std::move(*harte);
  if (auto typed = parse_chord(label)) return std::move(*typed);
  auto parts = split_symbol(plain);
  if (!parts || !take_prefix(parts->suffix, ":")) throw unknown_symbol(label);
  return chord_or_guess(label, *parts, chart);
}

std::optional<Key> parse_humdrum_key(std::string_view name) {
  std::string flats = plain_signs(name.substr(0, 40));
  std::replace(flats.begin(), flats.end(), '-', 'b');
  return parse_key(flats);
}

std::optional<int> parse_capo(std::string_view words) {
  constexpr std::string_view roman[] = {"none", "i",    "ii", "iii", "iv", "v",  "vi",
                                        "vii",  "viii", "ix", "x",   "xi", "xii"};
  constexpr std::string_view ordinal[] = {"no",     "first", "second", "third",
                                          "fourth", "fifth", "sixth",  "seventh"};
  const std::string text = folded(words);
  for (std::string_view rest = text; !rest.empty();) {
    take_while(rest, [](char c) { return !is_letter(c) && !is_digit(c); });
    if (const auto fret = take_count(rest)) return *fret <= highest_capo ? fret : std::nullopt;
    const std::string_view word = take_while(rest, is_letter);
    if (word == "no" && text.find_first_of("123456789") != npos) continue;
    for (const auto names :
         {std::span<const std::string_view>(roman), std::span<const std::string_view>(ordinal)}) {
      if (const auto name = std::ranges::find(names, word); name != names.end())
        return static_cast<int>(name - names.begin());
    }
  }
  return {};
}

void state_capo(Tune& tune, std::string_view words) {
  const auto fret = parse_capo(words);
  if (!fret || (tune.capo > 0 && *fret != tune.capo))
    return warn(tune, "the capo " + in_quotes(words) + " is left out");
  tune.capo = *fret;
}

std::optional<Key> parse_stated_key(std::string_view words, Mode bare) {
  std::string name = plain_signs(words.substr(0, 100));
  name.resize(
      std::min({name.find_first_of("(,;|"), name.find("  "), folded(name).find("capo"), name.size()}));
  if (const auto key = parse_key(trim(name), bare)) return key;
  if (!name.empty()) name[0] = to_upper(name[0]);
  std::string_view rest = trim(name);
  auto tonic = take_latin_note(rest);
  if (!tonic) tonic = take_note(rest);
  if (!tonic) return {};
  std::string mode = folded(trim(rest));
  if (mode.starts_with('-') && mode.size() > 1) mode.erase(0, 1);
  if (is_one_of(mode, {"menor", "minore", "mineur", "moll", "m", "-"}) && trim(rest) != "M")
    return Key{*tonic, Mode::minor};
  if (is_one_of(mode, {"mayor", "maior", "maggiore", "majeur", "dur", "m"})) return Key{*tonic, Mode::major};
  return parse_key(to_string(*tonic) + ' ' + mode, bare);
}

void state_key(Tune& tune, std::string_view name, Mode bare) {
  tune.key = parse_stated_key(name, bare);
  if (!tune.key) warn(tune, "unknown key " + in_quotes(name) + " is left out");
}

void state_opening_key(Tune& tune, Chart& chart, std::string_view name, Mode bare) {
  if (chart.size() == 0) return state_key(tune, name, bare);
  chart.warn_at(chart.size() - 1,
                "the key " + in_quotes(name) + " comes after this bar, so it is not taken as the tune's key");
}

void read_german_b(Tune& tune) {
  constexpr NoteName b_flat = note_from_letter('B', -1);
  bool has_h = false;
  bool has_b_flat = false;
  visit_written_notes(tune, [&](const Chord& /*chord*/, NoteName note, char letter) {
    has_h = has_h || letter == 'H';
    has_b_flat = has_b_flat || (letter == 'B' && note == b_flat);
  });
  if (!has_h || has_b_flat) return;
  visit_written_notes(tune, [&](const Chord& chord, NoteName& note, char letter) {
    if (letter != 'B' || note != note_from_letter('B')) return;
    note = b_flat;
    warn(tune, "bar " + std::to_string(tune.bars[chord.bar - 1].written) +
                   ": B is read as Bb, since the chart uses H");
  });
}

bool read_brackets(std::string_view brackets, Annotation& annotation) {
  annotation.closes += static_cast<int>(std::count(brackets.begin(), brackets.end(), ')'));
  annotation.opens += static_cast<int>(std::count(brackets.begin(), brackets.end(), '('));
  if (std::max(annotation.closes, annotation.opens) > max_nesting) throw too_deep();
  return brackets.find_first_not_of("() ") == npos;
}

}  // namespace jazzccg
