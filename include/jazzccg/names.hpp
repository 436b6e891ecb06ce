// The words by which a user chooses the value of an option.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace jazzccg {

/// In the order of the values. `Choice` is Parser, Method, View, ScoreWeights, ScoreStyle or ReportFormat.
template <class Choice>
std::vector<std::string> names_of();

/// Throws an Error that lists the names.
template <class Choice>
Choice named(std::string_view name);

}  // namespace jazzccg
