#pragma once

#include <string>
#include <string_view>

#include "models/model_data.hpp"

namespace jazzccg {

inline constexpr int model_format_version = 1;

std::string encode_model(const ModelData& data);
/// Checks the magic, version, length and checksum before the archive is read. Throws Error.
ModelData decode_model(std::string_view bytes);

/// For bytes that are part of the program, which need no checks.
ModelData decode_trusted_model(std::string_view bytes);

/// Puts the header before an archive.
std::string seal_archive(std::string_view archive);

}  // namespace jazzccg
