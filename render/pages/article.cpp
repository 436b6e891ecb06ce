#include <fmt/core.h>

#include <cmath>

#include "jazzccg/pictures.hpp"
#include "render/draw/head_tree.hpp"
#include "render/draw/proof.hpp"
#include "render/draw/space.hpp"
#include "render/draw/tree.hpp"
#include "render/pages/html.hpp"
#include "render/pages/subject.hpp"
#include "render/parse_words.hpp"
#include "render/result_check.hpp"
#include "render/wording.hpp"

namespace jazzccg {
namespace pages {
namespace {

/// One of the analyses that the reader can switch between.
struct Tab {
  const Analysis& analysis;
  std::string name;
  bool shows_schemas = false;
};

void write_notes(Writer& out, const Tune& tune, const Analysis& analysis) {
  std::string notes = fmt::format("Analysed by jazzccg with the {} method", to_string(analysis.method));
  if (analysis.parse)
    notes += fmt::format(" and the {} parser{}", to_string(analysis.parse->parser),
                         source_in_words(tune, *analysis.parse));
  notes += '.';
  for (const std::string& note : analysis.relaxed) notes += " Note: " + draw::with_signs(note) + '.';
  out.element("p", notes, {{"class", "notes"}});
}

void write_patterns(Writer& out, const Tune& tune, const Analysis& analysis) {
  if (analysis.patterns.empty()) return;
  Table table({"Bars", "Pattern", "Leads to"});
  for (const Pattern& pattern : analysis.patterns) {
    table.add({draw::bars_of(tune, pattern.first, pattern.last, true), pattern.name,
               pattern.key ? draw::with_signs(to_string(*pattern.key)) : ""});
  }
  out.open("details").element("summary", "Patterns");
  write_table(out, table);
  out.close();
}

void write_grammar_views(Writer& out, const Tune& tune, const Reading& reading) {
  write_figure_section(
      out, "Tonal space",
      "A step to the right is a fifth up, and a step upwards is a major third. Cadences fall "
      "leftwards along the heavy arrows to a tonic, which has a square frame. The small numbers are bars.",
      draw::space_panels(tune, reading));
  write_figure_section(
      out, "Derivations",
      "Each chord has a category, and each line joins two: by application (> and <), composition (>B) or "
      "coordination (&). X/Y starts on X and waits for Y. T, D and S are tonic, dominant and subdominant.",
      draw::draw_proofs(tune, reading));
}

void write_tab(Writer& out, const Tune& tune, const Tab& tab, bool is_named) {
  const Reading* reading = tab.analysis.parse ? &tab.analysis.parse->best : nullptr;
  const draw::Sheet sheet = draw::sheet_of(tune, tab.analysis, tab.shows_schemas ? reading : nullptr);
  out.open("div", {{"class", "reading"}});
  if (is_named) out.element("h2", tab.name, {{"class", "name"}});
  out.element("p", byline_of(tune, tab.analysis), {{"class", "byline"}});
  const bool is_tree = tab.analysis.method == Method::tree;
  if (is_tree) write_figure_section(out, "Tree", draw::head_tree_guide, draw::head_trees(tune, tab.analysis));
  write_chart(out, tune, sheet);
  write_notes(out, tune, tab.analysis);
  write_sentences(out, tune, sheet);
  write_patterns(out, tune, tab.analysis);
  if (is_tree) {
    out.close();
    return;
  }
  if (reading) write_grammar_views(out, tune, *reading);
  write_figure_section(out, "Regions",
                       "TR, DR and SR are tonic, dominant and subdominant regions. Below them come functions "
                       "(t, d, s) and degrees (dI, dV). A pivot chord appears in both of its keys, and a "
                       "chord that the grammar cannot place stands alone.",
                       draw::region_trees(tune, tab.analysis.tree));
  out.close();
}

Article article_of(const Tune& tune, const std::vector<Tab>& tabs) {
  if (tabs.empty()) throw Error("a page needs an analysis", {.tune = tune.title});
  Writer out;
  out.element("h1", title_of(tune.title));
  for (const Tab& tab : tabs) write_tab(out, tune, tab, tabs.size() > 1);
  return {tune.title, tune.composer, tabs.front().analysis.home_key, static_cast<int>(tune.bars.size()),
          out.finish()};
}

std::string alternative_name(std::size_t rank, const Reading& reading, const Reading& best) {
  std::string name = fmt::format("Analysis {}", rank);
  if (!reading.log_probability || !best.log_probability) return name;
  return fmt::format("{} ({:.2g}× as likely)", name,
                     std::exp(*reading.log_probability - *best.log_probability));
}

}  // namespace
}  // namespace pages

Article to_article(const Tune& tune, const Parse& parse) {
  require_result_of(tune, parse);
  std::deque<Analysis> analyses = {pages::analysis_of(tune, parse, parse.best)};
  std::vector<pages::Tab> tabs = {{analyses.back(), "Best analysis", true}};
  for (std::size_t index = 0; parse.alternatives && index < parse.alternatives->size(); ++index) {
    const Reading& reading = (*parse.alternatives)[index];
    analyses.push_back(pages::analysis_of(tune, parse, reading));
    tabs.push_back({analyses.back(), pages::alternative_name(index + 2, reading, parse.best), true});
  }
  return pages::article_of(tune, tabs);
}

Article to_article(const Tune& tune, std::span<const Analysis> analyses) {
  std::vector<pages::Tab> tabs;
  for (const Analysis& analysis : analyses) {
    require_result_of(tune, analysis);
    tabs.push_back({analysis, std::string(to_string(analysis.method))});
  }
  return pages::article_of(tune, tabs);
}

}  // namespace jazzccg
