// The grammar run backwards: a chord may go where its category feeds that of the next.
#include "analysis/reharmonize/moves.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "analysis/harmony.hpp"
#include "engine/grammar/combinators.hpp"
#include "music/note_name.hpp"

namespace jazzccg::analysis::reharmony {
namespace {

constexpr double mild = 0;
constexpr double colourful = 0.3;
constexpr double spicy = 0.6;
constexpr double daring = 0.9;

/// A chord type as a chart would write it.
struct Sound {
  std::string_view suffix;
  ChordType type;
  IntervalSet tones;
};

/// For a dominant, the earlier is the likelier.
constexpr Sound sounds[] = {
    {"7", ChordType::dominant7, set_of({unison, major_third, perfect_fifth, flat_seventh})},
    {"dim7", ChordType::diminished, set_of({unison, flat_third, flat_fifth, major_sixth})},
    {"aug", ChordType::augmented, set_of({unison, major_third, flat_sixth})},
    {"m6", ChordType::minor, set_of({unison, flat_third, perfect_fifth, major_sixth})},
    {"m7", ChordType::minor7, set_of({unison, flat_third, perfect_fifth, flat_seventh})},
    {"maj7", ChordType::major7, set_of({unison, major_third, perfect_fifth, leading_tone})},
    {"m7b5", ChordType::half_diminished, set_of({unison, flat_third, flat_fifth, flat_seventh})},
    {"", ChordType::major, set_of({unison, major_third, perfect_fifth})},
    {"7sus4", ChordType::dominant7_sus4, set_of({unison, perfect_fourth, perfect_fifth, flat_seventh})},
    {"sus4", ChordType::sus4, set_of({unison, perfect_fourth, perfect_fifth})},
    {"7b5", ChordType::dominant7_flat5, set_of({unison, major_third, flat_fifth, flat_seventh})},
    {"7#5", ChordType::augmented7, set_of({unison, major_third, flat_sixth, flat_seventh})},
    {"mMaj7", ChordType::minor_major7, set_of({unison, flat_third, perfect_fifth, leading_tone})},
    {"maj7#5", ChordType::major7_altered5, set_of({unison, major_third, flat_sixth, leading_tone})},
    {"m7#5", ChordType::minor7_sharp5, set_of({unison, flat_third, flat_sixth, flat_seventh})},
};

const Sound& best_sound(const Schema& schema, const auto& merit) {
  return *std::ranges::max_element(sounds, {}, [&](const Sound& sound) {
    return schema.accepts[index_of(sound.type)] ? merit(sound) : -100;
  });
}

int common_tones(IntervalSet a, IntervalSet b) { return notes_in(a & b); }

/// The likeliest sound that keeps two tones of the dominant seventh. A diminished seventh has three.
const Sound& dominant_sound(const Schema& schema) {
  const IntervalSet plain = raised(sounds[0].tones, Interval(schema.shift.semitones()));
  const bool only_diminished = !schema.accepts[index_of(ChordType::dominant7)];
  return best_sound(schema, [&](const Sound& sound) {
    return sound.type == ChordType::diminished && !only_diminished
               ? 0
               : std::min(2, common_tones(sound.tones, plain));
  });
}

int semitones_between(PitchClass a, PitchClass b) {
  return std::min((a - b).semitones(), (b - a).semitones());
}

/// Finds the edits of one passage.
class MoveFinder {
 public:
  MoveFinder(std::span<const Passage> passages, int index, const Lexicon& lexicon, bool of_triads,
             std::vector<Edit>& edits)
      : lexicon_(lexicon),
        index_(index),
        here_(passages[index]),
        next_(passages[(index + 1) % passages.size()]),
        before_(index > 0 && passages[index - 1].chord.root ? &passages[index - 1] : nullptr),
        is_last_(index + 1 == count(passages)),
        of_triads_(of_triads),
        edits_(edits) {}

