#include "engine/chart/rule_table.hpp"

#include <algorithm>
#include <set>

namespace jazzccg {
namespace {

/// In a left-branching derivation, only these two rules have more than one word on their right.
bool joins_phrases(Rule rule) { return rule == Rule::coordination || rule == Rule::development; }

template <class Visit>
void for_each_use(const std::set<Category>& shapes, const std::set<Category>& lexical, Visit visit) {
  for (const Rule rule : all_rules) {
    for (const Category& left : shapes) {
      for (const Category& right : joins_phrases(rule) ? shapes : lexical) {
        for (int root = 0; root < 12; ++root) {
          const auto parent = combine(rule, left, rooted_on(right, PitchClass(root)));
          if (parent) visit(rule, shape_of(*parent), left, right, Interval(root));
        }
      }
    }
  }
}

/// The lexical shapes are closed under the rules by adding one word at a time, then whole phrases.
std::set<Category> closure_of(const std::set<Category>& lexical) {
  std::set<Category> shapes = lexical;
  for (std::set<Category> known; known != shapes;) {
    known = shapes;
    for_each_use(known, lexical, [&](Rule, const Category& parent, auto&&...) { shapes.insert(parent); });
  }
  return shapes;
}

}  // namespace

RuleTable::RuleTable(const Lexicon& lexicon) {
  std::set<Category> lexical = {tonic_category(PitchClass())};  // The silent tonic.
  for (const Entry& entry : lexicon.entries()) lexical.insert(entry.shape);
  const std::set<Category> shapes = closure_of(lexical);
  shapes_.assign(shapes.begin(), shapes.end());
  for (const Entry& entry : lexicon.entries()) entry_shapes_.push_back(intern(entry.shape));

  lookup_.assign(2 * shapes_.size() * shapes_.size() * 12, none);
  for_each_use(
      shapes, lexical,
      [&](Rule rule, const Category& parent, const Category& left, const Category& right, Interval interval) {
        const Expansion expansion{rule, intern(parent), intern(left), intern(right), interval};
        lookup_[slot(rule == Rule::coordination, expansion.left, expansion.right, interval)] =
            static_cast<std::int16_t>(expansions_.size());
        expansions_.push_back(expansion);
      });
}

ShapeId RuleTable::intern(const Category& category) const {
  return ShapeId(std::lower_bound(shapes_.begin(), shapes_.end(), shape_of(category)) - shapes_.begin());
}

}  // namespace jazzccg
