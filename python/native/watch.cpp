#include "python/native/watch.hpp"

#include <tbb/info.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <chrono>
#include <future>

#include "jazzccg/stop.hpp"

namespace jazzccg::python {

void Watch::run(const std::function<void()>& work) {
  std::future<void> end = std::async(std::launch::async, [&] {
    const StopWhen stop(&is_stopped_);
    const int cores = tbb::info::default_concurrency();
    tbb::task_arena(jobs_ == 0 ? cores : std::min(jobs_, cores)).execute(work);
  });
  const auto has_ended = [&] {
    const nb::gil_scoped_release released;
    return end.wait_for(std::chrono::milliseconds(100)) == std::future_status::ready;
  };
  try {
    while (!has_ended()) {
      if (PyErr_CheckSignals() != 0) throw nb::python_error();
      show_(text(message()));
    }
  } catch (const nb::python_error&) {
    is_stopped_ = true;
    while (!has_ended()) {
    }
    show_(nb::none());
    throw;
  }
  show_(nb::none());
  end.get();
}

void Watch::say(std::string_view message) {
  const std::lock_guard lock(mutex_);
  message_ = message;
}

std::string Watch::message() {
  const std::lock_guard lock(mutex_);
  return message_;
}

}  // namespace jazzccg::python
