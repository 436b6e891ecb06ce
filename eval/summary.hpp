#pragma once

#include "jazzccg/evaluate.hpp"

namespace jazzccg {

/// Fills in all figures of a report whose systems have their `tunes` parsed.
void summarise(Report& report);

}  // namespace jazzccg
