// Full scores and MIDI files: from notes to chords, and learning that step from analysed scores.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "jazzccg/analysis.hpp"
#include "jazzccg/views.hpp"

namespace jazzccg {

/// The weights of the graph: the model's, or those that Illescas, Rizo and Iñesta set by hand.
enum class ScoreWeights : std::uint8_t { learnt, paper };

/// `classical` finds chords, keys and figured numerals together. `pop` finds the symbols of a lead sheet.
enum class ScoreStyle : std::uint8_t { classical, pop };

/// Gives a score the timed chords that its notes make, so that it can be parsed, written and analysed.
/// Any other tune comes back as it is. Without a style, MIDI is pop and MusicXML is classical; the paper's
/// weights are always classical.
Tune with_chords(Tune tune, const Model& model, ScoreWeights weights = ScoreWeights::learnt,
                 std::optional<ScoreStyle> style = {});

/// `polyphonic` for a score that has been given classical chords, and else `cadences`.
Method usual_method(const Tune& tune);

/// The number that a score prints on a bar, which counts from 1 as `Chord::bar` does. For a chart, `bar`.
int measure_of(const Tune& tune, int bar);

/// The score's own MusicXML, with keys and numerals under the lowest staff. Throws for a chart, and for a
/// score that has been transposed.
std::string to_annotated_musicxml(const Tune& tune, const Analysis& analysis);
/// Throws unless the analysis is from `polyphonic`.
std::string to_romantext(const Tune& tune, const Analysis& analysis);

/// An analyst's chord, which lasts until the next.
struct NumeralRow {
  double offset = 0;  ///< In quarter notes, with repeats not played out.
  Key key;
  std::string numeral;
  NoteName root;
  Quality quality;
  std::string symbol;              ///< In a pop table, which has no numerals. Empty for no-chord.
  std::optional<PitchClass> bass;  ///< Likewise.
};

struct AnalysedScore {
  Tune tune;
  std::vector<NumeralRow> rows;
  std::vector<std::string> analysts;
  ScoreStyle style = ScoreStyle::classical;  ///< Pop if the table has no numerals.
};

/// Whether a folder has MusicXML or MIDI files with tables of the same names beside them.
bool holds_analysed_scores(const std::filesystem::path& folder);
/// In the order of their names. Throws at the first bad file.
std::vector<AnalysedScore> read_analysed_scores(const std::filesystem::path& folder);

/// Trains the parsers on `treebank` and `polyphonic` on `scores`. Where one is empty, that part comes from
/// the built-in model.
Model train_with_scores(const std::vector<Tune>& treebank, const std::vector<AnalysedScore>& scores,
                        const TrainOptions& options = {});

/// Percentages of the analysts' rows that are right at their offset.
struct ScoreAccuracy {
  ScoreWeights weights = ScoreWeights::learnt;
  double keys = 0;
  double roots = 0;
  double numerals = 0;  ///< Key, degree, quality, inversion and applied target are all right.
  int chords = 0;       ///< How many were reported.
};

struct ScoreReport {
  int scores = 0;
  int rows = 0;
  int folds = 0;                       ///< 0 unless cross-validated.
  std::vector<ScoreAccuracy> results;  ///< With the learnt weights, then with the paper's.
  std::string folder;                  ///< Set in the reports of `folders`.
  std::vector<ScoreReport> folders;    ///< If the scores come from several, each one's own figures.
};

/// For classical scores. labelled.hpp has the measures of pop.
ScoreReport evaluate(const std::vector<AnalysedScore>& scores, const Model& model);
/// Repeated runs are averaged. Each folder is cut into folds, and a fold learns from the rest of all folders.
ScoreReport cross_validate(const std::vector<AnalysedScore>& scores, const FoldOptions& folds = {});
std::string to_string(const ScoreReport& report, ReportFormat format);

}  // namespace jazzccg
