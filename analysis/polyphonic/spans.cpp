#include "analysis/polyphonic/spans.hpp"

#include <algorithm>

#include "music/score.hpp"
#include "music/timeline.hpp"

namespace jazzccg::polyphonic {
namespace {

/// A bass that is foreign to the chord stands for the note that it leads to.
ChordMember bass_member(const Texture& texture, const Window& window, Sonority chord) {
  if (chord.holds(window.bass)) return chord.member_of(window.bass);
  const int next = texture.contours[window.tones.front().note].next;
  if (next >= 0) {
    const ChordMember member =
        chord.member_of(respelled(texture.tune.score->notes[next].name.fifths, window.centre));
    if (member != ChordMember::foreign) return member;
  }
  const auto lowest =
      std::ranges::find_if(window.tones, [&](const Tone& tone) { return chord.holds(tone.name); });
  return lowest == window.tones.end() ? ChordMember::root : chord.member_of(lowest->name);
}

/// A single line has no bass, unless it breaks its chords.
bool has_bass(const Window& window, Sonority chord) {
  if (window.tones.size() > 1 || window.tones.front().doubled) return true;
  return window.group[chord.tone(0)] > 0 && window.group[chord.tone(1)] > 0 &&
         window.group[chord.tone(2)] > 0;
}

int span_at(std::span<const Span> spans, double time) {
  return std::max(
      0, static_cast<int>(std::ranges::upper_bound(spans, time, {}, &Span::onset) - spans.begin()) - 1);
}

bool is_chord_tone(const ScoreNote& note, Sonority chord) {
  for (int member = 0; member < chord.info().size; ++member) {
    if (NoteName{chord.tone(member)}.pitch_class() == note.name.pitch_class()) return true;
  }
  return false;
}

}  // namespace

std::vector<Span> merge_windows(const Texture& texture, std::span<const KeyedChord> path,
                                std::span<const ChordMember> basses) {
  std::vector<Span> spans;
  for (std::size_t index = 0; index < path.size(); ++index) {
    const Window& window = texture.windows[index];
    const KeyedChord& node = path[index];
    const ChordMember bass = !has_bass(window, node.chord) ? ChordMember::root
                             : basses.empty()              ? bass_member(texture, window, node.chord)
                                                           : basses[index];
    const bool same = index > 0 && node.chord == spans.back().node.chord && node.key == spans.back().node.key;
    const bool may_invert = window.place.level <= (window.thin ? Level::strong_beat : Level::weak_beat);
    const bool inverts =
        same && bass != spans.back().bass &&
        (basses.empty() ? may_invert && node.chord.holds(window.bass) : basses[index] != basses[index - 1]);
    const bool new_phrase = index > 0 && texture.windows[index - 1].fermata && !window.fermata;
    if (!same || inverts || new_phrase) spans.push_back({window.onset, node, bass});
    spans.back().has_third = spans.back().has_third || window.beat[node.chord.tone(1)] > 0;
    spans.back().has_fifth = spans.back().has_fifth || window.beat[node.chord.tone(2)] > 0;
  }
  // Chorales teach the Picardy third, but a piece has one only if it sounds.
  KeyedChord& last = spans.back().node;
  if (last.is_minor() && last.root() == 0 && !spans.back().has_third) last.chord.shape = Shape::minor;
  return spans;
}

std::vector<TaggedNote> settle_notes(const Texture& texture, std::span<const Span> spans) {
  constexpr Tag unexplained{NoteKind::unclassified, NoteConfidence::low};
  const std::vector<ScoreNote>& notes = texture.tune.score->notes;
  std::vector<TaggedNote> tagged;
  tagged.reserve(notes.size());
  for (std::size_t index = 0; index < notes.size(); ++index) {
    const ScoreNote& note = notes[index];
    const Contour& contour = texture.contours[index];
    int chord = span_at(spans, note.onset + time_tolerance);
    const int last_chord = std::max(chord, span_at(spans, note.end() - 100 * time_tolerance));
    Tag tag;
    if (!is_chord_tone(note, spans[chord].node.chord)) {
      const Tag grace{NoteKind::appoggiatura, NoteConfidence::medium};
      tag = note.duration == 0 ? grace : contour.struck.value_or(unexplained);
    } else if (!is_chord_tone(note, spans[last_chord].node.chord)) {
      chord = last_chord;
      tag = contour.held.value_or(unexplained);
    } else if (contour.struck) {
      // The surer the line was of an ornament, the less sure the chord tone.
      tag.confidence =
          contour.struck->confidence >= NoteConfidence::high ? NoteConfidence::medium : NoteConfidence::high;
    }
    tagged.push_back({note.name, note.octave(), note.part, note.bar + 1, note.onset, note.duration, chord,
                      tag.kind, tag.confidence});
  }
  return tagged;
}

}  // namespace jazzccg::polyphonic
