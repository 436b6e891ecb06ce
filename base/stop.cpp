#include "jazzccg/stop.hpp"

#include <utility>

#include "jazzccg/error.hpp"

namespace jazzccg {
namespace {

thread_local const std::atomic<bool>* stop_flag = nullptr;

}  // namespace

StopWhen::StopWhen(const std::atomic<bool>* flag) : outer_(std::exchange(stop_flag, flag)) {}

StopWhen::~StopWhen() { stop_flag = outer_; }

const std::atomic<bool>* StopWhen::flag() { return stop_flag; }

void StopWhen::check() {
  if (stop_flag != nullptr && *stop_flag) throw Error("the work was stopped");
}

}  // namespace jazzccg
