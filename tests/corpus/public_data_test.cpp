#include <map>

#include "base/text/scan.hpp"
#include "corpus/formats/json/write.hpp"
#include "jazzccg/write.hpp"

#include "tests/corpus/cases.hpp"
#include "tests/corpus/reading.hpp"

namespace jazzccg::testing {
namespace {

using TableRow = std::map<std::string, std::string>;

std::vector<TableRow> shared_table(const std::string& name) {
  const std::string text = read_text(shared_path("data") / name);
  std::string_view rest = text;
  const std::string_view header = take_until(rest, '\n');
  std::vector<TableRow> rows;
  while (!rest.empty()) {
    TableRow& row = rows.emplace_back();
    for (std::string_view names = header, cells = take_until(rest, '\n'); !names.empty();) {
      row[std::string(take_until(names, '\t'))] = take_until(cells, '\t');
    }
  }
  return rows;
}

/// The bars as the expected files write them, played out or as written.
std::string ireal_bars(const Tune& tune, bool written) {
  std::map<int, std::string> bars;
  for (std::size_t index = 0; index < tune.bars.size(); ++index) {
    const Bar& bar = tune.bars[index];
    std::string text;
    for (const Chord& chord : tune.chords) {
      if (chord.bar != static_cast<int>(index) + 1) continue;
      text += (text.empty() ? "" : " ") + (chord.root ? chord.symbol : "n");
      const double length = std::min(chord.duration, bar.onset + bar.duration - chord.onset);
      if (written) text += fmt::format(":{:g}", length * bar.meter.unit / 4);
    }
    bars.try_emplace(written ? bar.written : static_cast<int>(index), text);
  }
  std::string all;
  for (const auto& [number, text] : bars) all += (all.empty() ? "" : " | ") + text;
  return all;
}

double ireal_agreement(const std::string& table, const std::string& column) {
  std::map<std::string, std::vector<Tune>> files;
  const auto rows = shared_table("charts/expected/" + table);
  double agreeing = 0;
  for (const TableRow& row : rows) {
    auto& tunes = files[row.at("file")];
    if (tunes.empty()) tunes = read_tunes(shared_path("data/charts/ireal") / row.at("file"));
    agreeing +=
        ireal_bars(tunes.at(std::stoi(row.at("index")) - 1), column != "chords") == row.at(column) ? 1 : 0;
  }
  return agreeing / static_cast<double>(rows.size());
}

TEST(PublicData, IrealChartsAgreeWithOtherReaders) {
  SKIP_WITHOUT_SHARED_DATA();
  EXPECT_GE(ireal_agreement("ireal-played.tsv", "chords"), 0.995);
  EXPECT_GE(ireal_agreement("ireal-written.tsv", "chords_with_beats"), 0.995);
}

/// Compares roots, basses and offsets with a list such as `G:dominant/B@0 C:major@2 | ...`.
void expect_listed_chords(const Tune& tune, std::string_view listed) {
  auto chord = tune.chords.begin();
  for (int bar = 1; !listed.empty(); ++bar) {
    std::string previous_offset;
    std::string_view words = take_until(listed, '|');
    for (std::string_view word = take_word(words); !word.empty(); word = take_word(words), ++chord) {
      ASSERT_NE(chord, tune.chords.end());
      std::string_view name = take_until(word, '@');
      EXPECT_EQ(chord->bar, bar);
      EXPECT_EQ(to_string(chord->root.value()), take_until(name, ':'));
      take_until(name, '/');
      if (!name.empty()) {
        EXPECT_EQ(to_string(chord->bass.value()), name);
      }
      if (word != previous_offset) {
        EXPECT_NEAR(chord->onset - tune.bars[bar - 1].onset, *parse_number(word), 0.01);
      }
      previous_offset = word;
    }
  }
  EXPECT_EQ(chord, tune.chords.end());
}

TEST(PublicData, MusicXmlAgreesWhereOtherReadersDo) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const TableRow& row : shared_table("charts/expected/musicxml.tsv")) {
    if (row.at("check") != "agree" || row.at("file").ends_with("90a-Compressed-MusicXML.mxl")) continue;
    SCOPED_TRACE(row.at("file"));
    const std::string bytes = bytes_at(shared_path("data/charts/musicxml") / row.at("file"));
    const Tune tune = tune_of(row.at("chords").empty() ? with_chord_in_each_measure(bytes) : bytes);
    EXPECT_EQ(order_of(tune), row.at("order_musescore"));
    if (!row.at("chords").empty()) expect_listed_chords(tune, row.at("chords"));
  }
}

