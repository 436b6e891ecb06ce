#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/limits.hpp"
#include "base/work_area.hpp"
#include "models/parse.hpp"
#include "models/parts.hpp"
#include "models/pins.hpp"
#include "models/reading_builder.hpp"
#include "music/score.hpp"
#include "music/validate.hpp"

namespace jazzccg {
namespace {

void check_options(const ParseOptions& options) {
  const auto is_factor = [](double factor) { return factor >= 0 && factor <= 1; };
  if (options.nbest < 0 || options.nbest > max_nbest)
    throw Error(fmt::format("the limit on nbest is {}", max_nbest));
  if (!options.pins.empty() && options.parser != Parser::loglinear)
    throw Error("pins need the parser loglinear");
  if (options.max_width < 1 || options.max_width > max_cadence_width) {
    throw Error(fmt::format("the width limit lies between 1 and {}", max_cadence_width));
  }
  if (!is_factor(options.beam) || options.beam_size < 1)
    throw Error("a beam has a factor from 0 to 1 and a size of 1 or more");
  if (options.tag_factors.empty() ||
      !std::all_of(options.tag_factors.begin(), options.tag_factors.end(), is_factor)) {
    throw Error("the supertagger needs one or more factors from 0 to 1");
  }
}

/// One call of Model::parse.
class Parsing {
 public:
  Parsing(const ModelParts& model, const Tune& tune, const ParseOptions& options, const KeyAdvice& advice)
      : model_(model), tune_(tune), options_(options), sentence_(sentence_of(tune)) {
    sentence_.known_home = advice.home;
    if (!options.pins.empty() || !advice.dominants.empty()) restrict_words(advice);
  }

  Parse run() const {
    if (sentence_.words.empty()) return {options_.parser, Source::none};
    if (options_.parser == Parser::hmmpath) return with_baseline({});
    return options_.parser == Parser::loglinear ? with_lattice() : with_chart();
  }

  std::vector<LikelySchema> likely_schemas(int word) const {
    Lattice lattice;
    if (search(lattice, 1, std::to_address(options_.pins.end())).empty() ||
        !std::isfinite(lattice.forward_backward()))
      return {};
    std::vector<LikelySchema> schemas;
    const float* posterior = lattice.entry_posteriors(word);
    for (const EntryId entry : lattice.entries(word)) {
      const std::string& name = model_.lexicon().schema_of(entry).name;
      if (schemas.empty() || schemas.back().name != name) schemas.push_back({name});
      schemas.back().probability += *posterior++;
    }
    std::erase_if(schemas, [](const LikelySchema& schema) { return schema.probability <= 0; });
    std::ranges::stable_sort(schemas, std::greater<>(), &LikelySchema::probability);
    return schemas;
  }

 private:
  using Entries = std::bitset<max_entries>;

  struct Restriction {
    int word;
    Entries allowed;
    const Pin* pin;  ///< Null for advice.
  };

  Entries entries_that(const auto& test) const {
    Entries entries;
    for (int entry = 0; entry < model_.lexicon().entry_count(); ++entry)
      entries[entry] = test(model_.lexicon()[EntryId(entry)]);
    return entries;
  }

  Entries entries_pinned(const Pin& pin, int chord) const {
    const std::optional<SchemaId> schema = model_.lexicon().find(pin.schema);
    if (!schema)
      throw pin_error(pin, tune_, "names neither a key nor a schema; `jazzccg inspect` lists the schemas");
    if (!model_.lexicon()[*schema].accepts[index_of(type_of(tune_.chords[chord].quality))])
      throw pin_error(pin, tune_, "names a schema that does not accept " + tune_.chords[chord].symbol);
    return entries_that([&](const Entry& entry) { return entry.schema == schema; });
  }

  void restrict_words(const KeyAdvice& advice) {
    const PinnedChords pinned(tune_, options_.pins);
    const Entries no_tonics =
        entries_that([](const Entry& entry) { return entry.shape.function == Function::dominant; });
    for (const int chord : sounding_chords(tune_)) {
      const int word = static_cast<int>(sentence_.known_keys.size());
      const Pin* key = pinned.keys[chord];
      sentence_.known_keys.push_back(key != nullptr ? std::optional(key->key->key) : std::nullopt);
      if (const Pin* pin = pinned.schemas[chord]) {
        restrictions_.push_back({word, entries_pinned(*pin, chord), pin});
      } else if (std::binary_search(advice.dominants.begin(), advice.dominants.end(), chord)) {
        restrictions_.push_back({word, no_tonics, nullptr});
      }
    }
    const auto& keys = sentence_.known_keys;
    if (!keys.empty() && !sentence_.known_home &&
        2 * std::count(keys.begin(), keys.end(), keys[0]) > sentence_.size())
      sentence_.known_home = keys[0];
  }

  /// The best analyses under the advice and the pins before `end`.
  std::vector<ScoredStates> search(Lattice& lattice, int count, const Pin* end) const {
    model_.log_linear().score(sentence_, lattice);
    for (const Restriction& restriction : restrictions_) {
      if (restriction.pin == nullptr || restriction.pin < end)
        lattice.keep_only(restriction.word, restriction.allowed);
    }
    return lattice.best(count);
  }

  /// Throws if there is no parse because of a pin.
  void blame_pins(Lattice& lattice) const {
    if (options_.pins.empty() || search(lattice, 1, options_.pins.data()).empty()) return;
    for (const Pin& pin : options_.pins) {
      if (search(lattice, 1, &pin + 1).empty())
        throw pin_error(pin, tune_, "cannot be met: the grammar has no analysis with that schema there");
    }
  }

