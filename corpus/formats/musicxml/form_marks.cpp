#include "corpus/formats/musicxml/form_marks.hpp"

#include <utility>

#include "base/limits.hpp"
#include "corpus/formats/musicxml/document.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

std::string_view attribute_text(pugi::xml_node node, const char* name) {
  return trim(node.attribute(name).value());
}

/// Reads lists such as `1, 2` and `1.-3.`.
Passes passes_in(std::string_view list) {
  Passes passes = 0;
  for (int previous = 0;;) {
    const bool range = contains(take_while(list, [](char c) { return !is_digit(c); }), '-');
    const auto pass = take_count(list);
    if (!pass) return passes;
    for (int each = range ? previous : *pass; each <= std::min(*pass, 32); ++each) passes |= pass_bit(each);
    previous = *pass;
  }
}

}  // namespace

void MeasureMarks::read_barline(pugi::xml_node barline, double onset) {
  const bool left = attribute_text(barline, "location") == "left";
  if (left) onset = 0;
  if (attribute_text(barline, "location") == "right") onset = max_bar_length;
  if (is_one_of(child_text(barline, "bar-style"),
                {"light-light", "light-heavy", "heavy-light", "heavy-heavy"})) {
    (left ? double_bar_before_ : played_.double_bar) = true;
  }
  for (const pugi::xml_node repeat : barline.children("repeat")) {
    if (attribute_text(repeat, "direction") == "forward") {
      played_.opens_repeat = true;
      opening_onset_ = onset;
    } else if (attribute_text(repeat, "direction") == "backward") {
      (left ? closes_previous_ : played_.closes_repeat) = true;
      if (attribute_text(barline, "location") == "middle") closing_onset_ = onset;
      played_.times = parse_count(attribute_text(repeat, "times")).value_or(played_.times);
      played_.repeats_after_jump = attribute_text(repeat, "after-jump") == "yes";
    }
  }
  for (const pugi::xml_node ending : barline.children("ending")) {
    if (attribute_text(ending, "type") != "start") continue;
    const Passes numbered = passes_in(attribute_text(ending, "number"));
    played_.ending |= numbered != 0 ? numbered : passes_in(words_in(ending));
  }
  if (barline.child("segno") || barline.attribute("segno")) {
    printed_.segno = attribute_text(barline, "segno");
    segno_onset_ = onset;
  }
  if (barline.child("coda")) (left ? printed_.coda_sign_before : printed_.coda_sign_after) = true;
}

void MeasureMarks::read_sound(pugi::xml_node sound, double onset) {
  const bool da_capo = attribute_text(sound, "dacapo") == "yes";
  if (da_capo || sound.attribute("dalsegno")) {
    played_.jump = Jump{.to_segno = !da_capo, .segno_name = std::string(attribute_text(sound, "dalsegno"))};
  }
  if (sound.attribute("segno")) {
    played_.segno = attribute_text(sound, "segno");
    segno_onset_ = onset;
  }
  if (sound.attribute("coda")) {
    played_.coda_name = attribute_text(sound, "coda");
    coda_onset_ = onset;
  }
  if (sound.attribute("tocoda")) played_.to_coda = attribute_text(sound, "tocoda");
  if (da_capo || sound.attribute("dalsegno") || sound.attribute("tocoda") || sound.attribute("fine")) {
    played_.acts_on |= passes_in(attribute_text(sound, "time-only"));
    leaving_onset_ = onset;
  }
  played_.opens_repeat |= attribute_text(sound, "forward-repeat") == "yes";
  played_.coda_sign_before |= !sound.attribute("coda").empty();
  played_.coda_sign_after |= !sound.attribute("tocoda").empty();
  played_.fine |= !sound.attribute("fine").empty();
  has_sound_ = played_.jump || played_.coda_sign_before || played_.coda_sign_after;
}

