#include "corpus/formats/json/heads.hpp"

#include <fmt/core.h>

#include "music/heads.hpp"

namespace jazzccg {

std::vector<int> read_json_heads(simdjson::dom::array chords) {
  std::vector<int> heads;
  for (const JsonValue chord : chords) {
    try {
      if (chord["head"].error() != simdjson::SUCCESS)
        throw Error("it has no \"head\"; in a tree each chord has one, and the root has null");
      const auto head = json_field(chord, "head");
      if (head && json_number(*head, "head") < 0)
        throw Error("its head is outside the tune; the root has null");
      heads.push_back(head ? json_integer(*head, "head", 0, 1'000'000'000) : no_head);
    } catch (const Error& error) {
      throw Error(fmt::format("chord {}: {}", heads.size() + 1, error.cause()));
    }
  }
  return heads;
}

}  // namespace jazzccg
