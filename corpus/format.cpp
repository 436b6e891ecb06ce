#include "corpus/format.hpp"

#include <fmt/format.h>

#include "jazzccg/read.hpp"

namespace jazzccg {

std::span<const Format* const> all_formats() {
  static const Format* const formats[] = {
      &midi_format,       &musicxml_format,   &musicxml_notes_format, &jams_format,     &jht_format,
      &json_array_format, &json_lines_format, &ireal_format,          &corpus_format,   &humdrum_format,
      &improvisor_format, &lab_format,        &table_format,          &chordpro_format, &typed_text_format};
  return formats;
}

std::vector<std::string> input_formats() {
  std::vector<std::string> names;
  for (const Format* format : all_formats()) names.emplace_back(format->name);
  std::sort(names.begin(), names.end());
  return names;
}

const Format& format_named(std::string_view name) {
  for (const Format* format : all_formats()) {
    if (format->name == name) return *format;
  }
  throw Error(fmt::format("unknown format {}; the formats are {}", in_quotes(name),
                          fmt::join(input_formats(), ", ")));
}

const Format* format_of(std::string_view head) {
  for (const Format* format : all_formats()) {
    if (format->recognises(head)) return format;
  }
  return nullptr;
}

Excerpt take_excerpt(Excerpt& rest, std::string_view part) {
  const auto skip = [&](std::size_t size) {
    rest.line += static_cast<int>(std::count(rest.text.begin(), rest.text.begin() + size, '\n'));
    rest.text.remove_prefix(size);
  };
  skip(part.data() - rest.text.data());
  const Excerpt taken{part, rest.line};
  skip(part.size());
  return taken;
}

}  // namespace jazzccg
