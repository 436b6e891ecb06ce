#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace jazzccg::markup {

/// An attribute with an empty value is left out.
struct Attribute {
  std::string_view name;
  std::string value;
};

using Attributes = std::vector<Attribute>;

enum class Syntax : std::uint8_t { html, xml };

/// The one writer of HTML and SVG. Names are literals; all text and all values are escaped.
class Writer {
 public:
  explicit Writer(Syntax syntax = Syntax::html) : syntax_(syntax) {}

  Writer& open(std::string_view name, const Attributes& attributes = {});
  Writer& close();
  Writer& text(std::string_view words);

  /// An element that holds only text.
  Writer& element(std::string_view name, std::string_view words, const Attributes& attributes = {}) {
    return open(name, attributes).text(words).close();
  }
  /// An element that can have no content, such as `rect` or `meta`.
  Writer& empty(std::string_view name, const Attributes& attributes);

  /// Only for what a Writer made and for our own assets.
  Writer& trusted(std::string_view markup);

  /// Closes what is still open.
  std::string finish();

 private:
  void start_tag(std::string_view name, const Attributes& attributes);

  Syntax syntax_;
  std::string out_;
  std::vector<std::string_view> open_;
};

}  // namespace jazzccg::markup
