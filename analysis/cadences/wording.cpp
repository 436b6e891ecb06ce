#include "analysis/cadences/wording.hpp"

#include <fmt/format.h>

#include "analysis/cadences/modes.hpp"
#include "analysis/outline.hpp"
#include "music/note_name.hpp"

namespace jazzccg::analysis::cadences {
namespace {

class Describer {
 public:
  Describer(const Progression& progression, const Usages& usages, int i, Key key, Modality mode)
      : progression_(progression),
        usages_(usages),
        i_(i),
        chord_(progression.chords[i]),
        motion_(progression.motion_in(i, plain_key(key))),
        next_(progression.chords[progression.after(i)]),
        key_(plain_key(key)),
        tonic_(key.tonic),
        key_name_(mode == Modality::blues ? to_string(key) : to_string(key, mode)),
        usage_(usages.of(i, key_)) {
    const bool stays =
        !is_tonic(usage_) && usage_ != Usage::primary_dominant &&
        !(is_dominant(usage_) && progression.resolves_at_once(i) && motion_.target != tonic_of(key_));
    if (is_modal(mode) && stays && !is_two() && is_in_mode(chord_, key_, mode)) usage_ = Usage::diatonic;
  }

  void write(ChordAnalysis& reading) const {
    reading.numeral = numeral();
    reading.function = function();
    reading.category = name_of(usage_);
    reading.explanation = fmt::format("{} {}.", chord_.symbol, predicate());
    if (is_two()) {
      reading.related_to = motion_.related_to;
      reading.substitute = falls_a_semitone(chord_, next_);
    } else if (is_dominant(usage_) && resolves()) {
      reading.resolves_to = motion_.resolves_to;
      reading.substitute = motion_.approach == Approach::substitute;
    } else if (usage_ == Usage::dominant_diminished) {
      reading.resolves_to = progression_.after(i_);
    }
  }

 private:
  /// Whether it is bracketed with a chord that is a dominant in this key.
  bool is_two() const {
    return motion_.related_to && is_dominant(usages_.of(i_ + 1, key_)) &&
           (usage_ != Usage::tonic || falls_a_fifth(chord_, next_));
  }
  bool resolves() const {
    return motion_.resolves_to && (usage_ != Usage::primary_dominant || motion_.target == tonic_of(key_));
  }
  Interval target_degree(int i) const { return progression_.motion_in(i, key_).target - tonic_of(key_); }
  std::string note(PitchClass pitch) const {
    return to_string(spell_near(pitch, {tonic_.fifths + (is_minor(key_) ? 0 : 1)}));
  }
  std::string plain() const { return plain_numeral(progression_.chords, i_, key_); }

  std::string numeral() const {
    if (usage_ == Usage::substitute_dominant || usage_ == Usage::secondary_dominant ||
        (usage_ == Usage::extended_dominant && (motion_.resolves_to || progression_.has_related_two(i_)))) {
      const char* part = motion_.approach == Approach::fifth        ? "V"
                         : motion_.approach == Approach::substitute ? "subV"
                                                                    : "bVII";
      return applied_numeral(part, chord_, target_degree(i_));
    }
    if (usage_ != Usage::related_two || !is_two() || usages_.of(i_ + 1, key_) == Usage::backdoor_dominant)
      return plain();
    const Interval target =
        usages_.of(i_ + 1, key_) == Usage::primary_dominant ? unison : target_degree(i_ + 1);
    const Interval above_target = chord_.root - (tonic_of(key_) + target);
    return applied_numeral(above_target == flat_sixth ? "subII" : degree_name(above_target), chord_, target);
  }

  Function function() const {
    if (is_tonic(usage_)) return Function::tonic;
    if (is_dominant(usage_) || usage_ == Usage::dominant_diminished) return Function::dominant;
    if (is_two() || chord_.is_dominant() || usage_ == Usage::passing_diminished) return Function::subdominant;
    return function_by_degree(chord_, key_);
  }

