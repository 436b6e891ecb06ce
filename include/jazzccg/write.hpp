#pragma once

#include <string>

#include "jazzccg/tune.hpp"

namespace jazzccg {

/// One line of JSON, with its line end. A treebank's annotation is kept.
std::string to_jsonl(const Tune& tune);

}  // namespace jazzccg
