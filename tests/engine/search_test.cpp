#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "engine/chart/chart.hpp"
#include "engine/lattice/lattice.hpp"
#include "tests/engine/brute_force.hpp"

namespace jazzccg {
namespace {

/// Every shape of category once, so that longer tunes can be enumerated.
constexpr const char* small_lexicon = R"(schema = [
  {name = "T", shift = 0, category = 'I^T', meaning = "point", accepts = ["major", "m"]},
  {name = "D", shift = 0, category = 'I^D/IV^D|T', meaning = "leftonto", accepts = ["major", "7", "m7", "dim"]},
  {name = "Last", shift = 2, category = 'I^D/IV^T', meaning = "leftonto", accepts = "m"},
  {name = "Inner", shift = 6, category = 'I^D/IV^D', meaning = "leftonto", accepts = "7"},
  {name = "S", shift = 0, category = 'I^S/V^S|T', meaning = "rightonto", accepts = ["major", "m7"]},
  {name = "Back", shift = 7, category = 'I^T\I^T', meaning = "colour", accepts = ["major", "m"]}])";

/// A short random tune in a lattice with random scores. The parameter is the seed.
class RandomLattice : public ::testing::TestWithParam<int> {
 protected:
  RandomLattice() {
    constexpr std::array types = {ChordType::major, ChordType::dominant7, ChordType::minor7, ChordType::minor,
                                  ChordType::diminished};
    constexpr std::array likely_moves = {0, 5, 5, 7, 11, 2};
    const int length = GetParam() % 2 == 0 ? 1 + GetParam() / 2 % 3 : 4 + GetParam() / 2 % 2;
    PitchClass root(below(12));
    for (int word = 0; word < length; ++word) {
      root = root + Interval(below(4) == 0 ? below(12) : likely_moves[below(likely_moves.size())]);
      words_.push_back({root, types[below(types.size())]});
    }
    MoveTables tables{std::vector<float>(moves_.count()), std::vector<Lanes>(2 * Moves::onset_rows)};
    for (float& score : tables.moves) score = any_score();
    for (Lanes& row : tables.onsets) std::generate_n(row.at, depth_count, [&] { return any_score(); });
    for (const Function function : {Function::tonic, Function::dominant, Function::subdominant}) {
      for (int step = 0; step < 12; ++step) {
        const Lanes mask = Moves::depths_after_break(function, Interval(step));
        for (int depth = 0; depth < depth_count; ++depth)
          tables.onsets[Moves::onset_row(function, Interval(step))].at[depth] += mask.at[depth];
      }
    }
    scores_ = MoveScores(moves_, tables);
    score(lattice_);
  }

  int below(std::size_t limit) { return static_cast<int>(random_() % limit); }
  float any_score() { return static_cast<float>(below(4000)) / 1000 - 2; }

  void score(Lattice& lattice) {
    random_.seed(GetParam());
    lattice.lay_out(scores_, words_);
    for (int word = 0; word < static_cast<int>(words_.size()); ++word) {
      Lanes* row = lattice.state_scores(word);
      for (const EntryId entry : lattice.entries(word)) {
        *row = moves_.depths(entry);
        for (float& value : (row++)->at) value += any_score();
      }
      lattice.set_arrival(word, any_score(), any_score(), 0);
    }
    lattice.close();
  }

  /// Those of the chart, and those that go on after a piece with an open ending.
  std::set<std::vector<State>> all_analyses(std::size_t first = 0) const {
    const auto analyses_up_to = [&](std::size_t end) {
      return testing::BruteForce(lexicon_, {words_.begin() + first, words_.begin() + end}).analyses();
    };
    auto found = analyses_up_to(words_.size());
    const State open{lexicon_.plain_entry(ChordType::dominant7, Function::dominant).value(), 1};
    for (std::size_t split = first + 1; split < words_.size(); ++split) {
      const auto rests = all_analyses(split);
      for (const std::vector<State>& piece : analyses_up_to(split)) {
        if (piece.back() != open) continue;
        for (std::vector<State> states : rests) {
          states.insert(states.begin(), piece.begin(), piece.end());
          if (breaks_off(lexicon_, std::span(words_).subspan(first), states, piece.size() - 1))
            found.insert(states);
        }
      }
    }
    return found;
  }

  std::mt19937 random_{static_cast<unsigned>(GetParam())};
  Lexicon lexicon_ = GetParam() % 2 == 0 ? Lexicon::jazz() : Lexicon::from_toml(small_lexicon, "");
  Moves moves_{lexicon_};
  std::vector<Word> words_;
  MoveScores scores_;
  Lattice lattice_;
};

