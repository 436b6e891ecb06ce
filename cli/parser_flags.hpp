#pragma once

#include "cli/command.hpp"
#include "cli/inputs.hpp"
#include "jazzccg/views.hpp"

// The flags of the subcommands that parse, train or report.
namespace jazzccg::cli {

/// --parser, once or repeated.
void add_parser_flag(Command& command, Parser& parser);
void add_parser_flag(Command& command, std::vector<Parser>& parsers);
/// --no-backoff, --beam, --beam-size, --tag-factors and --max-width.
void add_pin_flag(Command& command, ParseOptions& options);
void add_search_flags(Command& command, ParseOptions& options);
/// --lexicon, --l2, --margin and --iterations.
void add_training_flags(Command& command, TrainOptions& options);

}  // namespace jazzccg::cli
