#include "render/pages/html.hpp"

#include <fmt/core.h>

#include "embedded/figure_css.hpp"
#include "embedded/page_css.hpp"
#include "embedded/page_js.hpp"
#include "jazzccg/scores.hpp"
#include "render/markup/svg.hpp"

namespace jazzccg::pages {
namespace {

void write_chart_lines(Writer& out, const Tune& tune, const draw::Sheet& sheet, draw::ChartFormat format,
                       const std::string& style) {
  constexpr std::size_t most_bars_on_one_page = 40;
  const draw::Drawings lines = draw::chart_lines(tune, sheet, format);
  double height = 0;
  for (const draw::Drawing& line : lines) height += line.height;
  // The style sheet shrinks a chart of known shape until it prints on one page.
  const std::string shape = tune.bars.size() <= most_bars_on_one_page
                                ? fmt::format("--aspect:{:.3f}", lines.front().width / height)
                                : "";
  out.open("div", {{"class", style}, {"style", shape}});
  for (const draw::Drawing& line : lines) markup::write_svg(out, line);
  out.close();
}

}  // namespace

Writer start_page(std::string_view title, const std::string& kind) {
  Writer out;
  out.trusted("<!DOCTYPE html>\n").open("html", {{"lang", "en"}}).open("head");
  out.empty("meta", {{"charset", "utf-8"}});
  out.empty("meta", {{"name", "viewport"}, {"content", "width=device-width, initial-scale=1"}});
  out.empty("meta",
            {{"http-equiv", "Content-Security-Policy"},
             {"content", "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'"}});
  out.element("title", title);
  out.open("style").trusted(embedded::figure_css()).trusted(embedded::page_css()).close();
  out.close().open("body").open("main", {{"class", kind}});
  return out;
}

std::string finish_page(Writer& out) {
  out.close().element("p", "", {{"id", "explanation"}, {"role", "status"}});
  out.open("script", {{"type", "module"}}).trusted(embedded::page_js());
  return out.finish();
}

void write_figures(Writer& out, const draw::Drawings& drawings) {
  if (drawings.empty()) return;
  out.open("div", {{"class", "figures"}});
  for (const draw::Drawing& drawing : drawings) {
    out.open("figure", {{"style", fmt::format("--width:{:.0f}px", drawing.width)}});
    out.element("figcaption", drawing.caption).open("div", {{"class", "scroll"}});
    markup::write_svg(out, drawing);
    out.close().close();
  }
  out.close();
}

void write_figure_section(Writer& out, std::string_view heading, std::string_view guide,
                          const draw::Drawings& drawings) {
  if (drawings.empty()) return;
  out.open("section").element("h2", heading).element("p", guide, {{"class", "guide"}});
  write_figures(out, drawings);
  out.close();
}

void write_table(Writer& out, const Table& table) {
  out.open("div", {{"class", "scroll"}}).open("table");
  for (const std::vector<std::string>& row : table.rows()) {
    out.open("tr");
    for (std::size_t column = 0; column < row.size(); ++column) {
      out.element(&row == table.rows().data() ? "th" : "td", row[column],
                  {{"class", table.is_set_right(column) ? "number" : ""}});
    }
    out.close();
  }
  out.close().close();
}

void write_chart(Writer& out, const Tune& tune, const draw::Sheet& sheet) {
  write_chart_lines(out, tune, sheet, draw::wide_chart, "chart wide");
  write_chart_lines(out, tune, sheet, draw::narrow_chart, "chart narrow");
  out.open("div", {{"class", "legend"}});
  // A drawing would cut off words that the browser sets wider than we reckon.
  for (const draw::Drawing& sample : draw::chart_legend(sheet)) {
    markup::write_svg(out.open("span"), sample);
    out.text(sample.caption).close();
  }
  out.close();
}

void write_sentences(Writer& out, const Tune& tune, const draw::Sheet& sheet) {
  out.open("details").element("summary", "Chord by chord").open("table", {{"class", "sentences"}});
  out.open("tr").element("th", "Bar").element("th", "Reading").close();
  for (std::size_t index = 0; index < tune.chords.size(); ++index) {
    const int bar = tune.chords[index].bar;
    out.open("tr", {{"data-chords", std::to_string(index)}});
    out.element("td",
                index > 0 && tune.chords[index - 1].bar == bar ? "" : std::to_string(measure_of(tune, bar)));
    out.element("td", sheet.chords[index].sentence).close();
  }
  out.close().close();
}

}  // namespace jazzccg::pages
