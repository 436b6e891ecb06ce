#include "corpus/formats/musicxml/melody.hpp"

#include <algorithm>
#include <cmath>

#include "corpus/formats/musicxml/document.hpp"
#include "music/note_name.hpp"
#include "music/timeline.hpp"

namespace jazzccg {

void MelodyReader::read(const TimedElement& element, const PartAttributes& attributes, int measure) {
  const pugi::xml_node node = element.node;
  const pugi::xml_node pitch = node.child("pitch");
  const std::string_view step = child_text(pitch, "step");
  if (step.size() != 1 || step[0] < 'A' || step[0] > 'G' || element.duration <= 0) return;
  // Slashes only give a rhythm.
  if (node.child("cue") || child_text(node, "notehead") == "slash") return;
  if (!voice_) voice_ = child_text(node, "voice");
  if (node.child("voice") && child_text(node, "voice") != *voice_) return;
  const int sharps = std::clamp(child_integer(pitch, "alter", 0), -2, 2);
  const int height = 12 * std::clamp(child_integer(pitch, "octave", 4), 0, 9) +
                     note_from_letter(step[0]).pitch_class().number() + sharps;
  const NoteName name{note_from_letter(step[0], sharps).fifths + attributes.to_sounding(node).fifths};
  const Note note{{name, element.onset, element.duration},
                  height,
                  !node.find_child_by_attribute("tie", "type", "stop").empty()};
  measures_.resize(std::max<std::size_t>(measures_.size(), measure + 1));
  std::vector<Note>& notes = measures_[measure];
  if (notes.empty() || note.onset > notes.back().onset + time_tolerance) {
    notes.push_back(note);
  } else if (node.child("chord") && note.height > notes.back().height) {
    notes.back() = note;
  }
}

std::vector<MelodyNote> MelodyReader::played(const Tune& tune) const {
  constexpr std::size_t most_notes = std::size_t{100} * max_chords;
  std::vector<MelodyNote> melody;
  for (const Bar& bar : tune.bars) {
    if (bar.written > static_cast<int>(measures_.size())) continue;
    if (melody.size() > most_notes) throw Error("the melody has over a million notes with its repeats");
    for (const Note& note : measures_[bar.written - 1]) {
      const double onset = snapped(bar.onset + note.onset);
      if (note.is_tied_back && !melody.empty() && melody.back().name == note.name &&
          std::abs(melody.back().onset + melody.back().duration - onset) < 0.01) {
        melody.back().duration += note.duration;
      } else {
        melody.push_back({note.name, onset, note.duration});
      }
    }
  }
  return melody;
}

}  // namespace jazzccg
