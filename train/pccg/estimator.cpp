#include <cmath>

#include "models/pccg/pccg.hpp"
#include "train/estimators.hpp"
#include "train/witten_bell.hpp"

namespace jazzccg {
namespace {

/// The distributions of the PCCG. Each backs off to a context that forgets how far the parent reaches.
class PccgCounts {
 public:
  PccgCounts(const Lexicon& lexicon, const RuleTable& rules) : lexicon_(lexicon), rules_(rules) {}

  void add(const Example& example) {
    const Derivation derivation = replay(lexicon_, example.sentence.words, example.states);
    for (const Node& node : derivation) {
      if (node.is_leaf() && !node.entry) continue;
      const ShapeId shape = rules_.intern(node.category);
      nodes_.add({}, {index_of(shape)});
      branching_.add(branching_event(shape, node.is_leaf()));
      if (node.is_leaf()) {
        entries_.add({index_of(shape)}, {index_of(*node.entry)});
        groups_.add(group_event(*node.entry, index_of(group_of(example.sentence.words[node.first].type))));
        continue;
      }
      const Expansion use{node.rule, shape, rules_.intern(derivation[node.left].category),
                          rules_.intern(derivation[node.right].category)};
      rights_.add(right_event(use));
      lefts_.add(left_event(use));
    }
    add_root(derivation);
  }

  void add_root(const Derivation& derivation) {
    roots_.add({}, {index_of(rules_.intern(derivation.back().category))});
  }

  void write(ModelData& data) const {
    const int shapes = static_cast<int>(rules_.shapes().size());
    std::vector<float> expansions;
    for (const Expansion& use : rules_.expansions()) {
      expansions.push_back(std::log(branching_.probability(branching_event(use.parent, false), 2) *
                                    rights_.probability(right_event(use), shapes) *
                                    lefts_.probability(left_event(use), 12)));
    }
    std::vector<float> leaves;
    for (int entry = 0; entry < lexicon_.entry_count(); ++entry) {
      const ShapeId shape = rules_.shape(EntryId(entry));
      const double of_entry = branching_.probability(branching_event(shape, true), 2) *
                              entries_.probability({index_of(shape)}, {entry}, 1.0 / lexicon_.entry_count());
      for (int group = 0; group < chord_group_count; ++group) {
        leaves.push_back(
            std::log(of_entry * groups_.probability(group_event(EntryId(entry), group), chord_group_count)));
      }
    }
    std::vector<float> priors;
    std::vector<float> roots;
    for (int shape = 0; shape < shapes; ++shape) {
      priors.push_back(std::log(nodes_.probability({}, {shape}, 1.0 / shapes)));
      roots.push_back(std::log(roots_.probability({}, {shape}, 1.0 / shapes)));
    }
    data.set(Pccg::expansions_table, std::move(expansions));
    data.set(Pccg::leaves_table, std::move(leaves));
    data.set(Pccg::priors_table, std::move(priors));
    data.set(Pccg::roots_table, std::move(roots));
  }

 private:
  /// What is left of a shape without its far root and its function.
  int ending_of(ShapeId shape) const {
    const Category& category = rules_[shape];
    int kind = index_of(category.slash) * 2 + static_cast<int>(category.cadential);
    for (int function = 0; function < function_count; ++function)
      kind = 2 * kind + static_cast<int>(category.far_functions.has(Function(function)));
    return kind;
  }
  int function_of(ShapeId shape) const { return index_of(rules_[shape].function); }

  BackedOff::Event branching_event(ShapeId parent, bool is_leaf) const {
    return {{index_of(parent)}, {ending_of(parent), function_of(parent)}, {static_cast<int>(is_leaf)}};
  }

  /// The right part ends where its parent does, so its shape says all.
  BackedOff::Event right_event(const Expansion& use) const {
    return {{index_of(use.parent)}, {ending_of(use.parent)}, {index_of(use.rule), index_of(use.right)}};
  }

  /// The left part starts where its parent does, so only its end is open.
  BackedOff::Event left_event(const Expansion& use) const {
    const int end = (rules_[use.left].far_root - rules_[use.parent].far_root).semitones();
    const int rule = index_of(use.rule);
    // The tonic before a new cadence depends on the keys, not on how long the cadence is.
    const int right = use.rule == Rule::development ? 0 : index_of(use.right);
    return {{index_of(use.parent), rule, right}, {rule, right}, {ending_of(use.left), end}};
  }

  BackedOff::Event group_event(EntryId entry, int group) const {
    return {{index_of(entry)}, {index_of(lexicon_.schema_of(entry).base)}, {group}};
  }

  const Lexicon& lexicon_;
  const RuleTable& rules_;
  WittenBell nodes_;
  WittenBell roots_;
  WittenBell entries_;
  BackedOff branching_;
  BackedOff rights_;
  BackedOff lefts_;
  BackedOff groups_;
};

}  // namespace

void estimate_pccg(const Lexicon& lexicon, std::span<const Example> examples,
                   std::span<const Example> open_ended, ModelData& data) {
  const RuleTable rules(lexicon);
  PccgCounts counts(lexicon, rules);
  // Any last chord can be read as a dominant, so a made example counts for less than a real one.
  constexpr double made_weight = 0.125;
  double open = 1 + made_weight * static_cast<double>(open_ended.size());
  double closed = 1;
  for (const Example& example : examples) {
    counts.add(example);
    ++(example.states.back().depth > 0 ? open : closed);
  }
  counts.write(data);
  data.set(Pccg::ending_table, {static_cast<float>(std::log(open / closed))});
}

}  // namespace jazzccg
