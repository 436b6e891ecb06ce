// Feeds the model loader behind its checksum. The input is an archive, or edits to the built-in model's.
// Any input may be refused with an Error; a model that is accepted must be safe to use.
#include <cstdint>

#include "jazzccg/analysis.hpp"
#include "jazzccg/read.hpp"
#include "models/file/model_file.hpp"
#include "models/parts.hpp"

namespace {

/// A whole archive is too long for the fuzzer to find its way in, so each four bytes change one of its bytes.
std::string edited_archive(const std::uint8_t* edits, std::size_t size) {
  static const std::string bytes = jazzccg::Model::builtin().to_bytes();
  std::string archive = bytes.substr(bytes.find('\n') + 1);
  for (; size >= 4; size -= 4, edits += 4) {
    archive[(edits[0] | edits[1] << 8 | edits[2] << 16) % archive.size()] = "0123456789 -aZ/+"[edits[3] % 16];
  }
  return archive;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace jazzccg;
  static const Tune tune = read_chart("C | F7 Bdim | Em7 A7 | Dm7 Db7 | Cm6 G7").front();
  if (size == 0) return 0;
  const std::string archive =
      data[0] >= 0x80 ? edited_archive(data + 1, size - 1) : std::string(data, data + size);
  try {
    const Model model = make_model(decode_model(seal_archive(archive)));
    model.info();
    model.parse(tune, {.parser = all_parsers[data[0] % all_parsers.size()], .nbest = 3});
    analyze(tune, model, {.method = Method::tree});
  } catch (const Error&) {
    return 0;
  }
  return 0;
}
