#pragma once

#include <gtest/gtest.h>

#include <filesystem>

namespace jazzccg::testing {

inline std::filesystem::path source_path(const std::filesystem::path& relative) {
  return std::filesystem::path(JAZZCCG_SOURCE_DIR) / relative;
}

/// A path in the folder of public data that lies beside the checkout.
inline std::filesystem::path shared_path(const std::filesystem::path& relative) {
  return source_path("../shared") / relative;
}

}  // namespace jazzccg::testing

#define SKIP_WITHOUT_SHARED_DATA()                                       \
  if (!std::filesystem::exists(::jazzccg::testing::shared_path("data"))) \
  GTEST_SKIP() << "the public data is not in ../shared/data"
