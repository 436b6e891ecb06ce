#include "render/pages/subject.hpp"

#include "analysis/methods.hpp"
#include "jazzccg/model.hpp"
#include "render/draw/sheet.hpp"
#include "render/wording.hpp"

namespace jazzccg::pages {

Analysis analysis_of(const Tune& tune, const Parse& parse, const Reading& reading) {
  return analysis::analyze_parsed(tune, Parse{parse.parser, parse.source, reading, {}, parse.pins},
                                  Model::builtin(), {});
}

std::string byline_of(const Tune& tune, const Analysis& analysis) {
  std::string byline = tune.composer.empty() ? "" : tune.composer + " · ";
  byline += (analysis.home_mode ? "" : "in ") + draw::with_signs(home_key_in_words(analysis));
  if (tune.timed) byline += " · " + counted(tune.bars.size(), "bar");
  return byline;
}

}  // namespace jazzccg::pages
