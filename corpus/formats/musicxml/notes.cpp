#include "corpus/formats/musicxml/notes.hpp"

#include <fmt/core.h>

#include <cmath>
#include <map>
#include <tuple>

#include "corpus/formats/musicxml/measure_walk.hpp"
#include "music/note_name.hpp"
#include "music/score.hpp"
#include "music/timeline.hpp"
#include "music/transpose.hpp"

namespace jazzccg {
namespace {

/// Tuplets that the divisions cannot hold exactly are rounded by up to this many quarter notes.
constexpr double rounding_slack = 0.02;
/// Less than a 1024th note, the shortest that MusicXML can name.
constexpr double shortest_note = 0.001;

/// A note whose onset still counts from the start of its bar.
struct WrittenNote : ScoreNote {
  bool tied_on = false;
};

struct WrittenMeasure {
  Meter meter;
  double longest = 0;
  double shortest = 1e9;  ///< Among the parts that have anything in it.
  bool implicit = false;
  int number = 0;
};

class NoteReader {
 public:
  explicit NoteReader(Tune& tune) : tune_(tune) {}

  void read_part(const ScoreDocument::Part& part) {
    MeasureWalk walk;
    for (bar_ = 0; bar_ < static_cast<int>(part.size()); ++bar_) {
      const double length =
          walk.walk(part[bar_], [&](const TimedElement& element) { visit(element, walk.attributes()); });
      if (bar_ == static_cast<int>(measures_.size()))
        measures_.push_back({.meter = walk.attributes().meter, .number = printed_number(part[bar_])});
      WrittenMeasure& measure = measures_[bar_];
      measure.longest = std::max(measure.longest, length);
      if (length > 0) measure.shortest = std::min(measure.shortest, length);
      measure.implicit = measure.implicit || part[bar_].attribute("implicit").as_bool();
      if (!tune_.key && walk.attributes().key && !notes_.empty())
        tune_.key = Transposition{walk.attributes().to_sounding().fifths}(*walk.attributes().key);
    }
    ++part_;
  }

  std::vector<ScoreNote> finish() {
    if (std::ranges::none_of(notes_, [](const ScoreNote& note) { return note.duration > 0; }))
      throw Error("no chords found: the score has no pitched notes to make them from");
    for (const WrittenMeasure& measure : measures_) {
      const bool full = std::abs(measure.longest - measure.meter.quarters()) < rounding_slack;
      append_bar(tune_, {.duration = full ? 0 : measure.longest,
                         .meter = measure.meter,
                         .written = static_cast<int>(tune_.bars.size()) + 1});
    }
    for (std::size_t index = 0; index < measures_.size(); ++index) check_length(index);
    for (WrittenNote& note : notes_) note.onset = snapped(note.onset + tune_.bars[note.bar].onset);
    std::ranges::stable_sort(notes_, {},
                             [](const ScoreNote& note) { return std::tie(note.onset, note.height); });
    return with_ties_joined();
  }

  std::vector<int> printed_numbers() const {
    std::vector<int> numbers(measures_.size());
    std::ranges::transform(measures_, numbers.begin(), &WrittenMeasure::number);
    return numbers;
  }

 private:
  /// `12a` is 12. `X1`, the second half of a split bar, has the number of the first.
  int printed_number(pugi::xml_node music) const {
    const pugi::xml_node measure = std::string_view(music.name()) == "part" ? music.parent() : music;
    std::string_view number = trim(measure.attribute("number").as_string());
    const int before = measures_.empty() ? 0 : measures_.back().number;
    const bool is_counted = number.empty() || !measure.attribute("implicit").as_bool();
    return take_count(number).value_or(before + (is_counted && !number.starts_with('X') ? 1 : 0));
  }

  std::string where() const { return fmt::format("part {}, bar {}: ", part_ + 1, bar_ + 1); }

  void visit(const TimedElement& element, const PartAttributes& attributes) {
    const pugi::xml_node node = element.node;
    if (!is_note(node)) return;
    const pugi::xml_node pitch = node.child("pitch");
    if (!pitch || node.child("cue")) return;
    const double duration = element.duration < shortest_note ? 0 : element.duration;
    if (duration == 0 && !node.child("grace"))
      warn(tune_, where() + "a note without a duration is taken as a grace note");
    WrittenNote note{{.onset = element.onset, .duration = duration, .part = part_, .bar = bar_}};
    read_pitch(pitch, attributes.to_sounding(node), note);
    // The further notes of a chord often leave out their voice.
    if (!node.child("chord")) voice_ = voice_of(node);
    note.voice = voice_;
    note.tied_on = node.find_child_by_attribute("tie", "type", "start");
    for (const pugi::xml_node notations : node.children("notations")) {
      note.fermata = note.fermata || notations.child("fermata");
      note.tied_on = note.tied_on || notations.find_child_by_attribute("tied", "type", "start");
    }
    notes_.push_back(note);
  }

