#include "lexicon/lexicon.hpp"

#include <gmock/gmock.h>

#include "tests/support/grammar.hpp"

namespace jazzccg {
namespace {

using ::testing::HasSubstr;

std::string category_of(const char* schema, int played_root) {
  const Lexicon& lexicon = Lexicon::jazz();
  return to_string(
      lexicon[lexicon[lexicon.find(schema).value()].entries.front()].category(PitchClass(played_root)));
}

std::string lexicon_error(const std::string& fields) {
  return testing::error_of([&] { Lexicon::from_toml("[[schema]]\nname = 'X'\n" + fields, "my.toml"); });
}

TEST(Lexicon, GivesTheExampleCategoriesOfThePapersFigure14) {
  const std::vector<std::pair<const char*, int>> for_g7 = {
      {"Dom", 7},   {"Dom-backdoor", 10}, {"Dom-tritone", 1}, {"Dom-bartok", 4}, {"Dim-bVII", 2},
      {"Dim-V", 5}, {"Dim-III", 8},       {"Dim-bII", 11},    {"Aug-bII", 11},   {"Aug-VI", 3}};
  for (const auto& [schema, root] : for_g7) EXPECT_EQ(category_of(schema, root), "G^D/C^D|T") << schema;
  EXPECT_EQ(category_of("Ton-III", 4), "C^T");
  EXPECT_EQ(category_of("Ton-bVI", 8), "C^T");
  EXPECT_EQ(category_of("Subdom-bIII", 8), "F^S/C^S|T");
  EXPECT_EQ(category_of("Dom-IVm", 5), "G^D/C^T");
  EXPECT_EQ(category_of("Colour-IVb", 5), "C^T\\C^T");
  EXPECT_EQ(category_of("Colour-IIf", 2), "C^T/C^T");
  EXPECT_EQ(category_of("Dom-tritone-Rep", 1), "G^D/G^D");
}

TEST(Lexicon, AFaultNamesItsFileLineAndCause) {
  const std::string rest = "\nmeaning = 'point'\naccepts = 'm'";
  EXPECT_EQ(lexicon_error("shift = 0\ncategory = 'I^T'" + rest), "(no error)");
  EXPECT_THAT(lexicon_error("shift = 12\ncategory = 'I^T'" + rest),
              HasSubstr("my.toml:3:9: `shift` is a number"));
  EXPECT_THAT(lexicon_error("shift = 0\ncategory = 'I^D/IV^T'" + rest), HasSubstr("cannot mean \"point\""));
  EXPECT_THAT(lexicon_error("shift = 0\ncategory = 'C^T'" + rest),
              HasSubstr("my.toml:4:12: \"C^T\" is not a numeral"));
  EXPECT_THAT(lexicon_error("shfit = 0\ncategory = 'I^T'" + rest), HasSubstr("unknown key `shfit`"));
  EXPECT_THAT(lexicon_error("shift = 0\ncategory = 'I^T'\nmeaning = 'point'\naccepts = 'm9'"),
              HasSubstr("\"m9\" is neither"));
  EXPECT_THAT(lexicon_error("shift = "), HasSubstr("my.toml:3"));
}

TEST(Lexicon, RefusesAHeaderThatStartsWithNoKey) {
  EXPECT_THAT(lexicon_error("[+x]"), HasSubstr("my.toml:3:2"));
}

TEST(Lexicon, RefusesDeepNesting) {
  EXPECT_THAT(lexicon_error("shift = " + std::string(100'000, '[')), HasSubstr("nest"));
}

}  // namespace
}  // namespace jazzccg
