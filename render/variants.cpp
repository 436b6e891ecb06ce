// The views of a tune's variants.
#include <fmt/format.h>

#include "corpus/formats/json/write.hpp"
#include "jazzccg/reharmonize.hpp"
#include "music/played_bars.hpp"
#include "music/timeline.hpp"
#include "music/validate.hpp"
#include "render/data/json_objects.hpp"
#include "render/pages/html.hpp"
#include "render/wording.hpp"

namespace jazzccg {
namespace variant_views {
namespace {

/// The chords that sound in each bar.
std::vector<std::string> bar_texts(const Tune& tune) {
  std::vector<std::string> texts;
  std::string sounding;
  for (const PlayedBar& played : played_bars(tune)) {
    const bool is_held = played.chords.empty() || played.chords[0].onset > played.bar.onset + time_tolerance;
    std::string& text = texts.emplace_back(is_held ? sounding : "");
    for (const Chord& chord : played.chords) {
      sounding = chord.symbol;
      text.append(text.empty() ? "" : " ").append(sounding);
    }
  }
  return texts;
}

/// Lines of four bars. Under each that has changed stand the old chords of its changed bars.
Table chart_table(const Tune& original, const Tune& variant) {
  constexpr std::size_t line_bars = 4;
  const std::vector<std::string> before = bar_texts(original);
  const std::vector<std::string> after = bar_texts(variant);
  if (before.size() != after.size()) throw Error("the variant is not of this tune", {.tune = original.title});
  Table table({"bar", "section", "chords", " ", " ", " "}, "r");
  for (std::size_t bar = 0; bar < after.size();) {
    std::vector<std::string> now = {std::to_string(bar + 1), variant.bars[bar].section};
    std::vector<std::string> was = {"was", ""};
    bool has_changed = false;
    do {
      now.push_back("| " + after[bar]);
      was.push_back(before[bar] == after[bar] ? "" : "  " + before[bar]);
      has_changed = has_changed || before[bar] != after[bar];
      ++bar;
    } while (bar < after.size() && now.size() < 2 + line_bars && variant.bars[bar].section.empty() &&
             (bar != 1 || !has_pickup(variant.bars)));
    table.add(std::move(now));
    if (has_changed) table.add(std::move(was));
  }
  return table;
}

Table change_table(const Variant& variant) {
  Table table({"bar", "move", "why"}, "r");
  for (const Change& change : variant.changes)
    table.add({std::to_string(change.bar), change.move, change.explanation});
  return table;
}

std::string summary(const Variant& variant) {
  return fmt::format("{} in {}; pitch-space distance {:g}, and the original's {:g}",
                     counted(variant.changes.size(), "change"), to_string(variant.home_key), variant.distance,
                     variant.original_distance);
}

constexpr std::string_view none_found = "No variant was found.";

}  // namespace
}  // namespace variant_views

std::string to_jsonl(const Variant& variant) {
  validate(variant.tune);
  constexpr int decimals = 4;
  return json_line([&](JsonWriter& json) {
    write_tune_fields(json, variant.tune);
    json.field("variant", variant.number);
    json.key("log_probability").value(variant.log_probability, decimals);
    json.key("distance").value(variant.distance, decimals);
    json.key("original_distance").value(variant.original_distance, decimals);
    std::size_t index = 0;
    write_objects(json.key("chords"), variant.tune.chords,
                  [&](const Chord&) { write_chord_fields(json, variant.tune, index++); });
    write_objects(json.key("changes"), variant.changes, [&](const Change& change) {
      json.field("move", change.move);
      json.field("schema", change.schema);
      json.field("bar", change.bar);
      json.field("onset", change.onset);
      json.field("duration", change.duration);
      write_values(json.key("before"), change.before);
      write_values(json.key("after"), change.after);
      json.field("explanation", change.explanation);
    });
  });
}

std::string to_text(const Tune& original, std::span<const Variant> variants) {
  using namespace variant_views;
  std::string text = printable(title_of(original.title)) + '\n';
  if (variants.empty()) text.append(none_found).append(1, '\n');
  for (const Variant& variant : variants) {
    text += fmt::format("\nvariant {}: {}\n\n{}", variant.number, summary(variant),
                        chart_table(original, variant.tune).text());
    if (!variant.changes.empty()) text += '\n' + change_table(variant).text();
  }
  return text;
}

Article to_article(const Tune& original, std::span<const Variant> variants) {
  using namespace variant_views;
  markup::Writer out;
  out.element("h1", title_of(original.title));
  if (variants.empty()) out.element("p", none_found);
  for (const Variant& variant : variants) {
    out.open("section").element("h2", fmt::format("Variant {}", variant.number));
    out.element("p", summary(variant), {{"class", "byline"}});
    pages::write_table(out, chart_table(original, variant.tune));
    if (!variant.changes.empty()) pages::write_table(out, change_table(variant));
    out.close();
  }
  return {original.title, original.composer,
          variants.empty() ? original.key.value_or(Key{}) : variants[0].home_key,
          static_cast<int>(original.bars.size()), out.finish()};
}

}  // namespace jazzccg
