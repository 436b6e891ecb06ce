#include "corpus/form/expand.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <utility>

#include "corpus/form/repeat_plan.hpp"

namespace jazzccg {
namespace {

int last_pass_of(const Repeat& repeat) {
  Passes all = 0;
  for (const Ending& ending : repeat.endings) all |= ending.passes;
  return static_cast<int>(std::bit_width(all));
}

const Ending* ending_for(const Repeat& repeat, int pass) {
  const auto found = std::find_if(repeat.endings.begin(), repeat.endings.end(), [&](const Ending& ending) {
    return (ending.passes & pass_bit(pass)) != 0;
  });
  return found == repeat.endings.end() ? nullptr : &*found;
}

class FormPlayer {
 public:
  FormPlayer(std::span<const FormMarks> bars, const std::function<void(int, std::string_view)>& guess)
      : bars_(bars),
        size_(static_cast<int>(bars.size())),
        guess_(guess),
        plan_(plan_repeats(bars, guess)),
        passes_(plan_.repeats.size(), 1),
        jumps_(size_, nullptr),
        sign_used_(size_ + 1, false),
        visits_(size_, 0) {
    place_jumps();
  }

  void run(const std::function<void(int)>& play) {
    for (int bar = enter(0); bar < size_; bar = enter(after(bar))) {
      play(bar);
      ++visits_[bar];
    }
    name_unplayed_bars();
  }

 private:
  /// The stretch from a D.C. or D.S. to the mark that ends it.
  struct Return {
    const Jump* jump = nullptr;
    int from = 0;
    int coda = -1;
    bool has_fine = false;
    bool in_named_ending = false;
  };

  void name_unplayed_bars() const {
    for (int first = 0, end = 0; first < size_; first = end + 1) {
      end = first;
      while (end < size_ && visits_[end] == 0) ++end;
      if (end == first) continue;
      guess_(first, "the repeats and jumps lead past this bar, so it is never played" +
                        (end > first + 1 ? fmt::format(", nor is any up to bar {}", end) : ""));
    }
  }

  bool ends_stretch(int bar) const {
    return bars_[bar].double_bar || bars_[bar].closes_repeat || bar + 1 == size_ ||
           bars_[bar + 1].opens_repeat;
  }

  void place_jumps() {
    for (int bar = 0; bar < size_; ++bar) {
      if (!bars_[bar].jump) continue;
      has_jumps_ = true;
      int stop = bar;
      while (!ends_stretch(stop)) ++stop;
      jumps_[stop - bar <= bars_[bar].jump->may_wait ? stop : bar] = &*bars_[bar].jump;
    }
  }

  /// Whether a coda sign stands on the bar line before `bar`.
  bool sign_before(int bar) const {
    return (bar < size_ && bars_[bar].coda_sign_before) || (bar > 0 && bars_[bar - 1].coda_sign_after);
  }

  bool heeds(Jump::Until mark) const {
    return return_ && (return_->jump->until == mark || return_->jump->until == Jump::Until::any_mark);
  }

  bool stops_at_fine() const { return heeds(Jump::Until::fine) || heeds(Jump::Until::ending); }

  bool leaves_for_coda_after(int bar) const {
    return return_ && bar + 1 < return_->coda && sign_before(bar + 1) && !sign_used_[bar + 1];
  }

  /// After a jump, music that has been played is not repeated.
  bool is_played_once(const Repeat& repeat) const {
    return return_ && repeat.last <= return_->from && !bars_[repeat.last].repeats_after_jump;
  }

  const Ending* ending_after_jump(const Repeat& repeat) {
    if (const Ending* named = ending_for(repeat, return_->jump->ending)) {
      return_->in_named_ending = true;
      return named;
    }
    for (const Ending& ending : repeat.endings) {
      for (int bar = ending.first; bar <= ending.last; ++bar) {
        if ((stops_at_fine() && bars_[bar].fine) || leaves_for_coda_after(bar)) return &ending;
      }
    }
    return ending_for(repeat, last_pass_of(repeat));
  }

  static const Ending* ending_on_pass(const Repeat& repeat, int pass) {
    // A count above the highest number adds passes through the first ending.
    const int extra = repeat.times - std::max(last_pass_of(repeat), 2);
    return ending_for(repeat, extra > 0 ? std::max(1, pass - extra) : pass);
  }

  /// The bar that is played on coming to `bar`: another one if an ending is skipped.
  int enter(int bar) {
    while (bar < size_ && plan_.branches_at[bar] >= 0) {
      const Repeat& repeat = plan_.repeats[plan_.branches_at[bar]];
      int& pass = passes_[plan_.branches_at[bar]];
      const Ending* ending =
          is_played_once(repeat) ? ending_after_jump(repeat) : ending_on_pass(repeat, pass);
      if (ending == nullptr || !ending->goes_back) pass = 1;
      if (ending != nullptr) return ending->first;
      for (const Ending& skipped : repeat.endings) bar = skipped.first == bar ? skipped.last + 1 : bar;
    }
    return bar;
  }

