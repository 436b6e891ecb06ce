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

void write_space(Writer& out, const Tune& tune, const Reading& reading) {
  write_figure_section(
      out, "Tonal space",
      "A step to the right is a fifth up, and a step upwards is a major third. Cadences fall "
      "leftwards along the heavy arrows to a tonic, which has a square frame. The small numbers are bars.",
      draw::space_panels(tune, reading));
}

void write_derivations(Writer& out, const Tune& tune, const Reading& reading) {
  write_figure_section(
      out, "Derivations",
      "Each chord has a category, and each line joins two: by application (> and <), composition (>B) or "
      "coordination (&). X/Y starts on X and waits for Y. T, D and S are tonic, dominant and subdominant.",
      draw::draw_proofs(tune, reading));
}

void write_tree(Writer& out, const Tune& tune, const Analysis& analysis) {
  if (analysis.method == Method::tree) {
    write_figure_section(out, "Tree", draw::head_tree_guide, draw::head_trees(tune, analysis));
    return;
  }
  write_figure_section(out, "Regions",
                       "TR, DR and SR are tonic, dominant and subdominant regions. Below them come functions "
                       "(t, d, s) and degrees (dI, dV). A pivot chord appears in both of its keys, and a "
                       "chord that the grammar cannot place stands alone.",
                       draw::region_trees(tune, analysis.tree));
}

void write_chart_with_notes(Writer& out, const Tune& tune, const Analysis& analysis, const Reading* schemas) {
  const draw::Sheet sheet = draw::sheet_of(tune, analysis, schemas);
  write_chart(out, tune, sheet);
  write_notes(out, tune, analysis);
  write_sentences(out, tune, sheet);
  write_patterns(out, tune, analysis);
}

void write_tab(Writer& out, const Tune& tune, const Tab& tab, bool is_named) {
  const Reading* reading = tab.analysis.parse ? &tab.analysis.parse->best : nullptr;
  out.open("div", {{"class", "reading"}});
  if (is_named) out.element("h2", tab.name, {{"class", "name"}});
  out.element("p", byline_of(tune, tab.analysis), {{"class", "byline"}});
  const bool is_tree = tab.analysis.method == Method::tree;
  if (is_tree) write_tree(out, tune, tab.analysis);
  write_chart_with_notes(out, tune, tab.analysis, tab.shows_schemas ? reading : nullptr);
  if (reading && !is_tree) {
    write_space(out, tune, *reading);
    write_derivations(out, tune, *reading);
  }
  if (!is_tree) write_tree(out, tune, tab.analysis);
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

std::string to_html_part(const Tune& tune, const Analysis& analysis, View view) {
  require_result_of(tune, analysis);
  markup::Writer out;
  if (view == View::chart) pages::write_chart_with_notes(out, tune, analysis, nullptr);
  if (view == View::tree) pages::write_tree(out, tune, analysis);
  if (view == View::space && analysis.parse) pages::write_space(out, tune, analysis.parse->best);
  if (view == View::derivation && analysis.parse) pages::write_derivations(out, tune, analysis.parse->best);
  return out.finish();
}

std::string with_music_signs(std::string_view prose) { return draw::with_signs(prose); }

}  // namespace jazzccg
