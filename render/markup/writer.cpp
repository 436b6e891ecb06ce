#include "render/markup/writer.hpp"

#include "base/text/utf8.hpp"

namespace jazzccg::markup {
namespace {

/// XML allows neither control characters nor U+FFFE and U+FFFF, even as references.
std::string_view escaped(std::string_view character) {
  if (character.size() > 1)
    return character == "\xEF\xBF\xBE" || character == "\xEF\xBF\xBF" ? "\uFFFD" : character;
  switch (character.front()) {
    case '&':
      return "&amp;";
    case '<':
      return "&lt;";
    case '>':
      return "&gt;";
    case '"':
      return "&quot;";
    default:
      return character.front() < ' ' ? " " : character;
  }
}

}  // namespace

void Writer::start_tag(std::string_view name, const Attributes& attributes) {
  out_.append("<").append(name);
  for (const Attribute& attribute : attributes) {
    if (attribute.value.empty()) continue;
    // HTML needs no quotes around a number, which makes a page smaller.
    const bool is_bare =
        syntax_ == Syntax::html && attribute.value.find_first_not_of("-.0123456789") == std::string::npos;
    const std::string_view quote = is_bare ? "" : "\"";
    out_.append(" ").append(attribute.name).append("=").append(quote);
    text(attribute.value).trusted(quote);
  }
}

Writer& Writer::open(std::string_view name, const Attributes& attributes) {
  start_tag(name, attributes);
  open_.push_back(name);
  return trusted(">");
}

Writer& Writer::close() {
  out_.append("</").append(open_.back()).append(">");
  open_.pop_back();
  return *this;
}

Writer& Writer::text(std::string_view words) {
  while (!words.empty()) {
    const std::size_t length = utf8_length(words);
    out_ += length == 0 ? "\uFFFD" : escaped(words.substr(0, length));
    words.remove_prefix(length == 0 ? 1 : length);
  }
  return *this;
}

Writer& Writer::empty(std::string_view name, const Attributes& attributes) {
  start_tag(name, attributes);
  return trusted(" />");
}

Writer& Writer::trusted(std::string_view markup) {
  out_ += markup;
  return *this;
}

std::string Writer::finish() {
  while (!open_.empty()) close();
  out_ += '\n';
  return std::move(out_);
}

}  // namespace jazzccg::markup
