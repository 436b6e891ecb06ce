#include "analysis/polyphonic/layers.hpp"

#include "analysis/polyphonic/candidates.hpp"
#include "analysis/polyphonic/grades.hpp"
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

int profile_feature(const auto& grid, int context, const Profile& profile, float total, Sonority chord) {
  int tone_set = 0;
  float inside = 0;
  for (int member = 0; member < chord.info().size; ++member) {
    inside += profile[chord.tone(member)];
    if (profile[chord.tone(member)] > 0) tone_set |= 1 << member;
  }
  // Tenths of the sound that belong to the chord, from four or fewer up to all.
  const int tenths = static_cast<int>(10 * inside / total + 0.01F);
  return grid(context, chord.info().size == 4, tone_set, std::clamp(tenths - 4, 0, weights::shares - 1));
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
  add_features(evidence,
               {weights::of.foreign_count(thin, std::min(own.foreign, 3), accent),
                weights::of.sounding_tones(thin, chord.shape, own.tone_set, own.foreign > 0),
                weights::of.inversion(thin, chord.shape, chord.member_of(window.bass), accent),
                profile_feature(weights::of.beat_tones, thin, window.beat, window.beat.total(), chord),
                profile_feature(weights::of.group_tones, thin, window.group, window.group.total(), chord)});
  for (const bool later : {false, true}) {
    if (later ? index + 1 == texture.windows.size() : index == 0) continue;
    const Window& neighbour = texture.windows[later ? index + 1 : index - 1];
    const Coverage other = coverage_of(neighbour, chord);
    evidence.push_back(weights::of.neighbour_window(
        thin, later, neighbour.place.beat_start == window.place.beat_start, other.tone_set & ~own.tone_set,
        std::min(own.foreign, 2), std::min(other.foreign, 2)));
  }
}

/// How much of a context a chord explains, less a toll on its size.
float explained(const Profile& profile, float total, Sonority chord) {
  float inside = 0;
  for (int member = 0; member < chord.info().size; ++member) inside += profile[chord.tone(member)];
  return inside / total - (chord.info().size == 4 ? 0.06F : 0);
}

/// Weighs a window's candidates against the longer stretches that it lies in.
class FigureEvidence {
 public:
  FigureEvidence(const Window& window, const Figuration& figure, std::span<const Sonority> rivals)
      : window_(window), figure_(figure), profiles_{&figure.bar, &figure.run, &figure.ahead, &window.group} {
    for (int context = 0; context < contexts; ++context) {
      totals_[context] = profiles_[context]->total();
      for (const Sonority rival : rivals)
        best_[context] = std::max(best_[context], explained(*profiles_[context], totals_[context], rival));
    }
  }

  void add(Sonority chord, std::vector<Feature>& evidence) const {
    const Setting& setting = figure_.setting;
    for (int context = 0; context < contexts; ++context) {
      const Profile& profile = *profiles_[context];
      const float deficit = best_[context] - explained(profile, totals_[context], chord);
      add_features(
          evidence,
          {profile_feature(weights::of.context_tones, context, profile, totals_[context], chord),
           weights::of.context_deficit(context, setting.pace,
                                       grade(deficit, {0.001F, 0.04F, 0.08F, 0.14F, 0.2F, 0.3F, 0.45F}),
                                       best_[context] > 0.85F)});
    }
    for (int member = 0; member < chord.info().size; ++member)
      add_features(
          evidence,
          {weights::of.member_share(0, chord.shape, member, share_in(figure_.run, chord.tone(member))),
           weights::of.member_share(1, chord.shape, member, share_in(window_.group, chord.tone(member)))});
    for (const Tone& tone : window_.tones) {
      const int height = tone.name == figure_.bass ? 0 : tone.name == window_.top && !tone.doubled ? 2 : 1;
      evidence.push_back(weights::of.tone_share(chord.member_of(tone.name), height,
                                                share_in(window_.group, tone.name),
                                                share_in(figure_.bar, tone.name)));
    }
    add_features(
        evidence,
        {weights::of.held_bass(chord.shape, chord.member_of(figure_.bass), figure_.pedal, figure_.starts_run),
         weights::of.bass_interval(sonority_family(chord), distance_index(figure_.bass - chord.root),
                                   figure_.pedal)});
  }

 private:
  static int share_in(const Profile& profile, int name) {
    return grade(profile[name], {0.001F, 0.15F, 0.3F, 0.55F, 0.9F});
  }

  const Window& window_;
  const Figuration& figure_;
  std::array<const Profile*, contexts> profiles_;
  std::array<float, contexts> totals_{};
  std::array<float, contexts> best_{};
};

void add_if_missing(auto& items, const auto& item) {
  if (std::ranges::find(items, item) == items.end()) items.push_back(item);
}

/// With `learnt`, the evidence is summed at once, which saves most of a long piece's memory.
std::vector<Layer> make_layers(const Texture& texture, std::span<const Figuration> figures,
                               std::span<const KeyedChord> required, std::span<const float> learnt) {
  std::vector<std::vector<Sonority>> chords = candidate_chords(texture, figures);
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
    std::optional<FigureEvidence> of_figure;
    if (!figures.empty()) {
      layer.setting = figures[index].setting;
      of_figure.emplace(window, figures[index], chords[index]);
    }
    layer.candidates.reserve(chords[index].size());
    evidence.clear();
    for (const Sonority chord : chords[index]) {
      const auto begin = static_cast<std::uint16_t>(evidence.size());
      add_chord_evidence(texture, index, chord, evidence);
      if (of_figure) of_figure->add(chord, evidence);
      layer.candidates.push_back(
          {chord, chord.member_of(window.bass), begin, static_cast<std::uint16_t>(evidence.size())});
      if (learnt.empty()) continue;
      for (const Feature feature : evidence) layer.candidates.back().fit += learnt[layer.offset() + feature];
      layer.candidates.back().evidence_end = 0;
      evidence.clear();
    }
    layer.evidence = evidence;
  }
  add_key_cues(texture.windows, layers);
  if (!figures.empty()) add_wider_key_cues(texture, figures, layers);
  return layers;
}

}  // namespace

std::vector<Layer> layers_of(const Texture& texture, std::span<const Figuration> figures,
                             std::span<const float> learnt) {
  return make_layers(texture, figures, {}, learnt);
}

std::vector<Layer> layers_to_learn(const Texture& texture, std::span<const Figuration> figures,
                                   std::span<const KeyedChord> required) {
  return make_layers(texture, figures, required, {});
}

}  // namespace jazzccg::polyphonic