  void find() {
    if (!here_.chord.root || !next_.chord.root) return;
    if (const auto plain = lexicon_.plain_entry(ChordType::dominant7, Function::dominant)) {
      plain_schema_ = lexicon_.schema_of(*plain).name;
      if (!is_last_ || is_dominant()) grow_cadences();
      if (here_.is_tonic()) add_turnarounds();
    }
    if (is_last_ && !is_dominant()) return;
    for (const Entry& entry : lexicon_.entries()) {
      const Schema& schema = lexicon_[entry.schema];
      if (!is_move(lexicon_, entry.schema)) continue;
      if (schema.role == Role::passing) {
        add_passing(entry, schema);
      } else if (schema.role == Role::colour || entry.shape.function == Function::tonic) {
        vary_tonic(schema);
      } else if (entry.shape.function == Function::dominant) {
        vary_dominant(entry, schema);
      } else {
        vary_subdominant(entry, schema);
      }
    }
  }

 private:
  static bool is_seventh(const Passage& passage) {
    return kind_of(passage.chord.quality) == ChordKind::dominant;
  }
  static bool is_stable(const Passage& passage) { return passage.chord.quality.fifth == Fifth::perfect; }
  bool falls_a_fifth() const { return next_.root() - here_.root() == perfect_fourth; }
  /// Whether it is the plain dominant of the next chord.
  bool is_dominant() const {
    return falls_a_fifth() && !here_.is_minor() && here_.bass() == here_.root() &&
           (is_seventh(here_) || here_.heard.function == Function::dominant);
  }
  /// Whether a dominant of the next chord may come between the two without breaking a cadence or a bass line.
  bool has_room() const {
    const bool is_bound =
        here_.heard.related_to || here_.heard.function == Function::dominant || is_dominant();
    return !is_bound && !here_.beats.empty() && is_stable(here_) && is_stable(next_) &&
           next_.bass() == next_.root() && next_.root() != here_.root() && next_.has_in_key(next_.root());
  }
  bool next_is_at_rest() const {
    return next_.is_tonic() || (!next_.heard.related_to && !is_seventh(next_) && is_stable(next_) &&
                                next_.heard.function != Function::dominant);
  }
  Category next_category() const {
    Category category = tonic_category(next_.root());
    if (!next_is_at_rest()) category.function = Function::dominant;
    return category;
  }

  /// The chord `steps` fifths above the next one.
  Chord link(int steps, std::string_view suffix, double onset) const {
    return chord_on({next_.chord.root->fifths + steps}, suffix, onset);
  }
  Chord dominant_at(double onset) const {
    return link(1, next_.is_minor() && !of_triads_ ? "7b9" : "7", onset);
  }
  Chord two_at(double onset) const {
    const bool is_flat = next_.is_minor() && !next_.has_in_key(next_.root() + major_sixth);
    return link(2, is_flat ? "m7b5" : "m7", onset);
  }
  Chord struck_again(double onset) const {
    Chord chord = here_.chord;
    chord.onset = onset;
    return chord;
  }
  /// The schema's chord in the sound that suits the key best.
  Chord in_key(const Schema& schema, double onset) const {
    const PitchClass root = here_.root() - schema.shift;
    const IntervalSet key = raised(scale_of(here_.mode), tonic_of(here_.heard.key) - root);
    const Sound& sound = best_sound(schema, [&](const Sound& each) {
      const bool is_plain = each.type == ChordType::minor7 || each.type == ChordType::major7;
      return int{is_plain} + 4 * int{has(each.tones, perfect_fifth) && !has(each.tones, perfect_fourth)} -
             2 * common_tones(each.tones, ~key) + 2 * int{has(each.tones, leading_tone) && !has(key, unison)};
    });
    const std::string_view suffix = of_triads_ && sound.suffix == "maj7" ? "" : sound.suffix;
    return chord_on(spell_near(root, *here_.chord.root), suffix, onset);
  }
  bool is_in_key(const Chord& chord) const {
    const IntervalSet tones =
        raised(intervals_of(chord.quality), chord.root->pitch_class() - tonic_of(here_.heard.key));
    return (tones & ~scale_of(here_.mode)) == 0;
  }
  /// Where a last chord may enter: on the last strong beat, or for the last bar.
  std::vector<double> entries() const {
    if (here_.beats.empty()) return {};
    if (here_.downbeats.empty() || here_.downbeats.back() >= here_.beats.back()) return {here_.beats.back()};
    return {here_.beats.back(), here_.downbeats.back()};
  }
  bool may_go_whole() const {
    return index_ > 0 && here_.starts_strong && here_.downbeats.size() < 2 && !here_.is_tonic();
  }

