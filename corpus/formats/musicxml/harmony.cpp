#include "corpus/formats/musicxml/harmony.hpp"

#include <algorithm>
#include <span>

#include "corpus/formats/musicxml/document.hpp"
#include "music/chords/notations.hpp"
#include "music/chords/spelling.hpp"
#include "music/note_name.hpp"
#include "music/transpose.hpp"

namespace jazzccg {
namespace {

struct HarmonyKind {
  const char* name;
  std::string_view suffix;
};

constexpr HarmonyKind standard_kinds[] = {{"major", ""},
                                          {"minor", "m"},
                                          {"dominant", "7"},
                                          {"major-seventh", "maj7"},
                                          {"minor-seventh", "m7"},
                                          {"half-diminished", "m7b5"},
                                          {"diminished", "dim"},
                                          {"diminished-seventh", "dim7"},
                                          {"augmented", "aug"},
                                          {"augmented-seventh", "7#5"},
                                          {"major-minor", "mM7"},
                                          {"major-sixth", "6"},
                                          {"minor-sixth", "m6"},
                                          {"dominant-ninth", "9"},
                                          {"major-ninth", "maj9"},
                                          {"minor-ninth", "m9"},
                                          {"dominant-11th", "11"},
                                          {"major-11th", "maj11"},
                                          {"minor-11th", "m11"},
                                          {"dominant-13th", "13"},
                                          {"major-13th", "maj13"},
                                          {"minor-13th", "m13"},
                                          {"suspended-fourth", "sus4"},
                                          {"suspended-second", "sus2"},
                                          {"power", "5"},
                                          {"pedal", "pedal"}};

/// The classical kinds, as they sound above their root, and illegal ones that files have.
constexpr HarmonyKind other_kinds[] = {{"", ""},
                                       {"Neapolitan", ""},
                                       {"Italian", "7no5"},
                                       {"French", "7b5"},
                                       {"German", "7"},
                                       {"Tristan", "m7b5"},
                                       {"augmented-ninth", "9#5"},
                                       {"minor-major", "mM7"},
                                       {"dominant-seventh", "7"},
                                       {"half-diminished-seventh", "m7b5"},
                                       {"minor-major-seventh", "mM7"},
                                       {"suspended-fourth-seventh", "7sus4"}};

std::optional<ChordTones> tones_of_kind(pugi::xml_node kind) {
  const std::string_view name = trim(kind.child_value());
  const std::string text = plain_signs(trim(kind.attribute("text").value()).substr(0, 64));
  const bool only_text = name == "other" || (name.empty() && !text.empty());
  for (const auto& kinds :
       {std::span<const HarmonyKind>(standard_kinds), std::span<const HarmonyKind>(other_kinds)}) {
    for (const HarmonyKind& known : kinds) {
      if (name == known.name && !only_text) return parse_suffix(known.suffix);
    }
  }
  if (name == "other" && (text.empty() || kind.next_sibling("degree"))) return ChordTones();
  const auto as_typed = only_text ? std::nullopt : parse_suffix(name.substr(0, 64));
  return as_typed || text.empty() ? as_typed : parse_suffix(text);
}

/// The sharps of the form of this degree that the chord has, or else of a dominant chord's.
int sharps_in(ChordTones tones, int number) {
  for (const int sharps : {0, -1, 1, -2}) {
    if (tones.has({number, sharps})) return sharps;
  }
  return number == 7 ? -1 : 0;
}

void apply_degree(pugi::xml_node degree, ChordTones& tones) {
  const int number = child_integer(degree, "degree-value");
  const int alter = child_integer(degree, "degree-alter");
  const std::string_view type = child_text(degree, "degree-type");
  if (type == "subtract") return tones.remove_any(number);
  if (type != "alter") return tones.add({number, sharps_in({}, number) + alter});
  // Files restate the flat fifth of a half-diminished chord; they never mean a double flat.
  const Degree altered{
      number, number == 5 && alter == sharps_in(tones, 5) ? alter : sharps_in(tones, number) + alter};
  if (!altered.valid()) return;
  number == 3 || number == 5 || number == 7 ? tones.remove_any(number) : tones.remove({number});
  tones.add(altered);
}

std::optional<NoteName> note_in(pugi::xml_node parent, const char* step_name, const char* alter_name) {
  const std::string_view step = child_text(parent, step_name);
  if (step.size() != 1 || step[0] < 'A' || step[0] > 'G') return {};
  return note_from_letter(step[0], std::clamp(child_integer(parent, alter_name), -2, 2));
}

/// The scale in which numerals count.
struct NumeralScale {
  NoteName tonic;
  int signature = 0;
  int raised_from = 8;  ///< The lowest raised degree: 7 in harmonic minor, and 6 in melodic.

