#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "jazzccg/error.hpp"
#include "jazzccg/pitch.hpp"

namespace jazzccg {

/// The most chords that a tune may have, with its repeats played out.
inline constexpr int max_chords = 10'000;

enum class Third : std::uint8_t { major, minor, sus, none };
enum class Fifth : std::uint8_t { perfect, flat, sharp, none };
enum class Seventh : std::uint8_t { none, minor, major, diminished };

struct Quality {
  Third third = Third::major;
  Fifth fifth = Fifth::perfect;
  Seventh seventh = Seventh::none;
  bool sixth = false;

  friend constexpr bool operator==(Quality, Quality) = default;
};

/// Times are in quarter notes from the start of the tune, with repeats played out.
struct Chord {
  std::string symbol;            ///< As the chart writes it.
  std::optional<NoteName> root;  ///< Empty for no-chord.
  std::optional<NoteName> bass;  ///< Empty without a slash.
  Quality quality;
  int bar = 1;  ///< Counts played bars from 1, so the chord starts in `Tune::bars[bar - 1]`.
  double onset = 0;
  double duration = 0;

  friend bool operator==(const Chord&, const Chord&) = default;
};

struct Meter {
  int beats = 4;
  int unit = 4;

  constexpr double quarters() const { return 4.0 * beats / unit; }
  friend constexpr bool operator==(Meter, Meter) = default;
};

/// A bar as it is played.
struct Bar {
  double onset = 0;
  double duration = 0;  ///< Less than the metre's in a pickup.
  Meter meter;
  int written = 1;      ///< The written bar that it plays, from 1.
  std::string section;  ///< The label of a section that starts here.

  friend bool operator==(const Bar&, const Bar&) = default;
};

/// A treebank's reading of one chord. Both brackets act after the chord.
struct Annotation {
  std::string schema;
  int closes = 0;  ///< How many non-initial conjuncts end here: `)`.
  int opens = 0;   ///< How many start after this chord: `(`.

  bool unresolved = false;  ///< The cadence breaks off here.
  friend bool operator==(const Annotation&, const Annotation&) = default;
};

/// A note of a lead sheet's melody, as it is played. Tied notes are one.
struct MelodyNote {
  NoteName name;
  double onset = 0;
  double duration = 0;

  friend bool operator==(const MelodyNote&, const MelodyNote&) = default;
};

/// The notes of a full score.
struct Score;

/// What every reader yields.
struct Tune {
  std::string title;
  std::string composer;
  Meter meter;             ///< The first bar's.
  std::optional<Key> key;  ///< What the file states. No model uses it.
  bool timed = true;       ///< False if the file gives no lengths; each chord then counts as one bar.
  std::vector<Chord> chords;
  std::vector<Bar> bars;
  std::vector<Annotation> annotation;  ///< One for each chord in a treebank, else empty.
  std::vector<std::string> warnings;   ///< Where the reader had to guess.
  Place origin;
  std::shared_ptr<const Score> score;  ///< Set if the file has notes and no chord symbols.
  std::vector<int> heads;  ///< A labelled tree: each chord's head, and -1 for the root. Else empty.
  /// The Jazz Harmony Treebank's trees cut a turnaround or add a tonic. This is that tune, with its `heads`.
  std::shared_ptr<const Tune> tree_leaves;
  int capo = 0;  ///< The fret of a guitar's capo. The chords are as written, and sound this much higher.
  std::vector<std::optional<Key>> chord_keys;  ///< Labels to learn from: one for each chord, or none.
  std::optional<Key> home_key;                 ///< A label too.
  std::vector<MelodyNote> melody;              ///< By onset, if the file has notes under its chord symbols.
};

}  // namespace jazzccg
