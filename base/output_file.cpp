#include "jazzccg/output_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>
#include <optional>
#include <random>
#include <system_error>
#include <utility>

#include "base/text/scan.hpp"
#include "jazzccg/error.hpp"

namespace jazzccg {

namespace fs = std::filesystem;

namespace {

/// The open descriptor that a name such as /dev/stdout or /dev/fd/3 stands for.
std::optional<int> descriptor_named_by(fs::path path) {
  std::error_code no_link;
  for (int links = 0; links < 40 && !no_link; ++links) {
    std::error_code absent;
    if (fs::equivalent(path.parent_path(), "/dev/fd", absent)) return parse_count(path.filename().string());
    path = path.parent_path() / fs::read_symlink(path, no_link);
  }
  return {};
}

/// False if the new file cannot have the owner and group of the old one.
bool take_over_owner_and_mode(int file, const fs::path& old) {
  struct stat status{};
  return ::stat(old.c_str(), &status) == 0 && ::fchown(file, status.st_uid, status.st_gid) == 0 &&
         ::fchmod(file, status.st_mode & 07777) == 0;
}

}  // namespace

OutputFile::OutputFile(fs::path path) : path_(std::move(path)) {
  if (path_ == "-") {
    stream_ = stdout;
    return;
  }
  if (const auto descriptor = descriptor_named_by(path_)) {
    // Opening it anew would lose its place, and empty a file that is being appended to.
    stream_ = fdopen(fcntl(*descriptor, F_DUPFD_CLOEXEC, 3), "w");
    if (stream_ == nullptr) fail();
    return;
  }
  std::error_code ignored;
  const fs::file_status status = fs::status(path_, ignored);
  const bool exists = fs::exists(status);
  if (exists && !fs::is_regular_file(status)) {
    stream_ = std::fopen(path_.c_str(), "w");
    if (stream_ == nullptr) fail();
    return;
  }
  // A rename would get round a file's write protection, and would replace a link instead of its file.
  if (exists && access(path_.c_str(), W_OK) != 0) fail();
  target_ = exists ? fs::canonical(path_, ignored) : path_;
  const fs::path temporary =
      target_.parent_path() / fmt::format(".jazzccg-{:08x}.tmp", std::random_device()());
  stream_ = std::fopen(temporary.c_str(), "wx");
  if (stream_ == nullptr) fail();
  temporary_ = temporary;
  buffer_.resize(1 << 16);
  std::setvbuf(stream_, buffer_.data(), _IOFBF, buffer_.size());
  if (exists) fs::permissions(temporary_, status.permissions(), ignored);
}

OutputFile::~OutputFile() {
  if (stream_ != nullptr && stream_ != stdout) std::fclose(stream_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void OutputFile::write(std::string_view bytes) {
  require_open();
  if (!bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), stream_) != bytes.size()) fail();
}

void OutputFile::flush() {
  require_open();
  if (std::fflush(stream_) != 0) fail();
}

void OutputFile::commit() {
  flush();
  if (temporary_.empty()) return;
  std::error_code absent;
  const bool replaces = !fs::exists(target_, absent) || take_over_owner_and_mode(fileno(stream_), target_);
  if (fsync(fileno(stream_)) != 0 || std::fclose(std::exchange(stream_, nullptr)) != 0) fail();
  if (!replaces) {
    // Another user's file keeps its owner only if the finished result is copied into it.
    std::ofstream target(target_, std::ios::binary);
    if (fs::file_size(temporary_, absent) > 0) target << std::ifstream(temporary_, std::ios::binary).rdbuf();
    if (!target.flush()) fail();
    unlink(temporary_.c_str());
  } else if (std::rename(temporary_.c_str(), target_.c_str()) != 0) {
    fail();
  }
  temporary_.clear();
}

void OutputFile::require_open() const {
  if (stream_ == nullptr) throw Error("the file is already committed", {.file = path_});
}

void OutputFile::fail() const {
  throw Error("cannot write: " + std::generic_category().message(errno),
              {.file = path_ == "-" ? "standard output" : path_.string()});
}

}  // namespace jazzccg
