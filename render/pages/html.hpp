#pragma once

#include "render/draw/chart.hpp"
#include "render/markup/writer.hpp"
#include "render/text/table.hpp"

// What all pages are made of.
namespace jazzccg::pages {

using markup::Writer;

/// A writer that stands inside the `main` of a new page, for `finish_page` to end.
Writer start_page(std::string_view title, const std::string& kind = "");
std::string finish_page(Writer& out);

/// Nothing, if there are no drawings.
void write_figures(Writer& out, const draw::Drawings& drawings);
void write_figure_section(Writer& out, std::string_view heading, std::string_view guide,
                          const draw::Drawings& drawings);

void write_table(Writer& out, const Table& table);

/// The chart for wide screens and for narrow ones, with its legend.
void write_chart(Writer& out, const Tune& tune, const draw::Sheet& sheet);

/// Each chord's sentence. The script shows it when the chord is pointed at.
void write_sentences(Writer& out, const Tune& tune, const draw::Sheet& sheet);

}  // namespace jazzccg::pages
