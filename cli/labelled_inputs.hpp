#pragma once

#include "cli/command.hpp"
#include "jazzccg/any_data.hpp"

namespace jazzccg::cli {

/// Reads the inputs of `train`, `eval` or `crossval`, and sorts them by kind. Throws if the call has a flag
/// that serves none of its kinds.
LabelledData read_labelled(Options options, const CLI::App& command);

/// A report is on one kind: gives the number of its items, and throws if there are several kinds.
std::size_t require_one_kind(const LabelledData& data);

}  // namespace jazzccg::cli
