#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "jazzccg/pictures.hpp"
#include "render/draw/plots.hpp"
#include "render/pages/html.hpp"
#include "render/report_parts.hpp"
#include "render/text/report_tables.hpp"
#include "render/wording.hpp"

namespace jazzccg {
namespace pages {
namespace {

using SchemaCounts = std::map<std::string, int>;

std::vector<std::string> commonest_first(const SchemaCounts& counts) {
  std::vector<std::string> names;
  for (const auto& [name, count] : counts) names.push_back(name);
  std::ranges::stable_sort(names, std::greater(), [&](const std::string& name) { return counts.at(name); });
  return names;
}

std::string heat_of(int count, int row_total, bool is_right) {
  if (count == 0) return is_right ? "right" : "";
  const double share = 1.0 * count / row_total;
  return fmt::format("{} heat{}", is_right ? "right" : "wrong", share > 0.5 ? 3 : share > 0.1 ? 2 : 1);
}

void write_confusions(Writer& out, const SystemResult& system) {
  if (system.confusions.empty()) return;
  SchemaCounts totals;
  std::map<std::string, SchemaCounts> cells;
  for (const Confusion& pair : system.confusions) {
    totals[pair.gold] += pair.count;
    totals.emplace(pair.predicted, 0);
    cells[pair.gold][pair.predicted] = pair.count;
  }
  const std::vector<std::string> schemas = commonest_first(totals);
  out.open("section").element("h2", "Confusion matrix of " + system.parser);
  out.element("p",
              "Chords by gold schema (rows) and by the schema read (columns). The framed cells are right; "
              "a stronger shade is a larger share of the row.",
              {{"class", "guide"}});
  out.open("div", {{"class", "scroll"}}).open("table", {{"class", "matrix"}}).open("tr").element("td", "");
  for (const std::string& name : schemas) out.open("th", {{"scope", "col"}}).element("span", name).close();
  out.close();
  for (const std::string& gold : schemas) {
    if (totals[gold] == 0) continue;
    out.open("tr").element("th", gold, {{"scope", "row"}});
    for (const std::string& read : schemas) {
      const int count = cells[gold][read];
      out.element("td", count == 0 ? "" : std::to_string(count),
                  {{"class", heat_of(count, totals[gold], gold == read)}});
    }
    out.close();
  }
  out.close().close().close();
}

void write_worst_tunes(Writer& out, const Report& report, const SystemResult& system) {
  const std::vector<const TuneResult*> worst = worst_tunes(system);
  if (worst.empty()) return;
  out.open("section").element("h2", "Worst tunes of " + system.parser);
  out.element(
      "p",
      "Under each chord stand the root and the function that it has in the gold reading and as read by " +
          system.parser + ", with the bar of a delayed resolution.",
      {{"class", "guide"}});
  for (const TuneResult* result : worst) {
    const Tune& tune = report.tunes[result->tune];
    const draw::Sheet sheet =
        draw::comparison_sheet(tune, report.gold[result->tune], result->parse.best, system.parser);
    out.open("div", {{"class", "reading"}});
    out.element("h3", fmt::format("{}: F {:.1f}", title_of(tune.title), result->tsed.f));
    write_chart(out, tune, sheet);
    write_sentences(out, tune, sheet);
    out.close();
  }
  out.close();
}

void write_plots(Writer& out, const Report& report) {
  draw::Drawings scores = {draw::interval_plot(report)};
  if (report.folds > 0) scores.push_back(draw::fold_plot(report));
  scores.push_back(draw::tune_plot(report));
  write_figure_section(out, "Spread of the scores",
                       "On a screen, point at a dot for its name and its figure.", scores);
  draw::Drawings calibration;
  for (const SystemResult& system : report.results) {
    if (!system.calibration.empty()) calibration.push_back(draw::calibration_plot(system));
  }
  write_figure_section(
      out, "Calibration",
      "Chords are binned by confidence, and a larger dot holds more of them. On the dashed line, "
      "a parser is right as often as it expects.",
      calibration);
}

Writer start_report_page(int folds) {
  const std::string title = folds > 0 ? "Cross-validation report" : "Evaluation report";
  Writer out = start_page(title, "report");
  out.element("h1", title);
  return out;
}

Table tunes_table(const Report& report) {
  std::vector<std::string> heading = {"tune"};
  for (const SystemResult& system : report.results) heading.push_back(system.parser);
  Table table(heading, 'l' + std::string(report.results.size(), 'r'));
  for (std::size_t index = 0; index < report.results.front().tunes.size(); ++index) {
    std::vector<std::string> row = {title_of(report.tunes[report.results.front().tunes[index].tune].title)};
    for (const SystemResult& system : report.results) row.push_back(figure(system.tunes.at(index).tsed.f));
    table.add(std::move(row));
  }
  return table;
}

}  // namespace
}  // namespace pages

std::string to_html(const Report& report) {
  using namespace pages;
  std::vector<TitledTable> tables = report_tables(report, true);
  Writer out = start_report_page(report.folds);
  out.element("p", tables.front().title, {{"class", "byline"}});
  write_table(out, tables.front().table);
  out.element(
      "p",
      "Scores are percentages. TSED is the tonal-space edit distance; P, R and F are precision, recall "
      "and their harmonic mean.",
      {{"class", "notes"}});
  for (const std::string& warning : report.warnings) out.element("p", warning, {{"class", "notes"}});
  if (report.results.empty()) return finish_page(out);
  const std::size_t shown = report.comparisons.empty() ? 1 : 2;
  if (shown == 2) write_table(out.element("h2", tables[1].title), tables[1].table);
  write_plots(out, report);
  write_confusions(out, best_system(report));
  write_worst_tunes(out, report, best_system(report));
  tables.push_back({"TSED F of each tune", tunes_table(report)});
  out.open("section", {{"class", "appendix"}}).element("h2", "Tables");
  for (const TitledTable& more : std::span(tables).subspan(shown)) {
    write_table(out.open("details").element("summary", more.title), more.table);
    out.close();
  }
  return finish_page(out.close());
}

std::string to_html(const MeasureReport& report) {
  using namespace pages;
  Writer out = start_report_page(report.folds);
  for (const std::string& warning : report.warnings) out.element("p", warning, {{"class", "notes"}});
  for (const auto& [heading, table] : report_tables(report, true))
    write_table(out.element("h2", heading), table);
  return finish_page(out);
}

}  // namespace jazzccg
