#pragma once

#include "cli/command.hpp"
#include "jazzccg/pictures.hpp"

// Where --format html, svg and latex go.
namespace jazzccg::cli {

bool is_picture_format(const Options& options);

/// --view, with the names that this subcommand can draw.
void add_view_flag(Command& command, std::optional<View>& view, const std::vector<std::string>& names);
View chosen_view(const Options& options, std::optional<View> flag, View usual = View::chart);

/// Throws unless there is one analysis, and it has this view.
void check_drawable(const std::vector<AnalysisOptions>& requests, View view);

/// One page, or an index and a folder of pages if -o is a folder or the tunes are many.
int write_pages(const Options& options, const std::function<Article(const Tune&)>& article_of);
int write_drawings(const Options& options, const std::function<std::string(const Tune&)>& svg_of);
int write_latex(const Options& options, const std::function<std::string(const Tune&)>& part_of);

}  // namespace jazzccg::cli
