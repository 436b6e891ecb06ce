#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "models/model_data.hpp"

namespace jazzccg {

std::string encode_model(const ModelData& data);
/// Checks the magic, version, length and checksum before the archive is read. Throws Error.
ModelData decode_model(std::string_view bytes);
ModelData read_model_file(const std::filesystem::path& path);

/// Puts the header before an archive.
std::string seal_archive(std::string_view archive);

}  // namespace jazzccg
