#include "cli/output.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <filesystem>

namespace jazzccg::cli {
namespace {

namespace fs = std::filesystem;

std::atomic<const char*> pending_file{nullptr};

void remove_pending_file_and_die(int signal) {
  if (const char* path = pending_file.load()) unlink(path);
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

bool is_or_holds(const fs::path& input, const fs::path& file) {
  std::error_code absent;
  for (fs::path place = fs::canonical(file, absent); place.has_relative_path(); place = place.parent_path()) {
    if (fs::equivalent(input, place, absent)) return true;
  }
  // A link in an input folder makes its file an input, wherever that lies.
  std::error_code unlisted;
  for (fs::recursive_directory_iterator entry(input, fs::directory_options::skip_permission_denied, unlisted);
       !unlisted && entry != fs::end(entry); entry.increment(unlisted)) {
    if (entry->is_symlink(absent) && fs::equivalent(entry->path(), file, absent)) return true;
  }
  return false;
}

std::string unless_an_input(const Options& options, const std::string& path) {
  std::error_code absent;
  if (path.ends_with('/') || fs::is_directory(path, absent))
    throw UsageError("this result is one file, and " + path + " is a folder");
  if (path == "-" || !fs::is_regular_file(path, absent)) return path;
  std::vector<std::string> inputs = options.other_inputs;
  inputs.insert(inputs.end(), options.files.begin(), options.files.end());
  inputs.push_back(options.model);
  if (options.files.empty() && !options.chords) inputs.emplace_back("-");
  for (const std::string& input : inputs) {
    if (is_or_holds(input == "-" ? "/dev/stdin" : input, path)) {
      throw UsageError(path + " is an input of this call, and would be overwritten; choose another output");
    }
  }
  return path;
}

}  // namespace

Output::Output(const Options& options, const std::string& path)
    : OutputFile(unless_an_input(options, path)), pending_(temporary()), outer_pending_(pending_file.load()) {
  if (pending_.empty()) return;
  pending_file = pending_.c_str();
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
    // A signal that the caller ignores, as nohup does, stays ignored.
    if (std::signal(signal, remove_pending_file_and_die) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
}

Output::~Output() { pending_file = outer_pending_; }

}  // namespace jazzccg::cli
