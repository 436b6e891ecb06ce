#include "models/supertagger/supertagger.hpp"

#include <Eigen/Core>
#include <cmath>

namespace jazzccg {

Supertagger::Supertagger(const Lexicon& lexicon, const ModelData& data)
    : schemas_(lexicon.schema_count()), by_interval_(12 * schemas_), by_type_(chord_type_count * schemas_) {
  const int edge = schemas_;
  const auto transitions = data.table(transitions_table, (edge + 1) * (edge + 1));
  const auto intervals = data.table(intervals_table, schemas_ * 12);
  const auto groups = data.table(groups_table, schemas_ * chord_group_count);
  for (int schema = 0; schema < schemas_; ++schema) {
    for (int next = 0; next < schemas_; ++next)
      transitions_.push_back(std::exp(transitions[schema * (edge + 1) + next]));
    starts_.push_back(std::exp(transitions[edge * (edge + 1) + schema]));
    ends_.push_back(std::exp(transitions[schema * (edge + 1) + edge]));
    for (int interval = 0; interval < 12; ++interval) {
      by_interval_[interval * schemas_ + schema] = std::exp(intervals[schema * 12 + interval]);
    }
    for (int type = 0; type < chord_type_count; ++type) {
      if (!lexicon[SchemaId(schema)].accepts[type]) continue;
      by_type_[type * schemas_ + schema] =
          std::exp(groups[schema * chord_group_count + index_of(group_of(ChordType(type)))]);
    }
  }
}

void Supertagger::posteriors(std::span<const Word> words, std::vector<float>& rows) const {
  using Vector = Eigen::Matrix<float, Eigen::Dynamic, 1, 0, max_entries>;
  const auto row = [&](const std::vector<float>& table, int index) {
    return Eigen::Map<const Eigen::VectorXf>(&table[index * schemas_], schemas_);
  };
  const auto emissions = [&](int word) -> Vector {
    const auto types = row(by_type_, index_of(words[word].type));
    if (word == 0) return types;
    return types.cwiseProduct(row(by_interval_, (words[word].root - words[word - 1].root).semitones()));
  };
  // A chord that no schema accepts leaves only zeros, and so no offers.
  const auto normalise = [](auto&& vector) { vector /= std::max(vector.sum(), 1e-30F); };

  const int length = static_cast<int>(words.size());
  rows.resize(length * schemas_);
  Eigen::Map<Eigen::MatrixXf> by_word(rows.data(), schemas_, length);
  const Eigen::Map<const Eigen::MatrixXf> to_from(transitions_.data(), schemas_, schemas_);
  Vector reach = row(starts_, 0);
  for (int word = 0; word < length; ++word) {
    by_word.col(word) = reach.cwiseProduct(emissions(word));
    normalise(by_word.col(word));
    reach.noalias() = to_from * by_word.col(word);
  }
  Vector onward = row(ends_, 0);
  for (int word = length - 1; word >= 0; --word) {
    by_word.col(word).array() *= onward.array();
    normalise(by_word.col(word));
    Vector rest = onward.cwiseProduct(emissions(word));
    normalise(rest);
    onward.noalias() = to_from.transpose() * rest;
  }
}

}  // namespace jazzccg
