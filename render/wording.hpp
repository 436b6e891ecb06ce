#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "jazzccg/analysis.hpp"

// How every view words a title, a count and a figure.
namespace jazzccg {

/// `Untitled` if it is empty. JSON and CSV keep a title as it is.
std::string title_of(const std::string& title);

/// `1 tune`, `2 tunes`.
std::string counted(std::size_t count, std::string_view noun);

/// `D dorian`, or `C major (52%), or A minor (41%)` where two keys are close.
std::string home_key_in_words(const Analysis& analysis);

/// `D E F G A B C`.
std::string notes_in_words(const Scale& scale);

/// Empty without a value, and for a share of nothing.
std::string figure(std::optional<double> value, int decimals = 2);

}  // namespace jazzccg
