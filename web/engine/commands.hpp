// Each command takes its options and its input's bytes, and answers in JSON.
#pragma once

#include <string>

#include "web/engine/request.hpp"

namespace jazzccg::web {

/// The library's calls: `analyze`, `parse` and `reharmonize`. Empty for another command.
std::optional<std::string> run_batch(std::string_view command, Request& request, std::string& bytes);

/// The page's calls. `open` reads a file, and the others work on one of its tunes.
std::string run_for_page(std::string_view command, Request& request, std::string& bytes);

}  // namespace jazzccg::web
