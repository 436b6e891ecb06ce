#pragma once

#include "jazzccg/analysis.hpp"

namespace jazzccg::pages {

/// The keys and numerals that follow from one reading of a parse. The analysis holds it as its best.
Analysis analysis_of(const Tune& tune, const Parse& parse, const Reading& reading);

/// The line under a title: composer, key and length.
std::string byline_of(const Tune& tune, const Analysis& analysis);

}  // namespace jazzccg::pages
