#include "analysis/polyphonic/figuration.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "analysis/polyphonic/grades.hpp"
#include "music/score.hpp"
#include "music/timeline.hpp"

namespace jazzccg::polyphonic {
namespace {

/// Visits each stretch of windows, by its first and the one after its last.
void for_each_stretch(std::size_t windows, const auto& starts_at, const auto& visit) {
  for (std::size_t first = 0, end = 1; first < windows; first = end++) {
    while (end < windows && !starts_at(end)) ++end;
    visit(first, end);
  }
}

int lowest_height(const Texture& texture, std::size_t index) {
  return texture.tune.score->notes[texture.windows[index].tones.front().note].height;
}

/// A new bass is struck no more than a step above the old one, or on a downbeat, or on a beat from which the
/// figure rises again.
void find_runs(const Texture& texture, std::vector<Figuration>& figures) {
  constexpr int step = 2;
  constexpr int fifth = 7;
  const std::vector<Window>& windows = texture.windows;
  std::size_t start = 0;
  for (std::size_t index = 0; index < windows.size(); ++index) {
    const Window& window = windows[index];
    const int height = lowest_height(texture, index);
    const int rise = height - lowest_height(texture, start);
    const bool dips = index > 0 && index + 1 < windows.size() && height < lowest_height(texture, index - 1) &&
                      height <= lowest_height(texture, index + 1);
    const bool legato = index > 0 &&
                        windows[start].tones.front().note == windows[index - 1].tones.front().note &&
                        window.voices >= 3 && window.voices == windows[index - 1].voices && rise <= fifth;
    const bool is_new = !window.tones.front().held &&
                        (rise <= step || legato || (dips && window.place.level <= Level::weak_beat));
    if (is_new || window.bar != windows[start].bar) start = index;
    figures[index].starts_run = start == index;
    figures[index].bass = windows[start].tones.front().name;
  }
}

void find_pedal_points(const Texture& texture, std::vector<Figuration>& figures) {
  const std::vector<Window>& windows = texture.windows;
  const auto bass_moves = [&](std::size_t index) { return figures[index].bass != figures[index - 1].bass; };
  for_each_stretch(windows.size(), bass_moves, [&](std::size_t first, std::size_t end) {
    const double bar = texture.tune.bars[windows[first].bar].meter.quarters();
    if (windows[end - 1].onset + windows[end - 1].duration - windows[first].onset < 2 * bar - time_tolerance)
      return;
    for (std::size_t index = first; index < end; ++index)
      figures[index].pedal = windows[index].bar == windows[first].bar ? 1 : 2;
  });
}

void add_profiles(std::span<const Window> windows, std::vector<Figuration>& figures) {
  const auto share = [&](Profile Figuration::* member) {
    return [&figures, windows, member](std::size_t first, std::size_t end) {
      const Profile profile = profile_of(windows.subspan(first, end - first), windows[first].centre);
      for (std::size_t index = first; index < end; ++index) figures[index].*member = profile;
    };
  };
  for_each_stretch(
      windows.size(), [&](std::size_t index) { return windows[index].bar != windows[index - 1].bar; },
      share(&Figuration::bar));
  for_each_stretch(
      windows.size(), [&](std::size_t index) { return figures[index].starts_run; }, share(&Figuration::run));
  constexpr std::size_t most_ahead = 12;
  for (std::size_t index = 0; index < windows.size(); ++index) {
    const Window& window = windows[index];
    const double limit = window.onset + window.place.beat_length - time_tolerance;
    std::size_t count = 1;
    while (count < most_ahead && index + count < windows.size() && windows[index + count].onset < limit)
      ++count;
    figures[index].ahead = profile_of(windows.subspan(index, count), window.centre);
  }
}

/// The share of a bar's sound that its four commonest names have.
float unity_of(const Profile& bar, int centre) {
  std::array<float, 2 * spelling_reach + 1> weights;
  for (int name = 0; name < std::ssize(weights); ++name) weights[name] = bar[centre - spelling_reach + name];
  std::ranges::partial_sort(weights, weights.begin() + 4, std::greater());
  return (weights[0] + weights[1] + weights[2] + weights[3]) / bar.total();
}

void judge_textures(const Texture& texture, std::vector<Figuration>& figures) {
  struct Counts {
    double windows = 0;
    double steady = 0;
    double beats = 0;
    double bars = 0;
    double unity = 0;
  };
  const std::vector<Window>& windows = texture.windows;
  const int bars = static_cast<int>(texture.tune.bars.size());
  std::vector<Counts> before(bars + 1);  // The sums over all earlier bars.
  for (std::size_t index = 0; index < windows.size(); ++index) {
    const Window& window = windows[index];
    Counts& counts = before[window.bar + 1];
    if (counts.windows++ == 0) counts.unity = unity_of(figures[index].bar, window.centre);
    counts.bars = 1;
    counts.beats += window.duration / window.place.beat_length;
    if (window.voices >= 3 && (index == 0 || window.voices == windows[index - 1].voices)) ++counts.steady;
  }
  for (int bar = 0; bar < bars; ++bar) {
    for (const auto sum : {&Counts::windows, &Counts::steady, &Counts::beats, &Counts::bars, &Counts::unity})
      before[bar + 1].*sum += before[bar].*sum;
  }
  for (std::size_t index = 0; index < windows.size(); ++index) {
    const Window& window = windows[index];
    const auto near = [&](double Counts::* sum, int reach) {
      return before[std::min(bars, window.bar + reach + 1)].*sum -
             before[std::max(0, window.bar - reach)].*sum;
    };
    Setting& setting = figures[index].setting;
    setting.part_writing = near(&Counts::steady, 16) > 0.9 * near(&Counts::windows, 16) &&
                           near(&Counts::windows, 16) < 2.6 * near(&Counts::beats, 16);
    setting.pace = grade(near(&Counts::unity, 4) / near(&Counts::bars, 4), {0.801, 0.871, 0.931});
    if (!setting.part_writing)
      setting.weight =
          static_cast<float>(std::sqrt(std::clamp(window.duration / window.place.beat_length, 0.1, 2.0)));
  }
}

/// The share of `later` in names that `earlier` lacks.
float new_share(const Profile& later, const Profile& earlier, int centre) {
  float added = 0;
  for (int name = centre - spelling_reach; name <= centre + spelling_reach; ++name)
    added += earlier[name] > 0 ? 0 : later[name];
  return added / later.total();
}

void add_rhythm_cues(const Texture& texture, std::vector<Figuration>& figures) {
  const std::vector<Window>& windows = texture.windows;
  const std::vector<Beat> beats = beats_of(texture.tune);
  const std::vector<ChangeCues> cues = change_cues_of(beats);
  std::size_t beat = 0;
  for (std::size_t index = 1; index < windows.size(); ++index) {
    const Window& window = windows[index];
    const Window& before = windows[index - 1];
    Figuration& figure = figures[index];
    while (beat + 1 < beats.size() && beats[beat + 1].onset < window.onset + time_tolerance) ++beat;
    const int level = static_cast<int>(window.place.level);
    const int bass = !figure.starts_run ? 0 : figure.bass == figures[index - 1].bass ? 1 : 2;
    const int leap = window.tones.front().held
                         ? 0
                         : 1 + grade(lowest_height(texture, index) - lowest_height(texture, index - 1),
                                     {-7, -2, 0, 1, 3, 6, 10});
    const int novelty = grade(new_share(figure.ahead, figures[index - 1].run, window.centre),
                              {0.01F, 0.2F, 0.4F, 0.6F, 0.8F});
    figure.setting.on_beat = before.onset < beats[beat].onset - time_tolerance;
    figure.setting.of_beat = cues[beat];
    figure.setting.of_window =
        bytes(level + level_count * (bass + 3 * figure.setting.pace), level + level_count * leap,
              level + level_count * (novelty + (figure.starts_run ? 6 : 0)),
              level + level_count * (grade(before.duration / window.place.beat_length, {0.3, 0.6, 1.1}) +
                                     4 * grade(window.duration / window.place.beat_length, {0.3, 0.9})));
  }
}

}  // namespace

std::vector<Figuration> figuration_of(const Texture& texture) {
  std::vector<Figuration> figures(texture.windows.size());
  find_runs(texture, figures);
  find_pedal_points(texture, figures);
  add_profiles(texture.windows, figures);
  judge_textures(texture, figures);
  add_rhythm_cues(texture, figures);
  return figures;
}

}  // namespace jazzccg::polyphonic
