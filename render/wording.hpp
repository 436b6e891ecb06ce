#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

// How every view words a title, a count and a figure.
namespace jazzccg {

/// `Untitled` if it is empty. JSON and CSV keep a title as it is.
std::string title_of(const std::string& title);

/// `1 tune`, `2 tunes`.
std::string counted(std::size_t count, std::string_view noun);

/// Empty without a value.
std::string figure(std::optional<double> value, int decimals = 2);

}  // namespace jazzccg
