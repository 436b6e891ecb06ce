#include "base/byte_source.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <memory>
#include <system_error>

#include "jazzccg/error.hpp"

namespace jazzccg {
namespace {

Error file_error(const std::string& action) {
  return Error("cannot " + action + " the file: " + std::generic_category().message(errno));
}

/// Unlike a stream, read(2) returns what a pipe holds now, so a tune is answered as soon as it comes.
class OpenFile {
 public:
  explicit OpenFile(const std::filesystem::path& path)
      : descriptor_(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (descriptor_ < 0) throw file_error("open");
  }
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() { ::close(descriptor_); }

  std::size_t size() const {
    struct stat status{};
    return ::fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
  }

  std::string_view read() {
    for (;;) {
      const auto count = ::read(descriptor_, piece_.data(), piece_.size());
      if (count >= 0) return {piece_.data(), static_cast<std::size_t>(count)};
      if (errno != EINTR) throw file_error("read");
    }
  }

 private:
  std::string piece_ = std::string(byte_piece_size, '\0');
  int descriptor_;
};

}  // namespace

ByteSource bytes_of_file(const std::filesystem::path& path) {
  const auto file = std::make_shared<OpenFile>(path);
  return {[file] { return file->read(); }, file->size()};
}

ByteSource bytes_of_string(std::string bytes) {
  const auto kept = std::make_shared<const std::string>(std::move(bytes));
  const auto next = [kept, start = std::size_t{0}]() mutable {
    const std::string_view piece = std::string_view(*kept).substr(start, byte_piece_size);
    start += piece.size();
    return piece;
  };
  return {next, kept->size()};
}

}  // namespace jazzccg
