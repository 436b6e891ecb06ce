#include "engine/grammar/logical_form.hpp"

#include "engine/grammar/tonal_space.hpp"

namespace jazzccg {
namespace {

/// Terms that share a resolution each end one conjunct of a coordination.
struct Coordinations {
  int starting_here = 0;
  bool ends_conjunct = false;
  bool is_last_conjunct = false;
};

std::vector<Coordinations> find_coordinations(const std::vector<Term>& terms) {
  /// A stretch of terms that all lie at one depth or deeper.
  struct Level {
    int first_term;
    int latest_member = -1;
  };
  std::vector<Coordinations> found(terms.size());
  std::vector<Level> levels;
  for (int index = 0; index < static_cast<int>(terms.size()); ++index) {
    levels.resize(terms[index].depth, {.first_term = index});
    if (levels.empty()) continue;
    Level& level = levels.back();
    if (level.latest_member >= 0) {
      Coordinations& before = found[level.latest_member];
      if (!before.ends_conjunct) ++found[level.first_term].starting_here;
      before.ends_conjunct = found[index].ends_conjunct = found[index].is_last_conjunct = true;
      before.is_last_conjunct = false;
    }
    level.latest_member = index;
  }
  return found;
}

}  // namespace

LogicalForm interpret(const Derivation& derivation) {
  const std::vector<State> states = states_of(derivation);
  LogicalForm form;
  form.terms.reserve(states.size() + 1);
  form.point_of_word.reserve(states.size());
  int first_word = 0;
  int points = 0;
  for (const Node& leaf : derivation) {
    if (!leaf.is_leaf()) continue;
    const Category& category = leaf.category;
    const int word = static_cast<int>(form.point_of_word.size());

    if (leaf.entry) form.point_of_word.push_back(category.slash == Slash::backward ? points - 1 : points);
    if (category.slash == Slash::forward && !category.cadential) continue;
    if (category.slash != Slash::backward) {
      form.terms.push_back(
          {category.function, category.root, leaf.entry ? states[word].depth : 0, first_word, !leaf.entry});
      if (leaf.entry) ++points;
    }
    if (leaf.entry) first_word = word + 1;
  }
  return form;
}

std::string to_string(const LogicalForm& form) {
  const std::vector<Coordinations> coordinations = find_coordinations(form.terms);
  std::string text = "[";
  text.reserve(14 * form.terms.size());
  std::vector<std::size_t> unclosed = {0};  // Parentheses, for each lambda that is being written.
  const auto write_argument = [&](std::string_view argument) {
    text.append(argument).append(unclosed.back(), ')');
    unclosed.back() = 0;
  };
  for (std::size_t index = 0; index < form.terms.size(); ++index) {
    const Term& term = form.terms[index];
    if (term.function == Function::tonic) {
      const Step place = place_in_block(term.root);
      const std::array point = {'<', static_cast<char>('0' + place.x), ',', static_cast<char>('0' + place.y),
                                '>'};
      write_argument({point.data(), point.size()});
      if (index + 1 < form.terms.size()) text += ", ";
      continue;
    }
    for (int count = 0; count < coordinations[index].starting_here; ++count) {
      text += "(\\x.";
      unclosed.push_back(0);
    }
    text += term.function == Function::dominant ? "leftonto(" : "rightonto(";
    ++unclosed.back();
    if (!coordinations[index].ends_conjunct) continue;
    write_argument("x");
    if (coordinations[index].is_last_conjunct) {
      text += ")(";
      unclosed.pop_back();
      ++unclosed.back();
    } else {
      text += " & \\x.";
    }
  }
  text += ']';
  return text;
}

}  // namespace jazzccg