  int voice_of(pugi::xml_node note) {
    const std::string_view name = child_text(note, "voice");
    const std::tuple key(part_, name, name.empty() ? child_integer(note, "staff", 1) : 0);
    return voices_.try_emplace(key, static_cast<int>(voices_.size())).first->second;
  }

  void read_pitch(pugi::xml_node pitch, ToSounding sounding, ScoreNote& note) {
    const std::string_view step = child_text(pitch, "step");
    const int octave = child_integer(pitch, "octave", -1);
    const std::string_view alter_text = child_text(pitch, "alter");
    const double alter = alter_text.empty() ? 0 : parse_number(alter_text).value_or(100);
    if (step.size() != 1 || step[0] < 'A' || step[0] > 'G')
      throw Error(where() + "the step " + in_quotes(step) + " is no letter from A to G");
    if (octave < 0 || octave > 9) throw Error(where() + "a note needs an octave from 0 to 9");
    if (std::abs(alter) > 3)
      throw Error(where() + "the alter " + in_quotes(alter_text) + " is not from -3 to 3");
    const int sharps = static_cast<int>(std::lround(alter));
    if (sharps != alter) warn(tune_, where() + "a microtone is rounded to a semitone");
    note.name = {note_from_letter(step[0], sharps).fifths + sounding.fifths};
    note.height =
        12 * (octave + 1) + note_from_letter(step[0]).pitch_class().number() + sharps + sounding.semitones;
  }

  void check_length(std::size_t index) {
    const WrittenMeasure& measure = measures_[index];
    const Bar& bar = tune_.bars[index];
    const bool last = index + 1 == measures_.size();
    const bool may_be_short =
        last || measure.implicit || lead_in(tune_.bars, index) > 0 || lead_in(tune_.bars, index + 1) > 0;
    const double excess = bar.duration - bar.meter.quarters();
    if (excess > rounding_slack || (excess < -rounding_slack && !may_be_short)) {
      warn(tune_, fmt::format("bar {} does not add up: it holds {:g} quarter notes, and its metre {:g}",
                              index + 1, bar.duration, bar.meter.quarters()));
    } else if (measure.shortest < measure.longest - rounding_slack) {
      warn(tune_, fmt::format("bar {} does not add up: one part holds {:g} quarter notes, and another {:g}",
                              index + 1, measure.shortest, measure.longest));
    }
  }

  /// A tie may lead into another voice of its part, but its own voice comes first.
  std::vector<ScoreNote> with_ties_joined() const {
    constexpr int any_voice = -1;
    std::vector<ScoreNote> joined;
    std::map<std::tuple<int, int, int>, std::size_t> open;  // By part, height and voice.
    for (const WrittenNote& note : notes_) {
      std::size_t index = joined.size();
      auto tie = open.lower_bound({note.part, note.height, any_voice});
      const auto ties_end = open.lower_bound({note.part, note.height + 1, any_voice});
      if (const auto own = open.find({note.part, note.height, note.voice}); own != open.end()) tie = own;
      if (tie != ties_end && note.duration > 0 && joined[tie->second].end() < note.onset + rounding_slack) {
        if (joined[tie->second].end() > note.onset - rounding_slack) index = tie->second;
        open.erase(tie);
      }
      if (index == joined.size()) joined.push_back(note);
      joined[index].duration = snapped(note.end() - joined[index].onset);
      joined[index].fermata = joined[index].fermata || note.fermata;
      if (note.tied_on && note.duration > 0) open[{note.part, note.height, note.voice}] = index;
    }
    return joined;
  }

  Tune& tune_;
  std::vector<WrittenNote> notes_;
  std::vector<WrittenMeasure> measures_;
  std::map<std::tuple<int, std::string_view, int>, int> voices_;
  int part_ = 0;
  int bar_ = 0;
  int voice_ = 0;
};

}  // namespace

void read_notes(const ScoreDocument& document, std::string_view xml, Tune& tune) {
  NoteReader reader(tune);
  for (const ScoreDocument::Part& part : document.parts()) reader.read_part(part);
  tune.score = std::make_shared<Score>(Score{.notes = reader.finish(),
                                             .source = std::make_shared<std::string>(xml),
                                             .measures = reader.printed_numbers()});
}

}  // namespace jazzccg
