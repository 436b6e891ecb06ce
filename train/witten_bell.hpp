#pragma once

#include <cstdint>
#include <initializer_list>
#include <unordered_map>

namespace jazzccg {

/// Counts of outcomes in contexts, with Witten-Bell smoothing.
class WittenBell {
 public:
  /// Up to four numbers, each from -128 to 127.
  struct Symbols {
    Symbols(std::initializer_list<int> numbers) {
      for (const int number : numbers) packed = packed << 8U | static_cast<std::uint8_t>(number);
    }
    std::uint32_t packed = 0;
  };

  void add(Symbols context, Symbols outcome, double weight = 1) {
    double& count = counts_[joint(context, outcome)];
    Totals& totals = totals_[context.packed];
    if (count == 0) ++totals.kinds;
    count += weight;
    totals.events += weight;
  }

  /// (count + kinds x backoff) / (events + kinds): a context trusts its counts less the more kinds of
  /// outcome it has seen.
  double probability(Symbols context, Symbols outcome, double backoff) const {
    const auto totals = totals_.find(context.packed);
    if (totals == totals_.end()) return backoff;
    const auto count = counts_.find(joint(context, outcome));
    const auto [events, kinds] = totals->second;
    return ((count == counts_.end() ? 0 : count->second) + kinds * backoff) / (events + kinds);
  }

 private:
  struct Totals {
    double events = 0;
    double kinds = 0;
  };

  static std::uint64_t joint(Symbols context, Symbols outcome) {
    return std::uint64_t{context.packed} << 32U | outcome.packed;
  }

  std::unordered_map<std::uint64_t, double> counts_;
  std::unordered_map<std::uint32_t, Totals> totals_;
};

/// A distribution that backs off to a coarser context, and from there to a uniform one.
class BackedOff {
 public:
  using Symbols = WittenBell::Symbols;
  struct Event {
    Symbols fine;
    Symbols coarse;
    Symbols outcome;
  };

  void add(const Event& event, double weight = 1) {
    fine_.add(event.fine, event.outcome, weight);
    coarse_.add(event.coarse, event.outcome, weight);
  }

  double probability(const Event& event, int outcomes) const {
    return fine_.probability(event.fine, event.outcome,
                             coarse_.probability(event.coarse, event.outcome, 1.0 / outcomes));
  }

 private:
  WittenBell fine_;
  WittenBell coarse_;
};

}  // namespace jazzccg
