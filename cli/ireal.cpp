#include "cli/ireal.hpp"

#include "cli/log.hpp"
#include "jazzccg/write.hpp"

namespace jazzccg::cli {

std::string ireal_link(Tune tune, const Model& model) {
  IRealLink link = to_ireal_link(std::move(tune), model);
  if (!link.warning.empty()) log::warning(link.warning);
  return std::move(link.line);
}

}  // namespace jazzccg::cli
