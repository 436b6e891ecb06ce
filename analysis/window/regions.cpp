#include "analysis/window/regions.hpp"

#include <algorithm>

namespace jazzccg::analysis::window {
namespace {

using Groups = std::span<const FunctionGroup>;
using Parent = std::optional<int>;

struct Substitution {
  Function function;
  std::string_view symbol;
  std::string_view parallel;  ///< The substitute that it goes through, if any.
};

Substitution substitution_of(ScaleStep step) {
  using enum Function;
  constexpr std::array<Substitution, 8> by_step = {{{tonic, "t"},
                                                    {subdominant, "s", "sp"},
                                                    {tonic, "t", "tcp"},
                                                    {subdominant, "s"},
                                                    {dominant, "d"},
                                                    {tonic, "t", "tp"},
                                                    {dominant, "d", "dp"},
                                                    {subdominant, "s", "sp"}}};
  return by_step[static_cast<int>(step)];
}

/// The number of groups up to and including the first of this function, or all of them.
std::size_t through_first(Groups groups, Function function) {
  const auto found = std::ranges::find(groups, function, &FunctionGroup::function);
  return found == groups.end() ? groups.size() : found - groups.begin() + 1;
}

/// The length of the longest well-formed region at the front.
std::size_t longest_region(Groups groups) {
  std::size_t well_formed = 0;
  for (std::size_t i = 0; i < groups.size(); ++i) {
    if (groups[i].function == Function::subdominant) continue;
    const bool follows_subdominant = i > well_formed;
    if (!groups[i].function || (follows_subdominant && groups[i].function == Function::tonic)) {
      return well_formed > 0 ? well_formed : i;
    }
    well_formed = i + 1;
  }
  return well_formed > 0 ? well_formed : groups.size();
}

class TreeWriter {
 public:
  explicit TreeWriter(std::vector<TreeNode>& tree) : tree_(tree) {}

  /// Writes a TR if there is a tonic, else a DR if there is a dominant, else an SR.
  void region(Groups groups, Parent parent) {
    while (!groups.empty()) {
      const std::size_t length = through_first(groups, Function::tonic);
      if (groups[length - 1].function != Function::tonic) break;
      parent = add("TR", groups, parent);
      const int component = add("CTR", groups.first(length), parent);
      dominant_region(groups.first(length - 1), component);
      function(groups[length - 1], component);
      groups = groups.subspan(length);
    }
    if (!groups.empty() && groups.back().function == Function::subdominant) {
      subdominant_region(groups, parent);
    } else {
      dominant_region(groups, parent);
    }
  }

  void terminals(const DegreeGroup& degree, Parent parent) {
    for (const Terminal& terminal : degree.terminals)
      add(terminal.label, terminal.first, terminal.last, parent);
  }

  int add(std::string_view label, Groups groups, Parent parent) {
    return add(label, groups.front().first(), groups.back().last(), parent);
  }

 private:
  void dominant_region(Groups groups, Parent parent) {
    while (!groups.empty()) {
      const std::size_t length = through_first(groups, Function::dominant);
      parent = add("DR", groups, parent);
      const int component = add("CDR", groups.first(length), parent);
      subdominant_region(groups.first(length - 1), component);
      function(groups[length - 1], component);
      groups = groups.subspan(length);
    }
  }

  void subdominant_region(Groups groups, Parent parent) {
    for (; !groups.empty(); groups = groups.subspan(1)) {
      parent = add("SR", groups, parent);
      function(groups.front(), add("CSR", groups.first(1), parent));
    }
  }

  void function(const FunctionGroup& group, Parent parent) {
    const Substitution substitution = substitution_of(*group.degrees.front().step);
    parent = add(substitution.symbol, group.first(), group.last(), parent);
    if (!substitution.parallel.empty())
      parent = add(substitution.parallel, group.first(), group.last(), parent);
    for (const DegreeGroup& degree : group.degrees) {
      const int first = degree.terminals.front().first;
      const int last = degree.terminals.back().last;
      const bool bare = degree.step == ScaleStep::bII;
      terminals(degree,
                bare ? parent : add(std::string("d").append(name_of(*degree.step)), first, last, parent));
    }
  }

  int add(std::string_view label, int first, int last, Parent parent) {
    tree_.push_back({std::string(label), first, last, parent});
    return count(tree_) - 1;
  }

  std::vector<TreeNode>& tree_;
};

}  // namespace

std::vector<FunctionGroup> group_by_function(std::span<const DegreeGroup> degrees) {
  std::vector<FunctionGroup> groups;
  while (!degrees.empty()) {
    const std::optional<ScaleStep> step = degrees[0].step;
    const bool plagal = degrees.size() >= 3 && step == ScaleStep::I && degrees[1].step == ScaleStep::IV &&
                        degrees[2].step == ScaleStep::I;
    groups.push_back({degrees.first(plagal ? 3 : 1)});
    if (step) groups.back().function = substitution_of(*step).function;
    degrees = degrees.subspan(groups.back().degrees.size());
  }
  return groups;
}

bool parse_regions(Groups groups, std::vector<TreeNode>& tree) {
  TreeWriter writer(tree);
  const bool whole = longest_region(groups) == groups.size() &&
                     std::ranges::count(groups, Function::tonic, &FunctionGroup::function) > 0;
  const Parent root = whole ? Parent(writer.add("piece", groups, {})) : std::nullopt;
  while (!groups.empty()) {
    const std::size_t length = longest_region(groups);
    if (length == 0) {
      writer.terminals(groups.front().degrees.front(), root);
    } else {
      writer.region(groups.first(length), root);
    }
    groups = groups.subspan(std::max<std::size_t>(length, 1));
  }
  return whole;
}

}  // namespace jazzccg::analysis::window
