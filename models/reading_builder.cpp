#include "models/reading_builder.hpp"

#include <algorithm>
#include <cmath>

#include "models/sentence.hpp"
#include "music/note_name.hpp"

namespace jazzccg {

ReadingBuilder::ReadingBuilder(const Lexicon& lexicon, const Tune& tune, std::span<const Word> words,
                               bool with_derivation)
    : lexicon_(lexicon),
      tune_(tune),
      words_(words),
      with_derivation_(with_derivation),
      chords_(sounding_chords(tune)) {
  reading_.chords.resize(tune.chords.size());
  double fifths = 0;
  for (const int chord : chords_) fifths += tune.chords[chord].root->fifths;
  if (!chords_.empty())
    centre_.fifths = static_cast<int>(std::floor(fifths / static_cast<double>(chords_.size())));
}

NoteName ReadingBuilder::spell(PitchClass pitch, int word, NoteName tonic) const {
  const NoteName played = *tune_.chords[chords_[word]].root;
  if (played.pitch_class() == pitch) return played;
  // Cadences come from the sharp side of their tonic. The bounds keep to the names from Gb to A#.
  return spell_near(pitch, {std::clamp(tonic.fifths + 2, 0, 5)});
}

void ReadingBuilder::add_states(std::span<const State> states) {
  const std::vector<Choice> choices = choices_of(lexicon_, words_.subspan(done_, states.size()), states);
  const Derivation derivation = derive(lexicon_, words_.subspan(done_, states.size()), choices);
  const LogicalForm form = interpret(derivation);
  const int first_point = static_cast<int>(reading_.path.size());
  append_form(reading_.path, form, done_);
  add_logical_form(to_string(form));
  if (with_derivation_) add_derivation(derivation);

  // Backwards, so that a cadence's tonic is spelled before the chords that lead to it.
  NoteName tonic = spell_near(form.terms.back().root, {std::clamp(centre_.fifths, 0, 3)});
  for (int index = static_cast<int>(states.size()) - 1; index >= 0; --index) {
    const int word = done_ + index;
    const auto [entry, depth] = states[index];
    const Category category = lexicon_[entry].category(words_[word].root);
    if (choices[index].unresolved) tonic = spell_near(category.far_root, *tune_.chords[chords_[word]].root);
    if (depth == 0 && (category.slash != Slash::forward || tonic.pitch_class() != category.root)) {
      tonic = spell(category.root, word, {centre_.fifths - 2});
    }
    ChordReading& chord = reading_of(word);
    chord.schema = lexicon_.schema_of(entry).name;
    chord.category = to_string(category);
    chord.role = lexicon_.schema_of(entry).role;
    chord.point = first_point + form.point_of_word[index];
    chord.stands_for = depth == 0 ? tonic : spell(category.root, word, tonic);
    chord.tonic = tonic;
    chord.depth = depth;
    chord.closes = choices[index].closes > 0;
    chord.opens = choices[index].opens > 0;
    chord.unresolved = choices[index].unresolved;
  }
  for (int word = done_ + 1; word < done_ + static_cast<int>(states.size()); ++word) {
    if (lexicon_[states[word - done_].entry].shape.slash != Slash::backward) continue;
    reading_of(word).stands_for = reading_of(word).tonic = reading_of(word - 1).tonic;
  }
  done_ += static_cast<int>(states.size());
}

void ReadingBuilder::add_logical_form(const std::string& list) {
  std::string& text = reading_.logical_form;
  if (text.empty()) {
    text = list;
  } else {
    text.replace(text.size() - 1, 1, ", ").append(list, 1);
  }
}

void ReadingBuilder::add_derivation(const Derivation& derivation) {
  const int offset = static_cast<int>(reading_.derivation.size());
  const auto chord_of = [&](int index) {
    const auto word = static_cast<std::size_t>(done_) + index;
    return word < chords_.size() ? chords_[word] : static_cast<int>(tune_.chords.size());
  };
  for (const Node& node : derivation) {
    DerivationStep step{
        .category = to_string(node.category), .first = chord_of(node.first), .last = chord_of(node.last)};
    if (node.is_leaf()) {
      step.rule = node.entry ? lexicon_.schema_of(*node.entry).name : "silent";
    } else {
      step.rule = symbol_of(node.rule);
      step.left = offset + node.left;
      step.right = offset + node.right;
    }
    reading_.derivation.push_back(std::move(step));
  }
}

void ReadingBuilder::add_labels(std::span<const HmmPath::Label> labels, int end) {
  Path& path = reading_.path;
  for (const int first = done_; done_ < end; ++done_) {
    const HmmPath::Label& label = labels[done_];
    if (done_ == first) {
      append_nearest(path, label.root, label.function, done_);
    } else if (label.step != Step() || label.function != path.back().function) {
      path.push_back({path.back().x + label.step.x, path.back().y + label.step.y, label.function, done_});
    }
    ChordReading& chord = reading_of(done_);
    chord.point = static_cast<int>(path.size()) - 1;
    chord.stands_for = chord.tonic = spell(label.root, done_, {centre_.fifths - 1});
  }
}

void ReadingBuilder::set_confidence(int word, double confidence, double root_confidence,
                                    std::optional<EntryId> second, double second_confidence) {
  ChordReading& chord = reading_of(word);
  chord.confidence = std::min(confidence, 1.0);
  chord.root_confidence = std::min(root_confidence, 1.0);
  if (!second) return;
  const Category category = lexicon_[*second].category(words_[word].root);
  chord.runner_up = {lexicon_.schema_of(*second).name, spell(category.root, word, chord.tonic),
                     category.function, std::min(second_confidence, 1.0)};
}

Reading ReadingBuilder::finish(std::optional<double> log_probability) {
  for (Point& point : reading_.path) point.chord = chords_[point.chord];
  reading_.log_probability = log_probability;
  return std::move(reading_);
}

}  // namespace jazzccg
