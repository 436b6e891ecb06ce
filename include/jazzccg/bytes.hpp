// Exact copies, to hand to another process. A later release reads them too.
#pragma once

#include <string>
#include <string_view>

namespace jazzccg {

/// `Value` is Tune, Parse, Analysis, Variant or Model. A model's bytes are those of its file.
template <class Value>
std::string to_bytes(const Value& value);

/// Throws Error if the bytes are damaged.
template <class Value>
Value from_bytes(std::string_view bytes);

}  // namespace jazzccg
