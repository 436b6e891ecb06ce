#pragma once

#include <string>

#include "jazzccg/model.hpp"

namespace jazzccg::cli {

/// The link for --format ireal. It names the key that is heard if the tune states none, since the app
/// transposes from it. Warns if the app's grid moves a chord.
std::string ireal_link(Tune tune, const Model& model);

}  // namespace jazzccg::cli
