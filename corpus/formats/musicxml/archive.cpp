#include "corpus/formats/musicxml/archive.hpp"

#include <memory>
#include <pugixml.hpp>

#include "base/limits.hpp"
#include "base/text/scan.hpp"
#include "corpus/formats/foreign.hpp"
#include "corpus/formats/musicxml/libzip.hpp"

namespace jazzccg {
namespace {

Error damaged_archive(const char* reason) {
  return Error(std::string("the ZIP archive is damaged or cut short: ") + reason);
}

class ScoreArchive {
 public:
  explicit ScoreArchive(std::string bytes) : bytes_(std::move(bytes)) {
    zip_source_t* source = libzip_.source_buffer_create(bytes_.data(), bytes_.size(), 0, nullptr);
    if (source != nullptr) zip_.reset(libzip_.open_from_source(source, ZIP_RDONLY, nullptr));
    if (!zip_) {
      libzip_.source_free(source);
      throw damaged_archive("its directory cannot be read");
    }
  }

  /// Gives the unpacked size that the directory states.
  std::size_t open_score() {
    zip_int64_t index = named_score();
    if (index < 0) index = first_score();
    zip_stat_t status;
    if (libzip_.stat_index(zip_.get(), index, 0, &status) != 0)
      throw damaged_archive(libzip_.strerror(zip_.get()));
    if (status.size > max_file_bytes) throw file_too_large();
    open(index);
    return status.size;
  }

  std::string_view read() {
    const zip_int64_t count = libzip_.fread(entry_.get(), piece_.data(), piece_.size());
    if (count < 0) throw damaged_archive(libzip_.file_strerror(entry_.get()));
    unpacked_ += count;
    if (unpacked_ > max_file_bytes) throw file_too_large();  // The directory may understate the size.
    return {piece_.data(), static_cast<std::size_t>(count)};
  }

 private:
  void open(zip_int64_t index) {
    entry_.reset(libzip_.fopen_index(zip_.get(), index, 0));
    unpacked_ = 0;
    if (!entry_) throw damaged_archive(libzip_.strerror(zip_.get()));
  }

  /// Negative if the container is missing or malformed, as it is when a title has an apostrophe.
  zip_int64_t named_score() {
    const zip_int64_t index = libzip_.name_locate(zip_.get(), "META-INF/container.xml", ZIP_FL_NOCASE);
    if (index < 0) return index;
    open(index);
    read();
    pugi::xml_document container;
    if (!container.load_buffer(piece_.data(), unpacked_)) return -1;
    const auto root_file = container.document_element().child("rootfiles").child("rootfile");
    for (const pugi::xml_node file : root_file.parent().children("rootfile")) {
      if (std::string_view(file.attribute("full-path").value()).ends_with(".mscx")) throw musescore_refusal();
    }
    return libzip_.name_locate(zip_.get(), root_file.attribute("full-path").value(), 0);
  }

  zip_int64_t first_score() const {
    if (libzip_.name_locate(zip_.get(), "xl/workbook.xml", 0) >= 0 ||
        libzip_.name_locate(zip_.get(), "content.xml", 0) >= 0 ||
        libzip_.name_locate(zip_.get(), "word/document.xml", 0) >= 0) {
      throw Error(
          "an office document is not read; save a spreadsheet as CSV, and a song sheet as plain text");
    }
    for (zip_int64_t index = 0; index < libzip_.get_num_entries(zip_.get(), 0); ++index) {
      const char* stored = libzip_.get_name(zip_.get(), index, 0);
      const std::string_view name = stored != nullptr ? stored : "";
      if (name.starts_with("META-INF/") || name.starts_with("__MACOSX/")) continue;
      if (name.ends_with(".mscx")) throw musescore_refusal();
      if (is_one_of(folded(name.substr(name.rfind('.') + 1)), {"xml", "musicxml"})) return index;
    }
    throw Error("the ZIP archive holds no MusicXML score");
  }

  const Libzip& libzip_ = Libzip::get();
  std::string bytes_;
  std::string piece_ = std::string(byte_piece_size, '\0');
  std::size_t unpacked_ = 0;
  std::unique_ptr<zip_t, decltype(&zip_discard)> zip_{nullptr, libzip_.discard};
  std::unique_ptr<zip_file_t, decltype(&zip_fclose)> entry_{nullptr, libzip_.fclose};
};

}  // namespace

ByteSource score_in_archive(std::string archive) {
  const auto score = std::make_shared<ScoreArchive>(std::move(archive));
  const std::size_t size = score->open_score();
  return {[score] { return score->read(); }, size};
}

}  // namespace jazzccg
