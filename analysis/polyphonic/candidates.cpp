#include "analysis/polyphonic/candidates.hpp"

#include <algorithm>
#include <cmath>

namespace jazzccg::polyphonic {
namespace {

constexpr std::size_t own_chords = 6;
constexpr std::size_t borrowed_chords = 2;
constexpr std::size_t chords_of_figures = 4;

using Ranking = std::array<Sonority, own_chords>;

/// A rough fit, which only has to keep the right chord among the first few.
Ranking best_fitting(const Profile& heard, int centre) {
  constexpr float tone_cost = 0.3F;
  constexpr float root_bonus = 0.1F;
  constexpr float remoteness_cost = 0.02F;
  constexpr std::array<float, shape_count> rarity = {0,    0,    0.05F, 0.4F, 0,   0.1F,
                                                     0.2F, 0.1F, 0.1F,  0.7F, 0.7F};
  Ranking best;
  std::array<float, own_chords> fits;
  fits.fill(-1e9F);
  for (int root = centre - spelling_reach; root <= centre + spelling_reach; ++root) {
    for (int shape = 0; shape < shape_count; ++shape) {
      Sonority chord{root, static_cast<Shape>(shape)};
      if (chord.info().size == 4 && heard[chord.tone(3)] == 0) continue;
      float fit = root_bonus * heard[root] - rarity[shape];
      for (int member = 0; member < chord.info().size; ++member) {
        const int name = chord.tone(member);
        fit += heard[name] - tone_cost - remoteness_cost * static_cast<float>(std::abs(name - centre));
      }
      for (std::size_t rank = 0; fit > fits.back() && rank < own_chords; ++rank) {
        if (fit <= fits[rank]) continue;
        std::swap(fit, fits[rank]);
        std::swap(chord, best[rank]);
      }
    }
  }
  return best;
}

/// The tones of a broken chord take turns, so each counts as if the commonest sounded throughout.
Profile peaked(const Profile& heard, int centre) {
  float peak = 0;
  for (int name = centre - spelling_reach; name <= centre + spelling_reach; ++name)
    peak = std::max(peak, heard[name]);
  Profile scaled(centre);
  for (int name = centre - spelling_reach; name <= centre + spelling_reach; ++name)
    scaled.add(name, std::sqrt(heard[name] / peak));
  return scaled;
}

Ranking own_ranking(const Window& window) {
  Profile heard(window.centre);
  for (const Tone& tone : window.tones) heard.add(tone.name, 0.8F);
  for (int name = window.centre - spelling_reach; name <= window.centre + spelling_reach; ++name)
    heard.add(name, 0.3F * window.beat[name] + (window.thin ? 0.8F : 0.1F) * window.group[name]);
  return best_fitting(heard, window.centre);
}

}  // namespace

std::vector<std::vector<Sonority>> candidate_chords(const Texture& texture,
                                                    std::span<const Figuration> figures) {
  const std::vector<Window>& windows = texture.windows;
  std::vector<Ranking> rankings(windows.size());
  std::ranges::transform(windows, rankings.begin(), own_ranking);
  std::vector<std::vector<Sonority>> candidates(windows.size());
  std::size_t beat = 0;
  Ranking of_group;
  Ranking of_bar;
  Ranking of_run;
  for (std::size_t index = 0; index < windows.size(); ++index) {
    const Window& window = windows[index];
    if (window.place.beat_start != windows[beat].place.beat_start) beat = index;
    if (index == 0 || window.place.group_start != windows[index - 1].place.group_start)
      of_group = best_fitting(window.group, window.centre);
    std::vector<Sonority>& chords = candidates[index];
    chords.assign(rankings[index].begin(), rankings[index].end());
    for (const Ranking& other : {rankings[index == 0 ? 0 : index - 1], rankings[beat],
                                 rankings[std::min(index + 1, windows.size() - 1)], of_group}) {
      for (std::size_t rank = 0; rank < borrowed_chords; ++rank) {
        if (std::ranges::find(chords, other[rank]) == chords.end()) chords.push_back(other[rank]);
      }
    }
    if (figures.empty() || figures[index].setting.part_writing) continue;
    const Figuration& figure = figures[index];
    if (index == 0 || window.bar != windows[index - 1].bar || figures[index - 1].setting.part_writing)
      of_bar = best_fitting(peaked(figure.bar, window.centre), window.centre);
    if (figure.starts_run || figures[index - 1].setting.part_writing)
      of_run = best_fitting(peaked(figure.run, window.centre), window.centre);
    for (const Ranking& other : {of_bar, of_run}) {
      for (const Sonority chord : std::span(other).first(chords_of_figures)) {
        if (std::ranges::find(chords, chord) == chords.end()) chords.push_back(chord);
      }
    }
  }
  return candidates;
}

}  // namespace jazzccg::polyphonic
