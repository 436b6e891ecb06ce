#include <unistd.h>

#include "base/text/decoder.hpp"

#include "tests/corpus/reading.hpp"

namespace jazzccg::testing {
namespace {

constexpr const char* lantern_changes =
    "Fmaj7:4 Am7b5:3 D7:1 Gm7:2 C7:2 Fmaj7:4 Am7b5:3 D7:1 Gm7/C:4 Bb6:4 Bb6:4 Bdim7:2 C7sus4:2 F6:4";

std::string replaced_all(std::string text, const std::string& from, const std::string& to) {
  for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

/// The fixtures have no character outside Latin-1.
std::string saved_as_utf16(const std::string& text, bool big_endian) {
  std::string wide;
  for (const char byte : replaced_all(text, "é", "\xE9"))
    wide += big_endian ? std::string{'\0', byte} : std::string{byte, '\0'};
  return wide;
}

class Fixture : public ::testing::TestWithParam<const char*> {
 protected:
  std::string bytes = bytes_at(source_path("tests/fixtures/charts") / (std::string("lantern.") + GetParam()));
};

TEST_P(Fixture, IsToldFromItsContentAndGivesTheSameChanges) {
  Tune tune = tune_of(bytes);
  if (GetParam() == std::string("lab")) {
    EXPECT_EQ(changes_of(tune),
              replaced_all(replaced_all(replaced_all(lantern_changes, ":3", ":4"), ":2", ":4"), ":1", ":4"));
    return;
  }
  EXPECT_EQ(changes_of(tune), lantern_changes);
  EXPECT_EQ(tune.title, "Café Lantern");
  EXPECT_EQ(tune.key->tonic, NoteName{-1});
  EXPECT_THAT(tune.warnings, IsEmpty());
}

TEST_P(Fixture, ReadsTheSameHoweverItWasSaved) {
  if (bytes.starts_with("PK")) return;
  const Tune clean = tune_of(bytes);
  for (const std::string& saved :
       {"\xEF\xBB\xBF" + bytes, replaced_all(bytes, "é", "\xE9"), "\xFF\xFE" + saved_as_utf16(bytes, false),
        "\xFE\xFF" + saved_as_utf16(bytes, true), saved_as_utf16(bytes, false),
        replaced_all(bytes, "\n", "\r\n"), replaced_all(bytes, "\n", "\r"),
        "\n \n" + replaced_all(bytes, "\n", "  \n\n"), replaced_all(bytes, " ", "\u00A0")}) {
    const Tune tune = tune_of(saved);
    EXPECT_EQ(tune.title, clean.title);
    EXPECT_EQ(tune.chords, clean.chords);
    EXPECT_EQ(tune.bars, clean.bars);
  }
}

INSTANTIATE_TEST_SUITE_P(Formats, Fixture,
                         ::testing::Values("txt", "cho", "ls", "jazz", "html", "jsonl", "json", "jht.json",
                                           "lab", "jams", "corpus.txt", "musicxml", "mxl", "csv"));

TEST(Decoder, ReadsWindows1252AndPiecesThatSplitACharacter) {
  EXPECT_EQ(decode_text("\x93\x96\x80"), "“–€");
  for (const std::string& bytes : {std::string("ab♭c\r\nd"), std::string("\xFF\xFE"
                                                                         "a\0b\0\x6D\x26"
                                                                         "c\0\r\0\n\0d\0",
                                                                         16)}) {
    std::string text;
    TextDecoder decoder;
    for (const char byte : bytes) decoder.feed({&byte, 1}, text);
    decoder.finish(text);
    EXPECT_EQ(text, "ab♭c\nd");
  }
}

TEST(Input, ANamedFormatOverridesTheContent) {
  EXPECT_EQ(symbols_of(tune_of("[A] C F", "chordpro")), "A");
  EXPECT_EQ(symbols_of(tune_of("[A] C F")), "C F");
  EXPECT_THROW(read_chart("C", {"wav"}), Error);
}

TEST(Input, WhatIsNoChartGetsAnErrorWithItsName) {
  EXPECT_THAT(outcomes_of(" \n"), ElementsAre("in.txt: no chords found"));
  EXPECT_THAT(outcomes_of(std::string("OggS\0\0\0\6\1\2\3\4", 12)),
              ElementsAre(HasSubstr("in.txt: not a chord chart")));
  EXPECT_THAT(outcomes_of(TuneReader::open("no/such.txt")),
              ElementsAre(HasSubstr("no/such.txt: cannot open")));
}

TEST(Input, AFolderStandsForItsChartsInOrder) {
  const auto folder =
      std::filesystem::path(::testing::TempDir()) / ("jazzccg-folder-" + std::to_string(::getpid()));
  std::filesystem::create_directories(folder / "b");
  EXPECT_THAT(outcomes_of(TuneReader::open(folder)), ElementsAre(HasSubstr("holds no charts")));
  for (const auto& [name, text] : {std::pair{"c.chart", "C | F"},
                                   {"b/x.txt", "G"},
                                   {"a.txt", "C | ?"},
                                   {"README.md", "C | F"},
                                   {"notes.log", "some words"},
                                   {".hidden.txt", "C"}}) {
    std::ofstream(folder / name) << text;
  }
  EXPECT_THAT(outcomes_of(TuneReader::open(folder)), ElementsAre(HasSubstr("a.txt:1:5"), "x", "c"));
  std::filesystem::remove_all(folder);
}

TEST(Limits, TenThousandChordsAreReadAndOneMoreIsRefused) {
  EXPECT_EQ(tune_of(repeated("C | ", max_chords)).chords.size(), 10'000U);
  const int over = max_chords + 1;
  for (const std::string& chart :
       {repeated("C | ", over), repeated("[C]", over), repeated("0 1 C\n", over),
        "(title x)" + repeated("C ", over), "**jazz\n" + repeated("1C\n=\n", over),
        "irealbook://T=x=y=C=n=" + repeated("C|", over),
        R"({"chords": [)" + repeated(R"({"symbol": "C"},)", max_chords) + R"({"symbol": "C"}]})",
        std::string("|: C :| x2000000000"), std::string("irealbook://T=x=y=C=n={C<9000000x>}")}) {
    EXPECT_THAT(error_of(chart), HasSubstr("10,000 chords")) << chart.substr(0, 30);
  }
}

TEST(Limits, EndlessBarsAreRefused) {
  EXPECT_THAT(error_of("C |: / :| x9000000"), HasSubstr("100,000 bars"));
  EXPECT_THAT(error_of(R"({"chords": [{"symbol": "C", "duration": 1e300}]})"), HasSubstr("100,000 bars"));
}

TEST(Limits, DeepNestingIsRefused) {
  for (const std::string& chart :
       {R"({"chords": ["C"], "x": )" + repeated("[", 200) + "1" + repeated("]", 200) + "}",
        repeated("[", 300), "(title x)" + repeated("(", 300), "<score-partwise>" + repeated("<a>", 300),
        repeated("|: C ", 300)}) {
    EXPECT_THAT(error_of(chart), HasSubstr("200 levels")) << chart.substr(0, 30);
  }
  EXPECT_EQ(error_of(R"({"chords": ["C"], "x": )" + repeated("[", 199) + "1" + repeated("]", 199) + "}"),
            "no error");
}

TEST(Limits, AnArchiveThatStatesAHugeScoreIsRefusedUnread) {
  std::string archive = bytes_at(source_path("tests/fixtures/charts/lantern.mxl"));
  archive[archive.rfind("PK\1\2") + 27] = '\x7F';  // The top byte of the unpacked size.
  EXPECT_THAT(error_of(archive), HasSubstr("256 MiB"));
}

TEST(Encodings, ACodePageIsDeclaredOrGuessed) {
  const std::string score =
      "<score-partwise><movement-title>\xB3\xF3</movement-title><part><measure "
      "></measure></part></score-partwise>";
  EXPECT_EQ(tune_of("<?xml version='1.0' encoding='ISO-8859-2'?>" + with_chord_in_each_measure(score)).title,
            "łó");
  const Tune tune =
      tune_of("Title: \xCF\xE5\xF1\xED\xFF \xEE \xF1\xF2\xE0\xF0\xEE\xEC \xE4\xEE\xEC\xE5\nAm E");
  EXPECT_EQ(tune.title, "Песня о старом доме");
  EXPECT_THAT(tune.warnings, ElementsAre(HasSubstr("WINDOWS-1251")));
}

TEST(Encodings, AFileCutInsideACharacterIsAnError) {
  for (const std::string& bytes : {std::string("C | B\xE2\x99"), std::string("C F\ncaf\xC3"),
                                   std::string("\xFF\xFE"
                                               "C\0 \0F",
                                               7)})
    EXPECT_THAT(error_of(bytes), HasSubstr("middle of a character"));
  EXPECT_EQ(symbols_of(tune_of("C F\nun caf\xE9")), "C F");
}

TEST(Input, OtherNotationsAreRefusedByName) {
  EXPECT_THAT(error_of("T:Reel\nK:D\nD E F G|"), HasSubstr("ABC"));
  EXPECT_THAT(error_of("\\relative c' { c d e }"), HasSubstr("LilyPond"));
  EXPECT_THAT(error_of("<museScore version='3'></museScore>"), HasSubstr("MusicXML"));
}

}  // namespace
}  // namespace jazzccg::testing
