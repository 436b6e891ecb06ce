#include <gtest/gtest.h>

#include "jazzccg/labelled.hpp"
#include "jazzccg/read.hpp"
#include "tests/support/paths.hpp"

namespace jazzccg::testing {
namespace {

TEST(HeldOutAccuracy, OfKeysInThreeStyles) {
  SKIP_WITHOUT_SHARED_DATA();
  const MeasureReport report =
      cross_validate_keys({.treebank = read_tunes(shared_path("data/jazz-corpus/chord_corpus.txt")),
                           .songs = read_tunes(shared_path("data/songs"))},
                          {.folds = 4});
  enum : std::uint8_t { local_tonic, local_key, home_key, changes };
  ASSERT_EQ(report.results.size(), 4U);
  const MeasuredSystem& billboard = report.results[1];
  const MeasuredSystem& mpb = report.results[2];
  EXPECT_GE(billboard.measures[local_tonic].value, 87);
  EXPECT_GE(mpb.measures[local_tonic].value, 81);
  EXPECT_GE(report.results[3].measures[local_tonic].value, 86);
  EXPECT_LE(billboard.measures[changes].value, 200);
  EXPECT_GE(mpb.measures[changes].value, 50);
  EXPECT_LE(report.results[0].calibration_error.value(), 4);
}

}  // namespace

}  // namespace jazzccg::testing
