#include "music/meter.hpp"

#include <cmath>

#include "base/text/scan.hpp"

namespace jazzccg {

std::optional<Meter> checked_meter(double beats, double unit) {
  const auto fits = [](double number) {
    return number >= 1 && number <= 128 && number == std::floor(number);
  };
  if (!fits(beats) || !fits(unit)) return {};
  return Meter{static_cast<int>(beats), static_cast<int>(unit)};
}

std::optional<Meter> parse_meter(std::string_view text) {
  text = trim(text);
  double beats = 0;
  do {
    const auto count = take_count(text);
    if (!count) return {};
    beats += *count;
  } while (take_prefix(text, "+"));
  skip_spaces(text);
  take_prefix(text, "/");
  return checked_meter(beats, parse_count(text).value_or(0));
}

}  // namespace jazzccg
