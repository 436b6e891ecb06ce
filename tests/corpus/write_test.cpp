#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "jazzccg/write.hpp"

#include "tests/corpus/reading.hpp"

namespace jazzccg::testing {
namespace {

std::string random_chart() {
  const auto pick = [](std::vector<std::string> choices) { return *rc::gen::elementOf(std::move(choices)); };
  const auto chord = [&] {
    return pick({"C", "F#", "Bb", "Eb", "A", "Cb"}) +
           pick({"", "m7", "7(b9)", "ø", "dim7", "6/9", "7sus4", "Δ9", "13#11", "5", "mM7", "+", "7alt",
                 "sus2", "(b5)"}) +
           pick({"", "", "/G", "/Db"});
  };
  std::string chart = "Title: " + pick({"Plain", "<b>&\"é\"", "A | B"}) + "\n" +
                      pick({"", "Key: Ebm\n", "KeySig: A\n"}) + chord() + " |";
  for (int bars = *rc::gen::inRange(0, 10); bars > 0; --bars) {
    chart += pick({" ", " ", " ", " [B] ", " 3/4 ", " 7/8 ", " length=1.5 "});
    for (int shares = *rc::gen::inRange(1, 20); shares > 0; --shares)
      chart += pick({chord(), "/", "/", "N.C."}) + " ";
    chart += pick({"|", "|", "|", ":|"});
  }
  return chart;
}

std::string bar_layout(const Tune& tune) {
  std::string text = tune.title + (tune.key ? to_string(*tune.key) : "");
  for (const Bar& bar : tune.bars)
    text += fmt::format("|{} {:g} {}/{}", bar.section, bar.duration, bar.meter.beats, bar.meter.unit);
  return text;
}

RC_GTEST_PROP(RoundTrip, JsonLinesKeepsEverything, ()) {
  const Tune tune = tune_of(random_chart());
  const Tune again = tune_of(to_jsonl(tune));
  RC_ASSERT(changes_of(again) == changes_of(tune));
  RC_ASSERT(bar_layout(again) == bar_layout(tune));
  RC_ASSERT(order_of(again) == order_of(tune));
  RC_ASSERT(symbols_of(again) == symbols_of(tune));
}

RC_GTEST_PROP(RoundTrip, TypedTextKeepsSymbolsTimesAndSections, ()) {
  const Tune tune = tune_of(random_chart());
  const Tune again = tune_of(to_chart_text(tune));
  RC_ASSERT(changes_of(again) == changes_of(tune));
  RC_ASSERT(bar_layout(again) == bar_layout(tune));
  RC_ASSERT(symbols_of(again) == symbols_of(tune));
}

RC_GTEST_PROP(RoundTrip, MusicXmlKeepsChordsTimesAndSections, ()) {
  const Tune tune = tune_of(random_chart());
  const Tune again = tune_of(to_musicxml(tune));
  RC_ASSERT(changes_of(again) == changes_of(tune));
  RC_ASSERT(bar_layout(again) == bar_layout(tune));
}

RC_GTEST_PROP(Transposition, MovesEveryPitchAndKeepsSymbolsTrue, ()) {
  const Tune tune = tune_of(random_chart());
  const int semitones = *rc::gen::inRange(-14, 15);
  const Tune moved = transposed(tune, semitones);
  for (std::size_t index = 0; index < tune.chords.size(); ++index) {
    const Chord &before = tune.chords[index], &after = moved.chords[index];
    const Chord typed = parse_chord(after.symbol).value();
    RC_ASSERT((typed.root == after.root && typed.bass == after.bass && typed.quality == before.quality));
    if (before.root)
      RC_ASSERT((after.root->pitch_class() - before.root->pitch_class() == Interval(semitones)));
    if (before.bass)
      RC_ASSERT((after.bass->pitch_class() - before.bass->pitch_class() == Interval(semitones)));
  }
}

TEST(Transposition, SpellsForTheNewKey) {
  const Tune tune = tune_of("Key: C\nC/E | F#m7b5 B7 | Dm7 Db7 | C");
  EXPECT_EQ(symbols_of(transposed(tune, 1)), "Db/F Gm7b5 C7 Ebm7 D7 Db");
  EXPECT_EQ(symbols_of(transposed(tune, *parse_key("E"))), "E/G# A#m7b5 D#7 F#m7 F7 E");
  EXPECT_EQ(to_string(*transposed(tune, -2).key), "Bb major");
  EXPECT_THROW(transposed(tune_of("C | F"), Key{}), Error);
}

TEST(Transposition, FindsTheSimplestKeyWhereNoneIsStated) {
  EXPECT_EQ(symbols_of(transposed(tune_of("Am | E7 | Am"), 4)), "C#m G#7 C#m");
  for (int semitones = 1; semitones < 12; ++semitones) {
    for (const auto& [key, chart] : {std::pair<std::string, std::string>{"Am", "Am | E7 | Am"},
                                     {"Cm", "Dm7b5 | G7 | Cm"},
                                     {"Em", "Em | D | C | B"},
                                     {"C", "Dm7 | G7 | C"},
                                     {"F", "F7 | Bb7 | C7"}}) {
      EXPECT_EQ(symbols_of(transposed(tune_of(chart), semitones)),
                symbols_of(transposed(tune_of(("Key: " + key).append("\n").append(chart)), semitones)));
    }
  }
}

TEST(Transposition, SpellsABassAsItsChordsNoteAndKeepsALeadingNote) {
  EXPECT_EQ(symbols_of(transposed(tune_of("Am | E7/G# | G#dim7 | Am"), -3)), "F#m C#7/E# E#dim7 F#m");
  EXPECT_EQ(symbols_of(transposed(tune_of("C | Fm/Ab | C"), 3)), "Eb Abm/Cb Eb");
}

TEST(Writers, OnlyMusicXmlMakesAnUntimedTuneTimed) {
  const Tune tune = tune_of("C F G");
  EXPECT_FALSE(tune_of(to_chart_text(tune)).timed);
  EXPECT_FALSE(tune_of(to_jsonl(tune)).timed);
  EXPECT_TRUE(tune_of(to_musicxml(tune)).timed);
}

TEST(Writers, KeepTheExtensionsOfOtherNotations) {
  EXPECT_THAT(to_chart_text(tune_of("0 1 C:7(b9,#11)/3")), HasSubstr("\nC7b9#11/E\n"));
  EXPECT_THAT(to_chart_text(tune_of("**jazz\n1B-9\n=\n*-")), HasSubstr("| Bb9 |"));
  EXPECT_EQ(symbols_of(tune_of(to_musicxml(tune_of("C13(b9) | Fm11")))), "C13b9 Fm11");
}

}  // namespace
}  // namespace jazzccg::testing
