#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "lexicon/category.hpp"

namespace jazzccg {

enum class Rule : std::uint8_t {
  forward_application,
  backward_application,
  forward_composition,
  backward_composition,
  development,
  coordination,
};

inline constexpr std::array all_rules = {Rule::forward_application, Rule::backward_application,
                                         Rule::forward_composition, Rule::backward_composition,
                                         Rule::development,         Rule::coordination};

constexpr std::string_view symbol_of(Rule rule) {
  return std::array<std::string_view, all_rules.size()>{
      ">", "<", ">B", "<B", "dev", "&"}[static_cast<int>(rule)];
}

/// Cadences can only be coordinated if they share this bit: their function and their argument's root.
constexpr std::uint32_t coordination_bit(const Category& category) {
  if (!category.cadential) return 0;
  return 1U << (category.far_root.number() + (category.function == Function::dominant ? 0 : 12));
}

constexpr bool expects(const Category& functor, PitchClass root, Function function) {
  return functor.far_root == root && functor.far_functions.has(function);
}

/// The category that `rule` makes of two neighbours, if it fits them.
constexpr std::optional<Category> combine(Rule rule, const Category& left, const Category& right) {
  const auto slashes_are = [&](Slash on_left, Slash on_right) {
    return left.slash == on_left && right.slash == on_right;
  };
  // Most rules start like the left part and end like the right.
  Category result = right;
  result.root = left.root;
  result.function = left.function;
  bool fits = false;
  switch (rule) {
    case Rule::forward_application:  // X/Y  Y-Z  =>  X-Z
      fits = slashes_are(Slash::forward, Slash::none) && expects(left, right.root, right.function);
      break;
    case Rule::forward_composition:  // X/Y  Y/Z  =>  X/Z
      fits = slashes_are(Slash::forward, Slash::forward) && expects(left, right.root, right.function);
      break;
    case Rule::backward_application:  // X-Y  Z\Y  =>  X-Z
      fits = slashes_are(Slash::none, Slash::backward) && expects(right, left.far_root, Function::tonic);
      result = left;
      result.far_root = right.root;
      break;
    case Rule::backward_composition:  // X\Y  Z\X  =>  Z\Y
      fits = slashes_are(Slash::backward, Slash::backward) && expects(right, left.root, left.function);
      result = left;
      result.root = right.root;
      break;
    case Rule::development:  // V-W  X-Y  =>  V-Y
      fits = slashes_are(Slash::none, Slash::none);
      break;
    case Rule::coordination:  // X/Y  Z/Y  =>  X/Y
      result.far_functions = left.far_functions & right.far_functions;
      fits = (coordination_bit(left) & coordination_bit(right)) != 0 && !result.far_functions.empty();
      break;
  }
  return fits ? std::optional(result) : std::nullopt;
}

/// Whether `next` is, or starts with, the argument of a forward category.
constexpr bool feeds(const Category& functor, const Category& next) {
  return combine(Rule::forward_application, functor, next) ||
         combine(Rule::forward_composition, functor, next);
}

/// Whether a tune may end on this category, with a silent tonic as its argument.
constexpr bool is_open_ending(const Category& category) {
  return category.cadential && feeds(category, tonic_category(category.far_root));
}

}  // namespace jazzccg
