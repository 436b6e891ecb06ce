// Long work runs on other threads, so that Python's can show progress and hear Ctrl-C.
#pragma once

#include <atomic>
#include <functional>
#include <mutex>
#include <string>

#include "python/native/convert.hpp"

namespace jazzccg::python {

class Watch {
 public:
  /// `show` takes a message ten times a second, and None at the end. `jobs` is 0 for one thread on each core.
  Watch(nb::handle show, int jobs) : show_(show), jobs_(jobs) {}

  /// Runs `work` without the GIL. If a signal's handler or `show` raises, it stops the work and passes that
  /// on.
  void run(const std::function<void()>& work);

  /// For the work, on any thread.
  void say(std::string_view message);
  bool is_stopped() const { return is_stopped_; }

 private:
  std::string message();

  nb::handle show_;
  int jobs_;
  std::atomic<bool> is_stopped_ = false;
  std::mutex mutex_;
  std::string message_ = "working";
};

}  // namespace jazzccg::python
