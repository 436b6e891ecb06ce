#include "analysis/polyphonic/layers.hpp"

#include "analysis/polyphonic/candidates.hpp"
#include "music/score.hpp"

namespace jazzccg::polyphonic {
namespace {

void add_features(std::vector<Feature>& evidence, std::initializer_list<int> features) {
  evidence.insert(evidence.end(), features.begin(), features.end());
}

/// How a chord lies in the notes of a window.
struct Coverage {
  int tone_set = 0;
  int foreign = 0;
};

Coverage coverage_of(const Window& window, Sonority chord) {
  Coverage coverage;
  for (const Tone& tone : window.tones) {
    const ChordMember member = chord.member_of(tone.name);
    if (member == ChordMember::foreign) {
      ++coverage.foreign;
    } else {
      coverage.tone_set |= 1 << static_cast<int>(member);
    }
  }
  return coverage;
}

int profile_feature(const auto& grid, bool thin, const Profile& profile, Sonority chord) {
  int tone_set = 0;
  float inside = 0;
  for (int member = 0; member < chord.info().size; ++member) {
    inside += profile[chord.tone(member)];
    if (profile[chord.tone(member)] > 0) tone_set |= 1 << member;
  }
  // Tenths of the sound that belong to the chord, from four or fewer up to all.
  const int tenths = static_cast<int>(10 * inside / profile.total() + 0.01F);
  return grid(thin, chord.info().size == 4, tone_set, std::clamp(tenths - 4, 0, weights::shares - 1));
}

void add_tone_evidence(const Texture& texture, const Window& window, const Tone& tone, Sonority chord,
                       std::vector<Feature>& evidence) {
  const std::vector<ScoreNote>& notes = texture.tune.score->notes;
  const Contour& contour = texture.contours[tone.note];
  const auto member_of_note = [&](int note) {
    return note < 0 ? member_count
                    : static_cast<int>(chord.member_of(respelled(notes[note].name.fifths, window.centre)));
  };
  const ChordMember member = chord.member_of(tone.name);
  const bool thin = window.thin;
  const bool bass = &tone == &window.tones.front();
  const Tag tag = contour.tag(tone.held).value_or(Tag{});
  const double beats_left = (notes[tone.note].end() - window.onset) / window.place.beat_length;
  const int length = (beats_left > 0.3 ? 1 : 0) + (beats_left > 0.6 ? 1 : 0) + (beats_left > 1.1 ? 1 : 0);
  add_features(evidence, {weights::of.tone_motion(thin, member, contour.in, contour.out, tone.held,
                                                  accent_of(window.place.level)),
                          weights::of.tone_tag(thin, member, tag.kind, tag.confidence, bass),
                          weights::of.tone_neighbours(thin, member, member_of_note(contour.previous),
                                                      member_of_note(contour.next), tone.held),
                          weights::of.tone_length(thin, member, length, window.place.level, tone.held),
                          weights::of.tone_doubling(thin, member, tone.doubled, tone.name == window.top)});
  if (member == ChordMember::foreign)
    evidence.push_back(
        weights::of.foreign_tone(thin, chord.shape, distance_index(tone.name - chord.root), bass));
}

void add_chord_evidence(const Texture& texture, std::size_t index, Sonority chord,
                        std::vector<Feature>& evidence) {
  const Window& window = texture.windows[index];
  const bool thin = window.thin;
  const int accent = accent_of(window.place.level);
  const Coverage own = coverage_of(window, chord);
  for (const Tone& tone : window.tones) add_tone_evidence(texture, window, tone, chord, evidence);
  add_features(evidence, {weights::of.foreign_count(thin, std::min(own.foreign, 3), accent),
                          weights::of.sounding_tones(thin, chord.shape, own.tone_set, own.foreign > 0),
                          weights::of.inversion(thin, chord.shape, chord.member_of(window.bass), accent),
                          profile_feature(weights::of.beat_tones, thin, window.beat, chord),
                          profile_feature(weights::of.group_tones, thin, window.group, chord)});
  for (const bool later : {false, true}) {
    if (later ? index + 1 == texture.windows.size() : index == 0) continue;
    const Window& neighbour = texture.windows[later ? index + 1 : index - 1];
    const Coverage other = coverage_of(neighbour, chord);
    evidence.push_back(weights::of.neighbour_window(
        thin, later, neighbour.place.beat_start == window.place.beat_start, other.tone_set & ~own.tone_set,
        std::min(own.foreign, 2), std::min(other.foreign, 2)));
  }
}

void add_if_missing(auto& items, const auto& item) {
  if (std::ranges::find(items, item) == items.end()) items.push_back(item);
}

}  // namespace

std::vector<Layer> layers_of(const Texture& texture, std::span<const KeyedChord> required) {
  std::vector<std::vector<Sonority>> chords = candidate_chords(texture);
  std::vector<Layer> layers(texture.windows.size());
  std::vector<Feature> evidence;
  for (std::size_t index = 0; index < layers.size(); ++index) {
    const Window& window = texture.windows[index];
    const Window& before = texture.windows[index == 0 ? 0 : index - 1];
    Layer& layer = layers[index];
    layer = {.keys = keys_near(window),
             .level = window.place.level,
             .level_before = before.place.level,
             .struck = std::min(window.struck, 3),
             .bass_moves = window.bass != before.bass,
             .thin = window.thin};
    if (!required.empty()) {
      add_if_missing(layer.keys, required[index].key);
      add_if_missing(chords[index], required[index].chord);
    }
    evidence.clear();
    for (const Sonority chord : chords[index]) {
      const auto begin = static_cast<std::uint16_t>(evidence.size());
      add_chord_evidence(texture, index, chord, evidence);
      layer.candidates.push_back(
          {chord, chord.member_of(window.bass), begin, static_cast<std::uint16_t>(evidence.size())});
    }
    layer.evidence = evidence;
  }
  add_key_cues(texture.windows, layers);
  return layers;
}

}  // namespace jazzccg::polyphonic
