#pragma once

#include <mutex>
#include <optional>

#include "jazzccg/model.hpp"
#include "models/hmm_path/hmm_path.hpp"
#include "models/keys/features.hpp"
#include "models/loglinear/log_linear.hpp"
#include "models/model_data.hpp"
#include "models/pccg/pccg.hpp"

namespace jazzccg {

/// A model's data, and the parsers made from it. Each is made on first use, so that a short run pays only
/// for the one that it needs.
class ModelParts {
 public:
  /// How many training chords had each schema.
  static constexpr const char* schema_counts_table = "lexicon.counts";

  /// `file` is named in errors.
  ModelParts(ModelData data, std::string file);

  const ModelData& data() const { return data_; }
  const Lexicon& lexicon() const { return lexicon_; }
  const HmmPath& hmm_path() const { return made(hmm_path_, data_); }
  const Supertagger& supertagger() const { return made(supertagger_, lexicon_, data_); }
  const Pccg& pccg() const { return made(pccg_, lexicon_, data_); }
  const LogLinear& log_linear() const { return made(log_linear_, lexicon_, data_); }

  keys::KeyWeights key_weights() const {
    return {data_.table(keys::home_table, keys::home_weights.size()),
            data_.table(keys::local_table, keys::local_weights.size())};
  }

 private:
  template <class Part>
  struct Lazy {
    std::mutex making;
    std::optional<Part> part;
  };

  template <class Part, class... Arguments>
  const Part& made(Lazy<Part>& lazy, const Arguments&... arguments) const {
    const std::lock_guard lock(lazy.making);
    try {
      if (!lazy.part) lazy.part.emplace(arguments...);
    } catch (const Error& error) {
      throw error.within({.file = file_});
    }
    return *lazy.part;
  }

  std::string file_;
  ModelData data_;
  Lexicon lexicon_;
  mutable Lazy<HmmPath> hmm_path_;
  mutable Lazy<Supertagger> supertagger_;
  mutable Lazy<Pccg> pccg_;
  mutable Lazy<LogLinear> log_linear_;
};

/// The library's way past the installed header.
struct ModelAccess {
  static Model wrap(std::shared_ptr<const ModelParts> parts) { return Model(std::move(parts)); }
  static const ModelParts& unwrap(const Model& model) { return *model.parts_; }
};

inline Model make_model(ModelData data, std::string file = "") {
  return ModelAccess::wrap(std::make_shared<ModelParts>(std::move(data), std::move(file)));
}
inline const ModelParts& parts_of(const Model& model) { return ModelAccess::unwrap(model); }

}  // namespace jazzccg
