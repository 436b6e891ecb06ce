#include "engine/lattice/moves.hpp"

#include <algorithm>
#include <cmath>

#include "engine/grammar/combinators.hpp"

namespace jazzccg {
namespace {

bool is_at_rest(const Category& category) { return category.slash != Slash::forward; }

bool may_lie_at(const Category& shape, int depth) {
  if (shape.function == Function::tonic || depth == 0) return shape.function == Function::tonic && depth == 0;
  const int argument_depth = shape.cadential ? depth - 1 : depth;
  return shape.far_functions.has(argument_depth == 0 ? Function::tonic : shape.function);
}

/// Whether a conjunct that starts with `start` can be coordinated with `cadence` after `jump` + 1 steps.
bool coordinates_after(const Category& cadence, Category start, int jump) {
  if (start.slash != Slash::forward || start.function == Function::tonic) return false;
  start.cadential = true;
  start.far_root = tonic_of(start.root, start.function, jump + 1);
  start.far_functions = FunctionSet(start.function) | FunctionSet(Function::tonic);
  return combine(Rule::coordination, cadence, start).has_value();
}

/// Deals arcs out so that neighbours seldom share a row: the kernels then need not wait for their own stores.
void interleave(std::vector<Arc>& arcs, int rows) {
  std::stable_sort(arcs.begin(), arcs.end(), [&](const Arc& a, const Arc& b) {
    return (a.to + a.from) % rows < (b.to + b.from) % rows;
  });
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
  slots_ = std::vector<Slot>(offer_sets_ * offer_sets_ * 12);
}

const Arcs& Moves::arcs(Word before, Word after) const {
  const int types = offer_set_[index_of(before.type)] * offer_sets_ + offer_set_[index_of(after.type)];
  Slot& slot = slots_[types * 12 + (after.root - before.root).semitones()];
  std::call_once(slot.made, [&] { slot.arcs = find_arcs(before, after); });
  return slot.arcs;
}

Arcs Moves::find_arcs(Word before, Word after) const {
  const std::vector<EntryId>& sources = lexicon_->offers(before.type);
  const std::vector<EntryId>& targets = lexicon_->offers(after.type);
  std::array<std::vector<Arc>, 4> by_kind;
  for (std::size_t from = 0; from < sources.size(); ++from) {
    const Category left = (*lexicon_)[sources[from]].category(before.root);
    for (std::size_t to = 0; to < targets.size(); ++to) {
      const Category right = (*lexicon_)[targets[to]].category(after.root);
      const auto add = [&](Move::Kind kind, int shift, int jump = 0) {
        by_kind[kind].push_back(
            {static_cast<std::uint8_t>(from), static_cast<std::uint8_t>(to), static_cast<std::int16_t>(shift),
             static_cast<std::uint32_t>(index({kind, sources[from], targets[to], jump}))});
      };
      if (is_at_rest(left)) {
        // Whatever does not look back begins a phrase that ends up atomic, and so can be developed.
        if (combine(Rule::backward_application, tonic_category(left.root), right)) add(Move::link, 0);
        if (may_start(targets[to])) add(Move::development, onset_row(targets[to], right.root - left.root));
        continue;
      }
      if (sources[from] == breaker_ && may_start(targets[to]))
        add(Move::breaking, onset_row(targets[to], right.root - left.far_root));
      if (feeds(left, right)) add(Move::link, left.cadential ? -1 : 0);
      for (int jump = 0; left.cadential && jump < depth_count - 1; ++jump) {
        if (coordinates_after(left, right, jump)) add(Move::coordination, jump, jump);
      }
    }
  }
  Arcs arcs;
  for (const Move::Kind kind : {Move::coordination, Move::link, Move::development, Move::breaking}) {
    if (kind == Move::link) arcs.first_link = arcs.all.size();
    if (kind == Move::development) arcs.first_development = arcs.all.size();
    if (kind == Move::breaking) arcs.first_break = arcs.all.size();
    interleave(by_kind[kind], static_cast<int>(targets.size()));
    arcs.all.insert(arcs.all.end(), by_kind[kind].begin(), by_kind[kind].end());
  }
  return arcs;
}

Move Moves::move(int index) const {
  const int layer = index / (entries_ * entries_);
  const int kind = std::min<int>(layer, Move::coordination);
  return {Move::Kind(kind), EntryId(index / entries_ % entries_), EntryId(index % entries_), layer - kind};
}

Lanes Moves::depths_after_break(EntryId entry, Interval interval) const {
  const Function function = (*lexicon_)[entry].shape.function;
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
