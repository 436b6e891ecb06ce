// Plain threads, so that the thread sanitizer sees every hand-over. It cannot see those inside oneTBB.

#include <gtest/gtest.h>

#include <thread>

#include "jazzccg/model.hpp"
#include "tests/support/grammar.hpp"

namespace jazzccg {
namespace {

TEST(Threads, ShareANewModelAndTunesThatAreStillToBeRead) {
  std::vector<PendingTune> pending;
  for (auto reader = TuneReader::open(testing::source_path("examples/treebank.jsonl"));
       auto next = reader.next();) {
    pending.push_back(*next);
  }
  const auto paths_by = [&](const Model& model) {
    std::vector<std::vector<Point>> paths;
    for (const PendingTune& tune : pending) {
      for (const Parser parser : all_parsers)
        paths.push_back(model.parse(tune(), {.parser = parser}).best.path);
    }
    return paths;
  };
  // None of its parsers is made yet, so the threads race to make them.
  const Model shared = Model::load(testing::source_path("models/builtin.model"));
  std::vector<std::vector<std::vector<Point>>> results(4);
  {
    std::vector<std::jthread> threads;
    threads.reserve(results.size());
    for (auto& result : results) threads.emplace_back([&] { result = paths_by(shared); });
  }
  for (const auto& result : results) EXPECT_EQ(result, paths_by(Model::builtin()));
}

}  // namespace
}  // namespace jazzccg