  void add(std::string_view move, std::string_view schema, double boldness, std::vector<Chord> chords,
           std::string explanation) {
    const Chord& first = chords.front();
    const auto repeats = [](const Chord& chord, const Passage& other) {
      return chord.root->pitch_class() == other.root() &&
             type_of(chord.quality) == type_of(other.chord.quality);
    };
    const Passage* leading = first.onset > here_.chord.onset ? &here_ : before_;
    if ((leading != nullptr && repeats(first, *leading)) || repeats(chords.back(), next_)) return;
    const double from = first.onset;
    edits_.push_back(
        {move, schema, index_, from, here_.end, std::move(chords), std::move(explanation), boldness});
  }

  void add_related_two() {
    if (here_.beats.empty() || (before_ != nullptr && before_->heard.related_to)) return;
    // A long dominant keeps its start, which may be the tonic of a blues.
    const bool keeps_start = here_.downbeats.size() > 1 || here_.is_tonic() || index_ == 0;
    if (keeps_start ? here_.beats.size() < 2 : !here_.starts_strong) return;
    if (!keeps_start && before_ != nullptr && before_->root() - here_.root() == perfect_fifth) return;
    const Chord two = two_at(keeps_start ? here_.beats[here_.beats.size() - 2] : here_.chord.onset);
    const double dominant =
        keeps_start || here_.downbeats.empty() ? here_.beats.back() : here_.downbeats.back();
    add("related-ii", plain_schema_, mild, {two, struck_again(dominant)},
        fmt::format("{} comes before {} as its related II, which makes a II-V into {}.", two.symbol,
                    here_.chord.symbol, next_.chord.symbol));
  }

  void grow_cadences() {
    if (is_dominant()) add_related_two();
    const std::string& target = next_.chord.symbol;
    if (may_go_whole() && here_.is_minor() && falls_a_fifth() && !here_.chord.bass && is_stable(next_) &&
        here_.has_in_key(here_.root()) && here_.has_in_key(next_.root())) {
      const Chord dominant = dominant_at(here_.chord.onset);
      add(is_seventh(next_) && !next_.is_tonic() && next_.root() - tonic_of(next_.heard.key) != perfect_fifth
              ? "extended-dominant"
              : "secondary-dominant",
          plain_schema_, here_.heard.related_to ? spicy : colourful, {dominant},
          fmt::format("{} becomes {}, whose major third is a leading note to {}.", here_.chord.symbol,
                      dominant.symbol, target));
    }
    if (!has_room() || !next_.has_in_key(next_.root() + perfect_fifth)) return;
    for (const double onset : entries()) {
      const Chord dominant = dominant_at(onset);
      add("secondary-dominant", plain_schema_, mild, {dominant},
          fmt::format("{} is the dominant of {}, and leads to it by a falling fifth.", dominant.symbol,
                      target));
    }
    if (here_.beats.size() < 2) return;
    const double earlier = here_.beats[here_.beats.size() - 2];
    const Chord dominant = dominant_at(here_.beats.back());
    const Chord two = two_at(earlier);
    add("related-ii", plain_schema_, mild, {two, dominant},
        fmt::format("{} {} is a II-V that makes {} a goal.", two.symbol, dominant.symbol, target));
    const Chord further = link(2, "7", earlier);
    add("extended-dominant", plain_schema_, colourful, {further, dominant},
        fmt::format("{} is the dominant of {}, which is that of {}, so the roots fall by fifths.",
                    further.symbol, dominant.symbol, target));
  }

