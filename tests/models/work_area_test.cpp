#include "base/work_area.hpp"

#include <gtest/gtest.h>

namespace jazzccg {
namespace {

TEST(WorkArea, KeepsTheMemoryOfAShortTuneAndGivesBackThatOfALongOne) {
  const auto capacity_after = [](std::size_t chords) {
    grow(*WorkArea<std::vector<short>>(chords), chords);
    return (*WorkArea<std::vector<short>>(0)).capacity();
  };
  EXPECT_GE(capacity_after(100), 100U);
  EXPECT_GE(capacity_after(10), 100U);
  EXPECT_EQ(capacity_after(10'000), 0U);
}

}  // namespace
}  // namespace jazzccg
