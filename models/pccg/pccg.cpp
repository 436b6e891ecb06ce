#include "models/pccg/pccg.hpp"

#include <algorithm>

#include "base/work_area.hpp"

namespace jazzccg {
namespace {

/// What a chord left to HMMPath scores against the stretches: about a rare chord in a rare place.
constexpr float gap_score = -8;

}  // namespace

Pccg::Pccg(const Lexicon& lexicon, const ModelData& data)
    : lexicon_(&lexicon),
      rules_(lexicon),
      scores_{data.table(expansions_table, rules_.expansions().size()),
              data.table(priors_table, rules_.shapes().size()),
              data.table(roots_table, rules_.shapes().size()), data.table(ending_table, 1)[0]},
      leaves_(data.table(leaves_table, lexicon.entry_count() * chord_group_count)) {}

Pccg::Result Pccg::parse(std::span<const Word> words, const Supertagger* supertagger,
                         const ParseOptions& options) const {
  const WorkArea<CkyChart> area(words.size());
  CkyChart& chart = *area;
  std::vector<Offer> offers;
  std::vector<float> posteriors;
  const int schemas = lexicon_->schema_count();
  const auto offer_within = [&](double factor) {
    offers.clear();
    for (int word = 0; word < static_cast<int>(words.size()); ++word) {
      const float* row = supertagger != nullptr ? &posteriors[word * schemas] : nullptr;
      const double least = row != nullptr ? factor * *std::max_element(row, row + schemas) : 0;
      const int group = index_of(group_of(words[word].type));
      for (const EntryId entry : lexicon_->offers(words[word].type)) {
        if (row != nullptr && row[index_of((*lexicon_)[entry].schema)] < least) continue;
        offers.push_back({word, entry, leaves_[index_of(entry) * chord_group_count + group]});
      }
    }
  };

  if (supertagger != nullptr) supertagger->posteriors(words, posteriors);
  for (const double factor : options.tag_factors) {
    offer_within(factor);
    chart.fill(*lexicon_, rules_, words, offers, scores_,
               {options.beam, options.beam_size, options.max_width});
    if (const std::optional<Stretch> best = chart.best())
      return {{{0, states_of(chart.derivation(*best))}}, best->score};
    if (supertagger == nullptr) break;
  }
  Result result;
  for (const Stretch& stretch : chart.best_stretches(gap_score)) {
    result.pieces.push_back({stretch.first, states_of(chart.derivation(stretch))});
  }
  return result;
}

}  // namespace jazzccg
