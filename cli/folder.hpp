#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <string>

#include "cli/options.hpp"
#include "jazzccg/tune.hpp"

namespace jazzccg::cli {

/// Whether -o ends in a slash or is a folder.
bool writes_folder(const Options& options);

void write_whole_file(const Options& options, const std::string& path, const std::string& text);

/// A folder with one file for each tune, named after its title. It is made with its first file.
class TuneFolder {
 public:
  TuneFolder(const Options& options, std::filesystem::path path, std::string extension)
      : options_(options), path_(std::move(path)), extension_(std::move(extension)) {}

  /// A file name that no earlier call gave.
  std::string name_for(const std::string& title);
  void write(const std::string& name, const std::string& text) const;

 private:
  const Options& options_;
  std::filesystem::path path_;
  std::string extension_;
  std::map<std::wstring, int> uses_;
};

/// For a format that holds one tune: writes the call's only tune, or a folder with a file for each.
int write_file_per_tune(const Options& options, const std::string& format_name,
                        const std::function<std::string(const Tune&)>& view);

}  // namespace jazzccg::cli
