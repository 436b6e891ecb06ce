#include "jazzccg/output_file.hpp"
#include "models/builtin_parts.hpp"
#include "models/file/model_file.hpp"
#include "models/parts.hpp"

namespace jazzccg {

Model Model::load(const std::filesystem::path& path) {
  return make_model(with_builtin_parts(read_model_file(path)), path.string());
}

std::string Model::to_bytes() const { return encode_model(parts_->data()); }

void Model::save(const std::filesystem::path& path) const {
  OutputFile file(path);
  file.write(to_bytes());
  file.commit();
}

}  // namespace jazzccg
