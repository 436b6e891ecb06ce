#include "render/wording.hpp"

#include <fmt/core.h>

#include <cmath>

namespace jazzccg {

std::string title_of(const std::string& title) { return title.empty() ? "Untitled" : title; }

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string home_key_in_words(const Analysis& analysis) {
  std::string words = to_string(analysis.home_key, analysis.home_mode);
  const std::vector<LikelyKey>& keys = analysis.home_keys;
  if (keys.size() < 2 || keys[1].probability < keys[0].probability / 2) return words;
  return fmt::format("{} ({:.0f}%), or {} ({:.0f}%)", words, 100 * keys[0].probability,
                     to_string(keys[1].key), 100 * keys[1].probability);
}

std::string notes_in_words(const Scale& scale) {
  std::string notes;
  for (int i = 0; i < scale.size; ++i) notes.append(i == 0 ? "" : " ").append(to_string(scale.notes[i]));
  return notes;
}

std::string figure(std::optional<double> value, int decimals) {
  return value && !std::isnan(*value) ? fmt::format("{:.{}f}", *value, decimals) : "";
}

}  // namespace jazzccg
