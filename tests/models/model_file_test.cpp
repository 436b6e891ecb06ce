#include "models/file/model_file.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "jazzccg/model.hpp"
#include "models/builtin_parts.hpp"
#include "tests/support/grammar.hpp"

namespace jazzccg {
namespace {

using ::testing::HasSubstr;

std::string small_model() {
  ModelData data{"a lexicon\nof two lines", {{"tunes", "1"}, {"empty", ""}}};
  data.set("part.table", {0, 0, 0, 1.5, -2.25, 0, 0.0001});
  return encode_model(data);
}

std::string decoding_error(const std::string& bytes) {
  return testing::error_of([&] { decode_model(bytes); });
}

TEST(ModelFile, ReadsBackWhatWasWritten) {
  const ModelData data = decode_model(small_model());
  EXPECT_EQ(data.lexicon, "a lexicon\nof two lines");
  EXPECT_EQ(data.training.size(), 2U);
  const auto table = data.tables.at("part.table");
  EXPECT_EQ(std::vector(table.begin(), table.end()), (std::vector<float>{0, 0, 0, 1.5, -2.25, 0, 0}));
}

TEST(ModelFile, RefusesEveryCutAndEveryFlippedBit) {
  const std::string bytes = small_model();
  for (std::size_t place = 0; place < bytes.size(); ++place) {
    EXPECT_THROW(decode_model(bytes.substr(0, place)), Error) << place;
    for (int bit = 0; bit < 8; ++bit) {
      std::string flipped = bytes;
      flipped[place] = static_cast<char>(flipped[place] ^ 1 << bit);
      EXPECT_THROW(decode_model(flipped), Error) << place;
    }
  }
}

TEST(ModelFile, SaysWhyItIsRefused) {
  EXPECT_THAT(decoding_error("Dm7 G7 C"), HasSubstr("not a jazzccg model"));
  EXPECT_THAT(decoding_error("jazzccg-model 2 0 00000000\n"), HasSubstr("newer"));
  EXPECT_THAT(decoding_error(small_model().substr(0, 60)), HasSubstr("cut short"));
  EXPECT_THAT(decoding_error(seal_archive("99999999999 ")), HasSubstr("out of range"));
}

TEST(ModelFile, TheBuiltInTablesAreThoseOfTheirFile) {
  EXPECT_EQ(Model::load(testing::source_path("models/builtin.model")).to_bytes(),
            Model::builtin().to_bytes());
}

TEST(ModelFile, TakesAMissingPartFromTheBuiltInModelAndSaysSo) {
  ModelData data = builtin_model_data();
  const auto weights = data.tables.extract("polyphonic.by_texture");
  ASSERT_FALSE(weights.empty());
  const ModelData whole = with_builtin_parts(decode_model(encode_model(data)));
  EXPECT_EQ(whole.tables.at(weights.key()).data(), weights.mapped().data());
  EXPECT_THAT(whole.training,
              ::testing::Contains(::testing::Pair("score weights", "from the built-in model")));
  EXPECT_EQ(whole.training.size(), data.training.size() + 1);
}

TEST(ModelFile, HoldsOnlyFiniteValues) { EXPECT_THROW(ModelData().set("table", {-INFINITY}), Error); }

}  // namespace
}  // namespace jazzccg
