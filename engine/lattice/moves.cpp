#include "engine/lattice/moves.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/grammar/combinators.hpp"

namespace jazzccg {
namespace {

bool is_at_rest(const Category& category) { return category.slash != Slash::forward; }

bool may_lie_at(const Category& shape, int depth) {
  if (shape.function == Function::tonic || depth == 0) return shape.function == Function::tonic && depth == 0;
  const int argument_depth = shape.cadential ? depth - 1 : depth;
  return shape.far_functions.has(argument_depth == 0 ? Function::tonic : shape.function);
}

/// The least jump at which a conjunct that starts with `start` can be coordinated with `cadence`, or
/// `depth_count`. It then takes jump + 1 steps, and twelve more lead to the same tonic.
int least_jump(const Category& cadence, Category start) {
  if (!cadence.cadential || start.slash != Slash::forward || start.function == Function::tonic)
    return depth_count;
  const int jump = (steps_across(cadence.far_root - start.root, start.function) + 11) % 12;
  start.cadential = true;
  start.far_root = tonic_of(start.root, start.function, jump + 1);
  start.far_functions = FunctionSet(start.function) | FunctionSet(Function::tonic);
  return combine(Rule::coordination, cadence, start) ? jump : depth_count;
}

/// A legal move between two rows.
struct Passage {
  Move::Kind kind;
  std::size_t from;
  std::size_t to;
  int shift;  ///< Depth after less depth before.
  int onset;
  int move;
};

/// Sorts by row, and within a row as a Fan does.
Arcs::ByRow by_row(const std::vector<Passage>& passages, std::size_t rows, std::size_t Passage::* row,
                   const auto& lane_of) {
  constexpr std::array<int, 4> place_of_kind = {1, 2, 3, 0};
  const auto group_of = [&](const Passage& passage) {
    return 4 * (passage.*row) + place_of_kind[passage.kind];
  };
  std::vector<std::uint16_t> starts(4 * rows + 1);
  for (const Passage& passage : passages) ++starts[group_of(passage) + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  Arcs::ByRow sorted{{}, std::vector<Arc>(passages.size()), std::vector<std::uint32_t>(passages.size())};
  for (const std::uint16_t* at = starts.data(); at != &starts.back(); at += 4)
    sorted.fans.push_back({at[0], at[1], at[2], at[3], at[4]});
  for (const Passage& passage : passages) {
    const int arc = starts[group_of(passage)]++;
    sorted.arcs[arc] = {static_cast<std::uint16_t>(lane_of(passage)),
                        static_cast<std::uint16_t>(passage.onset)};
    sorted.moves[arc] = passage.move;
  }
  return sorted;
}

}  // namespace

Moves::Moves(const Lexicon& lexicon, bool may_break) : lexicon_(&lexicon), entries_(lexicon.entry_count()) {
  if (may_break) breaker_ = lexicon.plain_entry(ChordType::dominant7, Function::dominant);
  for (const Entry& entry : lexicon.entries()) {
    Lanes& legal = depths_.emplace_back();
    Lanes& last = final_depths_.emplace_back();
    for (int depth = 0; depth < depth_count; ++depth) {
      legal.at[depth] = may_lie_at(entry.shape, depth) ? 0 : -INFINITY;
      const bool may_end = is_at_rest(entry.shape) || (is_open_ending(entry.shape) && depth == 1);
      last.at[depth] = may_end ? legal.at[depth] : -INFINITY;
    }
  }
  std::vector<std::vector<EntryId>> distinct;
  for (int type = 0; type < chord_type_count; ++type) {
    const std::vector<EntryId>& offers = lexicon.offers(ChordType(type));
    offer_set_[type] =
        static_cast<int>(std::find(distinct.begin(), distinct.end(), offers) - distinct.begin());
    if (offer_set_[type] == offer_sets_) distinct.push_back(offers);
    offer_sets_ = static_cast<int>(distinct.size());
  }
  arcs_ = LazyTable<Arcs>(pair_classes());
}

const Arcs& Moves::arcs(Word before, Word after) const {
  return arcs_.get(pair_class(before, after), [&] { return find_arcs(before, after); });
}

[[gnu::flatten]] Arcs Moves::find_arcs(Word before, Word after) const {
  const std::vector<EntryId>& sources = lexicon_->offers(before.type);
  const std::vector<EntryId>& targets = lexicon_->offers(after.type);
  std::vector<Passage> passages;
  passages.reserve(sources.size() * targets.size());
  std::vector<Category> rights;
  rights.reserve(targets.size());
  for (const EntryId target : targets) rights.push_back((*lexicon_)[target].category(after.root));
  for (std::size_t from = 0; from < sources.size(); ++from) {
    const Category left = (*lexicon_)[sources[from]].category(before.root);
    for (std::size_t to = 0; to < targets.size(); ++to) {
      const Category& right = rights[to];
      const auto add = [&](Move::Kind kind, int shift, int onset = 0) {
        const int jump = kind == Move::coordination ? shift : 0;
        passages.push_back({kind, from, to, shift, onset, index({kind, sources[from], targets[to], jump})});
      };
      if (is_at_rest(left)) {
        // Whatever does not look back begins a phrase that ends up atomic, and so can be developed.
        if (combine(Rule::backward_application, tonic_category(left.root), right)) add(Move::link, 0);
        if (may_start(targets[to]))
          add(Move::development, 0, onset_row(right.function, right.root - left.root));
        continue;
      }
      if (sources[from] == breaker_ && may_start(targets[to]))
        add(Move::breaking, 0, onset_row(right.function, right.root - left.far_root));
      if (feeds(left, right)) add(Move::link, left.cadential ? -1 : 0);
      for (int jump = least_jump(left, right); jump < depth_count - 1; jump += 12)
        add(Move::coordination, jump);
    }
  }
  Arcs arcs{by_row(passages, targets.size(), &Passage::to,
                   [](const Passage& passage) {
                     return passage.from * row_pitch + depth_count +
                            (passage.kind == Move::breaking ? 1 : -passage.shift);
                   }),
            by_row(passages, sources.size(), &Passage::from, [](const Passage& passage) {
              return passage.to * row_pitch + depth_count + passage.shift;
            })};
  for (std::size_t row = 0; row < sources.size(); ++row) {
    if (arcs.out_of.fans[row].coordinations < arcs.out_of.fans[row].end)
      arcs.sources.push_back(static_cast<std::uint8_t>(row));
  }
  return arcs;
}

Move Moves::move(int index) const {
  const int layer = index / (entries_ * entries_);
  const int kind = std::min<int>(layer, Move::coordination);
  return {Move::Kind(kind), EntryId(index / entries_ % entries_), EntryId(index % entries_), layer - kind};
}

Lanes Moves::depths_after_break(Function function, Interval interval) {
  Lanes mask;
  for (int depth = 0; depth < depth_count; ++depth) {
    const bool goes_on = function != Function::subdominant &&
                         tonic_of(PitchClass() + interval, function, depth) == PitchClass();
    mask.at[depth] = goes_on ? -INFINITY : 0;
  }
  return mask;
}

Move Moves::into(std::span<const Word> words, std::span<const State> states, int word) const {
  const State before = states[word - 1];
  const State after = states[word];
  if (breaks_off(*lexicon_, words, states, word - 1)) return {Move::breaking, before.entry, after.entry};
  const Category& left = (*lexicon_)[before.entry].shape;
  if (is_at_rest(left) && may_start(after.entry)) return {Move::development, before.entry, after.entry};
  if (!left.cadential || after.depth < before.depth) return {Move::link, before.entry, after.entry};
  return {Move::coordination, before.entry, after.entry, after.depth - before.depth};
}

}  // namespace jazzccg
