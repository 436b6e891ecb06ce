// The shared lists of small inputs with their right readings.
#pragma once

#include <iconv.h>

#include <map>

#include "base/json/document.hpp"
#include "jazzccg/scores.hpp"
#include "jazzccg/write.hpp"
#include "tests/corpus/reading.hpp"

namespace jazzccg::testing {

struct ReadingCase {
  std::string fault, text, encoding, refused_with;
  bool may_warn_instead = false;
  std::map<std::string, std::string> expected;  ///< Fields as JSON.
};

inline std::vector<ReadingCase> cases_in(const std::string& file) {
  const std::string text = "{\"cases\":" + bytes_at(shared_path(file)) + "}";
  const JsonDocument document({text});
  std::vector<ReadingCase> cases;
  for (const JsonValue item : json_list(document.root()["cases"], "cases")) {
    const auto field = [&](const char* name) { return std::string(json_text_field(item, name)); };
    cases.push_back({field("fault"), field("text"), field("encoding"),
                     std::string(json_text_field(item["expect"], "refused_with")),
                     has_json_field(item, "or_warning")});
    for (const auto expected : json_as<JsonObject>(item["expect"], "expect", "an object"))
      cases.back().expected.emplace(expected.key, json_source(expected.value));
  }
  return cases;
}

/// A field of the tune, or else the list of that field of its chords.
inline std::string field_as_json(const Tune& tune, const std::string& name, bool with_no_chords) {
  const std::string line = to_jsonl(tune);
  const JsonDocument document({line});
  if (has_json_field(document.root(), name)) return json_source(document.root()[name]);
  std::string list;
  for (const JsonValue chord : json_list(document.root()["chords"], "chords")) {
    if (with_no_chords || json_field(chord, "root"))
      list += (list.empty() ? "" : ",") + json_source(chord[name]);
  }
  return "[" + list + "]";
}

/// The case's text as its file holds it.
inline std::string bytes_of(const ReadingCase& item) {
  if (item.encoding.empty()) return item.text;
  std::string text = item.text, bytes(4 * text.size(), '\0');
  char *in = text.data(), *out = bytes.data();
  std::size_t in_left = text.size(), out_left = bytes.size();
  iconv_t converter = iconv_open(item.encoding.c_str(), "UTF-8");
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  return bytes.substr(0, bytes.size() - out_left);
}

inline void expect_reading(const ReadingCase& item, bool with_no_chords) {
  SCOPED_TRACE(item.fault);
  if (!item.refused_with.empty()) {
    EXPECT_THAT(error_of(item.text), HasSubstr(item.refused_with));
    return;
  }
  const Tune tune = with_chords(tune_of(bytes_of(item)), Model::builtin());
  if (item.may_warn_instead && !tune.warnings.empty()) return;
  for (const auto& [name, expected] : item.expected)
    EXPECT_EQ(field_as_json(tune, name, with_no_chords), expected);
}

}  // namespace jazzccg::testing
