#include "eval/predictions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <map>

#include "base/json/document.hpp"
#include "jazzccg/read.hpp"

namespace jazzccg {
namespace {

Point read_point(JsonValue json, int points) {
  constexpr int far = 1'000'000;
  const std::string_view letter = json_text(required_json_field(json, "function"), "function");
  const std::size_t function = std::string_view("TDS").find(letter);
  if (letter.size() != 1 || function == std::string_view::npos) throw_wrong_json("function", "T, D or S");
  Point point{json_integer(required_json_field(json, "x"), "x", -far, far),
              json_integer(required_json_field(json, "y"), "y", -far, far), Function(function)};
  if (const auto chord = json_field(json, "chord"))
    point.chord = json_integer(*chord, "chord", 0, max_chords);
  if (const auto head = json_field(json, "resolves_to"))
    point.resolves_to = json_integer(*head, "resolves_to", 0, points - 1);
  return point;
}

Parse read_stored_parse(JsonValue json) {
  Parse parse;
  if (json_field(json, "error")) return parse;
  if (!has_json_field(json, "path")) throw Error("the line has no `path`");
  if (const auto path = json_field(json, "path")) {
    const auto points = json_list(*path, "path");
    if (points.size() > max_chords)
      throw Error(fmt::format("the path passes the limit of {} points", max_chords));
    for (const JsonValue point : points)
      parse.best.path.push_back(read_point(point, static_cast<int>(points.size())));
  }
  if (const auto chords = json_field(json, "chords"); chords && chords->is_array()) {
    for (const JsonValue chord : json_list(*chords, "chords")) {
      ChordReading& reading =
          parse.best.chords.emplace_back(ChordReading{std::string(json_text_field(chord, "schema"))});
      if (const auto confidence = json_field(chord, "confidence"))
        reading.confidence = std::clamp(json_number(*confidence, "confidence"), 0.0, 1.0);
    }
  }
  const auto& path = parse.best.path;
  const bool resolves =
      std::any_of(path.begin(), path.end(), [](const Point& point) { return point.resolves_to.has_value(); });
  const bool is_grammatical = resolves || json_text_field(json, "source") == to_string(Source::grammar);
  parse.source = path.empty() ? Source::none : is_grammatical ? Source::grammar : Source::backoff;
  return parse;
}

}  // namespace

SystemResult read_predictions(const std::filesystem::path& file, Report& report) {
  SystemResult system{.parser = file.stem()};
  for (int tune = 0; tune < std::ssize(report.tunes); ++tune) system.tunes.push_back({.tune = tune});
  match_predictions(file, report.tunes, report.warnings,
                    [&](int tune, JsonValue line) { system.tunes[tune].parse = read_stored_parse(line); });
  return system;
}

void match_predictions(const std::filesystem::path& file, const std::vector<Tune>& gold,
                       std::vector<std::string>& warnings, const std::function<void(int, JsonValue)>& read) {
  // Tunes that share a title take its lines in order.
  std::map<std::string, std::deque<int>, std::less<>> waiting;
  for (int tune = 0; tune < std::ssize(gold); ++tune) waiting[gold[tune].title].push_back(tune);
  const std::string text = read_text(file);
  std::size_t matched = 0;
  Place place{.file = file};
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(rest.size(), line.size() + 1));
    place = {.file = file, .line = place.line + 1};
    if (line.find_first_not_of(" \t") == std::string_view::npos) continue;
    try {
      const JsonDocument document({line, place.line});
      const std::string_view title = json_text(required_json_field(document.root(), "title"), "title");
      const auto tunes = waiting.find(title);
      if (tunes == waiting.end()) {
        warnings.emplace_back(Error(fmt::format("the treebank has no tune \"{}\"", title), place).what());
        continue;
      }
      if (tunes->second.empty()) throw Error(fmt::format("a second prediction for \"{}\"", title));
      place.tune = title;
      read(tunes->second.front(), document.root());
      tunes->second.pop_front();
      ++matched;
    } catch (const Error& error) {
      throw error.within(place);
    }
  }
  if (matched == 0) throw Error("no prediction has the title of a tune in the treebank", {.file = file});
  if (matched < gold.size()) {
    warnings.push_back(fmt::format("{}: {} of {} tunes have no prediction, and count as not parsed",
                                   file.string(), gold.size() - matched, gold.size()));
  }
}

}  // namespace jazzccg
