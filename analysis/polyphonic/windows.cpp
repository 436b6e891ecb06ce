#include "analysis/polyphonic/windows.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <numeric>
#include <span>

#include "music/score.hpp"
#include "music/timeline.hpp"

namespace jazzccg::polyphonic {
namespace {

/// The mean is taken round the circle of fifths, so that a part in C sharp agrees with one in D flat, and is
/// then spelled as most notes are. Names count from the first note's, so that transposing changes no
/// rounding.
std::vector<int> centres_of_bars(const Tune& tune) {
  struct Sums {
    std::complex<double> circle;
    double line = 0;
    double weight = 0;
  };
  constexpr double fifth = std::numbers::pi / 6;
  constexpr int reach = 2;
  const int origin = tune.score->notes.front().name.fifths;
  const int bars = static_cast<int>(tune.bars.size());
  std::vector<Sums> sums(bars);
  for (const ScoreNote& note : tune.score->notes) {
    const int name = note.name.fifths - origin;
    const std::complex<double> direction = std::polar(1.0, fifth * name);
    for (int bar = std::max(0, note.bar - reach); bar <= std::min(bars - 1, note.bar + reach); ++bar) {
      const double weight = reach + 1 - std::abs(bar - note.bar);
      sums[bar].circle += weight * direction;
      sums[bar].line += weight * name;
      sums[bar].weight += weight;
    }
  }
  std::vector<int> centres;
  centres.reserve(bars);
  for (const Sums& sum : sums) {
    const double line = sum.line / std::max(1.0, sum.weight);
    // Chromatic notes cancel out on the circle; the line then decides.
    const double circle = std::arg(sum.circle + std::polar(0.1 * sum.weight, fifth * line)) / fifth;
    centres.push_back(origin + static_cast<int>(std::lround(circle + 12 * std::round((line - circle) / 12))));
  }
  return centres;
}

/// The notes that sound, from the lowest up. Unisons are kept up to a few, which bounds the work per window.
class SoundingNotes {
 public:
  explicit SoundingNotes(const std::vector<ScoreNote>& notes) : notes_(notes) {}

  void release_until(double time) {
    std::erase_if(sounding_, [&](int note) { return notes_[note].end() < time + 100 * time_tolerance; });
  }

  void strike(int note) {
    constexpr int most_unisons = 3;
    const auto unisons = std::ranges::equal_range(sounding_, notes_[note].height, {},
                                                  [&](int other) { return notes_[other].height; });
    if (std::ssize(unisons) < most_unisons) {
      sounding_.insert(unisons.begin(), note);
      return;
    }
    int& shortest = *std::ranges::min_element(unisons, {}, [&](int other) { return notes_[other].end(); });
    if (notes_[shortest].end() < notes_[note].end()) shortest = note;
  }

  void fill(Window& window) const {
    window.voices = static_cast<int>(sounding_.size());
    window.thin = sounding_.size() < 3;
    for (const int index : sounding_) {
      const ScoreNote& note = notes_[index];
      window.top = respelled(note.name.fifths, window.centre);
      window.fermata = window.fermata || note.fermata;
      if (const auto known = std::ranges::find(window.tones, window.top, &Tone::name);
          known != window.tones.end()) {
        known->doubled = true;
      } else {
        window.tones.push_back({window.top, index, note.onset < window.onset - time_tolerance});
      }
    }
    window.bass = window.tones.front().name;
    window.struck = static_cast<int>(std::ranges::count(window.tones, false, &Tone::held));
  }

 private:
  const std::vector<ScoreNote>& notes_;
  std::vector<int> sounding_;
};

std::vector<Window> cut_windows(const Tune& tune) {
  const std::vector<ScoreNote>& notes = tune.score->notes;
  const std::vector<int> centres = centres_of_bars(tune);
  std::vector<Window> windows;
  SoundingNotes sounding(notes);
  for (int next = 0; next < std::ssize(notes);) {
    const ScoreNote& first = notes[next];
    sounding.release_until(first.onset);
    double longest = 0;
    int bar = first.bar;  // A grace note may close the bar before.
    for (; next < std::ssize(notes) && notes[next].onset < first.onset + time_tolerance; ++next) {
      if (notes[next].duration > 0) sounding.strike(next);
      longest = std::max(longest, notes[next].duration);
      bar = std::max(bar, notes[next].bar);
    }
    if (longest == 0) continue;
    if (!windows.empty()) windows.back().duration = first.onset - windows.back().onset;
    windows.push_back({first.onset, longest, bar, metric_place(tune.bars, bar, first.onset), centres[bar]});
    sounding.fill(windows.back());
  }
  return windows;
}

/// Visits each run of windows that share a bar and a `start`.
void for_each_run(std::span<Window> windows, double MetricPlace::* start, const auto& visit) {
  while (!windows.empty()) {
    const auto end = std::ranges::find_if(windows, [&](const Window& window) {
      return window.bar != windows[0].bar || window.place.*start != windows[0].place.*start;
    });
    const auto size = static_cast<std::size_t>(end - windows.begin());
    visit(windows.first(size));
    windows = windows.subspan(size);
  }
}

void share_profile(std::span<Window> run, Profile Window::* member) {
  const Profile profile = profile_of(run, run.front().centre);
  for (Window& window : run) window.*member = profile;
}

/// The ear keeps the bass of a broken chord.
void hold_bass(std::span<Window> run, const std::vector<ScoreNote>& notes) {
  Tone lowest = run.front().tones.front();
  for (Window& window : run) {
    const Tone& own = window.tones.front();
    if (!window.thin || notes[own.note].height < notes[lowest.note].height) lowest = own;
    window.bass = lowest.name;
  }
}

}  // namespace

float Profile::total() const { return std::accumulate(weights_.begin(), weights_.end(), 0.F); }

Profile profile_of(std::span<const Window> run, int centre) {
  const double length = run.back().onset + run.back().duration - run.front().onset;
  Profile profile(centre);
  for (const Window& window : run) {
    for (const Tone& tone : window.tones)
      profile.add(respelled(tone.name, centre), static_cast<float>(window.duration / length));
  }
  return profile;
}

Texture::Texture(const Tune& source)
    : tune(source), contours(melodic_analysis(source)), windows(cut_windows(source)) {
  for_each_run(windows, &MetricPlace::beat_start,
               [](std::span<Window> run) { share_profile(run, &Window::beat); });
  for_each_run(windows, &MetricPlace::group_start, [&](std::span<Window> run) {
    share_profile(run, &Window::group);
    hold_bass(run, tune.score->notes);
  });
}

std::vector<Key> keys_near(const Window& window) {
  // The notes of a key lie about two fifths above its signature.
  std::vector<Key> keys;
  for (const int signature : {-2, -3, -1, -4, 0, -5}) {
    keys.push_back({{window.centre + signature}, Mode::major});
    keys.push_back({{window.centre + signature + 3}, Mode::minor});
  }
  return keys;
}

}  // namespace jazzccg::polyphonic
