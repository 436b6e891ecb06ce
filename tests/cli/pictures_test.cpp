#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace jazzccg::testing {
namespace pictures_test {

using ::testing::HasSubstr;

class Pictures : public ProgramTest {
 protected:
  void write_book(const std::vector<std::string>& titles) const {
    std::string lines;
    for (const std::string& title : titles)
      lines += R"({"title":")" + title + R"(","chords":[{"symbol":"G7"},{"symbol":"C"}]})" + '\n';
    write("book.jsonl", lines);
  }
};

TEST_F(Pictures, AFolderGetsAnIndexAndAPageForEachTuneWhateverItsTitle) {
  write_book({"Index", "../a #1", "b", "B"});
  EXPECT_EQ(run("jazzccg analyze book.jsonl --format html -o out/ && LC_ALL=C ls out").out,
            "B (2).html\nIndex (2).html\n_._a #1.html\nb.html\nindex.html\n");
  EXPECT_THAT(read("out/index.html"), HasSubstr("href=\"%5F.%5Fa%20%231.html\""));
}

TEST_F(Pictures, ManyTunesGoIntoAFolderBesideTheirIndex) {
  write_book(std::vector<std::string>(101, "t"));
  const Outcome outcome = run("jazzccg parse book.jsonl --format html -o all.html && ls all_files | wc -l");
  EXPECT_EQ(outcome.out, "101\n");
  EXPECT_THAT(outcome.err, HasSubstr("all.html is an index of the pages in all_files/"));
  EXPECT_THAT(read("all.html"), HasSubstr("href=\"all%5Ffiles/t.html\""));
}

TEST_F(Pictures, ABadTuneCostsOnlyItself) {
  write("bad.txt", "| C | Xyz |");
  write_book({"Good"});
  EXPECT_EQ(run("jazzccg parse bad.txt book.jsonl --format html -o page.html").status, 1);
  EXPECT_THAT(read("page.html"), HasSubstr("<h1>Good</h1>"));
}

TEST_F(Pictures, AnSvgFileHoldsOneTuneAndAFolderMany) {
  write_book({"a", "b"});
  const Outcome outcome = run("jazzccg parse book.jsonl --format svg");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("pick it with --title"));
  EXPECT_EQ(run("jazzccg parse book.jsonl --format svg --view space -o out/ && ls out").out,
            "a.svg\nb.svg\n");
}

TEST_F(Pictures, AViewThatCannotBeDrawnIsAWrongCall) {
  for (const std::string flags :
       {"--view chart", "--format svg --view tree", "--format svg --view space --method window",
        "--format svg --method window --method cadences"}) {
    EXPECT_EQ(run("jazzccg analyze --chords 'G7 C' " + flags).status, 2) << flags;
  }
}

TEST_F(Pictures, APageOf32BarsIsSmallAndTheSameForAnyNumberOfThreads) {
  EXPECT_EQ(
      run("for n in 1 4; do jazzccg parse $SOURCE/examples/charts --format html --jobs $n -o $n.html; done; "
          "cmp 1.html 4.html")
          .status,
      0);
  const std::string page = run("jazzccg parse $SOURCE/examples/charts/lanterns.txt --format html").out;
  EXPECT_THAT(page, HasSubstr("Derivations"));
  EXPECT_LT(page.size(), 300'000);
}

}  // namespace pictures_test
}  // namespace jazzccg::testing
