#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "jazzccg/parse.hpp"
#include "jazzccg/tune.hpp"

namespace jazzccg {

struct SchemaInfo {
  std::string name;
  int shift = 0;
  std::vector<std::string> categories;  ///< For a chord on C.
  int training_chords = 0;
};

/// What a model holds and how it was trained.
struct ModelInfo {
  int format_version = 0;
  std::vector<std::pair<std::string, std::string>> training;  ///< Data and settings, by name.
  std::vector<std::pair<std::string, int>> parameters;        ///< How many each part has that are not 0.
  std::vector<SchemaInfo> schemas;
};

class ModelParts;

/// A lexicon with the trained parameters of every parser. It is immutable: copies are cheap, and any
/// number of threads may use one.
class Model {
 public:
  static const Model& builtin();
  static Model load(const std::filesystem::path& path);

  /// Replaces the file whole or not at all.
  void save(const std::filesystem::path& path) const;
  /// The content of a model file.
  std::string to_bytes() const;

  Parse parse(const Tune& tune, const ParseOptions& options = {}) const;
  ModelInfo info() const;

 private:
  friend struct ModelAccess;
  explicit Model(std::shared_ptr<const ModelParts> parts) : parts_(std::move(parts)) {}

  std::shared_ptr<const ModelParts> parts_;
};

}  // namespace jazzccg
