#include <fmt/format.h>

#include <optional>

#include "analysis/harmony.hpp"
#include "analysis/reharmonize/moves.hpp"
#include "music/note_name.hpp"
#include "music/timeline.hpp"

namespace jazzccg::analysis::reharmony {
namespace {

struct PlainChord {
  std::string_view move;
  PitchClass root;
  std::string_view suffix = "7";
};

bool is_diminished_chord(const Passage& passage) {
  return family_of(type_of(passage.chord.quality)) == Family::diminished;
}

bool only_passes(const Passage& before, const Passage& here, const Passage& next) {
  if (!before.chord.root || !is_diminished_chord(here) || is_diminished_chord(before)) return false;
  const Interval step = here.bass() - before.bass();
  return here.heard.category == "passing diminished" ||
         (is_among(step, {flat_second, leading_tone}) && next.bass() - here.bass() == step);
}

/// What a substitute stands for. The keys and numerals are asked first, and then the parse.
std::optional<PlainChord> plain_chord(const Passage& here, const Passage& next, const ChordReading* read) {
  const ChordAnalysis& heard = here.heard;
  if (heard.numeral.starts_with("subV")) return PlainChord{"tritone", here.root() + flat_fifth};
  if (heard.category == "backdoor dominant" || heard.numeral.starts_with("bVII7/"))
    return PlainChord{"backdoor", here.root() + major_sixth};
  if (heard.category == "dominant diminished") return PlainChord{"diminished", next.root() + perfect_fifth};
  // Nothing is plainer than a chord of the key.
  if (heard.category == "diatonic" || heard.category == "primary dominant") return {};
  if (read == nullptr || read->schema.empty() || read->role > Role::repetition || heard.related_to) return {};
  const PitchClass meant = read->stands_for.pitch_class();
  if (meant == here.root() || read->root_confidence.value_or(1) < 0.5) return {};
  if (read->depth == 0 && meant == tonic_of(heard.key))
    return PlainChord{"substitute", meant, is_minor(heard.key) ? "m" : ""};
  if (read->depth > 0 && next.root() - meant == perfect_fourth &&
      next.root() - here.root() != perfect_fourth && here.chord.quality.seventh == Seventh::none)
    return PlainChord{"substitute", meant};
  return {};
}

}  // namespace

std::vector<Edit> simplifying_edits(const Tune& tune, std::span<const Passage> passages,
                                    const Reading& reading, const Lexicon& lexicon) {
  std::vector<Edit> edits;
  for (int i = 0; i < count(passages); ++i) {
    const Passage& here = passages[i];
    const Passage& next = passages[(i + 1) % passages.size()];
    if (!here.chord.root || !next.chord.root) continue;
    const auto replace = [&](int index, std::string_view move, Chord chord, std::string why) {
      const Passage& old = passages[index];
      const auto id = reading.chords.empty() ? std::nullopt : lexicon.find(reading.chords[old.index].schema);
      chord.onset = old.chord.onset;
      edits.push_back({move,
                       id ? std::string_view(lexicon[*id].name) : "",
                       index,
                       old.chord.onset,
                       old.end,
                       {std::move(chord)},
                       std::move(why)});
    };
    const bool follows_edit = !edits.empty() && edits.back().passage == i - 1 && !edits.back().chords.empty();
    if (i > 0 && only_passes(passages[i - 1], here, next)) {
      const Chord held = follows_edit ? edits.back().chords.back() : passages[i - 1].chord;
      replace(i, "passing", held,
              fmt::format("{} only passes to {}, so {} can go on.", here.chord.symbol, next.chord.symbol,
                          held.symbol));
      if (clashes_with_melody(tune, here, edits.back())) {
        edits.pop_back();
      } else if (here.chord.onset > tune.bars[here.chord.bar - 1].onset + time_tolerance) {
        edits.back().chords.clear();
      }
      continue;
    }
    const auto plain =
        plain_chord(here, next, reading.chords.empty() ? nullptr : &reading.chords[here.index]);
    if (!plain) continue;
    const Chord chord =
        chord_on(spell_near(plain->root, {here.heard.key.tonic.fifths + 2}), plain->suffix, here.chord.onset);
    if (clashes_with_melody(tune, here, {.to = here.end, .chords = {chord}})) continue;
    if (i > 0 && !follows_edit && passages[i - 1].heard.related_to &&
        passages[i - 1].root() - here.root() == perfect_fifth) {
      const bool is_flat = next.is_minor() && !here.has_in_key(plain->root + major_second);
      const Chord two = chord_on({chord.root->fifths + 1}, is_flat ? "m7b5" : "m7", 0);
      replace(i - 1, plain->move, two,
              fmt::format("{} becomes {}, the related II of {}.", passages[i - 1].chord.symbol, two.symbol,
                          chord.symbol));
    }
    replace(i, plain->move, chord,
            fmt::format("{} becomes {}, the chord that it stands for.", here.chord.symbol, chord.symbol));
  }
  return edits;
}

}  // namespace jazzccg::analysis::reharmony
