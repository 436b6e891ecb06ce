#include "train/training.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "jazzccg/read.hpp"
#include "models/parts.hpp"
#include "train/estimators.hpp"
#include "train/loglinear/variants.hpp"
#include "train/polyphonic/training.hpp"

namespace jazzccg {
namespace {

std::vector<std::pair<std::string, std::string>> record_of(const std::vector<Tune>& treebank,
                                                           const TrainOptions& options) {
  std::vector<std::string> files;
  std::size_t chords = 0;
  for (const Tune& tune : treebank) {
    const std::string file = std::filesystem::path(tune.origin.file).filename();
    if (std::find(files.begin(), files.end(), file) == files.end()) files.push_back(file);
    chords += tune.chords.size();
  }
  return {{"treebank", fmt::format("{}", fmt::join(files, ", "))},
          {"tunes", std::to_string(treebank.size())},
          {"chords", std::to_string(chords)},
          {"lexicon", options.lexicon.empty() ? "jazz.toml" : options.lexicon.filename().string()},
          {"l2", fmt::format("{}", options.l2)},
          {"margin", fmt::format("{}", options.margin)},
          {"iterations", std::to_string(options.iterations)}};
}

}  // namespace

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

Model train_parsers(const Lexicon& lexicon, std::span<const Example> examples,
                    std::span<const Parser> parsers, const TrainOptions& options,
                    std::vector<std::pair<std::string, std::string>> record) {
  const bool is_sound =
      options.l2 > 0 && std::isfinite(options.l2) && options.margin >= 0 && options.margin <= 10;
  if (!is_sound || options.iterations < 1) {
    throw Error("training needs an l2 above 0, a margin from 0 to 10, and 1 or more iterations");
  }
  const auto wants = [&](Parser parser) {
    return std::find(parsers.begin(), parsers.end(), parser) != parsers.end();
  };
  ModelData data{lexicon.toml(), std::move(record)};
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
  return make_model(std::move(data));
}

Model train(const std::vector<Tune>& treebank, const TrainOptions& options) {
  const Lexicon lexicon = lexicon_of(options);
  return with_builtin_score_weights(train_parsers(lexicon, gold_examples(lexicon, treebank), all_parsers,
                                                  options, record_of(treebank, options)));
}

}  // namespace jazzccg
