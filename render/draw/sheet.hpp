#pragma once

#include "jazzccg/analysis.hpp"
#include "render/draw/lettering.hpp"

// What a chart shows, before anything has a place.
namespace jazzccg::draw {

struct SheetChord {
  Lettering symbol;
  std::vector<Lettering> rows;  ///< One for each of the sheet's rows.
  std::string sentence;
  bool doubtful = false;
  bool disputed = false;  ///< Two readings differ here.
};

/// A line of text under the chord symbols.
struct SheetRow {
  double size = 0;
  std::string_view style;
  std::string name;
};

struct Link {
  int from = 0;
  int to = 0;
  bool dashed = false;
};

struct KeyRegion {
  std::string name;
  int tint = 0;  ///< 0 for the home key.
};

inline constexpr int tint_count = 6;

struct Sheet {
  std::vector<SheetRow> rows;
  std::vector<SheetChord> chords;
  std::vector<Link> arrows;
  std::vector<Link> brackets;
  std::vector<KeyRegion> regions;
  std::vector<int> region_of;  ///< For each chord, unless there are no regions.

  bool starts_region(int chord) const {
    return !regions.empty() && (chord == 0 || region_of[chord - 1] != region_of[chord]);
  }
};

/// Numerals, keys and links. With a `reading`, also its schemas and its doubts.
Sheet sheet_of(const Tune& tune, const Analysis& analysis, const Reading* reading = nullptr);

/// The points of two readings, one above the other. `system` names what gave `found`.
Sheet comparison_sheet(const Tune& tune, const Reading& gold, const Reading& found, std::string_view system);

/// `B♭ major`, or `in B♭` without a mode.
std::string key_in_words(Key key, std::optional<Modality> mode);

/// `Bar 3` or `Bars 3–4`, without the word if `bare`.
std::string bars_of(const Tune& tune, int first_chord, int last_chord, bool bare = false);

/// Chords, inclusive.
struct Passage {
  int first = 0;
  int last = 0;
};

/// For what is drawn once and heard often: `Bars 1–2, again in 9–10`.
std::string caption_of(const Tune& tune, const std::vector<Passage>& passages);

}  // namespace jazzccg::draw
