#include <fmt/format.h>

// toml++ 3.3 asserts, and under NDEBUG assumes, that a header such as `[+x]` cannot occur. Without that it
// reports the fault.
#pragma push_macro("NDEBUG")
#undef NDEBUG
#define TOML_ASSERT(condition) static_assert(true)
#include <toml++/toml.h>
#pragma pop_macro("NDEBUG")

#include <algorithm>
#include <map>

#include "base/limits.hpp"
#include "base/text/scan.hpp"
#include "jazzccg/error.hpp"
#include "lexicon/lexicon.hpp"

namespace jazzccg {
namespace {

using ChordClasses = std::map<std::string, ChordTypeSet, std::less<>>;

Place place_of(const toml::source_region& source) {
  return {.line = static_cast<int>(source.begin.line), .column = static_cast<int>(source.begin.column)};
}

[[noreturn]] void refuse(const toml::node& node, const std::string& cause) {
  throw Error(cause, place_of(node.source()));
}

void allow_only(const toml::table& table, std::initializer_list<std::string_view> keys) {
  for (const auto& [key, value] : table) {
    if (std::find(keys.begin(), keys.end(), key.str()) != keys.end()) continue;
    refuse(value, fmt::format("unknown key `{}`; the keys are {}", key.str(), fmt::join(keys, ", ")));
  }
}

const toml::node& required(const toml::table& table, std::string_view key) {
  const toml::node* node = table.get(key);
  if (node == nullptr) refuse(table, fmt::format("`{}` is missing", key));
  return *node;
}

std::string text_of(const toml::node& node) {
  if (!node.is_string() || node.as_string()->get().empty()) refuse(node, "expected text in quotes");
  return node.as_string()->get();
}

/// The items of a list, or a lone value as a list of one.
std::vector<const toml::node*> items_of(const toml::node& node) {
  if (!node.is_array()) return {&node};
  std::vector<const toml::node*> items;
  for (const toml::node& item : *node.as_array()) items.push_back(&item);
  if (items.empty()) refuse(node, "the list is empty");
  return items;
}

const toml::table& table_of(const toml::node& node) {
  if (!node.is_table()) refuse(node, "expected a table");
  return *node.as_table();
}

ChordTypeSet read_types(const toml::node& list, const ChordClasses& classes) {
  ChordTypeSet types;
  for (const toml::node* item : items_of(list)) {
    const auto found = classes.find(text_of(*item));
    if (found == classes.end()) {
      refuse(*item, fmt::format("\"{}\" is neither a class nor one of the chord types {}", text_of(*item),
                                fmt::join(chord_type_names, ", ")));
    }
    types |= found->second;
  }
  return types;
}

ChordClasses read_classes(const toml::table& document) {
  ChordClasses types;
  for (int type = 0; type < chord_type_count; ++type) types[std::string(chord_type_names[type])].set(type);
  ChordClasses classes = types;
  if (const toml::node* table = document.get("classes")) {
    for (const auto& [name, list] : table_of(*table)) {
      if (!classes.emplace(name.str(), read_types(list, types)).second)
        refuse(list, "a class needs a name of its own");
    }
  }
  return classes;
}

/// The logical form follows from the category, so a file must state one that fits.
bool has_meaning(const Category& shape, std::string_view meaning) {
  const FunctionSet own(shape.function);
  if (meaning == "point") return shape == tonic_category(PitchClass());
  if (meaning == "passing" || meaning == "colour") {
    return !shape.cadential && shape.far_functions == own &&
           (shape.slash == Slash::forward ||
            (shape.slash == Slash::backward && shape.function == Function::tonic));
  }
  const FunctionSet possible = own | FunctionSet(Function::tonic);
  const bool is_step = shape.slash == Slash::forward && (shape.far_functions | possible) == possible &&
                       shape.far_root == tonic_of(shape.root, shape.function, 1);
  return is_step && ((meaning == "leftonto" && shape.function == Function::dominant) ||
                     (meaning == "rightonto" && shape.function == Function::subdominant));
}

std::vector<Category> read_shapes(const toml::node& list, const std::string& meaning) {
  std::vector<Category> shapes;
  for (const toml::node* item : items_of(list)) {
    try {
      shapes.push_back(parse_lexical_category(text_of(*item)));
    } catch (const Error& error) {
      refuse(*item, error.cause());
    }
    if (!has_meaning(shapes.back(), meaning)) {
      refuse(*item,
             "this category cannot mean \"" + meaning +
                 "\": point takes I^T, leftonto I^D/IV^D|T, rightonto I^S/V^S|T, and passing or colour "
                 "I^F/I^F for a function F, or I^T\\I^T");
    }
    const bool is_second_point = shapes.size() > 1 && meaning != "passing" && meaning != "colour";
    if (is_second_point || std::count(shapes.begin(), shapes.end(), shapes.back()) > 1) {
      refuse(*item, "only passing and colour schemas take several categories, all different");
    }
  }
  return shapes;
}

Interval read_shift(const toml::node& node) {
  const std::int64_t semitones = node.value_exact<std::int64_t>().value_or(-1);
  if (semitones < 0 || semitones > 11) refuse(node, "`shift` is a number of semitones from 0 to 11");
  return Interval(static_cast<int>(semitones));
}

/// toml++ recurses once for each part of a dotted key, and a key lies within one line.
void check_dotted_keys(std::string_view toml) {
  for (Lines lines(toml); lines.next();) {
    if (!lines.text().starts_with('#') && std::ranges::count(lines.text(), '.') > max_nesting)
      throw Error("over the limit of 200 dots in a line, as in the parts of a key", {.line = lines.number()});
  }
}

}  // namespace

Lexicon Lexicon::from_toml(std::string toml, const std::string& file) {
  Lexicon lexicon;
  Place place{.file = file};
  try {
    check_dotted_keys(toml);
    const toml::table document = toml::parse(toml);
    allow_only(document, {"classes", "schema"});
    const ChordClasses classes = read_classes(document);
    for (const toml::node* item : items_of(required(document, "schema"))) {
      const toml::table& table = table_of(*item);
      place.line = place_of(table.source()).line;
      allow_only(table, {"name", "shift", "category", "meaning", "accepts"});
      const std::string meaning = text_of(required(table, "meaning"));
      lexicon.add({.name = text_of(required(table, "name")),
                   .shift = read_shift(required(table, "shift")),
                   .role = meaning == "passing"  ? Role::passing
                           : meaning == "colour" ? Role::colour
                                                 : Role::point,
                   .accepts = read_types(required(table, "accepts"), classes)},
                  read_shapes(required(table, "category"), meaning));
    }
    place.line = 0;
    lexicon.add_repetitions();
  } catch (const toml::parse_error& error) {
    throw Error(std::string(error.description()), place_of(error.source())).within(place);
  } catch (const Error& error) {
    throw error.within(place);
  }
  lexicon.toml_ = std::move(toml);
  return lexicon;
}

}  // namespace jazzccg
