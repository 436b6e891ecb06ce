// Runs the commands of the manual, whose blocks are marked `sh`, and compares the blocks marked `output`.
// scripts/test-install runs the commands that build and install.

#include <gmock/gmock.h>

#include <algorithm>
#include <sstream>

#include "tests/support/program.hpp"

namespace jazzccg::testing {
namespace {

/// A folder that looks like the checkout, with the program built.
class Manual : public ProgramTest {
 protected:
  Manual() {
    run(R"(cp -r "$SOURCE/examples" .; mkdir lexicon scripts; cp "$SOURCE/lexicon/jazz.toml" lexicon
      ln -s $(command -v jazzccg) scripts/run; ln -s /bin/true scripts/test)");
  }
};

class ManualPage : public Manual, public ::testing::WithParamInterface<std::string> {};

std::vector<std::string> manual_pages() {
  std::vector<std::string> pages = {"README.md"};
  for (const auto& file : std::filesystem::directory_iterator(source_path("docs"))) {
    if (file.path().extension() == ".md") pages.push_back("docs" / file.path().filename());
  }
  std::sort(pages.begin(), pages.end());
  return pages;
}

TEST_P(ManualPage, ItsCommandsPrintWhatItShowsAndItsLinksLeadToFiles) {
  const std::string page = "\"$SOURCE\"/" + GetParam();
  const auto blocks = [&](const std::string& kind, const std::string& ending) {
    return run("awk '/^```/ { if (inside) printf \"" + ending + "\"; inside = $0 == \"```" + kind +
               "\"; next } inside' " + page)
        .out;
  };
  const std::string commands = blocks("sh", "");
  EXPECT_EQ(run("grep -oP '\\]\\(\\K[^):#]+(?=[)#])' " + page +
                " | while read -r link; do test -e \"$(dirname " + page + ")/$link\" || echo $link; done")
                .out,
            "");
  if (commands.find("$DATA") != std::string::npos) {
    SKIP_WITHOUT_SHARED_DATA();
  }
  const Outcome outcome = run("set -ex\n" + commands);
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  std::istringstream outputs(blocks("output", "\\f"));
  for (std::string shown; std::getline(outputs, shown, '\f');)
    EXPECT_THAT(outcome.out, ::testing::HasSubstr(shown));
}

INSTANTIATE_TEST_SUITE_P(Pages, ManualPage, ::testing::ValuesIn(manual_pages()));

TEST_F(Manual, EachHelpHasAnExampleThatRuns) {
  for (const char* subcommand :
       {"", "parse", "analyze", "reharmonize", "convert", "train", "eval", "crossval", "inspect"}) {
    const std::string example =
        run(std::string("jazzccg ") + subcommand + " --help | sed '1,/^Example:/d'").out;
    EXPECT_THAT(example, ::testing::HasSubstr(std::string("jazzccg ") + subcommand));
    EXPECT_EQ(run(example).status, 0) << example;
  }
}

}  // namespace
}  // namespace jazzccg::testing
