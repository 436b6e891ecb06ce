#include "analysis/polyphonic/melodic_rules.hpp"

namespace jazzccg {
namespace polyphonic {
namespace melodic_rules {
namespace {

using enum NoteKind;
using enum NoteConfidence;

constexpr unsigned bit(auto value) { return 1U << static_cast<unsigned>(value); }

constexpr unsigned any = ~0U;

constexpr unsigned strong = bit(Level::downbeat) | bit(Level::strong_beat);
constexpr unsigned weak = bit(Level::weak_beat);
constexpr unsigned subbeat = bit(Level::half_beat) | bit(Level::finer);

constexpr unsigned brief = 1;
constexpr unsigned held_over = 2;
constexpr unsigned plain = 4;

constexpr unsigned rest = bit(MelodicMove::none);
constexpr unsigned same = bit(MelodicMove::same);
constexpr unsigned up = bit(MelodicMove::step_up);
constexpr unsigned down = bit(MelodicMove::step_down);
constexpr unsigned third_up = bit(MelodicMove::third_up);
constexpr unsigned third_down = bit(MelodicMove::third_down);
constexpr unsigned leap_up = third_up | bit(MelodicMove::leap_up);
constexpr unsigned leap_down = third_down | bit(MelodicMove::leap_down);
constexpr unsigned step = up | down;
constexpr unsigned leap = leap_up | leap_down;

// The first rule that matches holds, so figures of four notes come before their parts.
// clang-format off
constexpr MelodicRule struck_rules[] = {
  // kind            confidence  level           length  before  in           out         after
  {double_neighbour, high,       weak | subbeat, brief,  any,    up,          third_down, up},
  {double_neighbour, high,       weak | subbeat, brief,  any,    down,        third_up,   down},
  {double_neighbour, medium,     any,            brief,  up,     third_down,  up,         any},
  {double_neighbour, medium,     any,            brief,  down,   third_up,    down,       any},
  {cambiata,         high,       weak | subbeat, brief,  any,    down,        third_down, up},
  {cambiata,         medium,     weak | subbeat, brief,  any,    up,          third_up,   down},
  {passing_tone,     sure,       subbeat,        brief,  any,    up,          up,         any},
  {passing_tone,     sure,       subbeat,        brief,  any,    down,        down,       any},
  {passing_tone,     medium,     weak | subbeat, any,    any,    up,          up,         any},
  {passing_tone,     medium,     weak | subbeat, any,    any,    down,        down,       any},
  {passing_tone,     low,        strong,         any,    any,    up,          up,         any},
  {passing_tone,     low,        strong,         any,    any,    down,        down,       any},
  {neighbour,        sure,       subbeat,        brief,  any,    up,          down,       any},
  {neighbour,        sure,       subbeat,        brief,  any,    down,        up,         any},
  {neighbour,        medium,     weak | subbeat, any,    any,    step,        step,       any},
  {neighbour,        low,        strong,         any,    any,    step,        step,       any},
  {anticipation,     high,       subbeat,        brief,  any,    step,        same,       any},
  {anticipation,     low,        weak | subbeat, any,    any,    step | leap, same,       any},
  {escape_tone,      high,       subbeat,        brief,  any,    up,          leap_down,  any},
  {escape_tone,      medium,     subbeat,        brief,  any,    down,        leap_up,    any},
  {escape_tone,      low,        weak | subbeat, any,    any,    step,        leap,       any},
  {appoggiatura,     medium,     strong,         any,    any,    same,        step,       any},
  {appoggiatura,     medium,     strong,         any,    any,    leap_up,     down,       any},
  {appoggiatura,     low,        any,            any,    any,    same | leap | rest, step, any},
};

constexpr MelodicRule held_rules[] = {
  {suspension,       high,       weak | subbeat, held_over, any, any,         down,       any},
  {suspension,       medium,     any,            held_over, any, any,         down,       any},
  {suspension,       low,        any,            held_over, any, any,         up | same,  any},
  {suspension,       low,        any,            held_over, any, any,         leap_down,  up},
};
// clang-format on

bool matches(const MelodicRule& rule, const Figure& figure) {
  const unsigned length = plain | (figure.brief ? brief : 0) | (figure.held_over ? held_over : 0);
  return (rule.in & bit(figure.in)) != 0 && (rule.out & bit(figure.out)) != 0 &&
         (rule.levels & bit(figure.level)) != 0 && (rule.lengths & length) != 0 &&
         (rule.before & bit(figure.before)) != 0 && (rule.after & bit(figure.after)) != 0;
}

}  // namespace
}  // namespace melodic_rules

std::span<const MelodicRule> rules_for_struck_notes() { return melodic_rules::struck_rules; }
std::span<const MelodicRule> rules_for_held_notes() { return melodic_rules::held_rules; }

std::optional<Tag> first_match(std::span<const MelodicRule> rules, const Figure& figure) {
  for (const MelodicRule& rule : rules) {
    if (melodic_rules::matches(rule, figure)) return Tag{rule.kind, rule.confidence};
  }
  return {};
}

}  // namespace polyphonic

std::string_view to_string(NoteKind kind) {
  constexpr std::array<std::string_view, 10> names = {
      "chord tone",   "passing tone", "neighbour", "suspension",       "appoggiatura",
      "anticipation", "escape tone",  "cambiata",  "double neighbour", "unclassified"};
  return names[static_cast<int>(kind)];
}

std::string_view to_string(NoteConfidence confidence) {
  constexpr std::array<std::string_view, 4> names = {"low", "medium", "high", "sure"};
  return names[static_cast<int>(confidence)];
}

}  // namespace jazzccg
