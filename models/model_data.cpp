#include "models/model_data.hpp"

#include <fmt/core.h>

#include <cmath>

#include "jazzccg/error.hpp"

namespace jazzccg {

std::vector<float> ModelData::rounded(std::vector<float> values) {
  for (float& value : values) {
    if (!std::isfinite(value)) throw Error("training left a value that is not finite");
    value = std::round(value / resolution) * resolution;
  }
  return values;
}

void ModelData::set(const std::string& name, std::vector<float> values) {
  tables[name] = *storage.emplace_back(std::make_shared<std::vector<float>>(rounded(std::move(values))));
}

std::span<const float> ModelData::table(std::string_view name, std::size_t size) const {
  const auto found = tables.find(name);
  if (found == tables.end()) throw Error(fmt::format("the model has no table {}", name));
  if (found->second.size() != size) {
    throw Error(fmt::format("the model is damaged: its table {} has {} values, not {}", name,
                            found->second.size(), size));
  }
  return found->second;
}

}  // namespace jazzccg
