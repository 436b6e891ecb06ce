#include "corpus/form/repeat_plan.hpp"

#include <algorithm>

#include "base/limits.hpp"

namespace jazzccg {
namespace {

class RepeatPlanner {
 public:
  RepeatPlanner(std::span<const FormMarks> bars, const std::function<void(int, std::string_view)>& guess)
      : bars_(bars), size_(static_cast<int>(bars.size())), guess_(guess) {
    plan_.closed_at.assign(size_, -1);
    plan_.branches_at.assign(size_, -1);
    plan_.lies_in.assign(size_, -1);
  }

  RepeatPlan plan() && {
    for (int bar = 0; bar < size_; ++bar) {
      const bool opens_own_repeat = bars_[bar].opens_repeat && is_later_ending(bar);
      if (opens_own_repeat) add_ending({bars_[bar].ending, bar, bar, false});
      if (bars_[bar].opens_repeat) open(bar);
      if (bars_[bar].ending != 0 && !opens_own_repeat) start_ending(bar);
      if (bars_[bar].times > 0) count(bar);
      if (bars_[bar].closes_repeat && plan_.closed_at[bar] < 0) close(bar);
    }
    return std::move(plan_);
  }

 private:
  struct Opening {
    int bar = 0;
    int times = 0;
  };

  /// Whether the latest repeat with endings still waits for the one that starts here.
  bool is_later_ending(int bar) const {
    const Passes passes = bars_[bar].ending;
    return passes != 0 && branching_ >= 0 && (passes & (passes_seen_ | pass_bit(1))) == 0;
  }

  void open(int bar) {
    if (open_.size() >= max_nesting) throw too_deep();
    open_.push_back({bar});
  }

  void count(int bar) {
    if (bar <= endings_until_) {
      plan_.repeats[branching_].times = bars_[bar].times;
    } else {
      (open_.empty() ? unmarked_ : open_.back()).times = bars_[bar].times;
    }
  }

  void close(int bar) {
    const Opening opening = open_.empty() ? unmarked_ : open_.back();
    if (!open_.empty()) open_.pop_back();
    plan_.closed_at[bar] = static_cast<int>(plan_.repeats.size());
    plan_.repeats.push_back({std::min(opening.bar, bar), bar, opening.times});
    for (int inside = plan_.repeats.back().first; inside <= bar; ++inside) {
      if (plan_.lies_in[inside] < 0) plan_.lies_in[inside] = plan_.closed_at[bar];
    }
    unmarked_ = {bar + 1};
  }

  /// Only the start of an ending is trusted: it reaches to a closing sign, or else to the next mark.
  Ending ending_from(int first) const {
    int last = first;
    while (!bars_[last].closes_repeat && last + 1 < size_ && bars_[last + 1].ending == 0 &&
           !bars_[last + 1].opens_repeat) {
      ++last;
    }
    return {bars_[first].ending, first, last, bars_[last].closes_repeat};
  }

  void start_ending(int bar) {
    const Ending ending = ending_from(bar);
    if ((ending.passes & pass_bit(1)) != 0 || !open_.empty()) {
      if (start_first_ending(ending)) return;
    }
    if (branching_ >= 0 && (passes_seen_ & ending.passes) == 0) {
      add_ending(ending);
    } else {
      guess_(bar, "an ending belongs to no repeat; it is played straight through");
    }
  }

  bool start_first_ending(Ending ending) {
    const bool awaited = branching_ >= 0 && (passes_seen_ & ending.passes) == 0 &&
                         (open_.empty() || open_.back().bar <= plan_.repeats[branching_].first);
    const bool another_follows = ending.last + 1 < size_ && bars_[ending.last + 1].ending != 0;
    if (awaited || (!ending.goes_back && !another_follows)) return false;
    if (!ending.goes_back) guess_(ending.last, "a first ending has no repeat sign; one is assumed");
    ending.goes_back = true;
    close(ending.last);
    branching_ = plan_.branches_at[ending.first] = plan_.closed_at[ending.last];
    passes_seen_ = 0;
    add_ending(ending);
    return true;
  }

  void add_ending(const Ending& ending) {
    plan_.repeats[branching_].endings.push_back(ending);
    passes_seen_ |= ending.passes;
    if (!ending.goes_back) return;
    plan_.closed_at[ending.last] = branching_;
    endings_until_ = ending.last;
    unmarked_ = {ending.last + 1};
  }

  std::span<const FormMarks> bars_;
  int size_;
  const std::function<void(int, std::string_view)>& guess_;
  RepeatPlan plan_;
  std::vector<Opening> open_;
  Opening unmarked_;    ///< Where a closing sign returns to if none opens it.
  int branching_ = -1;  ///< The latest repeat with endings.
  int endings_until_ = -1;
  Passes passes_seen_ = 0;
};

}  // namespace

RepeatPlan plan_repeats(std::span<const FormMarks> bars,
                        const std::function<void(int, std::string_view)>& guess) {
  return RepeatPlanner(bars, guess).plan();
}

}  // namespace jazzccg
