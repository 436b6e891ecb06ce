// MusicXML: the chord symbols of the first part that has any, or else the notes.
#include <algorithm>

#include "base/limits.hpp"
#include "corpus/format.hpp"
#include "corpus/formats/musicxml/document.hpp"
#include "corpus/formats/musicxml/form_marks.hpp"
#include "corpus/formats/musicxml/harmony.hpp"
#include "corpus/formats/musicxml/melody.hpp"
#include "corpus/formats/musicxml/notes.hpp"
#include "music/timeline.hpp"
#include "music/transpose.hpp"

namespace jazzccg {
namespace {

/// `duration` is that of the note that follows, over which chords at one position are spread.
struct StaffChord : Chord {
  int layer = 0;  ///< Differs between staves and voices.
};

struct ScoreMeasure {
  Meter meter;
  double length = 0;
  int copies_back = 0;
  MeasureMarks marks;
  std::vector<StaffChord> chords;

  double quarters() const { return length > 100 * time_tolerance ? length : meter.quarters(); }
};

/// Whether any measure has an element of this name that passes the test.
template <class Test>
bool has_element(const ScoreDocument::Part& part, const char* name, Test test) {
  return std::ranges::any_of(part, [&](pugi::xml_node measure) {
    const auto elements = measure.children(name);
    return std::any_of(elements.begin(), elements.end(), test);
  });
}

/// The first part with chord symbols. No-chords alone count only where there are no notes to read instead.
const ScoreDocument::Part* lead_part_of(const ScoreDocument& score) {
  const auto first_with = [&](const char* name, auto test) -> const ScoreDocument::Part* {
    const auto part =
        std::ranges::find_if(score.parts(), [&](const auto& each) { return has_element(each, name, test); });
    return part == score.parts().end() ? nullptr : &*part;
  };
  const auto* lead =
      first_with("harmony", [](pugi::xml_node harmony) { return child_text(harmony, "kind") != "none"; });
  if (lead != nullptr ||
      first_with("note", [](pugi::xml_node note) { return !note.child("pitch").empty(); }) != nullptr)
    return lead;
  return first_with("harmony", [](pugi::xml_node harmony) { return !is_analysis_text(harmony); });
}

class LeadSheetReader {
 public:
  LeadSheetReader(const ScoreDocument& score, const ScoreDocument::Part& lead, Tune& tune)
      : score_(score), lead_(lead), tune_(tune), chart_(tune), measures_(lead.size()) {}

  void read() {
    for (const ScoreDocument::Part& part : score_.parts()) walk_part(part);
    for (std::size_t index = 0; index < measures_.size(); ++index) move_strays(index);
    for (ScoreMeasure& measure : measures_) add_bar(measure);
    chart_.play();
    tune_.melody = melody_.played(tune_);
  }

 private:
  /// Any part may hold a jump, or fill a measure that the others leave short.
  void walk_part(const ScoreDocument::Part& part) {
    MeasureWalk walk;
    for (std::size_t index = 0; index < std::min(part.size(), measures_.size()); ++index) {
      ScoreMeasure& measure = measures_[index];
      const double length = walk.walk(part[index], [&](const TimedElement& element) {
        measure.marks.read(element);
        if (&part == &lead_) read_lead_element(element, walk.attributes(), static_cast<int>(index));
      });
      measure.length = std::max(measure.length, length);
      if (&part != &lead_) continue;
      measure.meter = walk.attributes().meter;
      measure.copies_back = walk.attributes().measure_repeat;
      if (!tune_.key && walk.attributes().key)
        tune_.key = to_sounding(walk.attributes())(*walk.attributes().key);
      without_note_ = 0;
    }
  }

  static Transposition to_sounding(const PartAttributes& attributes, pugi::xml_node harmony = {}) {
    return Transposition::by_semitones(attributes.to_sounding(harmony).semitones, attributes.signature);
  }

  void read_lead_element(const TimedElement& element, const PartAttributes& attributes, int index) {
    std::vector<StaffChord>& chords = measures_[index].chords;
    for (; element.duration > 0 && without_note_ > 0; --without_note_) {
      Chord& chord = chords[chords.size() - without_note_];
      chord.duration = element.onset + element.duration - chord.onset;
    }
    if (is_note(element.node)) melody_.read(element, attributes, index);
    if (element.node.name() == std::string_view("backup")) ++backups_;
    if (element.node.name() != std::string_view("harmony")) return;
    if (element.node.attribute("type").value() == std::string_view("alternate")) return;
    HarmonyReading reading = read_harmony(element.node, attributes);
    if (!reading.warning.empty()) chart_.warn_at(index, reading.warning);
    if (!reading.chord) return;
    if (++harmonies_ > 4 * max_chords) throw too_many_chords();  // Other staves may hold copies.
    const int layer = 100 * backups_ + child_integer(element.node, "staff", 1) % 100;
    chords.push_back({to_sounding(attributes, element.node)(std::move(*reading.chord)), layer});
    chords.back().onset = element.onset;
    ++without_note_;
  }