  NoteName degree(int number, int alter) const {
    const int sharps = std::clamp(alter + (number >= raised_from ? 1 : 0), -1, 1);
    return {in_signature(Degree{number}.above(tonic), signature).fifths + 7 * sharps};
  }
};

std::optional<NoteName> root_of(pugi::xml_node head, std::optional<NumeralScale> scale) {
  if (head.name() == std::string_view("root")) return note_in(head, "root-step", "root-alter");
  int number = child_integer(head, "numeral-root");
  int alter = child_integer(head, "numeral-alter");
  if (const pugi::xml_node own = head.child("numeral-key")) {
    const std::string_view mode = child_text(own, "numeral-mode");
    const int fifths = std::clamp(child_integer(own, "numeral-fifths"), -7, 7);
    scale = {key_of_signature(fifths, mode).tonic, fifths,
             mode == "harmonic minor"  ? 7
             : mode == "melodic minor" ? 6
                                       : 8};
  }
  if (head.name() == std::string_view("function")) {
    std::string_view text = trim(head.child_value());
    alter = take_prefix(text, "b") ? -1 : take_prefix(text, "#") ? 1 : 0;
    number = !text.empty() && is_digit(text[0]) ? parse_count(text).value_or(0) : take_roman_numeral(text);
    if (contains(text, '/')) return {};
  }
  if (number < 1 || number > 7 || !scale) return {};
  return scale->degree(number, alter);
}

bool is_head(pugi::xml_node element) { return is_one_of(element.name(), {"root", "numeral", "function"}); }

/// The next element of this name that belongs to the same chord as `element`.
pugi::xml_node next_in_chord(pugi::xml_node element, std::string_view name) {
  do {
    element = element.next_sibling();
  } while (element && !is_head(element) && element.name() != name);
  return is_head(element) ? pugi::xml_node() : element;
}

/// The chord's tones are counted in the order of their stacking.
std::optional<NoteName> bass_of_inversion(NoteName root, ChordTones tones, int inversion) {
  for (const Degree degree : tones.without({})) {
    if (--inversion == 0) return degree.above(root);
  }
  return {};
}

void append_note_name(pugi::xml_node harmony, const std::string& name, NoteName note) {
  pugi::xml_node element = harmony.append_child(name.c_str());
  element.append_child((name + "-step").c_str()).text() = std::string(1, letter_of(note)).c_str();
  if (sharps_of(note) != 0) element.append_child((name + "-alter").c_str()).text() = sharps_of(note);
}

void append_degree(pugi::xml_node harmony, int number, int alter, const char* type) {
  pugi::xml_node degree = harmony.append_child("degree");
  degree.append_child("degree-value").text() = number;
  degree.append_child("degree-alter").text() = alter;
  degree.append_child("degree-type").text() = type;
}

/// The kind that needs the fewest degrees. The seventh counts most, as programs disagree on what adding one
/// means, and then the third, as some ignore degrees.
const HarmonyKind& nearest_kind(ChordTones tones) {
  const auto distance = [&](const HarmonyKind& kind) {
    const ChordTones own = *parse_suffix(kind.suffix);
    const bool minor_for_sus = tones.quality().third == Third::sus && own.quality().third == Third::minor;
    return own.without(tones).size() + tones.without(own).size() + (minor_for_sus ? 1 : 0) +
           (own.quality().third != tones.quality().third ? 4 : 0) +
           (own.quality().seventh != tones.quality().seventh ? 16 : 0);
  };
  return *std::min_element(std::begin(standard_kinds), std::end(standard_kinds),
                           [&](const auto& a, const auto& b) { return distance(a) < distance(b); });
}

}  // namespace

bool is_analysis_text(pugi::xml_node harmony) {
  if (child_text(harmony, "kind") != "none") return false;
  const std::string text =
      words_in(harmony.child("function")) + harmony.child("kind").attribute("text").value();
  std::string letters = folded(text);
  std::erase_if(letters, [](char c) { return !is_lower(c) && !is_digit(c); });
  return !is_one_of(letters, {"", "nc", "nochord", "tacet"});
}

HarmonyReading read_harmony(pugi::xml_node harmony, const PartAttributes& attributes) {
  if (is_analysis_text(harmony)) return {{}, "a harmony that is only text is left out"};
  HarmonyReading reading;
  std::optional<NumeralScale> scale;
  if (attributes.key) scale = {attributes.key->tonic, attributes.signature};
  // Of stacked chords the last is the lowest, and carries the function. A numeral counts from the next one.
  pugi::xml_node head;
  for (pugi::xml_node child = harmony.last_child(); child; child = child.previous_sibling()) {
    if (!is_head(child)) continue;
    if (head && child.name() == std::string_view("root")) {
      reading.warning = "of stacked chords only the lowest is kept";
      break;
    }
    if (const auto target = head ? root_of(head, scale) : std::nullopt) {
      const bool minor = tones_of_kind(next_in_chord(head, "kind")).value_or(ChordTones()).has({3, -1});
      scale = {std::abs(target->fifths) > 10 ? spell_near(target->pitch_class(), {2}) : *target, 0,
               minor ? 7 : 8};
      scale->signature = signature_of({scale->tonic, minor ? Mode::minor : Mode::major});
    }
    head = child;
  }
  const pugi::xml_node kind = head.next_sibling("kind") ? head.next_sibling("kind") : harmony.child("kind");
  if (trim(kind.child_value()) == "none") return {no_chord()};
  const auto root = root_of(head, scale);
  if (!root) return {{}, "a harmony whose root cannot be read is left out"};
  const auto known = tones_of_kind(kind);
  if (!known) reading.warning = "unknown chord kind " + in_quotes(kind.child_value()) + ", read as major";
  ChordTones tones = known.value_or(ChordTones(Quality{}));
  for (auto degree = next_in_chord(head, "degree"); degree; degree = next_in_chord(degree, "degree"))
    apply_degree(degree, tones);
  auto bass = note_in(next_in_chord(head, "bass"), "bass-step", "bass-alter");
  if (const int inversion = parse_count(next_in_chord(head, "inversion").child_value()).value_or(0);
      !bass && inversion > 0) {
    bass = bass_of_inversion(*root, tones, inversion);
    if (!bass) reading.warning = "the chord has too few notes for its inversion, which is left out";
  }
  reading.chord = Chord{plain_symbol(*root, tones, bass), root, bass, tones.quality()};
  return reading;
}

void append_harmony(pugi::xml_node measure, const Chord& chord) {
  pugi::xml_node harmony = measure.append_child("harmony");
  append_note_name(harmony, "root", chord.root.value_or(NoteName{}));
  pugi::xml_node kind = harmony.append_child("kind");
  if (!chord.root) {
    harmony.child("root").child("root-step").append_attribute("text") = "";
    kind.append_attribute("text") = "N.C.";
    kind.text() = "none";
    return;
  }
  const ChordTones tones = tones_of(chord);
  const HarmonyKind& nearest = nearest_kind(tones);
  kind.text() = nearest.name;
  if (chord.bass) append_note_name(harmony, "bass", *chord.bass);
  ChordTones written = *parse_suffix(nearest.suffix);
  for (const Degree extra : written.without(tones)) {
    if (tones.has_any(extra.number)) {
      append_degree(harmony, extra.number, sharps_in(tones, extra.number) - extra.sharps, "alter");
      written.add({extra.number, sharps_in(tones, extra.number)});
    } else {
      append_degree(harmony, extra.number, 0, "subtract");
    }
  }
  for (const Degree missing : tones.without(written)) {
    append_degree(harmony, missing.number, missing.sharps - sharps_in({}, missing.number), "add");
  }
}

}  // namespace jazzccg
