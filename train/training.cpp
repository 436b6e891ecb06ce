#include "train/training.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "jazzccg/labelled.hpp"
#include "jazzccg/read.hpp"
#include "models/builtin_parts.hpp"
#include "models/parts.hpp"
#include "train/estimators.hpp"
#include "train/keys/estimator.hpp"
#include "train/loglinear/variants.hpp"
#include "train/polyphonic/training.hpp"
#include "train/tree/estimator.hpp"

namespace jazzccg {
namespace {

std::string file_of(const Tune& tune) { return std::filesystem::path(tune.origin.file).filename(); }

TrainingRecord record_of(const std::vector<Tune>& treebank, const TrainOptions& options) {
  std::size_t chords = 0;
  for (const Tune& tune : treebank) chords += tune.chords.size();
  return {{"treebank", files_of(treebank)},
          {"tunes", std::to_string(treebank.size())},
          {"chords", std::to_string(chords)},
          {"lexicon", options.lexicon.empty() ? "jazz.toml" : options.lexicon.filename().string()},
          {"l2", fmt::format("{}", options.l2)},
          {"margin", fmt::format("{}", options.margin)},
          {"iterations", std::to_string(options.iterations)}};
}

}  // namespace

std::string files_of(const std::vector<Tune>& tunes) {
  std::vector<std::string> files;
  for (const Tune& tune : tunes) {
    if (std::ranges::count(files, file_of(tune)) == 0) files.push_back(file_of(tune));
  }
  return fmt::to_string(fmt::join(files, ", "));
}

std::vector<std::string> training_tune_warnings(const Model& model, std::string_view line,
                                                const std::vector<Tune>& tunes) {
  const std::string file = file_of(tunes.front());
  for (const auto& [name, files] : parts_of(model).data().training) {
    if (name == line && (", " + files + ", ").find(", " + file + ", ") != std::string::npos)
      return {"the model was trained on a file named " + file + ", so these tunes may not be held out"};
  }
  return {};
}

Lexicon lexicon_of(const TrainOptions& options) {
  return options.lexicon.empty() ? Lexicon::jazz()
                                 : Lexicon::from_toml(read_text(options.lexicon), options.lexicon.string());
}

std::vector<Example> gold_examples(const Lexicon& lexicon, const std::vector<Tune>& treebank) {
  if (treebank.empty()) throw Error("the treebank has no tunes");
  std::vector<Example> examples;
  examples.reserve(treebank.size());
  for (const Tune& tune : treebank) examples.push_back(gold_example(lexicon, tune));
  return examples;
}

void train_parsers(const Lexicon& lexicon, std::span<const Example> examples, std::span<const Parser> parsers,
                   const TrainOptions& options, ModelData& data) {
  const bool is_sound =
      options.l2 > 0 && std::isfinite(options.l2) && options.margin >= 0 && options.margin <= 10;
  if (!is_sound || options.iterations < 1) {
    throw Error("training needs an l2 above 0, a margin from 0 to 10, and 1 or more iterations");
  }
  const auto wants = [&](Parser parser) {
    return std::find(parsers.begin(), parsers.end(), parser) != parsers.end();
  };
  data.lexicon = lexicon.toml();
  std::vector<float> counts(lexicon.schema_count());
  for (const Example& example : examples) {
    for (const State state : example.states) ++counts[index_of(lexicon[state.entry].schema)];
  }
  data.set(ModelParts::schema_counts_table, std::move(counts));

  const std::vector<Example> open_ended = open_ended_variants(lexicon, examples);
  estimate_hmm_path(lexicon, examples, data);
  if (wants(Parser::st_pccg)) estimate_supertagger(lexicon, examples, open_ended, data);
  if (wants(Parser::st_pccg) || wants(Parser::pccg)) estimate_pccg(lexicon, examples, open_ended, data);
  if (wants(Parser::loglinear)) estimate_log_linear(lexicon, examples, options, data);
}

Model train_model(const LabelledData& labelled, const TrainOptions& options) {
  ModelData data;
  if (!labelled.treebank.empty()) {
    const Lexicon lexicon = lexicon_of(options);
    data.training = record_of(labelled.treebank, options);
    train_parsers(lexicon, gold_examples(lexicon, labelled.treebank), all_parsers, options, data);
  }
  if (!labelled.songs.empty())
    keys::train_keys(labelled, make_model(with_builtin_parts(data)), options, data);
  if (!labelled.scores.empty()) train_polyphonic(labelled.scores, options, data);
  if (!labelled.trees.empty()) tree::train_trees(labelled.trees, options, data);
  if (data.tables.empty()) throw Error("the treebank has no tunes");
  return make_model(with_builtin_parts(std::move(data)));
}

Model train(const std::vector<Tune>& treebank, const TrainOptions& options) {
  return train_model({treebank}, options);
}

Model train_with_scores(const std::vector<Tune>& treebank, const std::vector<AnalysedScore>& scores,
                        const TrainOptions& options) {
  return train_model({treebank, scores}, options);
}

}  // namespace jazzccg
