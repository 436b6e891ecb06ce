#include "render/wording.hpp"

#include <fmt/core.h>

namespace jazzccg {

std::string title_of(const std::string& title) { return title.empty() ? "Untitled" : title; }

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string figure(std::optional<double> value, int decimals) {
  return value ? fmt::format("{:.{}f}", *value, decimals) : "";
}

}  // namespace jazzccg
