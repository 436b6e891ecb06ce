#include "engine/grammar/path.hpp"

namespace jazzccg {

Point& append_nearest(Path& path, PitchClass pitch, Function function, int chord) {
  const Point from = path.empty() ? Point() : path.back();
  const Step step = path.empty() ? place_in_block(pitch) : nearest_step(pitch - from.pitch_class());
  return path.emplace_back(Point{from.x + step.x, from.y + step.y, function, chord});
}

void append_form(Path& path, const LogicalForm& form, int first_word) {
  const auto fifths_from_tonic = [](const Term& term) {
    return -term.depth * fifths_to_resolution(term.function);
  };
  struct Unresolved {
    std::size_t point;
    int depth;
  };
  std::vector<Unresolved> unresolved;
  const Term* before = nullptr;
  path.reserve(path.size() + form.terms.size());
  for (const Term& term : form.terms) {
    if (term.silent) {
      unresolved.clear();
      before = nullptr;
      continue;
    }
    for (; !unresolved.empty() && unresolved.back().depth > term.depth; unresolved.pop_back()) {
      path[unresolved.back().point].resolves_to = static_cast<int>(path.size());
    }
    if (term.depth > 0) unresolved.push_back({path.size(), term.depth});
    const int chord = first_word + term.first_word;
    if (before == nullptr || before->depth == 0) {
      append_nearest(path, term.root, term.function, chord);
    } else {
      const int fifths = fifths_from_tonic(term) - fifths_from_tonic(*before);
      path.push_back({path.back().x + fifths, path.back().y, term.function, chord});
    }
    before = &term;
  }
}

}  // namespace jazzccg
