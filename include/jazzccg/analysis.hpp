#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "jazzccg/parse.hpp"
#include "jazzccg/pitch.hpp"
#include "jazzccg/tune.hpp"

namespace jazzccg {

class Model;

enum class Method : std::uint8_t { cadences, segmentation, pitch_space, window, polyphonic, tree };

/// How a key is reached.
enum class KeyChange : std::uint8_t {
  modulation,    ///< The new key is established.
  tonicisation,  ///< It is brief, and the old key comes back.
  passing,       ///< It is brief, and leads on to a third key.
  resumption,    ///< The established key comes back after brief ones.
};

/// The methods that find the keys of any tune. `tree` adds to `cadences`. `polyphonic` takes only a score:
/// see `with_chords` in scores.hpp.
inline constexpr std::array chart_methods = {Method::cadences, Method::segmentation, Method::pitch_space,
                                             Method::window};

/// What a note of a score is to its chord.
enum class NoteKind : std::uint8_t {
  chord_tone,
  passing_tone,
  neighbour,
  suspension,
  appoggiatura,
  anticipation,
  escape_tone,
  cambiata,
  double_neighbour,
  unclassified,  ///< It is foreign to the chord, and no rule explains it.
};

enum class NoteConfidence : std::uint8_t { low, medium, high, sure };

/// What a chord does for its head.
enum class Dependence : std::uint8_t { prolongs, prepares };

std::string_view to_string(Dependence dependence);
std::string_view to_string(NoteKind kind);
std::string_view to_string(NoteConfidence confidence);
std::string_view to_string(Method method);
std::string_view to_string(KeyChange change);

/// A chord as it is heard in the key that the tune is leaving.
struct Pivot {
  Key key;
  std::string numeral;
};

/// A chord's place in the tree of the whole tune.
struct Attachment {
  std::optional<int> head;  ///< A chord. Empty for the root.
  double probability = 1;   ///< Of that head.
  Dependence dependence = Dependence::prolongs;
  int level = 1;  ///< The highest level of `Analysis::tree` at which it heads a node; the root's is 1.
};

/// What to play over a chord.
struct Scale {
  std::array<NoteName, 12> notes{};  ///< The first `size` of them, rising from the root.
  int size = 0;

  friend bool operator==(const Scale&, const Scale&) = default;
};

/// `D dorian`, `A mixolydian b13`.
std::string to_string(const Scale& scale);

/// A method leaves empty what it cannot give. No-chord has only the key of its passage.
struct ChordAnalysis {
  Key key;
  std::string numeral;  ///< `IIm7`, `V7/II`, `subV7`. Degrees count from the major scale in both modes.
                        ///< From `polyphonic` it is figured, as in RomanText: `ii6/5`, `viio7/V`.
  std::optional<Function> function;
  std::string category;              ///< The method's term for the chord, such as `secondary dominant`.
  std::string explanation;           ///< One sentence.
  std::optional<double> confidence;  ///< The probability that the tonic of `key` is right.
  std::optional<Pivot> pivot;
  std::optional<double> distance;  ///< In tonal pitch space, from the chord before.
  std::optional<int> resolves_to;  ///< A chord: an earlier one where the ending leads back to the top.
  std::optional<int> related_to;   ///< The dominant that this related II is bracketed with.
  bool substitute = false;         ///< The arrow or bracket that starts here has a tritone substitution.
  std::optional<Attachment> attachment;  ///< From `tree`.
  std::optional<Scale> scale;            ///< From `cadences`.
};

/// The chords from `first` to `last`, inclusive, are in one key.
struct Segment {
  Key key;
  int first = 0;
  int last = 0;
  std::optional<KeyChange> change;  ///< Empty for the first segment.
  std::optional<Modality> mode;     ///< Empty for a key without a mode.
};

/// A named progression. Patterns may overlap, and are ordered by their first chord.
struct Pattern {
  std::string name;
  int first = 0;
  int last = 0;
  std::optional<Key> key;  ///< The key that it points to, which may be only tonicised.
};

/// A node of a forest that is listed depth first, so a parent comes before its children.
struct TreeNode {
  std::string label;
  int first = 0;  ///< The chords that it spans, inclusive.
  int last = 0;
  std::optional<int> parent;
  std::optional<int> head;  ///< From `tree`: the chord that stands for it.
};

/// A note as it sounds. Tied notes are one.
struct TaggedNote {
  NoteName name;
  int octave = 4;  ///< Middle C starts octave 4.
  int part = 0;
  int bar = 1;
  double onset = 0;
  double duration = 0;  ///< 0 for a grace note.
  int chord = 0;  ///< The chord against which it is heard; for a suspension, the one that it is held into.
  NoteKind kind = NoteKind::chord_tone;
  NoteConfidence confidence = NoteConfidence::sure;
};

struct LikelyKey {
  Key key;
  double probability = 0;
};

struct Analysis {
  Method method = Method::cadences;
  Key home_key;
  std::vector<ChordAnalysis> chords;  ///< One for each chord of the tune.
  std::vector<Segment> segments;      ///< They cover the tune, in order.
  std::vector<Pattern> patterns;
  std::vector<std::string> relaxed;   ///< What the method had to give up to reach an answer.
  std::optional<double> distance;     ///< From `pitch-space`: the sum over the chords.
  std::vector<TreeNode> tree;         ///< From `window` and `tree`.
  std::optional<Parse> parse;         ///< From `cadences`.
  std::vector<TaggedNote> notes;      ///< From `polyphonic`, by onset.
  std::optional<Modality> home_mode;  ///< Empty for a key without a mode.
  std::vector<LikelyKey> home_keys;   ///< From `cadences`: the likeliest few, best first.
};

struct AnalysisOptions {
  Method method = Method::cadences;
  std::optional<Key> home_key;  ///< Fixes the home key. Local keys are still found.
  ParseOptions parse;           ///< For `cadences`, which obeys its pins too.
  double switch_cost = 0.5;     ///< For `pitch-space`: added between a major and a minor key. At least 0.
  int window_size = 8;          ///< For `window`, in chords. At least 2.
  int depth = 0;                ///< For `tree`: `Analysis::tree` keeps this many levels; 0 for all.
  std::optional<Modality> home_mode;  ///< With `home_key`, fixes its mode too.
};

/// Finds the keys and numerals of a tune from its chords; `polyphonic` gives what `with_chords` found in
/// the notes. Throws Error for an option out of range.
Analysis analyze(const Tune& tune, const Model& model, const AnalysisOptions& options = {});

}  // namespace jazzccg
