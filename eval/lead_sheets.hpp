#pragma once

#include "eval/experiment.hpp"

namespace jazzccg {

/// The shares of the time from a song's first row to its last with the right whole chord, root, quality and
/// bass. No-chord is a label like any other.
Marks mark_lead_sheet(const Tune& found, const std::vector<NumeralRow>& rows);

}  // namespace jazzccg
