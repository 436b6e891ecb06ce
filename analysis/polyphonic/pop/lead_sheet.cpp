#include "analysis/polyphonic/pop/lead_sheet.hpp"

#include "analysis/polyphonic/pop/path.hpp"
#include "models/parts.hpp"
#include "music/chords/symbol.hpp"
#include "music/note_name.hpp"
#include "music/score.hpp"
#include "music/timeline.hpp"

namespace jazzccg::polyphonic::pop {
namespace {

/// In C, major chords stand on Db to F#, minor ones on Eb to G#, and diminished ones on F to A#.
Chord spelled_chord(Label label, int signature) {
  if (label.kind == silent) return no_chord();
  const Kind& kind = kinds[label.kind];
  const int lean = kind.tones[1] == -6 ? 5 : kind.third == minor_third ? 3 : 1;
  NoteName root = spell_near(PitchClass(label.root), {signature + lean});
  // Cb, Fb, E#, B# and double accidentals stay only where they belong to the scale.
  if (root.fifths < std::min(signature - 1, note_from_letter('G', -1).fifths)) root.fifths += 12;
  if (root.fifths > std::max(signature + 5, note_from_letter('A', 1).fifths)) root.fifths -= 12;
  std::optional<NoteName> bass;
  if (label.bass != label.root) {
    bass = spell_near(PitchClass(label.bass), {signature + 2});
    for (const int tone : kind.tones) {
      const NoteName member{root.fifths + tone};
      if (member.pitch_class() == bass->pitch_class() && std::abs(sharps_of(member)) < 2) bass = member;
    }
  }
  return {.symbol = join_symbol({root, kind.suffix, bass}),
          .root = root,
          .bass = bass,
          .quality = parse_suffix(kind.suffix)->quality()};
}

}  // namespace

Tune lead_sheet(Tune tune, std::span<const float> learnt) {
  const std::vector<Beat> beats = beats_of(tune);
  const std::vector<int> signatures =
      signatures_of_bars(tune.score->notes, static_cast<int>(tune.bars.size()));
  tune.chords.clear();
  std::optional<Label> before;
  for (const Node& node : best_path(layers_of(beats, signatures), learnt)) {
    if (before == node.label) continue;
    before = node.label;
    tune.chords.push_back(spelled_chord(node.label, signatures[beats[node.start].bar]));
    tune.chords.back().onset = beats[node.start].onset;
  }
  settle_chords(tune, end_of_bars(tune));
  if (tune.score->analysis) {
    const auto score = std::make_shared<Score>(*tune.score);
    score->analysis.reset();
    tune.score = score;
  }
  return tune;
}

std::span<const float> weights_of(const Model& model) {
  return parts_of(model).data().table(table_name, of.size());
}

}  // namespace jazzccg::polyphonic::pop