  void add_turnarounds() {
    const std::size_t beats = here_.beats.size();
    if (beats < 3 || !here_.ends_phrase || next_.root() != here_.root() || next_.chord.bass) return;
    const auto add_one = [&](double boldness, const Chord& six, const Chord& two, const Chord& five) {
      add("turnaround", plain_schema_, boldness, {six, two, five},
          fmt::format("{} {} {} is a turnaround: a cadence that fills the wait and leads back to {}.",
                      six.symbol, two.symbol, five.symbol, next_.chord.symbol));
    };
    const double first = here_.beats[beats - 3];
    const double second = here_.beats[beats - 2];
    const Chord five = dominant_at(here_.beats.back());
    add_one(mild,
            link(3,
                 here_.is_minor()    ? "m7b5"
                 : is_seventh(here_) ? "7"
                                     : "m7",
                 first),
            two_at(second), five);
    if (!here_.is_minor()) add_one(colourful, link(3, "7", first), two_at(second), five);
    add_one(spicy, link(-3, "7", first), link(-4, "maj7", second), link(-5, "7", five.onset));
  }

  void vary_dominant(const Entry& entry, const Schema& schema) {
    const PitchClass root = next_.root() + perfect_fifth - schema.shift;
    if (!feeds(entry.category(root), next_category())) return;
    const Sound& sound = dominant_sound(schema);
    const bool is_diminished = sound.type == ChordType::diminished;
    const bool is_tritone = schema.shift == flat_fifth && sound.type == ChordType::dominant7;
    const bool is_backdoor = schema.shift == major_sixth && sound.type == ChordType::dominant7;
    const bool leads_up = next_.bass() - root == flat_second;
    const NoteName name = spell_near(root, *next_.chord.root);
    if (is_diminished && leads_up && root - here_.bass() == flat_second && !here_.beats.empty() &&
        !here_.heard.related_to && is_stable(here_) && is_stable(next_))
      add_walk(schema, chord_on(name, sound.suffix, here_.beats.back()), mild);
    if (is_tritone && has_room() && next_.has_in_key(next_.root() + perfect_fifth)) {
      const Chord chord = chord_on(name, sound.suffix, here_.beats.back());
      add("tritone", schema.name,
          root == here_.root() ? daring
          : of_triads_         ? spicy
                               : colourful,
          {chord},
          fmt::format(
              "{} is the tritone substitute for the dominant of {}, and slides down to it by a semitone.",
              chord.symbol, next_.chord.symbol));
    }
    if (!is_dominant() || (is_tritone ? next_.bass() != next_.root() : !next_is_at_rest())) return;
    if (is_backdoor && next_.is_minor()) return;
    const std::string_view move = is_tritone      ? "tritone"
                                  : is_backdoor   ? "backdoor"
                                  : is_diminished ? "diminished"
                                                  : "substitute";
    const std::string_view why =
        is_tritone      ? "it has the same third and seventh, and its bass falls a semitone to"
        : is_backdoor   ? "it is the backdoor dominant, and rises a tone to"
        : is_diminished ? "it is that chord with a flat ninth and no root, and so leads to"
                        : "it keeps some of its tones, and leads in the same way to";
    const bool is_usual = is_tritone || (is_backdoor && next_.is_tonic());
    const double boldness = is_usual                    ? (of_triads_ ? spicy : colourful)
                            : is_diminished && leads_up ? spicy
                                                        : daring;
    const auto add_at = [&](double onset) {
      const Chord chord = chord_on(name, sound.suffix, onset);
      add(move, schema.name, boldness, {chord},
          fmt::format("{} stands for {}: {} {}.", chord.symbol, here_.chord.symbol, why, next_.chord.symbol));
    };
    if (may_go_whole() && (before_ == nullptr || before_->root() != root || !is_tritone))
      add_at(here_.chord.onset);
    if (!here_.beats.empty() && (is_tritone || !may_go_whole())) add_at(entries().back());
  }

