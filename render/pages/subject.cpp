#include "render/pages/subject.hpp"

#include <fmt/core.h>

#include "analysis/methods.hpp"
#include "render/draw/sheet.hpp"

namespace jazzccg::pages {

Analysis analysis_of(const Tune& tune, const Parse& parse, const Reading& reading) {
  if (!reading.chords.empty() && reading.chords.size() != tune.chords.size())
    throw Error("the parse is of another tune", {.tune = tune.title});
  return analysis::analyze_parsed(tune, Parse{parse.parser, parse.source, reading}, {});
}

std::string byline_of(const Tune& tune, const Analysis& analysis) {
  std::string byline = tune.composer.empty() ? "" : tune.composer + " · ";
  byline += draw::key_in_words(analysis.home_key);
  if (tune.timed) byline += fmt::format(" · {} bar{}", tune.bars.size(), tune.bars.size() == 1 ? "" : "s");
  return byline;
}

}  // namespace jazzccg::pages
