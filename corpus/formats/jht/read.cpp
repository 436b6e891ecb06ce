// The Jazz Harmony Treebank: a list of tunes with parallel lists of chords, bars and beats.
#include "base/json/document.hpp"
#include "base/limits.hpp"
#include "corpus/form/beat_bars.hpp"
#include "corpus/format.hpp"
#include "corpus/formats/json/records.hpp"
#include "corpus/symbols.hpp"
#include "music/heads.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

Chord jht_chord(std::string_view symbol) {
  auto chord = parse_chord(symbol);
  if (!chord) throw unknown_symbol(symbol);
  if (symbol.ends_with('^')) chord->quality.seventh = Seventh::none;
  return std::move(*chord);
}

Meter jht_meter(JsonValue object) {
  const auto meter = json_field(object, "meter");
  if (!meter) return {};
  return {json_integer(required_json_field(*meter, "numerator"), "numerator", 1, 128),
          json_integer(required_json_field(*meter, "denominator"), "denominator", 1, 128)};
}

/// A star marks an open constituent.
std::string_view jht_label(JsonValue node) {
  const std::string_view label = json_text(required_json_field(node, "label"), "label");
  return label.substr(0, label.find('*'));
}

/// Adds a node's leaves to the tune, and gives its head: that of its last child with the same label.
/// JSON's limit on nesting bounds the recursion.
int read_jht_node(JsonValue node, Tune& leaves) {
  std::vector<int> child_heads;
  int head = no_head;
  if (const auto children = json_field(node, "children")) {
    for (const JsonValue child : json_list(*children, "children")) {
      child_heads.push_back(read_jht_node(child, leaves));
      if (jht_label(child) == jht_label(node)) head = child_heads.back();
    }
  }
  if (child_heads.empty()) {
    append_chord(leaves, jht_chord(jht_label(node)));
    leaves.heads.push_back(no_head);
    return static_cast<int>(leaves.heads.size()) - 1;
  }
  if (head == no_head) {
    throw Error("chord " + std::to_string(child_heads.back() + 1) + ": the tree's node " +
                std::string(jht_label(node)) + " above it has no child of that label");
  }
  for (const int other : child_heads) {
    if (other != head) leaves.heads[other] = head;
  }
  return head;
}

/// The leaves take the times of the chart's chords. Those past its end get a bar each.
void read_jht_tree(JsonValue object, Tune& tune) {
  std::optional<JsonValue> root = json_field(object, "tree");
  if (const auto trees = json_field(object, "trees"); trees && json_list(*trees, "trees").size() > 0) {
    const JsonValue first = *json_list(*trees, "trees").begin();
    root = json_field(first, "open_constituent_tree")
               .value_or(json_field(first, "complete_constituent_tree").value_or(first));
  }
  if (!root) return;
  Tune leaves = tune;
  leaves.chords.clear();
  read_jht_node(*root, leaves);
  double end = 0;
  for (std::size_t leaf = 0; leaf < leaves.chords.size(); ++leaf) {
    const bool is_added = leaf >= tune.chords.size();
    leaves.chords[leaf].onset = is_added ? end : tune.chords[leaf].onset;
    end = leaves.chords[leaf].onset + (is_added ? tune.meter.quarters() : tune.chords[leaf].duration);
  }
  std::erase_if(leaves.bars, [&](const Bar& bar) { return bar.onset > end - time_tolerance; });
  fill_bars(leaves, end);
  settle_chords(leaves, end);
  tune.tree_leaves = std::make_shared<Tune>(std::move(leaves));
}

void read_jht_tune(Excerpt excerpt, Tune& tune) {
  const JsonDocument document(excerpt);
  const JsonValue object = document.root();
  tune.title = json_text_field(object, "title");
  tune.composer = json_text_field(object, "composers");
  tune.key = parse_humdrum_key(json_text_field(object, "key"));
  const auto list = [&](std::string_view name) { return json_list(required_json_field(object, name), name); };
  const auto chords = list("chords"), measures = list("measures"), beats = list("beats");
  if (chords.size() > max_chords) throw too_many_chords();
  if (measures.size() != chords.size() || beats.size() != chords.size()) {
    throw Error(R"("chords", "measures" and "beats" differ in length)");
  }
  Chart chart(tune);
  chart.bar().meter = jht_meter(object);
  BeatBars bars(chart);
  auto measure = measures.begin(), beat = beats.begin();
  for (const JsonValue symbol : chords) {
    bars.go_to(json_integer(*measure++, "measures", chart.size() + 1, max_bars) - 1);
    bars.add(jht_chord(json_text(symbol, "chords")), json_number(*beat++, "beats") - 1);
  }
  bars.go_to(chart.size() + 1);
  chart.play();
  read_jht_tree(object, tune);
}

bool recognises_jht(std::string_view head) {
  return (starts_json_array_of_objects(head) || starts_json_object(head)) && contains(head, "\"measures\"") &&
         contains(head, "\"beats\"") && !contains(head, "\"symbol\"");
}

}  // namespace

const Format jht_format{"jht", recognises_jht, cut_array_element, read_jht_tune};

}  // namespace jazzccg
