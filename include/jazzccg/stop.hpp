#pragma once

#include <atomic>

namespace jazzccg {

/// While it lives, training and evaluation that this thread has started throw an Error soon after any thread
/// sets `flag`.
class StopWhen {
 public:
  /// Null never stops.
  explicit StopWhen(const std::atomic<bool>* flag);
  ~StopWhen();
  StopWhen(const StopWhen&) = delete;
  StopWhen& operator=(const StopWhen&) = delete;

  /// This thread's flag, to hand on to the threads that share its work.
  static const std::atomic<bool>* flag();
  /// Throws if this thread's flag is set.
  static void check();

 private:
  const std::atomic<bool>* outer_;
};

}  // namespace jazzccg
