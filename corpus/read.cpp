#include "jazzccg/read.hpp"

#include "corpus/text_stream.hpp"
#include "corpus/tune_source.hpp"

namespace jazzccg {
namespace {

std::vector<Tune> all_tunes_of(TuneReader reader) {
  std::vector<Tune> tunes;
  while (const auto pending = reader.next()) tunes.push_back((*pending)());
  return tunes;
}

std::string input_name(const std::filesystem::path& path) { return path == "-" ? "stdin" : path.string(); }

}  // namespace

TuneReader TuneReader::open(const std::filesystem::path& path, const ReadOptions& options) {
  std::error_code unknown;
  if (path != "-" && std::filesystem::is_directory(path, unknown))
    return TuneReader(tunes_in_folder(path, options));
  return TuneReader(tunes_of({input_name(path), [path] { return bytes_of_file(path); }}, options));
}

TuneReader TuneReader::from_bytes(std::string bytes, std::string name, const ReadOptions& options) {
  return TuneReader(
      tunes_of({std::move(name), [source = bytes_of_string(std::move(bytes))] { return source; }}, options));
}

std::vector<Tune> read_tunes(const std::filesystem::path& path, const ReadOptions& options) {
  return all_tunes_of(TuneReader::open(path, options));
}

std::vector<Tune> read_chart(std::string bytes, const ReadOptions& options) {
  return all_tunes_of(TuneReader::from_bytes(std::move(bytes), "", options));
}

std::string read_text(const std::filesystem::path& path) {
  try {
    return TextStream(bytes_of_file(path)).take_rest();
  } catch (const Error& error) {
    throw error.within({.file = input_name(path)});
  }
}

}  // namespace jazzccg
