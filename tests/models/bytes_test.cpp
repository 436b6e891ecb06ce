#include "jazzccg/bytes.hpp"

#include <gtest/gtest.h>

#include "jazzccg/model.hpp"
#include "jazzccg/read.hpp"

namespace jazzccg {
namespace {

TEST(Bytes, GiveBackTheTuneAndItsParse) {
  const Tune tune = read_chart("Title: Waltz\n3/4 |: H7/D# | Em N.C. :|").front();
  const auto copy = from_bytes<Tune>(to_bytes(tune));
  EXPECT_EQ(copy.title, "Waltz");
  EXPECT_EQ(copy.chords, tune.chords);
  EXPECT_EQ(copy.bars, tune.bars);
  const Parse parse = Model::builtin().parse(tune, {.nbest = 2});
  EXPECT_EQ(from_bytes<Parse>(to_bytes(parse)).alternatives->at(0).path, parse.alternatives->at(0).path);
}

TEST(Bytes, AreRefusedWhenCutOrChanged) {
  const std::string bytes = to_bytes(read_chart("C").front());
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    std::string changed = bytes;
    changed[at] ^= 1;
    EXPECT_THROW(from_bytes<Tune>(changed), Error);
    EXPECT_THROW(from_bytes<Tune>(bytes.substr(0, at)), Error);
  }
}

}  // namespace
}  // namespace jazzccg
