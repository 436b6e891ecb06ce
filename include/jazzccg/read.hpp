#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "jazzccg/tune.hpp"

namespace jazzccg {

struct ReadOptions {
  std::string format;         ///< One of `input_formats()`. If empty, the format is told from the content.
  std::string default_title;  ///< For a tune that states none. If empty, the file's name serves.
};

/// Gives one tune or throws the Error that spoils it. It owns its input and may run on any thread.
using PendingTune = std::function<Tune()>;

/// The tunes of one input, in order. JSON Lines is streamed.
class TuneReader {
 public:
  /// Opens a file, the charts in a folder, or standard input for `-`.
  static TuneReader open(const std::filesystem::path& path, const ReadOptions& options = {});
  /// Reads the bytes of a chart; `name` stands for the file in errors.
  static TuneReader from_bytes(std::string bytes, std::string name, const ReadOptions& options = {});

  /// The next tune, or nothing at the end. Faults, those of a whole file too, are thrown by the
  /// PendingTune, so a bad tune costs only itself.
  std::optional<PendingTune> next() { return next_(); }

 private:
  using Source = std::function<std::optional<PendingTune>()>;
  explicit TuneReader(Source next) : next_(std::move(next)) {}
  Source next_;
};

/// All tunes of a file or folder, or of a chart in memory. Throws at the first bad one.
std::vector<Tune> read_tunes(const std::filesystem::path& path, const ReadOptions& options = {});
std::vector<Tune> read_chart(std::string bytes, const ReadOptions& options = {});

/// The text of a file in UTF-8 with `\n` line ends, however it was saved.
std::string read_text(const std::filesystem::path& path);

std::vector<std::string> input_formats();

}  // namespace jazzccg