TEST(PublicData, EverySpellingIsReadRightWhereConventionsAgree) {
  SKIP_WITHOUT_SHARED_DATA();
  const std::map<std::string, std::string> lead_in = {
      {"text", "| "}, {"harte", "0 1 "}, {"ireal", "irealbook://T=x=y=C=n="}};
  for (const TableRow& row : shared_table("chord-spellings.tsv")) {
    SCOPED_TRACE(row.at("symbol"));
    const Tune tune = tune_of(lead_in.at(row.at("notation")) + row.at("symbol"));
    ASSERT_EQ(tune.chords.size(), 1U);
    EXPECT_THAT(tune.warnings, IsEmpty());
    const Chord& chord = tune.chords[0];
    const auto number = [](std::optional<NoteName> note) {
      return note ? std::to_string(note->pitch_class().number()) : "";
    };
    const TableRow ours = {{"root", number(chord.root)},
                           {"bass", number(chord.bass)},
                           {"third", std::string(third_names[static_cast<int>(chord.quality.third)])},
                           {"fifth", std::string(fifth_names[static_cast<int>(chord.quality.fifth)])},
                           {"seventh", std::string(seventh_names[static_cast<int>(chord.quality.seventh)])},
                           {"sixth", chord.quality.sixth ? "1" : "0"}};
    for (const auto& [field, value] : ours) {
      if (!contains(row.at("ambiguous"), field)) {
        EXPECT_EQ(value, row.at(field)) << field;
      }
    }
  }
}

TEST(PublicData, TheCasesThatBreakOtherToolsAreReadRight) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const ReadingCase& item : cases_in("cases/charts.json")) expect_reading(item, true);
  for (const ReadingCase& item : cases_in("cases/reading.json")) expect_reading(item, false);
}

TEST(PublicData, EveryChartWithChordsIsReadAndWritesBack) {
  SKIP_WITHOUT_SHARED_DATA();
  int playlist_tunes = 0;
  for (TuneReader reader = TuneReader::open(shared_path("data/charts"));
       const auto pending = reader.next();) {
    try {
      const Tune tune = (*pending)();
      if (tune.score) continue;
      playlist_tunes += tune.origin.file.ends_with("jazz1460.txt") ? 1 : 0;
      EXPECT_EQ(changes_of(to_chart_text(tune)), changes_of(tune)) << tune.title;
      EXPECT_EQ(changes_of(to_musicxml(tune)), changes_of(tune)) << tune.title;
      EXPECT_EQ(to_jsonl(tune_of(to_jsonl(tune))), to_jsonl(tune));
    } catch (const Error& error) {
      EXPECT_THAT(error.what(), HasSubstr("no chords found"));
    }
  }
  EXPECT_EQ(playlist_tunes, 1460);
}

TEST(PublicData, BothTreebanksAreRead) {
  SKIP_WITHOUT_SHARED_DATA();
  std::size_t annotated = 0;
  for (const Tune& tune : read_tunes(shared_path("data/jazz-corpus/chord_corpus.txt")))
    annotated += tune.annotation.size();
  EXPECT_EQ(annotated, 3084U);
  const auto jht = read_tunes(shared_path("data/jht/treebank.json"));
  EXPECT_EQ(std::count_if(jht.begin(), jht.end(), [](const Tune& tune) { return tune.key.has_value(); }),
            783);
}

}  // namespace
}  // namespace jazzccg::testing
