#include "analysis/polyphonic/paper_path.hpp"

#include <algorithm>

#include "engine/search/best_path.hpp"

namespace jazzccg::polyphonic {
namespace {

/// The paper's minus infinity. It is finite here, so that there is always a path.
constexpr int unfeasible = -100'000;

constexpr int mediant = 2;
constexpr int submediant = 5;

/// Table 2, in fifths from the tonic. Both modes have the Neapolitan second, and minor the Picardy third.
constexpr bool is_diatonic(int name, Key key) {
  const int fifths = name - key.tonic.fifths;
  return fifths == -5 || (fifths >= (key.mode == Mode::minor ? -4 : -1) && fifths <= 5);
}

/// Table 3.
void add_with_each_function(KeyedChord node, std::vector<KeyedChord>& layer) {
  constexpr std::array<std::string_view, 7> functions = {"T", "S", "TSD", "S", "DT", "ST", "DS"};
  for (const char letter : functions[scale_degree(node.root())]) {
    node.function = letter == 'T'   ? Function::tonic
                    : letter == 'D' ? Function::dominant
                                    : Function::subdominant;
    layer.push_back(node);
  }
}

/// The rows of table 5 that lead from a dominant to a tonic.
int cadence_weight(const KeyedChord& from, const KeyedChord& to) {
  struct Row {
    int root;  ///< In fifths from the tonic.
    Shape shape;
    int target_degree;
    int weight;
  };
  using enum Shape;
  constexpr Row rows[] = {{1, dominant_seventh, 0, 2500},
                          {1, dominant_seventh, submediant, 2100},
                          {1, major, 0, 1900},
                          {5, half_diminished, 0, 2300},
                          {5, diminished_seventh, 0, 2300},
                          {5, diminished, 0, 1600},
                          {4, minor_seventh, 0, 1550},
                          {4, minor, 0, 1500},
                          {-3, augmented, 0, 1500}};
  for (const Row& row : rows) {
    if (row.root == from.root() && row.shape == from.chord.shape &&
        row.target_degree == scale_degree(to.root()))
      return row.weight;
  }
  return 0;
}

/// Section 2.4: VI is a tonic just after a dominant, and III a dominant only before a tonic.
bool is_feasible(const KeyedChord& from, const KeyedChord& to) {
  if (from.chord == to.chord) return from.function == to.function;
  if (scale_degree(to.root()) == submediant &&
      (to.function == Function::tonic) != (from.function == Function::dominant))
    return false;
  return scale_degree(from.root()) != mediant || from.function != Function::dominant ||
         to.function == Function::tonic;
}

std::vector<KeyedChord> best_path(const std::vector<std::vector<KeyedChord>>& layers) {
  const BestPath<double> search(static_cast<int>(layers.size()), [&](int column, auto state) {
    for (const KeyedChord& to : layers[column]) {
      state(0, [&](auto arc) {
        int source = 0;
        for (const KeyedChord& from : layers[column - 1]) arc(source++, progression_weight(from, to));
      });
    }
  });
  std::vector<KeyedChord> path;
  for (const int state : search.best().states) path.push_back(layers[path.size()][state]);
  return path;
}

/// The names in a window without those that are surely non-harmonic, unless that leaves none.
std::vector<int> harmonic_names(const Texture& texture, const Window& window) {
  std::vector<int> names;
  for (const Tone& tone : window.tones) {
    const std::optional<Tag>& tag = texture.contours[tone.note].tag(tone.held);
    if (tone.doubled || !tag || tag->confidence < NoteConfidence::sure) names.push_back(tone.name);
  }
  if (names.empty()) names.push_back(window.tones.front().name);
  return names;
}

/// The stacks of thirds that hold the most names. Root and seventh sound; a missing tone keeps the fifth
/// perfect.
std::vector<Sonority> stacks_of_thirds(const std::vector<int>& names) {
  const auto sounds = [&](int name) { return std::ranges::find(names, name) != names.end(); };
  std::vector<Sonority> chords;
  long most = 0;
  for (const int root : names) {
    for (int shape = 0; shape < static_cast<int>(Shape::german_sixth); ++shape) {
      const Sonority chord{root, static_cast<Shape>(shape)};
      if (chord.info().size == 4 && !sounds(chord.tone(3))) continue;
      if (chord.tone(2) != root + 1 && !sounds(chord.tone(2))) continue;
      const long held = std::ranges::count_if(names, [&](int name) { return chord.holds(name); });
      if (held > most) chords.clear();
      most = std::max(most, held);
      if (held == most) chords.push_back(chord);
    }
  }
  return chords;
}

std::vector<KeyedChord> paper_layer(const Texture& texture, const Window& window) {
  const std::vector<Sonority> chords = stacks_of_thirds(harmonic_names(texture, window));
  std::vector<KeyedChord> layer;
  // Where the accidentals rule out every key, all stay open.
  for (const bool filter : {true, false}) {
    for (const Key key : keys_near(window)) {
      const auto fits = [&](int name) { return !filter || is_diatonic(name, key); };
      if (!std::ranges::all_of(window.tones, fits, &Tone::name)) continue;
      for (const Sonority chord : chords) {
        if (fits(chord.tone(1)) && fits(chord.tone(2))) add_with_each_function({key, chord}, layer);
      }
    }
    if (!layer.empty()) break;
  }
  return layer;
}

}  // namespace

int progression_weight(const KeyedChord& from, const KeyedChord& to) {
  // A new key must start with a cadence, so on its dominant.
  if (from.key != to.key) return to.function == Function::dominant ? 0 : unfeasible;
  if (!is_feasible(from, to)) return unfeasible;
  if (from.function == Function::dominant && to.function == Function::tonic) return cadence_weight(from, to);
  constexpr int by_function[3][3] = {{1, 26, 75}, {0, 1, -101}, {145, 100, 1}};  // In the order T, D, S.
  return by_function[static_cast<int>(from.function)][static_cast<int>(to.function)];
}

std::vector<KeyedChord> best_paper_path(const Texture& texture) {
  std::vector<std::vector<KeyedChord>> layers;
  layers.reserve(texture.windows.size());
  for (const Window& window : texture.windows) layers.push_back(paper_layer(texture, window));
  return best_path(layers);
}

std::vector<KeyedChord> with_functions(std::span<const KeyedChord> chords) {
  std::vector<std::vector<KeyedChord>> layers(chords.size());
  for (std::size_t index = 0; index < chords.size(); ++index) {
    add_with_each_function(chords[index], layers[index]);
    // The paper lets V be a tonic only to give half cadences a path; a reader expects a dominant.
    if (chords[index].root() == 1) layers[index].resize(1);
  }
  // Each key has a path of its own, since these changes of key need no cadence.
  std::vector<KeyedChord> path;
  for (auto first = layers.begin(); first != layers.end();) {
    const auto last =
        std::find_if(first, layers.end(), [&](const auto& layer) { return layer[0].key != (*first)[0].key; });
    std::ranges::copy(best_path({first, last}), std::back_inserter(path));
    first = last;
  }
  return path;
}

}  // namespace jazzccg::polyphonic
