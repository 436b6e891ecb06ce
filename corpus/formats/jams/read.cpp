// JAMS: Harte labels in JSON, timed in seconds or, in the ChoCo collection's scores, as bar.beat.
#include <cmath>
#include <map>
#include <vector>

#include "base/json/document.hpp"
#include "base/limits.hpp"
#include "corpus/form/beat_bars.hpp"
#include "corpus/format.hpp"
#include "corpus/formats/json/records.hpp"
#include "corpus/symbols.hpp"
#include "music/meter.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

struct Observation {
  double time = 0;
  double duration = 0;
  JsonValue value;

  int bar() const { return static_cast<int>(std::clamp(time, 0.0, 2.0 * max_bars)); }
  /// From 0. Scores write 3.1 for the first beat of bar 3.
  double beat() const { return std::max(0.0, std::round((time - bar()) * 1e4) / 1e3 - 1); }
};

double jams_duration(std::optional<JsonValue> value) {
  return value && value->is_number() ? json_number(*value, "duration") : 0;
}

/// The early layout wraps each value in an object of its own.
Observation observation_of(JsonValue item) {
  const auto wrapped = [&](std::string_view name) {
    return required_json_field(required_json_field(item, name), "value");
  };
  if (json_field(item, "label")) return {json_number(wrapped("start"), "start"), 0, wrapped("label")};
  return {json_number(required_json_field(item, "time"), "time"), jams_duration(json_field(item, "duration")),
          required_json_field(item, "value")};
}

std::vector<Observation> parallel_observations(JsonValue data) {
  const auto list = [&](std::string_view name) { return json_list(required_json_field(data, name), name); };
  const auto times = list("time"), durations = list("duration"), values = list("value");
  if (times.size() > max_chords) throw too_many_chords();
  if (durations.size() != times.size() || values.size() != times.size()) {
    throw Error(R"("time", "duration" and "value" differ in length)");
  }
  std::vector<Observation> observations;
  auto duration = durations.begin(), value = values.begin();
  for (const JsonValue time : times)
    observations.push_back({json_number(time, "time"), jams_duration(*duration++), *value++});
  return observations;
}

std::vector<Observation> observations_in(JsonValue annotation) {
  const JsonValue data = required_json_field(annotation, "data");
  std::vector<Observation> observations;
  if (data.is_object()) {
    observations = parallel_observations(data);
  } else {
    if (json_list(data, "data").size() > max_chords) throw too_many_chords();
    for (const JsonValue item : json_list(data, "data")) observations.push_back(observation_of(item));
  }
  std::stable_sort(observations.begin(), observations.end(),
                   [](const auto& a, const auto& b) { return a.time < b.time; });
  return observations;
}

/// Of the annotations in one of these namespaces, the first that is not empty.
std::vector<Observation> find_observations(JsonValue root,
                                           std::initializer_list<std::string_view> namespaces) {
  const auto annotations = json_field(root, "annotations");
  const auto list = annotations ? annotations : json_field(root, *namespaces.begin());
  if (!list) return {};
  for (const JsonValue annotation : json_list(*list, "annotations")) {
    if (annotations && !is_one_of(json_text_field(annotation, "namespace"), namespaces)) continue;
    if (auto observations = observations_in(annotation); !observations.empty()) return observations;
  }
  return {};
}

std::optional<Meter> jams_meter(JsonValue value) {
  if (value.is_string()) return parse_meter(json_text(value, "value"));
  return checked_meter(jams_duration(json_field(value, "numerator")),
                       jams_duration(json_field(value, "denominator")));
}

/// Where no metre is stated: the commonest length of a bar, as its last chord shows it.
Meter meter_from_durations(const std::vector<Observation>& chords) {
  std::map<double, int> votes;
  for (std::size_t index = 0; index + 1 < chords.size(); ++index) {
    const Observation& next = chords[index + 1];
    if (next.bar() == chords[index].bar() + 1)
      ++votes[chords[index].beat() + chords[index].duration - next.beat()];
  }
  const auto best =
      std::max_element(votes.begin(), votes.end(), [](auto a, auto b) { return a.second < b.second; });
  return best == votes.end() || best->first < 2 ? Meter{} : checked_meter(best->first, 4).value_or(Meter{});
}

void add_jams_score(JsonValue root, const std::vector<Observation>& chords, Chart& chart) {
  const auto meters = find_observations(root, {"timesig"});
  auto meter = meters.begin();
  const int first_bar = std::min(chords.front().bar(), 1);
  chart.bar().meter = meter_from_durations(chords);
  BeatBars bars(chart);
  for (const Observation& chord : chords) {
    for (; meter != meters.end() && meter->bar() <= chord.bar(); ++meter) {
      bars.go_to(meter->bar() - first_bar);
      chart.bar().meter = jams_meter(meter->value).value_or(chart.bar().meter);
    }
    bars.go_to(chord.bar() - first_bar);
    bars.add(harte_chord(trim(json_text(chord.value, "value")), chart), chord.beat());
  }
  const double last_bars = (chords.back().beat() + chords.back().duration) / chart.bar().meter.beats;
  bars.go_to(chart.size() + static_cast<int>(std::clamp(std::round(last_bars), 1.0, 2.0 * max_bars)));
}

std::string jams_composer(JsonValue root) {
  std::string_view composer;
  if (!root["sandbox"]["composers"].at(0).get(composer)) return std::string(composer);
  const auto metadata = json_field(root, "file_metadata");
  return std::string(metadata ? json_text_field(*metadata, "artist") : "");
}

void read_jams(Excerpt excerpt, Tune& tune) {
  const JsonDocument document(excerpt);
  const JsonValue root = document.root();
  if (const auto metadata = json_field(root, "file_metadata"))
    tune.title = json_text_field(*metadata, "title");
  tune.composer = jams_composer(root);
  for (const Observation& key : find_observations(root, {"key_mode"})) {
    if (!tune.key && key.value.is_string()) tune.key = parse_key(json_text(key.value, "value"));
  }
  const auto chords = find_observations(root, {"chord", "chord_harte"});
  if (chords.empty()) throw Error("no chords found: no annotation has the namespace chord or chord_harte");
  const auto sandbox = json_field(root, "sandbox");
  tune.timed = sandbox && json_text_field(*sandbox, "type") == "score";
  Chart chart(tune);
  try {
    if (tune.timed) add_jams_score(root, chords, chart);
    for (std::size_t index = 0; !tune.timed && index < chords.size(); ++index) {
      chart.add_bar_of(harte_chord(trim(json_text(chords[index].value, "value")), chart));
    }
  } catch (const Error& error) {
    throw Error("bar " + std::to_string(chart.size() + 1) + ": " + error.cause());
  }
  chart.play();
}

/// Python writes NaN for a missing number. It becomes an empty list, which has the same length.
void replace_json_nans(std::string& text) {
  for (auto at = text.find("NaN"); at != npos; at = text.find("NaN", at + 3)) {
    const auto before = at > 0 ? text.find_last_not_of(" \n\t", at - 1) : npos;
    const bool is_value = before != npos && contains(":,[", text[before]) && contains(",}]\n", text[at + 3]);
    if (is_value) text.replace(at, 3, "[ ]");
  }
}

bool recognises_jams(std::string_view head) {
  return starts_json_object(head) && !contains(head, "\"symbol\"") &&
         (contains(head, "\"file_metadata\"") || contains(head, "\"annotations\"") ||
          contains(head, "\"annotation_metadata\""));
}

}  // namespace

const Format jams_format{"jams", recognises_jams, nullptr, read_jams, replace_json_nans};

}  // namespace jazzccg
