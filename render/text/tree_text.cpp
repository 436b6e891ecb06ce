#include <fmt/core.h>

#include "jazzccg/scores.hpp"
#include "render/text/table.hpp"
#include "render/tree_words.hpp"
#include "render/wording.hpp"

namespace jazzccg {

std::string attachment_in_words(const Tune& tune, const Analysis& analysis, int chord) {
  const std::optional<Attachment>& attachment = analysis.chords[chord].attachment;
  if (!attachment || !attachment->head) return "the root";
  const Chord& head = tune.chords[*attachment->head];
  return fmt::format("{} {} in bar {}", to_string(attachment->dependence), head.symbol,
                     measure_of(tune, head.bar));
}

std::string tree_table(const Tune& tune, const Analysis& analysis) {
  Table table({"bar", "chord", "key", "numeral", "level", "probability", "in the tree"}, "rlllrr");
  int bar = 0;
  std::optional<Key> key;
  for (std::size_t node = 0; node < analysis.tree.size(); ++node) {
    if (node + 1 < analysis.tree.size() && analysis.tree[node + 1].parent == static_cast<int>(node)) continue;
    const int index = analysis.tree[node].head.value_or(0);
    const Chord& chord = tune.chords[index];
    const ChordAnalysis& reading = analysis.chords[index];
    const Attachment attachment = reading.attachment.value_or(Attachment());
    table.add({chord.bar == bar ? "" : std::to_string(measure_of(tune, chord.bar)), chord.symbol,
               reading.key == key ? "" : to_string(reading.key), reading.numeral,
               std::to_string(attachment.level), figure(attachment.probability),
               attachment_in_words(tune, analysis, index)});
    bar = chord.bar;
    key = reading.key;
  }
  return table.text();
}

}  // namespace jazzccg
