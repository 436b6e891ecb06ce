#include "corpus/formats/ireal/cells.hpp"

#include <algorithm>

namespace jazzccg {
namespace {

void fit_cells(std::vector<IrealChord>& chords, int units) {
  int sum = 0;
  for (IrealChord& chord : chords) sum += chord.cells = chord.narrow ? 1 : chord.cells;
  const bool all_narrow =
      std::all_of(chords.begin(), chords.end(), [](const auto& chord) { return chord.narrow; });
  for (std::size_t index = 0; sum != units; index = (index + 1) % chords.size()) {
    IrealChord& chord = chords[index];
    const int change = sum > units ? -int{chord.cells > 1} : int{all_narrow || !chord.narrow};
    chord.cells += change;
    sum += change;
  }
}

}  // namespace

int ireal_cells_in(Meter meter) {
  if (meter == Meter{3, 4} || meter == Meter{3, 2}) return 6;
  return meter == Meter{12, 8} ? 4 : meter.beats;
}

void add_ireal_bar(Chart& chart, std::vector<IrealChord>& chords) {
  const int units = ireal_cells_in(chart.bar().meter);
  const bool overfull = static_cast<int>(chords.size()) > units;
  if (overfull) chart.warn("more chords than beats; they share the bar equally");
  if (!overfull && !chords.empty()) fit_cells(chords, units);
  int position = 0;
  for (IrealChord& chord : chords) {
    chart.add_chord(std::move(chord.chord), position);
    position += overfull ? 1 : chord.cells;
  }
  chart.end_bar(overfull ? position : units);
  chords.clear();
}

}  // namespace jazzccg