  ReadingBuilder builder() const { return {model_.lexicon(), tune_, sentence_.words, options_.derivation}; }

  Parse with_chart() const {
    const Supertagger* supertagger = options_.parser == Parser::st_pccg ? &model_.supertagger() : nullptr;
    const Pccg::Result result = model_.pccg().parse(sentence_.words, supertagger, options_);
    if (!result.log_probability) return back_off(result.pieces);
    ReadingBuilder reading = builder();
    reading.add_states(result.pieces.front().states);
    return {options_.parser, Source::grammar, reading.finish(result.log_probability)};
  }

  Parse with_lattice() const {
    const WorkArea<Lattice> area(sentence_.words.size());
    Lattice& lattice = *area;
    const std::vector<ScoredStates> best =
        search(lattice, std::max(options_.nbest, 1), std::to_address(options_.pins.end()));
    if (best.empty()) {
      blame_pins(lattice);
      return back_off({});
    }
    const double log_total = options_.confidence ? lattice.forward_backward() : NAN;
    const auto reading_of = [&](const ScoredStates& path) {
      ReadingBuilder reading = builder();
      reading.add_states(path.states);
      if (!std::isfinite(log_total)) return reading.finish(std::nullopt);
      for (int word = 0; word < sentence_.size(); ++word)
        add_confidence(reading, lattice, word, path.states[word].entry);
      return reading.finish(std::min(path.score - log_total, 0.0));
    };
    Parse parse{options_.parser, Source::grammar, reading_of(best.front())};
    if (options_.nbest > 0)
      std::transform(best.begin() + 1, best.end(), std::back_inserter(parse.alternatives.emplace()),
                     reading_of);
    return parse;
  }

  void add_confidence(ReadingBuilder& reading, const Lattice& lattice, int word, EntryId chosen) const {
    const Entry* lexicon = model_.lexicon().entries().data();
    const Entry right = lexicon[index_of(chosen)];
    const EntryId* entries = lattice.entries(word).data();
    const float* posteriors = lattice.entry_posteriors(word);
    const std::span<const std::uint8_t> rows = lattice.live_rows(word);
    float confidence = 0;
    float root_confidence = 0;
    float second_confidence = 0;
    EntryId second{};
    // The entries of one schema are neighbours.
    SchemaId schema = right.schema;
    float sum = 0;
    int likeliest = 0;
    for (const int row : rows) {
      const Entry& entry = lexicon[index_of(entries[row])];
      const float posterior = posteriors[row];
      if (entry.shift == right.shift && entry.shape.function == right.shape.function)
        root_confidence += posterior;
      if (entry.schema == right.schema) {
        confidence += posterior;
        continue;
      }
      const bool goes_on = std::exchange(schema, entry.schema) == entry.schema;
      if (!goes_on || posterior > posteriors[likeliest]) likeliest = row;
      sum = goes_on ? sum + posterior : posterior;
      second = sum > second_confidence ? entries[likeliest] : second;
      second_confidence = std::max(sum, second_confidence);
    }
    reading.set_confidence(word, confidence, root_confidence,
                           second_confidence >= least_runner_up ? std::optional(second) : std::nullopt,
                           second_confidence);
  }

  Parse back_off(const std::vector<Pccg::Piece>& pieces) const {
    return options_.backoff ? with_baseline(pieces) : Parse{options_.parser, Source::none};
  }

  /// HMMPath reads whatever the grammatical pieces leave.
  Parse with_baseline(const std::vector<Pccg::Piece>& pieces) const {
    const HmmPath::Labels labels = model_.hmm_path().decode(sentence_.words);
    ReadingBuilder reading = builder();
    for (const Pccg::Piece& piece : pieces) {
      reading.add_labels(labels.of_words, piece.first_word);
      reading.add_states(piece.states);
    }
    reading.add_labels(labels.of_words, sentence_.size());
    if (pieces.empty()) return {options_.parser, Source::backoff, reading.finish(labels.log_probability)};
    return {options_.parser, Source::mixed, reading.finish(std::nullopt)};
  }

  static constexpr float least_runner_up = 0.01F;

  const ModelParts& model_;
  const Tune& tune_;
  const ParseOptions& options_;
  Sentence sentence_;
  std::vector<Restriction> restrictions_;
};

}  // namespace

std::string_view to_string(Parser parser) {
  return std::array<std::string_view, 4>{"hmmpath", "pccg", "st-pccg", "loglinear"}[index_of(parser)];
}

std::string_view to_string(Source source) {
  return std::array<std::string_view, 4>{"grammar", "backoff", "mixed", "none"}[index_of(source)];
}

Parse parse_tune(const ModelParts& model, const Tune& tune, const ParseOptions& options,
                 const KeyAdvice& advice) {
  check_options(options);
  require_chords(tune);
  if (tune.chords.size() > max_chords) throw too_many_chords().within({.tune = tune.title});
  validate(tune);
  Parse parse = Parsing(model, tune, options, advice).run();
  parse.pins = options.pins;
  return parse;
}

std::vector<LikelySchema> likely_schemas(const ModelParts& model, const Tune& tune,
                                         const ParseOptions& options, int chord) {
  if (!tune.chords[chord].root) return {};
  const auto word = std::count_if(tune.chords.begin(), tune.chords.begin() + chord,
                                  [](const Chord& earlier) { return earlier.root.has_value(); });
  return Parsing(model, tune, options, {}).likely_schemas(static_cast<int>(word));
}

Parse Model::parse(const Tune& tune, const ParseOptions& options) const {
  return parse_tune(*parts_, tune, options);
}

}  // namespace jazzccg
