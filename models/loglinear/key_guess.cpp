#include "models/loglinear/key_guess.hpp"

#include <Eigen/Core>
#include <algorithm>

#include "music/chords/quality.hpp"

namespace jazzccg {
namespace {

/// A score for each major and each minor key, by the interval from the tune's first root up to the tonic.
using KeyScores = Eigen::Array<float, 24, 1>;

/// How much a chord speaks for a key, by the semitones of its root above the tonic.
constexpr float key_evidence[2][family_count][12] = {
    {{6, 0, 1, 0, 0, 3, 0, 2, 1, 0, 1, 0},      // major
     {2.5, 1, 2, 0, 1, 1.5, 0, 4, 1, 2, 1, 1},  // dominant
     {0, 0, 4, 0, 2, 1, 0, 1, 0, 2, 0, 0},      // minor
     {0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 0, 2},      // half-diminished
     {1, 1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1}},     // diminished
    {{0, 1, 0, 2, 0, 0, 0, 2, 2, 0, 1, 0},
     {1, 1, 1.5, 0, 0, 1, 0, 4, 2, 0, 1.5, 0},
     {5.5, 0, 1, 0, 0, 2.5, 0, 1, 0, 0, 0, 0},
     {0, 0, 4, 0, 1, 0, 0, 1, 0, 2, 0, 0},
     {0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 2}}};

const KeyScores& evidence_of(Word word, PitchClass origin) {
  static const auto table = [] {
    std::array<KeyScores, family_count * 12> made;
    for (int row = 0; row < family_count * 12; ++row) {
      for (int key = 0; key < 24; ++key)
        made[row][key] = key_evidence[key / 12][row / 12][Interval(row - key).semitones()];
    }
    return made;
  }();
  return table[index_of(family_of(word.type)) * 12 + (word.root - origin).semitones()];
}

Key best_key(const KeyScores& scores, PitchClass origin) {
  const int key =
      static_cast<int>(std::find(scores.begin(), scores.end() - 1, scores.maxCoeff()) - scores.begin());
  return key_on(origin + Interval(key), Mode(key / 12));
}

}  // namespace

[[gnu::flatten]] void guess_keys(const Sentence& sentence, KeyGuesses& guesses) {
  constexpr float fading = 0.6F;  // Of a chord's evidence for the local key, with each chord's distance.
  constexpr float end_share =
      0.3F;  // The weight of the tune's end for the home key, against its whole length.
  const PitchClass origin = sentence.words.front().root;
  const auto weight = [&](int word) {
    return static_cast<float>(std::min(sentence.timings[word].length, 2.0));
  };
  std::vector<KeyScores> earlier(sentence.size());
  KeyScores whole = KeyScores::Zero();
  KeyScores recent = KeyScores::Zero();
  float total_weight = 0;
  float recent_weight = 0;
  for (int word = 0; word < sentence.size(); ++word) {
    const KeyScores evidence = weight(word) * evidence_of(sentence.words[word], origin);
    earlier[word] = fading * recent;
    recent = earlier[word] + evidence;
    whole += evidence;
    total_weight += weight(word);
    recent_weight = fading * recent_weight + weight(word);
  }
  guesses.home = sentence.known_home.value_or(
      best_key(whole / total_weight + end_share / recent_weight * recent, origin));

  const auto has_seventh = [](Word word) { return triad_of(word.type) != word.type; };
  guesses.in_triads =
      4 * std::count_if(sentence.words.begin(), sentence.words.end(), has_seventh) < sentence.size();

  guesses.local.resize(sentence.size());
  KeyScores coming = KeyScores::Zero();
  for (int word = sentence.size() - 1; word >= 0; --word) {
    coming = fading * coming + weight(word) * evidence_of(sentence.words[word], origin);
    const bool is_known = !sentence.known_keys.empty() && sentence.known_keys[word];
    guesses.local[word] = is_known ? *sentence.known_keys[word] : best_key(earlier[word] + coming, origin);
  }
}

}  // namespace jazzccg
