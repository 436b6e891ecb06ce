#include <gmock/gmock.h>

#include <fstream>

#include "base/json/document.hpp"
#include "engine/grammar/path.hpp"
#include "tests/support/grammar.hpp"
#include "train/gold.hpp"

namespace jazzccg {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

Derivation derivation_of(const Tune& tune) {
  const Example example = gold_example(Lexicon::jazz(), tune);
  return replay(Lexicon::jazz(), example.sentence.words, example.states);
}

Derivation derived(const std::string& pairs) { return derivation_of(testing::annotated(pairs)); }
std::string form_of(const std::string& pairs) { return to_string(interpret(derived(pairs))); }

Path path_of(const Derivation& derivation) {
  Path path;
  append_form(path, interpret(derivation));
  return path;
}

std::vector<std::string> steps_of(const std::string& pairs) {
  std::vector<std::string> steps;
  for (const Node& node : derived(pairs)) {
    if (!node.is_leaf()) steps.push_back(std::string(symbol_of(node.rule)) + " " + to_string(node.category));
  }
  return steps;
}

std::vector<std::pair<int, int>> coordinates_of(const std::string& pairs) {
  std::vector<std::pair<int, int>> points;
  for (const Point& point : path_of(derived(pairs))) points.emplace_back(point.x, point.y);
  return points;
}

TEST(PaperDerivations, Figures10And11ApplyComposeAndDevelop) {
  EXPECT_THAT(steps_of("G7:Dom C6:Ton"), ElementsAre("> G^D-C^T"));
  EXPECT_THAT(steps_of("C:Ton A7:Dom D7:Dom G7:Dom C6:Ton"),
              ElementsAre(">B A^D/G^D|T", ">B A^D/C^D|T", "> A^D-C^T", "dev C^T"));
}

TEST(PaperDerivations, Figure13GivesATritoneSubstituteTheCategoryOfItsDominant) {
  EXPECT_EQ(steps_of("Cm7:Dom B7:Dom-tritone Bb7:Dom Eb:Ton"), steps_of("Cm7:Dom F7:Dom Bb7:Dom Eb:Ton"));
}

TEST(PaperDerivations, Figures15To23GiveTheirLogicalForms) {
  EXPECT_EQ(form_of("D7:Dom G7:Dom C:Ton"), "[leftonto(leftonto(<0,0>))]");
  EXPECT_EQ(form_of("B:Ton"), "[<1,1>]");
  EXPECT_EQ(form_of("C:Ton-Rep F:Colour-IVf C:Ton"), "[<0,0>]");
  EXPECT_EQ(form_of("Dm7:Dom G7:Dom C:Ton G7:Dom C:Ton"), "[leftonto(leftonto(<0,0>)), leftonto(<0,0>)]");
  EXPECT_EQ(form_of("C:Ton F:Colour-IVb F:Subdom C:Ton"), "[<0,0>, rightonto(<0,0>)]");
}

TEST(PaperDerivations, Figures25To28CoordinateAndReduce) {
  const std::string two_five = "\\x.leftonto(leftonto(x))";
  EXPECT_EQ(form_of("Dm7:Dom G7:Dom( Dm7:Dom G7:Dom) C:Ton"),
            "[(" + two_five + " & " + two_five + ")(<0,0>)]");
  EXPECT_EQ(form_of("Dm7:Dom G7:Dom( Dm7:Dom G7:Dom)( Dm7:Dom G7:Dom) C:Ton"),
            "[(" + two_five + " & " + two_five + " & " + two_five + ")(<0,0>)]");
  EXPECT_EQ(form_of("A7:Dom Dm7:Dom G7:Dom( Dm7:Dom G7:Dom) C:Ton"),
            "[(\\x.leftonto(leftonto(leftonto(x))) & " + two_five + ")(<0,0>)]");
}

TEST(PaperDerivations, Figures17And29PlacePointsInTheTonalSpace) {
  using Points = std::vector<std::pair<int, int>>;
  EXPECT_EQ(coordinates_of("G7:Dom( E7:Dom A7:Dom Dm7:Dom G7:Dom) C:Ton"),
            (Points{{1, 0}, {4, 0}, {3, 0}, {2, 0}, {1, 0}, {0, 0}}));
  EXPECT_EQ(coordinates_of("C:Ton Dm7:Dom G7:Dom C:Ton"), (Points{{0, 0}, {2, 0}, {1, 0}, {0, 0}}));
  EXPECT_EQ(coordinates_of("C:Ton A7:Dom Dm7:Dom G7:Dom C:Ton"),
            (Points{{0, 0}, {-1, 1}, {-2, 1}, {-3, 1}, {-4, 1}}));
}

TEST(LogicalForm, NestsOneCoordinationInAnother) {
  EXPECT_EQ(form_of("D7:Dom( D7:Dom) G7:Dom( G7:Dom) C:Ton"),
            "[(\\x.(\\x.leftonto(x) & \\x.leftonto(x))(leftonto(x)) & \\x.leftonto(x))(<0,0>)]");
}

TEST(Derivation, AnOpenEndingHasASilentTonicThatMakesNoPoint) {
  const Derivation derivation = derived("C:Ton Dm7:Dom G7:Dom");
  EXPECT_EQ(to_string(derivation.back().category), "C^T");
  EXPECT_THAT(path_of(derivation),
              ElementsAre(Point{0, 0, Function::tonic, 0}, Point{2, 0, Function::dominant, 1, 2},
                          Point{1, 0, Function::dominant, 2}));
}

TEST(Derivation, APassingChordTakesTheFunctionOfWhatFollows) {
  EXPECT_THAT(steps_of("Cdim:Pass-I C:Ton"), ElementsAre("> C^T"));
  EXPECT_THAT(steps_of("Gdim:Pass-I G7:Dom C:Ton"), ElementsAre(">B G^D/C^D|T", "> G^D-C^T"));
}

TEST(Derivation, AnAnnotationWithoutOneIsRefusedWithTuneChordAndReason) {
  const auto fault = [](const std::string& pairs) { return testing::error_of([&] { derived(pairs); }); };
  EXPECT_THAT(fault("C:Ton G7:Dom F:Ton"),
              HasSubstr("tune \"Example\": the annotation has no derivation at chord 3 (F, bar 3): "
                        "its category F^T is not what G^D/C^D|T before it expects"));
  EXPECT_THAT(fault("C:Tonic"), HasSubstr("no schema Tonic"));
  EXPECT_THAT(fault("Cdim:Ton"), HasSubstr("does not accept"));
  EXPECT_THAT(fault("C:Ton( G7:Dom) C:Ton"), HasSubstr("does not follow an unresolved cadence"));
  EXPECT_THAT(fault("G7:Dom) C:Ton"), HasSubstr("has no `(`"));
  EXPECT_THAT(fault("G7:Dom()"), HasSubstr("has no `(`"));
  EXPECT_THAT(fault("G7:Dom( D7:Dom) G:Ton"), HasSubstr("cannot be coordinated"));
  EXPECT_THAT(fault("G7:Dom( G7:Dom C:Ton"), HasSubstr("inside a bracket"));
  EXPECT_THAT(fault("G7:Dom( G7:Dom"), HasSubstr("never closed"));
  EXPECT_THAT(fault("F:Colour-IVb"), HasSubstr("does not follow its tonic"));
  EXPECT_THAT(fault("C:Ton-Rep"), HasSubstr("the tune ends while"));
}

TEST(Derivation, AllGoldAnnotationsGiveTheGoldPaths) {
  SKIP_WITHOUT_SHARED_DATA();
  std::ifstream lines(testing::shared_path("data/jazz-corpus/gold.jsonl"));
  const std::vector<Tune> corpus = testing::jazz_corpus();
  ASSERT_EQ(corpus.size(), 76U);
  for (const Tune& tune : corpus) {
    std::string line;
    std::getline(lines, line);
    const JsonDocument gold({line});
    Path expected;
    for (const JsonValue point : json_list(gold.root()["path"], "path")) {
      const auto number = [&](const char* name) { return json_integer(point[name], name, -1000, 1000); };
      const auto function = Function(std::string_view("TDS").find(json_text_field(point, "function")));
      expected.push_back({number("x"), number("y"), function, number("chord")});
      if (json_field(point, "resolves_to")) expected.back().resolves_to = number("resolves_to");
    }
    EXPECT_EQ(path_of(derivation_of(tune)), expected) << tune.title;
  }
}

}  // namespace
}  // namespace jazzccg
