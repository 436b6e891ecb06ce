#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "jazzccg/analysis.hpp"
#include "jazzccg/evaluate.hpp"

// HTML, SVG and LaTeX. Derivations are shown if the parse was made with `ParseOptions::derivation`.
namespace jazzccg {

enum class View : std::uint8_t { chart, space, derivation, tree };

/// An SVG file. Throws Error if the result has nothing to show in this view.
std::string to_svg(const Tune& tune, const Parse& parse, View view = View::chart);
std::string to_svg(const Tune& tune, const Analysis& analysis, View view = View::chart);

/// One tune's part of a page, and what an index says of it.
struct Article {
  std::string title;
  std::string composer;
  Key key;
  int bars = 0;
  std::string html;  ///< Goes into a page as it is, so it must come from `to_article`.
};

/// The reader can switch between the parse's alternatives, or between the analyses.
Article to_article(const Tune& tune, const Parse& parse);
Article to_article(const Tune& tune, std::span<const Analysis> analyses);

/// One view alone, for a page of your own that has the style sheets of ours. Each drawn chord has its index
/// in `data-chords`. Empty if the analysis has nothing to show in this view.
std::string to_html_part(const Tune& tune, const Analysis& analysis, View view);

/// Prose in which the names of notes, chords and degrees have real flats and sharps.
std::string with_music_signs(std::string_view prose);

/// A self-contained page. Several articles get an index.
std::string to_html(std::span<const Article> articles);
std::string to_html(const Report& report);

/// An index of pages that are files of their own: one relative path for each article, whose html is unused.
std::string to_html_index(std::span<const Article> articles, std::span<const std::string> paths);

/// The derivation of each cadence, as a part of `to_latex_document`'s body.
std::string to_latex(const Tune& tune, const Parse& parse);
/// The same for the tree of the `tree` method. Throws Error for another method.
std::string to_latex(const Tune& tune, const Analysis& analysis);
std::string to_latex_document(const std::string& body);

}  // namespace jazzccg
