#include "models/file/model_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <boost/archive/text_iarchive.hpp>
#include <boost/archive/text_oarchive.hpp>
#include <boost/crc.hpp>
#include <boost/interprocess/streams/bufferstream.hpp>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <fstream>
#include <locale>
#include <sstream>
#include <system_error>

#include "base/limits.hpp"
#include "jazzccg/error.hpp"

namespace jazzccg {
namespace {

constexpr std::string_view model_magic = "jazzccg-model ";
constexpr unsigned archive_flags = boost::archive::no_header | boost::archive::no_codecvt;
constexpr std::size_t max_model_values = 1 << 24;

[[noreturn]] void refuse_as_damaged(std::string_view reason) {
  throw Error(fmt::format("the model is damaged: {}; restore it or train it again", reason));
}

/// Reads plain decimal numbers several times as fast as the standard facet, which allows for any locale.
class PlainNumbers : public std::num_get<char> {
  using num_get::do_get;

  iter_type do_get(iter_type at, iter_type end, std::ios_base& /*stream*/, std::ios_base::iostate& state,
                   long& number) const override {
    constexpr int most_digits = 9;
    const bool is_negative = at != end && *at == '-';
    if (is_negative) ++at;
    int digits = 0;
    for (number = 0; at != end && *at >= '0' && *at <= '9' && digits <= most_digits; ++at, ++digits)
      number = 10 * number + (*at - '0');
    if (digits == 0 || digits > most_digits) state |= std::ios_base::failbit;
    if (is_negative) number = -number;
    return at;
  }
};

std::istream& with_plain_numbers(std::istream& stream) {
  stream.imbue(std::locale(std::locale::classic(), new PlainNumbers));
  return stream;
}

/// Boost allocates before it reads, so only plain numbers pass through it, and each length is checked here.
class ArchiveReader {
 public:
  explicit ArchiveReader(std::string_view archive)
      : size_(archive.size()),
        stream_(archive.data(), archive.size()),
        archive_(with_plain_numbers(stream_), archive_flags) {}

  std::size_t length() { return number_up_to(size_); }

  std::string text() {
    std::string bytes(length(), '\0');
    archive_.load_binary(bytes.data(), bytes.size());
    return bytes;
  }

  /// Values count steps of the resolution. A 0 is followed by the length of its run.
  std::vector<float> values() {
    std::vector<float> table(number_up_to(values_left_));
    values_left_ -= table.size();
    for (std::size_t index = 0; index < table.size();) {
      int steps = 0;
      archive_ >> steps;
      table[index] = static_cast<float>(steps) * ModelData::resolution;
      index += steps == 0 ? number_up_to(table.size() - index) : 1;
    }
    return table;
  }

 private:
  std::size_t number_up_to(std::size_t most) {
    std::uint64_t number = 0;
    archive_ >> number;
    if (number > most) refuse_as_damaged("a length in it is out of range");
    return number;
  }

  std::size_t size_;
  std::size_t values_left_ = max_model_values;
  boost::interprocess::ibufferstream stream_;
  boost::archive::text_iarchive archive_;
};

class ArchiveWriter {
 public:
  explicit ArchiveWriter(std::ostream& stream) : archive_(stream, archive_flags) {}

  void length(const std::uint64_t count) { archive_ << count; }

  void text(const std::string& bytes) {
    length(bytes.size());
    archive_.save_binary(bytes.data(), bytes.size());
  }

  void values(std::span<const float> table) {
    length(table.size());
    for (auto value = table.begin(); value != table.end();) {
      const auto steps = static_cast<int>(std::lround(*value / ModelData::resolution));
      archive_ << steps;
      const auto next = steps != 0
                            ? value + 1
                            : std::find_if(value + 1, table.end(), [](float other) { return other != 0; });
      if (steps == 0) length(next - value);
      value = next;
    }
  }

 private:
  boost::archive::text_oarchive archive_;
};

ModelData read_archive(std::string_view archive) {
  ArchiveReader reader(archive);
  ModelData data;
  data.lexicon = reader.text();
  for (std::size_t count = reader.length(); count > 0; --count) {
    std::string name = reader.text();
    data.training.emplace_back(std::move(name), reader.text());
  }
  for (std::size_t count = reader.length(); count > 0; --count) {
    const std::string name = reader.text();
    data.set(name, reader.values());
  }
  return data;
}

std::string header_of(std::string_view archive) {
  boost::crc_32_type checksum;
  checksum.process_bytes(archive.data(), archive.size());
  return fmt::format("{}{} {} {:08x}\n", model_magic, model_format_version, archive.size(),
                     checksum.checksum());
}

}  // namespace

std::string seal_archive(std::string_view archive) { return header_of(archive).append(archive); }

std::string encode_model(const ModelData& data) {
  std::ostringstream stream;
  stream.imbue(std::locale::classic());
  {
    ArchiveWriter writer(stream);
    writer.text(data.lexicon);
    writer.length(data.training.size());
    for (const auto& [name, value] : data.training) {
      writer.text(name);
      writer.text(value);
    }
    writer.length(data.tables.size());
    for (const auto& [name, values] : data.tables) {
      writer.text(name);
      writer.values(values);
    }
  }
  return seal_archive(stream.str());
}

ModelData decode_model(std::string_view bytes) {
  if (!bytes.starts_with(model_magic)) throw Error("this is not a jazzccg model; `jazzccg train` makes one");
  const std::size_t header_end = bytes.find('\n');
  if (header_end == std::string_view::npos) refuse_as_damaged("it is cut short");
  const char* end = bytes.data() + header_end;
  int version = 0;
  std::size_t length = 0;
  const char* after_version = std::from_chars(bytes.data() + model_magic.size(), end, version).ptr;
  if (version > model_format_version) {
    throw Error(fmt::format("the model has format version {}, newer than this program's {}; upgrade jazzccg",
                            version, model_format_version));
  }
  std::from_chars(std::min(after_version + 1, end), end, length);
  const std::string_view archive = bytes.substr(header_end + 1);
  if (archive.size() < length)
    refuse_as_damaged(fmt::format("it is cut short, at {} of {} bytes", archive.size(), length));
  if (!bytes.starts_with(header_of(archive))) refuse_as_damaged("its checksum does not match");
  try {
    return read_archive(archive);
  } catch (const Error&) {
    throw;
  } catch (const std::exception&) {
    refuse_as_damaged("its archive cannot be read");
  }
}

ModelData read_model_file(const std::filesystem::path& path) try {
  std::ifstream file(path, std::ios::binary);
  std::string bytes;
  for (std::string block(1 << 16, '\0'); file;) {
    file.read(block.data(), static_cast<std::streamsize>(block.size()));
    bytes.append(block, 0, file.gcount());
    if (bytes.size() > max_file_bytes) throw file_too_large();
  }
  if (!file.eof()) throw Error("cannot read the model: " + std::generic_category().message(errno));
  return decode_model(bytes);
} catch (const Error& error) {
  throw error.within({.file = path.string()});
}

}  // namespace jazzccg
