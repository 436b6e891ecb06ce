#include "jazzccg/output_file.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <random>
#include <system_error>
#include <utility>

#include "jazzccg/error.hpp"

namespace jazzccg {

namespace fs = std::filesystem;

OutputFile::OutputFile(fs::path path) : path_(std::move(path)) {
  if (path_ == "-") {
    stream_ = stdout;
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
  if (fsync(fileno(stream_)) != 0 || std::fclose(std::exchange(stream_, nullptr)) != 0) fail();
  if (std::rename(temporary_.c_str(), target_.c_str()) != 0) fail();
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
