#pragma once

#include <atomic>
#include <memory>
#include <vector>

namespace jazzccg {

/// Values that are made on first use and never move. Safe to share between threads.
template <class Value>
class LazyTable {
 public:
  explicit LazyTable(std::size_t size = 0) : slots_(size) {}

  /// Two threads may both make a value. The first to finish gives it to both.
  const Value& get(std::size_t index, const auto& make) const {
    Value* known = slots_[index].value.load(std::memory_order_acquire);
    if (known != nullptr) return *known;
    auto made = std::make_unique<Value>(make());
    return slots_[index].value.compare_exchange_strong(known, made.get()) ? *made.release() : *known;
  }

 private:
  struct Slot {
    std::atomic<Value*> value = nullptr;
    ~Slot() { delete value.load(); }
  };
  mutable std::vector<Slot> slots_;
};

}  // namespace jazzccg
