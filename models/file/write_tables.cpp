// A step of the build: writes a model file as the C++ function `builtin_model_data`.
#include <fmt/format.h>

#include <iostream>

#include "jazzccg/output_file.hpp"
#include "models/file/model_file.hpp"

namespace {

std::string literal(std::string_view bytes) {
  std::string escaped;
  for (const unsigned char byte : bytes) escaped += fmt::format("\\{:03o}", byte);
  return '"' + escaped + '"';
}

std::string source_of(const jazzccg::ModelData& data) {
  std::string source = "#include \"models/builtin_parts.hpp\"\n";
  source += "jazzccg::ModelData jazzccg::builtin_model_data() {\nModelData data;\n";
  source += fmt::format("data.lexicon = {};\n", literal(data.lexicon));
  for (const auto& [name, value] : data.training)
    source += fmt::format("data.training.emplace_back({}, {});\n", literal(name), literal(value));
  for (const auto& [name, values] : data.tables) {
    source += "{\nstatic constexpr float values[] = {";
    for (const float value : values) source += value == 0 ? "0," : fmt::format("{:a}F,\n", value);
    source += fmt::format("}};\ndata.tables[{}] = values;\n}}\n", literal(name));
  }
  return source + "return data;\n}\n";
}

}  // namespace

int main(int count, char** arguments) try {
  if (count != 3) throw std::invalid_argument("usage: jazzccg_write_tables MODEL OUTPUT.cpp");
  jazzccg::OutputFile output(arguments[2]);
  output.write(source_of(jazzccg::read_model_file(arguments[1])));
  output.commit();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
