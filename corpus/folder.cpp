#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "base/text/scan.hpp"
#include "corpus/tune_source.hpp"

namespace jazzccg {
namespace {

namespace fs = std::filesystem;

/// Documents and tables may quote chords and links without being charts.
bool is_document(const fs::path& path) {
  return is_one_of(folded(path.extension().string()),
                   {".md", ".rst", ".tsv", ".csv", ".pdf", ".zip", ".docx", ".xlsx", ".odt", ".mscz"}) ||
         is_one_of(folded(path.stem().string()), {"readme", "license", "licence", "copying", "notice"});
}

/// A file named like a chart is reported if it is none.
bool is_named_like_chart(const fs::path& path) {
  return is_one_of(folded(path.extension().string()),
                   {".txt", ".jsonl", ".musicxml", ".mxl", ".cho", ".crd", ".chopro", ".chord", ".chordpro",
                    ".pro", ".lab", ".jams", ".ls", ".jazz"});
}

std::vector<fs::path> files_below(const fs::path& folder) {
  std::vector<fs::path> files;
  for (auto entry = fs::recursive_directory_iterator(folder); entry != fs::end(entry); ++entry) {
    if (entry->path().filename().string().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file() && !is_document(entry->path())) {
      files.push_back(entry->path());
    }
  }
  std::sort(files.begin(), files.end());
  return files;
}

class FolderTunes {
 public:
  FolderTunes(const fs::path& folder, ReadOptions options) : options_(std::move(options)) {
    try {
      files_ = files_below(folder);
      fault_ = failed_tune(Error("the folder holds no charts", {.file = folder.string()}));
    } catch (const fs::filesystem_error& error) {
      fault_ =
          failed_tune(Error("cannot list the folder: " + error.code().message(), {.file = folder.string()}));
    }
  }

  std::optional<PendingTune> next() {
    for (;;) {
      if (auto tune = current_ ? current_() : std::nullopt) {
        fault_.reset();
        return tune;
      }
      if (opened_ == files_.size()) return std::exchange(fault_, {});
      const fs::path& path = files_[opened_++];
      current_ = tunes_of({path.string(), [path] { return bytes_of_file(path); }, !is_named_like_chart(path)},
                          options_);
    }
  }

 private:
  ReadOptions options_;
  std::vector<fs::path> files_;
  std::size_t opened_ = 0;
  TuneSource current_;
  std::optional<PendingTune> fault_;  ///< Reported if no file gives a tune.
};

}  // namespace

TuneSource tunes_in_folder(const fs::path& folder, const ReadOptions& options) {
  return [tunes = std::make_shared<FolderTunes>(folder, options)] { return tunes->next(); };
}

}  // namespace jazzccg
