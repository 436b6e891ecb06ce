#pragma once

#include <functional>
#include <optional>
#include <string>

#include "base/byte_source.hpp"
#include "jazzccg/read.hpp"

namespace jazzccg {

using TuneSource = std::function<std::optional<PendingTune>()>;

struct Input {
  std::string name;
  std::function<ByteSource()> open;
  bool may_be_no_chart = false;  ///< A stray file in a folder gives no tunes and no error.
  bool in_folder = false;        ///< There a table holds labels, and is passed over.
};

/// The tunes of one file. Nothing is opened before the first call, and no call throws.
TuneSource tunes_of(Input input, const ReadOptions& options);

/// The tunes of the charts in a folder and below it, in the order of their paths.
TuneSource tunes_in_folder(const std::filesystem::path& folder, const ReadOptions& options);

PendingTune failed_tune(const Error& error);

}  // namespace jazzccg
