#include "models/builtin_parts.hpp"

#include <algorithm>
#include <array>
#include <iterator>

namespace jazzccg {
namespace {

/// What one kind of labelled data trains. The first part owns all names that no other does.
struct TrainedPart {
  const char* name;
  std::string_view tables;   ///< How the names of its tables start,
  std::string_view records;  ///< and those of its lines in the training record.
};

constexpr std::array trained_parts = {
    TrainedPart{"parsers", "", ""},
    TrainedPart{"score weights", "polyphonic.", "score"},
    TrainedPart{"pop weights", "pop.", "pop "},
    TrainedPart{"tree weights", "tree.", "tree "},
    TrainedPart{"key model", "keys.", "key "},
};

/// Tells whether a named table or record is the part's.
auto belongs_to(const TrainedPart& part, std::string_view TrainedPart::* prefix) {
  return [&part, prefix](const auto& named) {
    const auto owns = [&](const TrainedPart& other) { return named.first.starts_with(other.*prefix); };
    // The parsers own all that no later part does.
    return owns(part) && std::none_of(&part + 1, trained_parts.data() + trained_parts.size(), owns);
  };
}

}  // namespace

ModelData with_builtin_parts(ModelData data) {
  const ModelData builtin = builtin_model_data();
  if (data.lexicon.empty()) data.lexicon = builtin.lexicon;
  TrainingRecord record;
  for (const TrainedPart& part : trained_parts) {
    const auto is_its_table = belongs_to(part, &TrainedPart::tables);
    const bool is_taken =
        std::ranges::none_of(data.tables, is_its_table) && std::ranges::any_of(builtin.tables, is_its_table);
    if (is_taken) {
      std::ranges::copy_if(builtin.tables, std::inserter(data.tables, data.tables.end()), is_its_table);
      record.emplace_back(part.name, "from the built-in model");
    }
    std::ranges::copy_if(is_taken ? builtin.training : data.training, std::back_inserter(record),
                         belongs_to(part, &TrainedPart::records));
  }
  data.training = std::move(record);
  return data;
}

}  // namespace jazzccg
