#include "eval/lead_sheets.hpp"

#include <tbb/parallel_for.h>

#include <algorithm>

#include "analysis/polyphonic/pop/lead_sheet.hpp"
#include "jazzccg/stop.hpp"
#include "music/chords/symbol.hpp"
#include "music/timeline.hpp"
#include "music/validate.hpp"
#include "train/polyphonic/pop_estimator.hpp"

namespace jazzccg {
namespace {

/// Tones tell sus2 from sus4, which `Quality` does not.
std::optional<ChordTones> tones_of_symbol(std::string_view symbol) {
  const std::optional<SymbolParts> parts = split_symbol(symbol);
  return parts ? parse_suffix(parts->suffix) : std::nullopt;
}

/// Whether the root, the quality and the bass are right.
std::array<bool, 3> agreement_of(const Chord& chord, const NumeralRow& row) {
  if (!chord.root || row.symbol.empty()) {
    const bool both = !chord.root && row.symbol.empty();
    return {both, both, both};
  }
  return {chord.root->pitch_class() == row.root.pitch_class(),
          tones_of_symbol(chord.symbol) == tones_of_symbol(row.symbol),
          chord.bass.value_or(*chord.root).pitch_class() == row.bass.value_or(row.root.pitch_class())};
}

MeasureReport lead_sheet_report(const std::vector<AnalysedScore>& songs, const Folds& folds,
                                const std::function<std::vector<float>(const Split&)>& weights_for,
                                const Progress& progress) {
  if (songs.empty()) throw Error("there are no songs");
  Experiment experiment{{"pop"}, {"chords", "roots", "qualities", "basses"}};
  for (const AnalysedScore& song : songs) {
    if (!song.tune.score || song.rows.empty())
      throw Error("the song needs notes, and at least one row", song.tune.origin);
    validate(song.tune);
    experiment.titles.push_back(song.tune.title);
  }
  experiment.prepare = [&](const Split& split) -> Examiner {
    return [&songs, learnt = weights_for(split)](int /*system*/, int song) {
      return mark_lead_sheet(polyphonic::pop::lead_sheet(songs[song].tune, learnt), songs[song].rows);
    };
  };
  return run_experiment(experiment, folds, progress);
}

}  // namespace

Marks mark_lead_sheet(const Tune& found, const std::vector<NumeralRow>& rows) {
  // A closing no-chord only marks the end.
  const double end = rows.back().symbol.empty() && rows.back().offset > rows.front().offset
                         ? rows.back().offset
                         : end_of_bars(found);
  Marks marks{std::vector<Share>(4)};
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const NumeralRow& row = rows[index];
    const double row_end = index + 1 < rows.size() ? rows[index + 1].offset : end;
    auto chord = std::ranges::upper_bound(found.chords, row.offset, {}, &Chord::onset);
    if (chord != found.chords.begin()) --chord;
    for (; chord != found.chords.end() && chord->onset < row_end; ++chord) {
      const double overlap =
          std::min(row_end, chord->onset + chord->duration) - std::max(row.offset, chord->onset);
      if (overlap <= 0) continue;
      const auto [root, quality, bass] = agreement_of(*chord, row);
      const std::array right = {root && quality && bass, root, quality, bass};
      for (std::size_t measure = 0; measure < right.size(); ++measure)
        marks.shares[measure].right += right[measure] ? overlap / (end - rows.front().offset) : 0;
    }
  }
  return marks;
}

MeasureReport evaluate_lead_sheets(const std::vector<AnalysedScore>& songs, const Model& model) {
  const std::span<const float> learnt = polyphonic::pop::weights_of(model);
  return lead_sheet_report(songs, Folds(songs.size()),
                           [&](const Split&) { return std::vector(learnt.begin(), learnt.end()); }, {});
}

MeasureReport cross_validate_lead_sheets(const std::vector<AnalysedScore>& songs, const FoldOptions& folds,
                                         const Progress& progress) {
  std::vector<polyphonic::pop::Lesson> lessons(songs.size());
  tbb::parallel_for(std::size_t{0}, songs.size(), [&](std::size_t song) {
    StopWhen::check();
    validate(songs[song].tune);
    lessons[song] = polyphonic::pop::lesson_of(songs[song]);
  });
  const auto train_on = [&](const Split& split) {
    std::vector<const polyphonic::pop::Lesson*> seen;
    seen.reserve(split.seen.size());
    for (const int song : split.seen) seen.push_back(&lessons[song]);
    return polyphonic::pop::estimate_weights(std::move(seen));
  };
  return lead_sheet_report(songs, Folds(songs.size(), folds), train_on, progress);
}

}  // namespace jazzccg
