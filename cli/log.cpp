#include "cli/log.hpp"

#include <spdlog/logger.h>
#include <spdlog/sinks/ansicolor_sink.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <string>

namespace jazzccg::cli::log {
namespace {

using Clock = std::chrono::steady_clock;

std::mutex terminal;
spdlog::level::level_enum least_level = spdlog::level::warn;
bool progress_is_wanted = false;
bool progress_is_shown = false;
Clock::time_point next_progress;

spdlog::logger& logger() {
  static spdlog::logger instance = [] {
    const auto colour =
        std::getenv("NO_COLOR") != nullptr ? spdlog::color_mode::never : spdlog::color_mode::automatic;
    spdlog::logger made("jazzccg", std::make_shared<spdlog::sinks::ansicolor_stderr_sink_mt>(colour));
    made.set_pattern("%n: %^%l%$: %v");
    return made;
  }();
  return instance;
}

void say(spdlog::level::level_enum level, std::string_view message) {
  if (level < least_level) return;
  // Messages quote the user's files, which must not drive the terminal.
  std::string line(message);
  std::replace_if(line.begin(), line.end(), [](unsigned char byte) { return byte < 0x20; }, ' ');
  end_progress();
  logger().log(level, spdlog::string_view_t(line));
}

}  // namespace

void set_level(bool quiet, bool verbose) {
  least_level = quiet ? spdlog::level::err : verbose ? spdlog::level::info : spdlog::level::warn;
  progress_is_wanted = !quiet && isatty(STDERR_FILENO) != 0;
  next_progress = Clock::now() + std::chrono::milliseconds(200);
}

void error(std::string_view message) { say(spdlog::level::err, message); }
void warning(std::string_view message) { say(spdlog::level::warn, message); }
void detail(std::string_view message) { say(spdlog::level::info, message); }

void progress(std::string_view message) {
  if (!progress_is_wanted) return;
  const std::lock_guard lock(terminal);
  if (Clock::now() < next_progress) return;
  next_progress = Clock::now() + std::chrono::milliseconds(100);
  std::fprintf(stderr, "\r%.*s\033[K", static_cast<int>(message.size()), message.data());
  progress_is_shown = true;
}

void end_progress() {
  const std::lock_guard lock(terminal);
  if (progress_is_shown) std::fputs("\r\033[K", stderr);
  progress_is_shown = false;
}

}  // namespace jazzccg::cli::log
