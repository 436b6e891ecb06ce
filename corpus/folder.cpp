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
                    ".pro", ".lab", ".jams", ".ls", ".jazz", ".mid", ".midi", ".kar"});
}

/// A file to read, or an entry that cannot be looked into.
struct FolderEntry {
  fs::path path;
  std::error_code fault;
};

/// Links to folders are not followed, so no walk can loop.
std::vector<FolderEntry> entries_below(const fs::path& top) {
  std::vector<FolderEntry> entries;
  for (std::vector<fs::path> folders = {top}; !folders.empty();) {
    const fs::path folder = std::move(folders.back());
    folders.pop_back();
    std::error_code unlisted;
    for (fs::directory_iterator entry(folder, unlisted); !unlisted && entry != fs::end(entry);
         entry.increment(unlisted)) {
      if (entry->path().filename().string().starts_with('.')) continue;
      std::error_code fault;
      if (fs::is_directory(entry->symlink_status(fault))) {
        folders.push_back(entry->path());
      } else if (!is_document(entry->path()) && (entry->is_regular_file(fault) || fault)) {
        entries.push_back({entry->path(), fault});
      }
    }
    if (unlisted) entries.push_back({folder, unlisted});
  }
  std::ranges::sort(entries, {}, &FolderEntry::path);
  return entries;
}

class FolderTunes {
 public:
  FolderTunes(const fs::path& folder, ReadOptions options)
      : options_(std::move(options)),
        files_(entries_below(folder)),
        fault_(failed_tune(Error("the folder holds no charts", {.file = folder.string()}))) {}

  std::optional<PendingTune> next() {
    for (;;) {
      if (auto tune = current_ ? current_() : std::nullopt) {
        fault_.reset();
        return tune;
      }
      if (opened_ == files_.size()) return std::exchange(fault_, {});
      const FolderEntry& entry = files_[opened_++];
      const fs::path& path = entry.path;
      if (entry.fault) {
        fault_.reset();
        return failed_tune(Error("cannot be read: " + entry.fault.message(), {.file = path.string()}));
      }
      current_ =
          tunes_of({path.string(), [path] { return bytes_of_file(path); }, !is_named_like_chart(path), true},
                   options_);
    }
  }

 private:
  ReadOptions options_;
  std::vector<FolderEntry> files_;
  std::size_t opened_ = 0;
  TuneSource current_;
  std::optional<PendingTune> fault_;  ///< Reported if no file gives a tune.
};

}  // namespace

TuneSource tunes_in_folder(const fs::path& folder, const ReadOptions& options) {
  return [tunes = std::make_shared<FolderTunes>(folder, options)] { return tunes->next(); };
}

}  // namespace jazzccg
