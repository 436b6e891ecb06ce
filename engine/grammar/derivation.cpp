#include "engine/grammar/derivation.hpp"

#include <fmt/core.h>

namespace jazzccg {
namespace {

/// Shift-reduce over a stack of nodes. Nothing reduces across the barrier of an open bracket.
class Reducer {
 public:
  explicit Reducer(std::size_t words) { nodes_.reserve(2 * words + 1); }

  void shift(const Category& category, std::optional<EntryId> entry) {
    ++word_;
    push({.category = category, .entry = entry, .first = word_, .last = word_});
    reduce();
    // Only a waiting forward category could still change, and nothing to its right can satisfy it now.
    if (above_barrier() >= 2 && under_top().slash != Slash::none) {
      fail(fmt::format("its category {} is not what {} before it expects", to_string(category),
                       to_string(under_top())));
    }
    if (top().slash == Slash::backward)
      fail(fmt::format("{} does not follow its tonic", to_string(category)));
    if (!barriers_.empty() && top().slash == Slash::none)
      fail("the cadence resolves inside a bracket that is still open");
  }

  void open() {
    if (above_barrier() == 0 || !top().cadential) fail("`(` does not follow an unresolved cadence");
    barriers_.push_back(stack_.size());
  }

  void close() {
    if (barriers_.empty()) fail("`)` has no `(` before it");
    barriers_.pop_back();
    if (!join(Rule::coordination)) {
      fail(fmt::format("{} and {} cannot be coordinated", to_string(under_top()), to_string(top())));
    }
    reduce();
  }

  /// The silent tonic takes no word of its own.
  void break_off() {
    if (above_barrier() == 0 || !is_open_ending(top())) fail("it is marked unresolved, but ends no cadence");
    --word_;
    shift(tonic_category(top().far_root), std::nullopt);
  }

  Derivation finish() {
    if (!barriers_.empty()) fail("a `(` is never closed");
    if (is_open_ending(top())) shift(tonic_category(top().far_root), std::nullopt);
    if (top().slash != Slash::none)
      fail(fmt::format("the tune ends while {} waits for its argument", to_string(top())));
    return std::move(nodes_);
  }

 private:
  const Category& top() const { return nodes_[stack_.back()].category; }
  const Category& under_top() const { return nodes_[stack_[stack_.size() - 2]].category; }
  std::size_t above_barrier() const { return stack_.size() - (barriers_.empty() ? 0 : barriers_.back()); }
  [[noreturn]] void fail(const std::string& reason) const { throw NoDerivation(word_, reason); }

  void push(const Node& node) {
    stack_.push_back(static_cast<int>(nodes_.size()));
    nodes_.push_back(node);
  }

  [[gnu::always_inline]] bool join(Rule rule) {
    const std::optional<Category> result = combine(rule, under_top(), top());
    if (!result) return false;
    const int left = stack_[stack_.size() - 2];
    const int right = stack_.back();
    stack_.resize(stack_.size() - 2);
    push({.category = *result,
          .rule = rule,
          .first = nodes_[left].first,
          .last = word_,
          .left = left,
          .right = right});
    return true;
  }

  void reduce() {
    while (above_barrier() >= 2 && (join(Rule::forward_composition) || join(Rule::forward_application) ||
                                    join(Rule::development) || join(Rule::backward_application))) {
    }
  }

  Derivation nodes_;
  std::vector<int> stack_;
  std::vector<std::size_t> barriers_;
  int word_ = -1;
};

}  // namespace

Derivation derive(const Lexicon& lexicon, std::span<const Word> words, std::span<const Choice> choices) {
  if (words.empty()) return {};
  Reducer reducer(words.size());
  for (std::size_t index = 0; index < words.size(); ++index) {
    const Choice& choice = choices[index];
    reducer.shift(lexicon[choice.entry].category(words[index].root), choice.entry);
    for (int count = 0; count < choice.closes; ++count) reducer.close();
    if (choice.unresolved && index + 1 < words.size()) reducer.break_off();
    for (int count = 0; count < choice.opens; ++count) reducer.open();
  }
  return reducer.finish();
}

std::vector<Choice> choices_of(const Lexicon& lexicon, std::span<const Word> words,
                               std::span<const State> states) {
  std::vector<Choice> choices(states.size());
  std::vector<int> open_depths;
  for (std::size_t index = 0; index < states.size(); ++index) {
    const auto [entry, depth] = states[index];
    choices[index].entry = entry;
    if (!lexicon[entry].shape.cadential) continue;
    if (!open_depths.empty() && open_depths.back() == depth) {
      choices[index].closes = 1;
      open_depths.pop_back();
    }
    choices[index].unresolved = breaks_off(lexicon, words, states, index);
    if (index + 1 < states.size() && states[index + 1].depth >= depth && !choices[index].unresolved) {
      choices[index].opens = 1;
      open_depths.push_back(depth);
    }
  }
  return choices;
}

std::vector<State> states_of(const Derivation& derivation) {
  struct Depths {
    int rise = 0;      ///< How many steps the node's first point lies from its argument.
    int argument = 0;  ///< The depth of that argument.
  };
  const auto takes_right_as_argument = [](const Node& node) {
    return node.rule == Rule::forward_application || node.rule == Rule::forward_composition;
  };
  std::vector<Depths> depths(derivation.size());
  std::size_t words = 0;
  for (std::size_t index = 0; index < derivation.size(); ++index) {
    const Node& node = derivation[index];
    if (node.entry) ++words;
    depths[index].rise = node.is_leaf() ? static_cast<int>(node.category.cadential)
                                        : depths[node.left].rise +
                                              (takes_right_as_argument(node) ? depths[node.right].rise : 0);
  }
  std::vector<State> states(words);
  for (std::size_t index = derivation.size(); index-- > 0;) {
    const Node& node = derivation[index];
    const int argument = depths[index].argument;
    if (node.entry) states[--words] = {*node.entry, argument + depths[index].rise};
    if (node.is_leaf()) continue;
    depths[node.right].argument = argument;
    depths[node.left].argument = argument + (takes_right_as_argument(node) ? depths[node.right].rise : 0);
  }
  return states;
}

}  // namespace jazzccg
