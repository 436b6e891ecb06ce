// What releases have promised. tests/compatibility is only ever added to.

#include <gtest/gtest.h>

#include "tests/support/program.hpp"

namespace jazzccg::testing {
namespace {

using Compatibility = ProgramTest;

TEST_F(Compatibility, EveryReleasedSubcommandFlagFieldStatusAndHeaderIsStillThere) {
  const Outcome outcome = run(R"(set -e; export LC_ALL=C; kept=$SOURCE/tests/compatibility
    "$kept/list-interface" > today
    test -s "$kept/interface.txt"
    comm -23 "$kept/interface.txt" today)");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_EQ(outcome.out, "");
}

TEST_F(Compatibility, AModelAndATreebankOfFormat1OpenWholeAndGiveTheSameResults) {
  const Outcome outcome = run(R"(set -eo pipefail; kept=$SOURCE/tests/compatibility
    "$kept/list-results" | diff "$kept/format-1.results" -)");
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
}

}  // namespace
}  // namespace jazzccg::testing