  void vary_subdominant(const Entry& entry, const Schema& schema) {
    if (!may_go_whole() || !next_.is_tonic() || is_seventh(here_) || here_.chord.bass ||
        !feeds(entry.category(here_.root() - schema.shift), next_category()))
      return;
    const Chord chord = in_key(schema, here_.chord.onset);
    add("substitute", schema.name, is_in_key(chord) ? colourful : spicy, {chord},
        fmt::format("{} stands for the subdominant {}, and settles on {} as it did.", chord.symbol,
                    here_.chord.symbol, next_.chord.symbol));
  }

  /// The tonic always sounds first, so that the cadence before it still arrives.
  void vary_tonic(const Schema& schema) {
    if (!here_.is_tonic() || is_seventh(here_) || here_.chord.bass || here_.downbeats.empty()) return;
    const bool is_colour = schema.role == Role::colour;
    if (is_colour && here_.beats.size() < 2) return;
    const Chord chord = in_key(schema, is_colour ? here_.beats[0] : here_.downbeats.back());
    const bool is_diatonic = is_in_key(chord);
    if (here_.is_minor() && !is_diatonic) return;
    if (is_colour) {
      add("colour", schema.name, colourful, {chord, struck_again(here_.beats[1])},
          fmt::format("{} colours the long {}, and returns to it.", chord.symbol, here_.chord.symbol));
    } else {
      add("substitute", schema.name, is_diatonic ? mild : daring, {chord},
          fmt::format("{} stands for the tonic {}, with which it shares tones.", chord.symbol,
                      here_.chord.symbol));
    }
  }

  void add_passing(const Entry& entry, const Schema& schema) {
    const PitchClass root = next_.root() - schema.shift;
    if (here_.beats.empty() || here_.heard.related_to || here_.heard.function == Function::dominant ||
        !is_stable(here_) || !is_stable(next_) || next_.is_minor() ||
        !feeds(entry.category(root), next_category()))
      return;
    const Sound& sound =
        best_sound(schema, [](const Sound& each) { return int{each.type == ChordType::diminished}; });
    const int step_in = semitones_between(here_.bass(), root);
    const int step_out = semitones_between(root, next_.bass());
    if (step_in != 1 && step_out != 1) return;
    const bool rises = root - here_.bass() == flat_second;
    // From IV the bass rises to the fifth of I, whether or not the chart says so.
    const bool is_usual =
        rises && (step_out == 1 || (next_.is_tonic() && next_.root() - here_.root() == perfect_fifth));
    const NoteName near{here_.chord.root->fifths + (rises ? 2 : 0)};
    add_walk(schema, chord_on(spell_near(root, near), sound.suffix, here_.beats.back()),
             is_usual ? mild : daring);
  }

  void add_walk(const Schema& schema, const Chord& chord, double boldness) {
    add("passing", schema.name, boldness, {chord},
        fmt::format("{} passes from {} to {}, and its voices move by step.", chord.symbol, here_.chord.symbol,
                    next_.chord.symbol));
  }

  const Lexicon& lexicon_;
  int index_;
  const Passage& here_;
  const Passage& next_;  ///< After the last comes the first.
  const Passage* before_;
  bool is_last_;
  bool of_triads_;
  std::vector<Edit>& edits_;
  std::string_view plain_schema_;
};

}  // namespace

bool is_move(const Lexicon& lexicon, SchemaId id) {
  const Schema& schema = lexicon[id];
  return schema.role != Role::repetition && (schema.role != Role::point || schema.shift != unison);
}

std::vector<Edit> possible_edits(std::span<const Passage> passages, const Lexicon& lexicon) {
  const auto triads = std::ranges::count_if(passages, [](const Passage& passage) {
    return passage.chord.quality.seventh == Seventh::none && !passage.chord.quality.sixth;
  });
  std::vector<Edit> edits;
  for (int i = 0; i < count(passages); ++i)
    MoveFinder(passages, i, lexicon, 2 * triads > count(passages), edits).find();
  return edits;
}

}  // namespace jazzccg::analysis::reharmony
