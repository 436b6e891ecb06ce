#include <random>

#include "analysis/polyphonic/paper_path.hpp"
#include "jazzccg/write.hpp"
#include "tests/support/scoring.hpp"

namespace jazzccg::testing {
namespace {

TEST(Polyphonic, GivesChordsInversionsAndFunctions) {
  for (const ScoreWeights weights : {ScoreWeights::learnt, ScoreWeights::paper}) {
    const Heard heard(read_score(cadence_parts), weights);
    EXPECT_EQ(heard.numerals(), "I ii6/5 V7 I");
    EXPECT_EQ(to_string(heard.analysis.home_key), "C major");
    EXPECT_EQ(heard.tune.chords[1].symbol, "Dm7/F");
    std::string functions;
    for (const ChordAnalysis& chord : heard.analysis.chords) functions += letter_of(chord.function.value());
    EXPECT_EQ(functions, "TSDT");
  }
}

TEST(Polyphonic, MergesTheWindowsOfOneChord) {
  const Heard heard(read_score({"E5 G5 E5 C5 | D5 B4 G4 B4 | C5:4", "C3+G3+E4:4 | G2+G3+D4:4 | C3+G3+E4:4"}));
  EXPECT_EQ(heard.numerals(), "I V I");
  EXPECT_EQ(heard.tune.chords[1].onset, 4);
  EXPECT_EQ(heard.tune.chords[1].duration, 4);
}

TEST(Polyphonic, HearsBrokenChordsAsChords) {
  const Heard heard(read_score({"E5:4 | F5:2 D5:2 | C5:4",
                                "C3:0.5 G3:0.5 E3:0.5 G3:0.5 C3:0.5 G3:0.5 E3:0.5 G3:0.5 | "
                                "F3:0.5 C4:0.5 A3:0.5 C4:0.5 G3:0.5 D4:0.5 B3:0.5 D4:0.5 | C3+E3+G3:4"}));
  EXPECT_EQ(heard.numerals(), "I IV V I");
}

TEST(Polyphonic, FindsTheKeyOfASingleLine) {
  const Heard heard(read_score({"D4 F4 A4 F4 | G4 Bb4 A4:2 | G4 F4 E4 C#4 | D4:4"}));
  EXPECT_EQ(to_string(heard.analysis.home_key), "D minor");
  EXPECT_EQ(heard.tune.chords.back().symbol, "Dm");
}

TEST(Polyphonic, NamesChromaticChordsInMinor) {
  const auto between_tonic_and_cadence = [](const std::string& chord) {
    return Heard(read_score(
                     {"A2+E4+A4+C5 E3+E4+G#4+B4 A2+E4+A4+C5 " + chord + " | E3+E4+G#4+B4:2 A2+E4+A4+C5:2"}))
        .numerals();
  };
  EXPECT_EQ(between_tonic_and_cadence("D#3+F#4+A4+C5"), "i V i viio7/V V i");
  EXPECT_EQ(between_tonic_and_cadence("D3+F4+Bb4+D5"), "i V i N6 V i");
  EXPECT_EQ(between_tonic_and_cadence("F3+D#4+A4+C5"), "i V i Ger6/5 V i");
}

TEST(Polyphonic, WeighsEdgesAsThePapersTable) {
  using namespace polyphonic;
  const KeyedChord tonic{{}, {0, Shape::major}, Function::tonic};
  const KeyedChord subdominant{{}, {-1, Shape::major}, Function::subdominant};
  const KeyedChord dominant{{}, {1, Shape::dominant_seventh}, Function::dominant};
  EXPECT_EQ(progression_weight(dominant, tonic), 2500);
  EXPECT_EQ(progression_weight(dominant, {{}, {3, Shape::minor}, Function::tonic}), 2100);
  EXPECT_EQ(progression_weight(dominant, subdominant), -101);
  EXPECT_EQ(progression_weight(subdominant, tonic), 145);
  EXPECT_EQ(progression_weight(tonic, dominant), 26);
}

TEST(Polyphonic, FeedsTheParserAndEveryOtherMethod) {
  const Tune tune = Heard(read_score(cadence_parts)).tune;
  EXPECT_EQ(Model::builtin().parse(tune).best.chords.size(), 4);
  for (const Method method : chart_methods)
    EXPECT_EQ(to_string(analyze(tune, Model::builtin(), {.method = method}).home_key.tonic), "C")
        << to_string(method);
}

TEST(Polyphonic, SaysWhatIsMissing) {
  EXPECT_THAT(fault_of([] { Heard(read_chart("C | G7 | C").front()); }),
              HasSubstr("needs the notes of a score"));
  EXPECT_THAT(fault_of([] { Model::builtin().parse(read_score(cadence_parts)); }), HasSubstr("with_chords"));
}

std::vector<std::string> random_parts(std::mt19937& random) {
  constexpr std::array rhythms = {"2 2", "1 1 1 1", "0.5 0.5 1 2", "1.5 0.5 1 0.25 0.75", "4"};
  std::vector<std::string> parts(1 + random() % 5);
  for (std::string& part : parts) {
    for (int bar = 0; bar < 6; ++bar) {
      std::istringstream lengths(rhythms[random() % rhythms.size()]);
      part += bar > 0 ? "| " : "";
      for (std::string length; lengths >> length;) {
        part.append(1, "ABCDEFG"[random() % 7]).append(std::array{"#", "b", "", "", "", ""}[random() % 6]);
        part.append(1, "345"[random() % 3]).append(":" + length).append(random() % 9 == 0 ? "~ " : " ");
      }
    }
  }
  return parts;
}

/// All that was found, with pitches counted from the first note.
std::string relative_reading(const Heard& heard) {
  const int origin = heard.analysis.notes.front().name.fifths;
  std::ostringstream text;
  text << heard.numerals() << ' '
       << NoteName{heard.analysis.home_key.tonic.fifths - origin}.pitch_class().number();
  for (std::size_t index = 0; index < heard.tune.chords.size(); ++index) {
    const ChordAnalysis& chord = heard.analysis.chords[index];
    text << ' ' << heard.tune.chords[index].onset << ',' << heard.tune.chords[index].root->fifths - origin
         << ',' << NoteName{chord.key.tonic.fifths - origin}.pitch_class().number()
         << static_cast<int>(chord.key.mode) << letter_of(chord.function.value());
  }
  for (const TaggedNote& note : heard.analysis.notes)
    text << to_string(note.kind) << to_string(note.confidence);
  return text.str();
}

TEST(Polyphonic, TransposingChangesNothingButThePitches) {
  std::mt19937 random(2007);
  for (int round = 0; round < 66; ++round) {
    const Tune score = read_score(random_parts(random));
    const int semitones = 1 + round % 11;
    const ScoreWeights weights = round % 2 == 0 ? ScoreWeights::learnt : ScoreWeights::paper;
    const Heard before(score, weights);
    const Heard after(transposed(score, semitones), weights);
    EXPECT_EQ(relative_reading(after), relative_reading(before));
    EXPECT_EQ(after.tune.chords[0].root->pitch_class(),
              before.tune.chords[0].root->pitch_class() + Interval(semitones));
  }
}

}  // namespace
}  // namespace jazzccg::testing