  std::string predicate() const {
    switch (usage_) {
      case Usage::tonic:
        return fmt::format("is the tonic of {}{}{}", key_name_, arrival(), as_two(", and also"));
      case Usage::blues_tonic:
        return fmt::format("is the tonic of {}, with a blues seventh that need not resolve", key_name_);
      case Usage::diatonic:
        return fmt::format("is diatonic to {}{}{}", key_name_, tonicised(), as_two(", and is"));
      case Usage::blues_subdominant:
        return fmt::format("is the subdominant of {}, with a blues seventh", key_name_);
      case Usage::primary_dominant:
        return fmt::format("is the dominant of {}{}", key_name_, outcome());
      case Usage::substitute_dominant:
      case Usage::backdoor_dominant:
      case Usage::secondary_dominant:
      case Usage::extended_dominant:
        return applied_dominant() + outcome();
      case Usage::related_two:
        return fmt::format("lies outside {}, as the related II of {}", key_name_, next_.symbol);
      case Usage::borrowed:
        return fmt::format("is borrowed from {}{}", lender(), tonicised());
      case Usage::dominant_diminished:
        return fmt::format("has the leading tone of {}, and stands for its dominant {}7", next_.symbol,
                           to_string(NoteName{next_.name.fifths + 1}));
      case Usage::passing_diminished:
        return chord_.root == next_.root
                   ? fmt::format("delays {} on the same root", next_.symbol)
                   : fmt::format("passes to {} by voice leading, not as its dominant", next_.symbol);
      case Usage::chromatic:
        break;
    }
    return fmt::format("lies outside {}, but sets up no key of its own", key_name_);
  }

  std::string applied_dominant() const {
    const std::string target = target_degree(i_) == unison
                                   ? key_name_
                                   : fmt::format("{} ({})", degree_name(target_degree(i_)), target_name());
    if (motion_.approach == Approach::substitute)
      return "is the tritone substitute for the dominant of " + target;
    if (motion_.approach == Approach::backdoor) return "is the backdoor dominant of " + target;
    return "is the dominant of " + target;
  }

  std::string target_name() const {
    const bool heard =
        motion_.resolves_to && progression_.chords[*motion_.resolves_to].root == motion_.target;
    return heard ? to_string(progression_.chords[*motion_.resolves_to].name) : note(motion_.target);
  }

  std::string outcome() const {
    if (!resolves()) {
      return i_ + 1 == progression_.size() ? ", and is left open"
                                           : fmt::format(", but moves to {} instead", next_.symbol);
    }
    const int resolution = *motion_.resolves_to;
    const std::string_view goal = progression_.chords[resolution].symbol;
    if (resolution <= i_) return fmt::format(", and leads back to {} at the top", goal);
    const bool substituted = progression_.chords[resolution].root != motion_.target;
    return fmt::format(", and resolves {}to {}{}", resolution == i_ + 1 ? "" : "later ",
                       substituted ? "the substitute " : "", goal);
  }

  std::string arrival() const {
    return progression_.is_prepared(i_) ? fmt::format(", reached from {}", progression_.chords[i_ - 1].symbol)
                                        : "";
  }
  std::string tonicised() const {
    if (is_two() || !progression_.is_prepared(i_) || usages_.of(i_ - 1, key_) != Usage::secondary_dominant)
      return "";
    return fmt::format(", and {} tonicises it without a change of key", progression_.chords[i_ - 1].symbol);
  }
  std::string as_two(std::string_view lead) const {
    return is_two() ? fmt::format("{} the related II of {}", lead, next_.symbol) : "";
  }
  std::string lender() const {
    if (degree_of(chord_, key_) == flat_second)
      return to_string(tonic_) + " Phrygian, as the Neapolitan chord";
    return to_string(Key{tonic_, is_minor(key_) ? Mode::major : Mode::minor});
  }

  const Progression& progression_;
  const Usages& usages_;
  int i_;
  const Harmony& chord_;
  Motion motion_;
  const Harmony& next_;
  Key key_;
  NoteName tonic_;
  std::string key_name_;
  Usage usage_;
};

}  // namespace

void describe(const Progression& progression, const Usages& usages, int i, Modality mode,
              ChordAnalysis& reading) {
  Describer(progression, usages, i, reading.key, mode).write(reading);
}

}  // namespace jazzccg::analysis::cadences
