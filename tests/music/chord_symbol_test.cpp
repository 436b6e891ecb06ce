#include "music/chords/symbol.hpp"

#include <gtest/gtest.h>

namespace jazzccg {
namespace {

std::string respelled(std::string_view symbol) {
  const auto chord = parse_chord(symbol);
  return !chord ? "unknown" : chord->root ? plain_symbol(*chord->root, chord->quality, chord->bass) : "none";
}

void expect_all_read_as(std::string_view expected, std::initializer_list<std::string_view> symbols) {
  for (const std::string_view symbol : symbols) EXPECT_EQ(respelled(symbol), expected) << symbol;
}

TEST(ChordSymbol, CaseAndSignsTellMajorFromMinor) {
  expect_all_read_as("Cmaj7", {"CM7", "CMa7", "Cma9", "CMAJ7", "C^", "CΔ7", "C△", "C7M", "Cmaj13(#11)"});
  expect_all_read_as("Cm7", {"Cm7", "CMI7", "Cmin9", "C-7", "C–11", "Cm⁷"});
  expect_all_read_as("CmMaj7", {"CmM7", "C-^7", "Cm(maj7)", "Cm/maj7", "CmiMa9"});
  expect_all_read_as("Cm7b5", {"Cø", "Ch7", "C-7-5", "Cm7(♭5)"});
  expect_all_read_as("Cdim7", {"Co7", "C°7", "C07", "Cdim.7"});
  expect_all_read_as("C7#5", {"C+7", "C7+", "C7+5", "Caug7", "C7alt"});
}

TEST(ChordSymbol, OnlyNinthsEleventhsAndThirteenthsImplyASeventh) {
  expect_all_read_as("C7", {"C9", "C13", "C7-9", "C7/b9"});
  expect_all_read_as("C", {"Cadd9", "C(9)", "C2", "CM", "Cmaj"});
  expect_all_read_as("C6", {"C69", "C6/9", "CM6", "C6add9"});
  expect_all_read_as("Cm", {"Cmadd9"});
  expect_all_read_as("C7sus4", {"C7sus", "Csus7", "C9sus4", "C7b9sus"});
}

TEST(ChordSymbol, AnAccidentalAfterTheLetterBelongsToTheRoot) {
  EXPECT_EQ(respelled("Bb9"), "Bb7");
  EXPECT_EQ(respelled("Cb5"), "Cb5");
  EXPECT_EQ(respelled("Abb9"), "Ab");
  EXPECT_EQ(respelled("Bbb7"), "Bbb7");
  EXPECT_EQ(respelled("C(b5)"), "C(b5)");
  EXPECT_EQ(respelled("H7/D♯"), "B7/D#");
  EXPECT_EQ(respelled("C6/9/E"), "C6/E");
}

TEST(ChordSymbol, WordsAndHalfSymbolsAreUnknown) {
  expect_all_read_as(
      "unknown", {"", "Coda", "Emma", "Bad", "Ama7x", "C7(", "C7)", "Cadd", "C/", "C8", "c7", "C7b", "Cmm"});
  expect_all_read_as("none", {"NC", "N.C."});
}

TEST(ChordSymbol, EveryQualityReadsBackFromItsPlainSymbol) {
  for (int index = 0; index < 128; ++index) {
    const Quality quality{static_cast<Third>(index % 4), static_cast<Fifth>(index / 4 % 4),
                          static_cast<Seventh>(index / 16 % 4), index >= 64};
    for (const NoteName root : {NoteName{0}, NoteName{-2}, NoteName{-9}}) {
      const std::string symbol = plain_symbol(root, quality, NoteName{6});
      const auto chord = parse_chord(symbol);
      EXPECT_TRUE(chord && chord->root == root && chord->quality == quality && chord->bass == NoteName{6})
          << symbol;
    }
  }
}

TEST(KeyName, IsReadAsPeopleAndProgramsWriteIt) {
  for (const auto& [name, expected] : {std::pair{"Bb major", "Bb major"},
                                       {"F#m", "F# minor"},
                                       {"c", "C minor"},
                                       {"E♭", "Eb major"},
                                       {"C-", "C minor"},
                                       {"e-", "Eb minor"},
                                       {"B flat Minor", "Bb minor"},
                                       {"D:dorian", "D"}}) {
    EXPECT_EQ(to_string(parse_key(name).value()), expected);
  }
  for (const char* name : {"", " ", "X", "C7"}) EXPECT_FALSE(parse_key(name)) << name;
}

}  // namespace
}  // namespace jazzccg
