#include "analysis/polyphonic/inversions.hpp"

#include <climits>

#include "engine/search/best_path.hpp"
#include "music/score.hpp"

namespace jazzccg::polyphonic {
namespace {

/// The lowest note of a chord in some windows.
struct LowestTone {
  int height = INT_MAX;
  int name = INT_MAX;

  void hear(const Texture& texture, const Window& window, Sonority chord) {
    const auto tone =
        std::ranges::find_if(window.tones, [&](const Tone& own) { return chord.holds(own.name); });
    if (tone != window.tones.end() && texture.tune.score->notes[tone->note].height < height)
      *this = {texture.tune.score->notes[tone->note].height, tone->name};
  }
};

/// For each window, the lowest tone of its chord while both the chord and `stretch_of` stay the same.
std::vector<int> lowest_in_stretch(const Texture& texture, std::span<const KeyedChord> path,
                                   const auto& stretch_of) {
  const std::vector<Window>& windows = texture.windows;
  std::vector<int> names;
  while (names.size() < windows.size()) {
    const std::size_t first = names.size();
    std::size_t end = first;
    LowestTone lowest;
    for (; end < windows.size() && path[end].chord == path[first].chord &&
           stretch_of(windows[end]) == stretch_of(windows[first]);
         ++end)
      lowest.hear(texture, windows[end], path[first].chord);
    names.resize(end, lowest.name);
  }
  return names;
}

void visit_bass_move(const Layer& layer, int from, int to, auto visit) {
  visit(weights::of.bass_move(from, to, layer.level));
  if (from != to)
    layer.setting->visit_cues([&](int cue, int value) { visit(weights::of.bass_move_cue(cue, value)); });
}

}  // namespace

std::vector<BassChoice> bass_choices(const Texture& texture, std::span<const Figuration> figures,
                                     std::span<const KeyedChord> path) {
  const std::vector<int> of_window =
      lowest_in_stretch(texture, path, [](const Window& window) { return window.onset; });
  const std::vector<int> of_beat =
      lowest_in_stretch(texture, path, [](const Window& window) { return window.place.beat_start; });
  const std::vector<int> of_group =
      lowest_in_stretch(texture, path, [](const Window& window) { return window.place.group_start; });
  const std::vector<int> of_bar =
      lowest_in_stretch(texture, path, [](const Window& window) { return window.bar; });
  std::vector<BassChoice> choices(path.size());
  std::size_t start = 0;
  for (std::size_t index = 0; index < path.size(); ++index) {
    const Window& window = texture.windows[index];
    const auto key = path[index].key;
    const auto chord = path[index].chord;
    BassChoice& choice = choices[index];
    choice.members = chord.info().size;
    choice.new_chord = index == 0 || chord != path[index - 1].chord;
    if (choice.new_chord || window.bar != texture.windows[start].bar) start = index;
    const int next = texture.contours[window.tones.front().note].next;
    const int lowest = window.tones.front().name;
    const int goal = next < 0 || chord.holds(lowest)
                         ? INT_MAX
                         : respelled(texture.tune.score->notes[next].name.fifths, window.centre);
    for (int member = 0; member < choice.members; ++member) {
      const auto matches = [&](std::initializer_list<int> names) {
        int bits = 0;
        for (const int name : names) bits = 2 * bits + (name == chord.tone(member) ? 1 : 0);
        return bits;
      };
      const Figuration& figure = figures[index];
      const int here = matches({lowest, window.bass, figure.bass, of_window[index], goal});
      const int around = matches({of_beat[index], of_group[index], of_bar[index],
                                  texture.windows[start].tones.front().name, figure.bass});
      const std::array features = {
          weights::of.bass_here(here, window.place.level, choice.new_chord, chord.holds(lowest)),
          weights::of.bass_around(around, member, choice.new_chord),
          weights::of.bass_of_shape(chord.shape, member, figure.pedal),
          weights::of.bass_of_numeral(key.mode, class_of(key, chord), member)};
      std::ranges::copy(features, choice.evidence[member].begin());
    }
  }
  return choices;
}

std::vector<ChordMember> best_inversions(std::span<const Layer> layers, std::span<const BassChoice> choices,
                                         std::span<const float> learnt, std::span<const ChordMember> gold) {
  const BestPath<double> search(static_cast<int>(layers.size()), [&](int index, auto state) {
    const Layer& layer = layers[index];
    const float* of_texture = learnt.data() + layer.offset();
    for (int member = 0; member < choices[index].members; ++member) {
      float fit = gold.empty() || gold[index] == static_cast<ChordMember>(member) ? 0 : 1;
      for (const Feature feature : choices[index].evidence[member]) fit += of_texture[feature];
      state(layer.factor() * fit, [&](auto arc) {
        for (int from = 0; from < choices[index - 1].members; ++from) {
          float move = 0;
          if (!choices[index].new_chord)
            visit_bass_move(layer, from, member, [&](int feature) { move += of_texture[feature]; });
          arc(from, move);
        }
      });
    }
  });
  std::vector<ChordMember> basses;
  basses.reserve(layers.size());
  for (const int member : search.best().states) basses.push_back(static_cast<ChordMember>(member));
  return basses;
}

void visit_features(std::span<const Layer> layers, std::span<const BassChoice> choices,
                    std::span<const ChordMember> basses, const FeatureVisitor& visit) {
  for (std::size_t index = 0; index < layers.size(); ++index) {
    const Layer& layer = layers[index];
    const int member = static_cast<int>(basses[index]);
    for (const Feature feature : choices[index].evidence[member]) visit(layer, feature, layer.factor());
    if (!choices[index].new_chord)
      visit_bass_move(layer, static_cast<int>(basses[index - 1]), member,
                      [&](int feature) { visit(layer, feature, 1); });
  }
}

}  // namespace jazzccg::polyphonic
