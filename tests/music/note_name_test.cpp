#include "music/note_name.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace jazzccg {
namespace {

TEST(NoteName, LettersAndAccidentalsGivePitchClassesAndNames) {
  EXPECT_EQ(note_from_letter('C').pitch_class(), PitchClass(0));
  EXPECT_EQ(note_from_letter('B', -1).pitch_class(), PitchClass(10));
  EXPECT_EQ(to_string(note_from_letter('F', 1)), "F#");
  EXPECT_EQ(to_string(Key{note_from_letter('E', -1), Mode::minor}), "Eb minor");
}

RC_GTEST_PROP(NoteName, SpellingKeepsThePitchClass, ()) {
  const PitchClass pitch(*rc::gen::inRange(0, 12));
  RC_ASSERT(spell_near(pitch, {*rc::gen::inRange(-10, 10)}).pitch_class().number() == pitch.number());
}

}  // namespace
}  // namespace jazzccg
