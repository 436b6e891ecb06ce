#include "embedded/preamble_tex.hpp"
#include "jazzccg/pictures.hpp"
#include "render/draw/head_tree.hpp"
#include "render/draw/space.hpp"
#include "render/draw/tree.hpp"
#include "render/markup/svg.hpp"
#include "render/markup/tex.hpp"
#include "render/pages/html.hpp"
#include "render/pages/subject.hpp"
#include "render/result_check.hpp"
#include "render/wording.hpp"

namespace jazzccg {
namespace pages {
namespace {

constexpr double figure_width = draw::wide_chart.width;

draw::Drawing indented(draw::Drawing drawing) {
  return draw::flow({draw::Drawing{.width = draw::chart_margin}, std::move(drawing)}, 2 * figure_width, 0);
}

draw::Drawing legend_figure(const draw::Sheet& sheet, double room) {
  constexpr double size = 12.5;
  draw::Drawings entries = draw::chart_legend(sheet);
  for (draw::Drawing& entry : entries) {
    entry.groups[0].labels.push_back({{entry.width, 17}, draw::plain(entry.caption), size, "quiet"});
    entry.width += draw::width_of(entry.caption, size);
  }
  return draw::flow(std::move(entries), room, 20);
}

draw::Drawing chart_figure(const Tune& tune, const Analysis& analysis, const Reading* reading) {
  constexpr double room = figure_width - 2 * draw::chart_margin;
  const draw::Sheet sheet = draw::sheet_of(tune, analysis, reading);
  draw::Drawings parts;
  parts.push_back(indented(draw::paragraph(title_of(tune.title), 24, "strong", room)));
  parts.push_back(indented(draw::paragraph(byline_of(tune, analysis), 14, "quiet", room)));
  for (draw::Drawing& line : draw::chart_lines(tune, sheet, draw::wide_chart))
    parts.push_back(std::move(line));
  parts.push_back(indented(legend_figure(sheet, room)));
  return draw::flow(std::move(parts), 0, 2);
}

draw::Drawing panels_figure(const Tune& tune, const Analysis& analysis, View view) {
  const auto lack = [&](const std::string& cause) { return Error(cause, {.tune = tune.title}); };
  if (view == View::tree && analysis.method != Method::window)
    throw lack("only the window and tree methods give a tree");
  if (view != View::tree && !analysis.parse)
    throw lack("only the cadences method gives a path and derivations");
  draw::Drawings panels = view == View::tree    ? draw::region_trees(tune, analysis.tree)
                          : view == View::space ? draw::space_panels(tune, analysis.parse->best)
                                                : draw::draw_proofs(tune, analysis.parse->best);
  if (panels.empty()) throw lack(view == View::derivation ? "no cadence was derived" : "no chord was parsed");
  for (draw::Drawing& panel : panels) panel = draw::captioned(std::move(panel));
  return draw::flow(std::move(panels), figure_width, 24);
}

draw::Drawing head_tree_figure(const Tune& tune, const Analysis& analysis) {
  draw::Drawings panels = draw::head_trees(tune, analysis);
  for (draw::Drawing& panel : panels) panel = draw::captioned(std::move(panel));
  draw::Drawing trees = draw::flow(std::move(panels), figure_width, 24);
  const double room = std::max(trees.width, figure_width / 2);
  return draw::flow({draw::paragraph(title_of(tune.title), 24, "strong", room), std::move(trees),
                     draw::paragraph(draw::head_tree_guide, 13, "quiet", room)},
                    0, 12);
}

std::string svg_of(const Tune& tune, const Analysis& analysis, const Reading* reading, View view) {
  draw::Drawing drawing = view == View::tree && analysis.method == Method::tree
                              ? head_tree_figure(tune, analysis)
                          : view == View::chart ? chart_figure(tune, analysis, reading)
                                                : panels_figure(tune, analysis, view);
  drawing.caption = title_of(tune.title);
  return markup::svg_file(drawing);
}

}  // namespace
}  // namespace pages

std::string to_svg(const Tune& tune, const Parse& parse, View view) {
  require_result_of(tune, parse);
  return pages::svg_of(tune, pages::analysis_of(tune, parse, parse.best), &parse.best, view);
}

std::string to_svg(const Tune& tune, const Analysis& analysis, View view) {
  require_result_of(tune, analysis);
  return pages::svg_of(tune, analysis, nullptr, view);
}

std::string to_latex(const Tune& tune, const Parse& parse) {
  require_result_of(tune, parse);
  std::string tex = "\\tune{" + markup::tex_text(title_of(tune.title)) + "}\n\n";
  const auto add = [&](const Reading& reading) {
    const std::vector<draw::Proof> proofs = draw::cadence_proofs(tune, reading);
    if (proofs.empty()) tex += "No cadence was derived.\n\n";
    for (const draw::Proof& proof : proofs) tex += markup::tex_proof(proof);
  };
  add(parse.best);
  for (std::size_t index = 0; parse.alternatives && index < parse.alternatives->size(); ++index) {
    tex += "\\subsection*{Analysis " + std::to_string(index + 2) + "}\n\n";
    add((*parse.alternatives)[index]);
  }
  return tex;
}

std::string to_latex(const Tune& tune, const Analysis& analysis) {
  require_result_of(tune, analysis);
  if (analysis.method != Method::tree)
    throw Error("only the tree method has a view in LaTeX", {.tune = tune.title});
  std::string tex = "\\tune{" + markup::tex_text(title_of(tune.title)) + "}\n\n";
  tex += "\\begin{flushleft}\\setlength{\\lineskip}{2ex}\n";
  for (const draw::Drawing& panel : draw::head_trees(tune, analysis)) tex += markup::tex_picture(panel);
  return tex + "\\end{flushleft}\n\n";
}

std::string to_latex_document(const std::string& body) {
  return std::string(embedded::preamble_tex()) + "\n\\begin{document}\n\n" + body + "\\end{document}\n";
}

}  // namespace jazzccg
