// A struct is the count of its fields and then each in turn. Later releases add fields only at the end, so
// they read what earlier ones wrote.
#include "jazzccg/bytes.hpp"

#include <boost/crc.hpp>
#include <tuple>

#include "jazzccg/model.hpp"
#include "jazzccg/reharmonize.hpp"
#include "models/builtin_parts.hpp"
#include "models/file/model_file.hpp"
#include "models/parts.hpp"
#include "music/score.hpp"

namespace jazzccg {
namespace copying {

struct AnyField {
  template <class Field>
  operator Field() const;
};

namespace {

template <class Struct, class... Fields>
constexpr std::size_t field_count() {
  if constexpr (requires { Struct{Fields{}..., AnyField{}}; }) {
    return field_count<Struct, Fields..., AnyField>();
  } else {
    return sizeof...(Fields);
  }
}

/// References to the fields of a struct, so that a new field is copied without being listed here.
template <class Struct>
auto fields_of(Struct& value) {
  constexpr std::size_t count = field_count<std::remove_const_t<Struct>>();
  static_assert(count <= 18, "add a line below");
#define JAZZCCG_TIE(size, ...)     \
  if constexpr (count == (size)) { \
    auto& [__VA_ARGS__] = value;   \
    return std::tie(__VA_ARGS__);  \
  }
  JAZZCCG_TIE(1, a)
  JAZZCCG_TIE(2, a, b)
  JAZZCCG_TIE(3, a, b, c)
  JAZZCCG_TIE(4, a, b, c, d)
  JAZZCCG_TIE(5, a, b, c, d, e)
  JAZZCCG_TIE(6, a, b, c, d, e, f)
  JAZZCCG_TIE(7, a, b, c, d, e, f, g)
  JAZZCCG_TIE(8, a, b, c, d, e, f, g, h)
  JAZZCCG_TIE(9, a, b, c, d, e, f, g, h, i)
  JAZZCCG_TIE(10, a, b, c, d, e, f, g, h, i, j)
  JAZZCCG_TIE(11, a, b, c, d, e, f, g, h, i, j, k)
  JAZZCCG_TIE(12, a, b, c, d, e, f, g, h, i, j, k, l)
  JAZZCCG_TIE(13, a, b, c, d, e, f, g, h, i, j, k, l, m)
  JAZZCCG_TIE(14, a, b, c, d, e, f, g, h, i, j, k, l, m, n)
  JAZZCCG_TIE(15, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
  JAZZCCG_TIE(16, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p)
  JAZZCCG_TIE(17, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q)
  JAZZCCG_TIE(18, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r)
}

template <class T>
concept Plain = std::is_arithmetic_v<T> || std::is_enum_v<T>;
template <class T>
concept Row = requires(T row) { row.begin(); };
/// An optional or a shared pointer.
template <class T>
concept Maybe = requires(T maybe) { *maybe; };

Error damaged() { return Error("the bytes are damaged, or are from a later release"); }

std::uint32_t checksum_of(std::string_view bytes) {
  boost::crc_32_type crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return crc.checksum();
}

template <class T>
void write(const T& value, std::string& bytes) {
  if constexpr (Plain<T>) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  } else if constexpr (Row<T>) {
    write(static_cast<std::uint32_t>(value.size()), bytes);
    for (const auto& item : value) write(item, bytes);
  } else if constexpr (Maybe<T>) {
    write(static_cast<bool>(value), bytes);
    if (value) write(*value, bytes);
  } else {
    write(static_cast<std::uint8_t>(field_count<T>()), bytes);
    std::apply([&](const auto&... fields) { (write(fields, bytes), ...); }, fields_of(value));
  }
}

template <class T>
T take(std::string_view& bytes) {
  T value{};
  if constexpr (Plain<T>) {
    if (bytes.size() < sizeof value) throw damaged();
    bytes.remove_prefix(bytes.copy(reinterpret_cast<char*>(&value), sizeof value));
  } else if constexpr (Row<T>) {
    const auto size = take<std::uint32_t>(bytes);
    if (size > bytes.size()) throw damaged();
    if constexpr (requires { value.resize(size); }) value.resize(size);
    for (auto& item : value) item = take<typename T::value_type>(bytes);
  } else if constexpr (Maybe<T>) {
    using Item = std::remove_cvref_t<decltype(*value)>;
    if (take<std::uint8_t>(bytes) == 0) return value;
    if constexpr (std::is_same_v<T, std::optional<Item>>) {
      value = take<Item>(bytes);
    } else {
      value = std::make_shared<Item>(take<Item>(bytes));
    }
  } else {
    int left = take<std::uint8_t>(bytes);
    const auto fill = [&]<class Field>(Field& field) {
      if (left-- > 0) field = take<Field>(bytes);
    };
    std::apply([&](auto&... fields) { (fill(fields), ...); }, fields_of(value));
    if (left > 0) throw damaged();
  }
  return value;
}

}  // namespace
}  // namespace copying

template <class Value>
std::string to_bytes(const Value& value) {
  if constexpr (std::is_same_v<Value, Model>) {
    return value.to_bytes();
  } else {
    std::string bytes;
    copying::write(value, bytes);
    copying::write(copying::checksum_of(bytes), bytes);
    return bytes;
  }
}

template <class Value>
Value from_bytes(std::string_view bytes) {
  if constexpr (std::is_same_v<Value, Model>) {
    return make_model(with_builtin_parts(decode_model(bytes)));
  } else {
    if (bytes.size() < sizeof(std::uint32_t)) throw copying::damaged();
    std::string_view checksum = bytes.substr(bytes.size() - sizeof(std::uint32_t));
    bytes.remove_suffix(checksum.size());
    if (copying::take<std::uint32_t>(checksum) != copying::checksum_of(bytes)) throw copying::damaged();
    auto value = copying::take<Value>(bytes);
    if (!bytes.empty()) throw copying::damaged();
    return value;
  }
}

#define JAZZCCG_COPY_AS_BYTES(Value)           \
  template std::string to_bytes(const Value&); \
  template Value from_bytes<Value>(std::string_view)
JAZZCCG_COPY_AS_BYTES(Tune);
JAZZCCG_COPY_AS_BYTES(Parse);
JAZZCCG_COPY_AS_BYTES(Analysis);
JAZZCCG_COPY_AS_BYTES(Variant);
JAZZCCG_COPY_AS_BYTES(Model);

}  // namespace jazzccg