  /// An offset may put a chord into the measure before or after its own.
  void move_strays(std::size_t index) {
    std::vector<StaffChord>& chords = measures_[index].chords;
    const double length = measures_[index].quarters();
    std::vector<StaffChord> staying;
    std::vector<StaffChord> late;
    for (StaffChord& chord : chords) {
      if (chord.onset < -time_tolerance && index > 0) {
        chord.onset = std::max(0.0, chord.onset + measures_[index - 1].quarters());
        measures_[index - 1].chords.push_back(std::move(chord));
      } else if (chord.onset > length - time_tolerance && index + 1 < measures_.size()) {
        chord.onset = std::clamp(chord.onset - length, 0.0, 0.99 * measures_[index + 1].quarters());
        late.push_back(std::move(chord));
      } else {
        if (chord.onset > length - time_tolerance)
          chart_.warn_at(static_cast<int>(index), "a chord after the last note is moved before it");
        chord.onset = chord.onset > length - time_tolerance ? length - std::min(1.0, length / 2)
                                                            : std::max(0.0, chord.onset);
        staying.push_back(std::move(chord));
      }
    }
    chords = std::move(staying);
    if (!late.empty())
      measures_[index + 1].chords.insert(measures_[index + 1].chords.begin(), late.begin(), late.end());
  }

  /// Adds chords that stand at one position, spread over their note but not past `limit`.
  void add_together(std::span<const StaffChord> chords, double limit) {
    if (chords.size() > max_chords) throw too_many_chords();
    std::vector<const StaffChord*> distinct;
    for (const StaffChord& chord : chords) {
      const auto same = [&](const StaffChord* other) {
        return other->layer != chord.layer && other->symbol == chord.symbol;
      };
      if (std::none_of(distinct.begin(), distinct.end(), same)) distinct.push_back(&chord);
    }
    const double room = limit - chords[0].onset;
    const double span =
        chords[0].duration > 1000 * time_tolerance ? std::min(chords[0].duration, room) : room;
    for (std::size_t index = 0; index < distinct.size(); ++index) {
      chart_.add_chord(*distinct[index], chords[0].onset + span * static_cast<double>(index) /
                                                               static_cast<double>(distinct.size()));
    }
  }

  void add_bar(ScoreMeasure& measure) {
    double last_chord = 0;
    for (const Chord& chord : measure.chords) last_chord = std::max(last_chord, chord.onset);
    measure.marks.apply(chart_, measure.quarters(), last_chord, carried_);
    chart_.bar().meter = measure.meter;
    // A repeat sign stands for a whole bar, whatever fills its measure.
    if (measure.chords.empty() && measure.copies_back > 0 && chart_.copy_bar(measure.copies_back)) return;
    const double length = chart_.bar().length = measure.quarters();
    if (length > measure.meter.quarters() + 0.01) chart_.warn("the bar is longer than its metre");
    auto& chords = measure.chords;
    std::stable_sort(chords.begin(), chords.end(),
                     [](const Chord& a, const Chord& b) { return a.onset < b.onset; });
    for (auto first = chords.begin(); first != chords.end();) {
      const auto next = std::find_if(first, chords.end(), [&](const Chord& chord) {
        return chord.onset > first->onset + time_tolerance;
      });
      add_together({std::to_address(first), std::to_address(next)},
                   next == chords.end() ? length : next->onset);
      first = next;
    }
    chart_.end_bar(length);
  }

  const ScoreDocument& score_;
  const ScoreDocument::Part& lead_;
  Tune& tune_;
  Chart chart_;
  std::vector<ScoreMeasure> measures_;
  std::size_t without_note_ = 0;  ///< The measure's latest chords that no note has followed yet.
  int harmonies_ = 0;
  int backups_ = 0;
  FormMarks carried_;
  MelodyReader melody_;
};

template <bool NotesOnly>
void read_musicxml(Excerpt excerpt, Tune& tune) {
  const ScoreDocument score(excerpt);
  tune.title = score.title();
  tune.composer = score.composer();
  const ScoreDocument::Part* lead = NotesOnly ? nullptr : lead_part_of(score);
  if (lead == nullptr) {
    read_notes(score, excerpt.text, tune);
  } else {
    LeadSheetReader(score, *lead, tune).read();
  }
}

}  // namespace

const Format musicxml_format{"musicxml", is_musicxml, nullptr, read_musicxml<false>, mend_spaces_in_tags};
/// Only read on request: it passes over the chord symbols.
const Format musicxml_notes_format{"musicxml-notes", [](std::string_view) { return false; }, nullptr,
                                   read_musicxml<true>, mend_spaces_in_tags};

}  // namespace jazzccg
