#pragma once

#include <functional>
#include <map>
#include <optional>
#include <pugixml.hpp>
#include <string_view>

#include "jazzccg/tune.hpp"

namespace jazzccg {

/// From written to sounding pitch.
struct ToSounding {
  int fifths = 0;
  int semitones = 0;
};

/// The key that a signature has in one of MusicXML's modes. Without a mode, its major tonic alone.
Key key_of_signature(int fifths, std::string_view mode);

/// The `attributes` in force in one part.
struct PartAttributes {
  double divisions = 1;  ///< Duration units in a quarter note.
  Meter meter;
  std::optional<Key> key;  ///< As written.
  int signature = 0;
  std::map<int, ToSounding> transpositions;  ///< By staff, with 0 for all that have none of their own.
  int measure_repeat = 0;  ///< How many bars back an empty measure copies; 0 outside a measure repeat.

  /// For a note or a harmony, by its staff.
  ToSounding to_sounding(pugi::xml_node element = {}) const;
};

/// A child of a measure with its time, in quarter notes from the measure's start.
struct TimedElement {
  pugi::xml_node node;
  double onset = 0;     ///< With its `offset`, so it may lie outside the measure.
  double duration = 0;  ///< Of a note or a `forward`; 0 for a grace note and for all else.
};

/// Walks the measures of one part, in order.
class MeasureWalk {
 public:
  /// Visits each child in the order written, and gives the furthest time reached.
  double walk(pugi::xml_node measure, const std::function<void(const TimedElement&)>& visit);
  const PartAttributes& attributes() const { return attributes_; }

 private:
  void read_attributes(pugi::xml_node attributes);
  double quarters_in(pugi::xml_node parent, const char* name) const;

  PartAttributes attributes_;
};

}  // namespace jazzccg
