#include <algorithm>
#include <optional>

#include "analysis/polyphonic/layers.hpp"
#include "music/score.hpp"

namespace jazzccg::polyphonic {
namespace {

/// A phrase's end says nothing about notes that are more beats away than this.
constexpr double phrase_reach = 16;

/// A note is firm in a bar if it sounds for more than this share of it.
constexpr float firm_share = 0.201F;

bool within_reach(const Window& window, const Window& other) {
  return std::abs(other.onset - window.onset) <= phrase_reach * window.place.beat_length;
}

PhrasePlace phrase_place(const std::vector<Window>& windows, std::size_t index) {
  if (index + 1 == windows.size()) return PhrasePlace::end;
  if (windows[index].fermata) return PhrasePlace::fermata;
  if (index == 0 || windows[index - 1].fermata) return PhrasePlace::start;
  const bool closing = windows[index + 1].fermata || index + 2 == windows.size();
  return closing ? PhrasePlace::before_fermata : PhrasePlace::inside;
}

/// The accidental with which each letter was last met.
class LetterMemory {
 public:
  void hear(const Window& window) {
    for (const Tone& tone : window.tones) names_[scale_degree(tone.name)] = tone.name;
  }

  /// The cues are sorted, so that their weights are added in the same order in every transposition.
  void add_cues(CueKind kind, int centre, std::vector<Cue>& cues) const {
    const auto first = std::ssize(cues);
    for (const std::optional<int>& name : names_) {
      if (name) cues.push_back({kind, respelled(*name, centre)});
    }
    std::ranges::sort(cues.begin() + first, cues.end(), {}, &Cue::name);
  }

 private:
  std::array<std::optional<int>, 7> names_;
};

Cue final_bass_cue(const std::vector<Window>& windows) {
  const int bass = windows.back().bass;
  float major_lead = 0;
  for (const Window& window : windows) major_lead += window.beat[bass + 4] - window.beat[bass - 3];
  return {major_lead >= 0 ? CueKind::final_bass_major : CueKind::final_bass_minor, bass};
}

void add_cues_from_behind(const std::vector<Window>& windows, std::vector<Layer>& layers) {
  const Cue final_bass = final_bass_cue(windows);
  LetterMemory letters;
  const Window* phrase_end = nullptr;
  for (std::size_t index = 0; index < windows.size(); ++index) {
    const Window& window = windows[index];
    std::vector<Cue>& cues = layers[index].cues;
    layers[index].place = phrase_place(windows, index);
    cues = {{CueKind::bass, window.bass}, {CueKind::melody, window.top}, {CueKind::centre, window.centre}};
    // Only a short piece stays near the key of its end throughout.
    if (windows.back().onset - window.onset < 8 * phrase_reach * window.place.beat_length)
      cues.push_back(final_bass);
    for (const Tone& tone : window.tones) {
      if (!tone.held) cues.push_back({CueKind::struck, tone.name});
    }
    letters.hear(window);
    letters.add_cues(CueKind::latest_of_letter, window.centre, cues);
    if (phrase_end != nullptr && within_reach(window, *phrase_end))
      cues.push_back({CueKind::last_phrase_end, phrase_end->bass});
    if (window.fermata) phrase_end = &window;
  }
}

void add_cues_from_ahead(const std::vector<Window>& windows, std::vector<Layer>& layers) {
  LetterMemory letters;
  const Window* phrase_end = &windows.back();
  for (std::size_t index = windows.size(); index-- > 0;) {
    const Window& window = windows[index];
    std::vector<Cue>& cues = layers[index].cues;
    if (window.fermata && index + 1 < windows.size() && !windows[index + 1].fermata) phrase_end = &window;
    letters.hear(window);
    letters.add_cues(CueKind::next_of_letter, window.centre, cues);
    if (!within_reach(window, *phrase_end)) continue;
    const bool minor = phrase_end->beat[phrase_end->bass - 3] > 0;
    cues.push_back({minor ? CueKind::phrase_end_minor : CueKind::phrase_end_major, phrase_end->bass});
    cues.push_back({CueKind::phrase_end_melody, phrase_end->top});
  }
}

/// Songs have few fermatas, so their phrases are told by the cadences on either side of a window.
void add_cadence_cues(const std::vector<Window>& windows, std::span<const Figuration> figures,
                      std::vector<Layer>& layers) {
  std::vector<std::size_t> arrivals;
  for (std::size_t index = 1; index < windows.size(); ++index) {
    const Figuration& before = figures[index - 1];
    const int goal = figures[index].bass;
    if (before.bass == goal + 1 && before.run[goal + 5] > 0 && before.run[goal - 2] == 0 &&
        windows[index].place.level <= Level::strong_beat)
      arrivals.push_back(index);
  }
  for (std::size_t index = 0; index < windows.size(); ++index) {
    const auto add = [&](std::size_t arrival, CueKind major, CueKind minor) {
      const Figuration& goal = figures[arrival];
      if (within_reach(windows[index], windows[arrival]))
        layers[index].cues.push_back(
            {goal.run[goal.bass - 3] > goal.run[goal.bass + 4] ? minor : major, goal.bass});
    };
    const auto next = std::ranges::lower_bound(arrivals, index);
    if (next != arrivals.end()) add(*next, CueKind::next_cadence_major, CueKind::next_cadence_minor);
    if (next != arrivals.begin()) add(next[-1], CueKind::last_cadence_major, CueKind::last_cadence_minor);
  }
}

}  // namespace

void add_wider_key_cues(const Texture& texture, std::span<const Figuration> figures,
                        std::vector<Layer>& layers) {
  const std::vector<Window>& windows = texture.windows;
  const std::vector<int> signatures =
      signatures_of_bars(texture.tune.score->notes, static_cast<int>(texture.tune.bars.size()));
  add_cadence_cues(windows, figures, layers);
  for (std::size_t index = 0; index < windows.size(); ++index) {
    const Window& window = windows[index];
    std::vector<Cue>& cues = layers[index].cues;
    cues.push_back({CueKind::passage_signature, signatures[window.bar]});
    cues.push_back({CueKind::held_bass, figures[index].bass});
    for (int name = window.centre - spelling_reach; name <= window.centre + spelling_reach; ++name) {
      if (figures[index].bar[name] > firm_share) cues.push_back({CueKind::firm_in_bar, name});
    }
    cues.shrink_to_fit();
  }
}

void add_key_cues(const std::vector<Window>& windows, std::vector<Layer>& layers) {
  add_cues_from_behind(windows, layers);
  add_cues_from_ahead(windows, layers);
}

}  // namespace jazzccg::polyphonic