void MeasureMarks::read_printed(pugi::xml_node sign, double onset) {
  const std::string_view name = sign.name();
  const std::string text = words_in(sign);
  const std::string words = name == "words" ? folded(text) : "";
  if (name == "rehearsal" && section_.empty()) section_ = text;
  if (name == "segno") {
    printed_.segno.emplace();
    segno_onset_ = onset;
  }
  if (name == "coda" || words == "coda")
    (onset > 0 ? printed_.coda_sign_after : printed_.coda_sign_before) = true;
  if (words.starts_with("to coda")) {
    printed_.coda_sign_after = true;
    printed_.to_coda.emplace();
  }
  if (words == "fine" || words.starts_with("to coda")) leaving_onset_ = onset;
  if (words == "fine") printed_.fine = true;
  if (const auto times = parse_repeat_count(words)) printed_.times = *times;
  const auto jump = parse_jump(words);
  if (jump && jump->until != Jump::Until::any_mark) {
    printed_.jump = jump;
    printed_.jump->may_wait = 2;
  } else if (jump || contains(words, "d.c.") || contains(words, "d.s.")) {
    advice_ = text;
  }
}

void MeasureMarks::read(const TimedElement& element) {
  const std::string_view name = element.node.name();
  if (name == "barline") read_barline(element.node, element.onset);
  if (name == "sound") read_sound(element.node, element.onset);
  if (name != "direction") return;
  if (const pugi::xml_node sound = element.node.child("sound")) read_sound(sound, element.onset);
  for (const pugi::xml_node type : element.node.children("direction-type")) {
    for (const pugi::xml_node sign : type.children()) read_printed(sign, element.onset);
  }
}

void MeasureMarks::apply(Chart& chart, double length, double last_chord, FormMarks& carried) const {
  chart.previous_marks().closes_repeat |= closes_previous_;
  chart.previous_marks().double_bar |= double_bar_before_;
  chart.bar().section = section_;
  FormMarks& marks = chart.marks() = played_;
  marks.fine |= printed_.fine;
  if (!marks.segno) marks.segno = printed_.segno;
  if (marks.times == 0 && marks.closes_repeat) marks.times = printed_.times;
  if (!marks.jump) marks.jump = printed_.jump;
  if (printed_.jump) {
    marks.jump->until = printed_.jump->until;
    marks.jump->ending = printed_.jump->ending;
  }
  // The sign in "D.S. al (sign)" and "To Coda (sign)" only illustrates the words.
  if (!has_sound_ && !marks.jump) {
    marks.coda_sign_after = printed_.coda_sign_after;
    marks.to_coda = printed_.to_coda;
    marks.coda_sign_before = printed_.coda_sign_before && !printed_.coda_sign_after;
  }
  const FormMarks earlier = std::exchange(carried, {});
  const auto at_end = [&](double onset) { return onset > length - time_tolerance; };
  // A sign in "D.S. (sign)" is no target.
  if (at_end(segno_onset_) && (!marks.jump || played_.segno)) carried.segno = std::exchange(marks.segno, {});
  if (at_end(opening_onset_)) carried.opens_repeat = std::exchange(marks.opens_repeat, false);
  if (at_end(coda_onset_)) {
    carried.coda_sign_before = std::exchange(marks.coda_sign_before, false);
    carried.coda_name = std::exchange(marks.coda_name, {});
  }
  if (earlier.segno) marks.segno = earlier.segno;
  if (earlier.coda_sign_before) marks.coda_name = earlier.coda_name;
  marks.opens_repeat |= earlier.opens_repeat;
  marks.coda_sign_before |= earlier.coda_sign_before;

  // A sign at the very start of a measure is how many programs write one for its end.
  const auto inside = [&](double onset) { return onset > time_tolerance && !at_end(onset); };
  const auto cuts_off_chord = [&](double onset) {
    return inside(onset) && last_chord > onset - time_tolerance;
  };
  if (inside(segno_onset_) || inside(coda_onset_) || inside(opening_onset_) || inside(closing_onset_) ||
      cuts_off_chord(leaving_onset_)) {
    chart.warn("a repeat sign or a jump's mark stands inside this bar, and is taken to act on all of it");
  }
  if (!advice_.empty() && !marks.jump)
    chart.warn("the words " + in_quotes(advice_) + " are not taken as a jump");
}

}  // namespace jazzccg