TEST_P(RandomLattice, AllowsTheAnalysesOfAnUnprunedChartAndRanksThemLikeBruteForce) {
  const auto expected = all_analyses();
  std::vector<double> scores;
  scores.reserve(expected.size());
  for (const auto& states : expected) scores.push_back(lattice_.score(states));
  std::sort(scores.rbegin(), scores.rend());

  std::set<std::vector<State>> found;
  for (const ScoredStates& path : lattice_.best(static_cast<int>(expected.size()) + 10)) {
    ASSERT_TRUE(found.insert(path.states).second) << "the same analysis twice";
    ASSERT_EQ(states_of(replay(lexicon_, words_, path.states)), path.states);
  }
  EXPECT_TRUE(found == expected) << found.size() << " analyses for " << expected.size();
  for (const int count : {1, 7}) {
    const std::vector<ScoredStates> best = lattice_.best(count);
    ASSERT_EQ(best.size(), std::min<std::size_t>(count, scores.size()));
    for (std::size_t rank = 0; rank < best.size(); ++rank) EXPECT_NEAR(best[rank].score, scores[rank], 1e-4);
  }
}

TEST_P(RandomLattice, HasTheMarginalsOfBruteForce) {
  double total = 0;
  std::map<std::pair<int, State>, double> mass;
  for (const auto& states : all_analyses()) {
    const double weight = std::exp(lattice_.score(states));
    total += weight;
    for (int word = 0; word < static_cast<int>(states.size()); ++word) mass[{word, states[word]}] += weight;
  }
  EXPECT_NEAR(std::exp(lattice_.forward_backward()), total, 1e-4 * total);
  for (const auto& [place, weight] : mass) {
    const auto& [word, state] = place;
    EXPECT_NEAR(lattice_.state_posteriors(word)[lattice_.row_of(word, state.entry)].at[state.depth],
                weight / total, 1e-4);
  }
}

TEST_P(RandomLattice, GivesTheSameBitsWithEveryInstructionSet) {
  const std::vector<ScoredStates> best = lattice_.best(1);
  const double log_total = lattice_.forward_backward();
  for (const Kernels* kernels : usable_kernels()) {
    Lattice other(*kernels);
    score(other);
    const std::vector<ScoredStates> other_best = other.best(1);
    ASSERT_EQ(other_best.size(), best.size());
    EXPECT_EQ(other.forward_backward(), log_total) << kernels->name;
    if (best.empty()) continue;
    EXPECT_EQ(other_best[0].states, best[0].states) << kernels->name;
    EXPECT_TRUE(std::equal(lattice_.entry_posteriors(0),
                           lattice_.entry_posteriors(0) + lattice_.entries(0).size(),
                           other.entry_posteriors(0)));
  }
}

TEST_P(RandomLattice, TheChartParsesJustTheEntriesThatTheLatticeAllows) {
  const RuleTable rules(lexicon_);
  const std::vector<float> zeros(rules.expansions().size());
  std::set<std::vector<State>> allowed;
  std::set<std::vector<EntryId>> allowed_entries;
  for (const ScoredStates& path : lattice_.best(100'000)) {
    // The chart's cadences never break off.
    if (std::ranges::any_of(choices_of(lexicon_, words_, path.states), &Choice::unresolved)) continue;
    std::vector<EntryId> entries(path.states.size());
    std::transform(path.states.begin(), path.states.end(), entries.begin(),
                   [](State state) { return state.entry; });
    allowed.insert(path.states);
    allowed_entries.insert(entries);
  }
  CkyChart chart;
  for (int trial = 0; trial < 200; ++trial) {
    // An allowed choice, or one with a word changed at random.
    std::vector<EntryId> entries(words_.size());
    if (!allowed.empty()) entries = *std::next(allowed_entries.begin(), below(allowed_entries.size()));
    std::vector<Offer> offers;
    for (int word = 0, changed = below(2 * words_.size()); word < static_cast<int>(words_.size()); ++word) {
      if (word == changed || allowed.empty())
        entries[word] = lattice_.entries(word)[below(lattice_.entries(word).size())];
      offers.push_back({word, entries[word]});
    }
    chart.fill(lexicon_, rules, words_, offers, {zeros, zeros, zeros},
               {.factor = 0, .size = 10'000, .max_width = 48});
    if (!chart.best()) {
      EXPECT_FALSE(allowed_entries.contains(entries));
      continue;
    }
    const std::vector<State> states = states_of(chart.derivation(*chart.best()));
    const bool too_deep =
        std::any_of(states.begin(), states.end(), [](State state) { return state.depth >= depth_count; });
    EXPECT_NE(allowed.contains(states), too_deep);
  }
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomLattice, ::testing::Range(0, 24));

}  // namespace
}  // namespace jazzccg
