#pragma once

#include <map>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace jazzccg {

inline constexpr int model_format_version = 1;

/// Data and settings, by name.
using TrainingRecord = std::vector<std::pair<std::string, std::string>>;

/// All that a model file holds. Tables are named `part.table`, so a new part needs no new format.
struct ModelData {
  /// Table values are whole multiples of this, in memory as in the file.
  static constexpr float resolution = 1.F / 1024;

  std::string lexicon;
  TrainingRecord training;
  std::map<std::string, std::span<const float>, std::less<>> tables;
  /// Keeps alive the tables that are not constants of the program.
  std::vector<std::shared_ptr<const std::vector<float>>> storage;

  /// The values as a model holds them. They must be finite.
  static std::vector<float> rounded(std::vector<float> values);
  /// Rounds the values.
  void set(const std::string& name, std::vector<float> values);
  /// Throws Error unless the table is there with this size.
  std::span<const float> table(std::string_view name, std::size_t size) const;
};

}  // namespace jazzccg
