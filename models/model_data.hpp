#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace jazzccg {

/// All that a model file holds. Tables are named `part.table`, so a new part needs no new format.
struct ModelData {
  /// Table values are whole multiples of this, in memory as in the file.
  static constexpr float resolution = 1.F / 1024;

  std::string lexicon;
  std::vector<std::pair<std::string, std::string>> training;
  std::map<std::string, std::vector<float>, std::less<>> tables;

  /// Rounds the values to `resolution`. They must be finite.
  void set(const std::string& name, std::vector<float> values);
  /// Throws Error unless the table is there with this size.
  std::span<const float> table(std::string_view name, std::size_t size) const;
};

}  // namespace jazzccg
