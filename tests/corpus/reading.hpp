// Short views of a tune, so that a test can state what it expects in one string.
#pragma once

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <fstream>
#include <sstream>

#include "jazzccg/read.hpp"
#include "music/chords/symbol.hpp"
#include "tests/support/paths.hpp"

namespace jazzccg::testing {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

inline Tune tune_of(const std::string& chart, const std::string& format = "") {
  const std::vector<Tune> tunes = read_chart(chart, {format});
  EXPECT_EQ(tunes.size(), 1U);
  return tunes.at(0);
}

/// Such as `Dm7:2 G7:2`: each chord from its fields, whatever its notation, with its length.
inline std::string changes_of(const Tune& tune) {
  std::string text;
  for (const Chord& chord : tune.chords) {
    text +=
        fmt::format("{}{}:{:g}", text.empty() ? "" : " ",
                    chord.root ? plain_symbol(*chord.root, chord.quality, chord.bass) : "NC", chord.duration);
  }
  return text;
}

inline std::string changes_of(const std::string& chart) { return changes_of(tune_of(chart)); }

inline std::string symbols_of(const Tune& tune) {
  std::string text;
  for (const Chord& chord : tune.chords) text += (text.empty() ? "" : " ") + chord.symbol;
  return text;
}

/// The written bars in playing order, such as `1-8,1-6,9`.
inline std::string order_of(const Tune& tune) {
  std::string text;
  for (std::size_t first = 0, last = 0; first < tune.bars.size(); first = ++last) {
    while (last + 1 < tune.bars.size() && tune.bars[last + 1].written == tune.bars[last].written + 1) ++last;
    text += fmt::format("{}{}", text.empty() ? "" : ",", tune.bars[first].written);
    if (last > first) text += fmt::format("-{}", tune.bars[last].written);
  }
  return text;
}

/// For each tune its title, or its error.
inline std::vector<std::string> outcomes_of(TuneReader reader) {
  std::vector<std::string> outcomes;
  while (const auto pending = reader.next()) {
    try {
      outcomes.push_back((*pending)().title);
    } catch (const Error& error) {
      outcomes.emplace_back(error.what());
    }
  }
  return outcomes;
}

inline std::vector<std::string> outcomes_of(const std::string& chart) {
  return outcomes_of(TuneReader::from_bytes(chart, "in.txt"));
}

inline std::string error_of(const std::string& chart) {
  try {
    read_chart(chart);
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

inline std::string bytes_at(const std::filesystem::path& path) {
  std::ostringstream bytes;
  bytes << std::ifstream(path, std::ios::binary).rdbuf();
  return bytes.str();
}

inline std::string repeated(const std::string& text, int times) {
  std::string all;
  for (int count = 0; count < times; ++count) all += text;
  return all;
}

/// Gives every measure of a score a chord, so that its order of bars can be seen.
inline std::string with_chord_in_each_measure(std::string xml) {
  for (auto at = xml.find("<measure "); at != std::string::npos; at = xml.find("<measure ", at + 1)) {
    xml.insert(xml.find('>', at) + 1,
               "<harmony><root><root-step>C</root-step></root><kind>major</kind></harmony>");
  }
  return xml;
}

}  // namespace jazzccg::testing
