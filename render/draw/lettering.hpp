#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "jazzccg/tune.hpp"

// How musical words are set, and how much room they take.
namespace jazzccg::draw {

enum class Level : std::uint8_t { normal, small, raised };

struct Run {
  std::string text;
  Level level = Level::normal;

  friend bool operator==(const Run&, const Run&) = default;
};

using Lettering = std::vector<Run>;

/// A run's size and its height above the baseline, as parts of the font size.
constexpr double scale_of(Level level) { return level == Level::normal ? 1 : 0.72; }
constexpr double rise_of(Level level) { return level == Level::raised ? 0.3 : 0; }

inline Lettering plain(std::string text) { return {{std::move(text)}}; }

/// A symbol that is no chord in the usual notation is set as typed.
Lettering chord_lettering(const Chord& chord);
Lettering numeral_lettering(std::string_view numeral);
Lettering category_lettering(std::string_view category);

/// Prose in which the names of notes, chords and degrees have real flats and sharps.
std::string with_signs(std::string_view prose);

/// An estimate from Helvetica's metrics, with enough to spare for bold type.
double width_of(std::string_view text, double size);
double width_of(const Lettering& lettering, double size);

/// Breaks at spaces, and inside a word that is wider than a line.
std::vector<std::string> wrap(std::string_view text, double size, double width);

}  // namespace jazzccg::draw