  bool goes_back(int index, int bar) {
    const Repeat& repeat = plan_.repeats[index];
    if (is_played_once(repeat)) return false;
    int& pass = passes_[index];
    // An ending that closes with a repeat sign asks for another pass, unless a count says that all are done.
    const int most = repeat.endings.empty() ? (repeat.times > 0 ? repeat.times : 2)
                     : repeat.times > 0     ? std::max(repeat.times, last_pass_of(repeat))
                                            : last_pass_of(repeat) + (jumps_[bar] && pass > 1 ? 0 : 1);
    pass = pass < most ? pass + 1 : 1;
    return pass > 1;
  }

  bool ends_return_at(int bar) const {
    if (!stops_at_fine()) return false;
    if (return_->has_fine) return bars_[bar].fine;
    return return_->in_named_ending && (bars_[bar].double_bar || bars_[bar].closes_repeat);
  }

  bool acts_now(int bar) const {
    return bars_[bar].acts_on == 0 || (bars_[bar].acts_on & pass_bit(visits_[bar])) != 0;
  }

  /// The coda that the sign after `bar` names, or else `otherwise`.
  int named_coda(int bar, int otherwise) const {
    const std::string name = bars_[bar].to_coda.value_or("");
    for (int coda = bar + 1; !name.empty() && coda < size_; ++coda) {
      if (bars_[coda].coda_name == name) return coda;
    }
    return otherwise;
  }

  /// Where no jump uses it, a Fine or To Coda inside a repeat leads out of the last pass. Gives the next bar.
  std::optional<int> way_out_of_repeat(int bar) {
    const FormMarks& marks = bars_[bar];
    if (return_ || (has_jumps_ && marks.acts_on == 0) || !(marks.fine || marks.to_coda) || !acts_now(bar))
      return {};
    const int index = plan_.lies_in[bar];
    if (index < 0 || !plan_.repeats[index].endings.empty()) return {};
    const Repeat& repeat = plan_.repeats[index];
    if (marks.acts_on == 0 && passes_[index] < (repeat.times > 0 ? repeat.times : 2)) return {};
    int next = repeat.last + 1;
    if (!marks.fine) {
      while (next < size_ && !bars_[next].coda_sign_before) ++next;
      next = named_coda(bar, next < size_ ? next : repeat.last + 1);
    }
    passes_[index] = 1;
    return next;
  }

  int after(int bar) {
    if (const auto next = way_out_of_repeat(bar)) return *next;
    const int closed = plan_.closed_at[bar];
    if (closed >= 0 && goes_back(closed, bar)) return plan_.repeats[closed].first;
    if (leaves_for_coda_after(bar) && acts_now(bar)) {
      sign_used_[bar + 1] = true;
      return named_coda(bar, std::exchange(return_, {})->coda);
    }
    if (ends_return_at(bar) && acts_now(bar)) return std::max(std::exchange(return_, {})->from, bar) + 1;
    if (return_ && bar == return_->from) return_.reset();
    return jumps_[bar] != nullptr && acts_now(bar) ? take_jump(bar) : bar + 1;
  }

  int segno_for(const Jump& jump, int from) const {
    int latest = -1;
    for (int bar = 0; bar <= from; ++bar) {
      if (!bars_[bar].segno) continue;
      if (!jump.segno_name.empty() && *bars_[bar].segno == jump.segno_name) return bar;
      latest = bar;
    }
    return latest;
  }

  /// The first sign after the jump, or else the last one before it, given another sign to leave from.
  int coda_for(int target, int from) const {
    int signs = 0;
    int coda = -1;
    for (int bar = target + 1; bar < size_ && coda <= from; ++bar) {
      if (sign_before(bar) && ++signs > 1) coda = bar;
    }
    // A lone "To Coda" leads to whatever follows the jump.
    return signs == 1 && from + 1 < size_ ? from + 1 : coda;
  }

  int take_jump(int from) {
    const Jump& jump = *std::exchange(jumps_[from], nullptr);
    int target = jump.to_segno ? segno_for(jump, from) : 0;
    if (target < 0) guess_(from, "D.S. has no segno before it; it returns to the first bar");
    target = std::max(target, 0);
    return_ = Return{&jump, from};
    return_->has_fine =
        std::any_of(bars_.begin() + target, bars_.end(), [](const auto& bar) { return bar.fine; });
    if (heeds(Jump::Until::coda)) return_->coda = coda_for(target, from);
    if (jump.until == Jump::Until::coda && return_->coda < 0)
      guess_(from, "al Coda lacks its two coda signs");
    if (jump.until == Jump::Until::fine && !return_->has_fine) guess_(from, "al Fine has no Fine");
    return target;
  }

  std::span<const FormMarks> bars_;
  int size_;
  const std::function<void(int, std::string_view)>& guess_;
  RepeatPlan plan_;
  std::vector<int> passes_;
  std::vector<const Jump*> jumps_;  ///< Those not yet taken, by the bar after which they act.
  std::vector<bool> sign_used_;
  std::vector<int> visits_;
  std::optional<Return> return_;
  bool has_jumps_ = false;
};

}  // namespace

void expand_form(std::span<const FormMarks> bars, const std::function<void(int)>& play,
                 const std::function<void(int, std::string_view)>& guess) {
  FormPlayer(bars, guess).run(play);
}

}  // namespace jazzccg
