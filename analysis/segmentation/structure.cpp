#include "analysis/segmentation/structure.hpp"

#include "analysis/segmentation/turnarounds.hpp"

namespace jazzccg::analysis::segmentation {
namespace {

class StructureFinder {
 public:
  explicit StructureFinder(Harmonies harmonies) : chords_(harmonies) {
    found_.marks.resize(chords_.size());
    for (int i = 0; i < count(chords_); ++i) found_.elements.push_back({i, i, chords_[i].bars});
  }

  Structure run() && {
    scan(&StructureFinder::turnaround_at);
    scan(&StructureFinder::related_two_at);
    scan(&StructureFinder::extended_dominant_at);
    scan(&StructureFinder::interpolated_dominant_at);
    mark_resolutions();
    return std::move(found_);
  }

 private:
  /// One pass. `match` gives the number of elements that form a group from an index on, or 1.
  void scan(int (StructureFinder::*match)(int)) {
    std::vector<Element> grouped;
    for (int i = 0; i < count(found_.elements);) {
      const int end = i + (this->*match)(i);
      Element group = element(i);
      while (++i < end) {
        group.last = element(i).last;
        group.bars += element(i).bars;
      }
      grouped.push_back(std::move(group));
    }
    found_.elements = std::move(grouped);
  }

  int turnaround_at(int i) {
    found_.elements[i].implied_keys = turnaround_keys(chords_, i);
    if (!element(i).is_turnaround()) return 1;
    for (int k = 0; k < turnaround_length; ++k) found_.marks[i + k].part = "turnaround";
    return name_group("turnaround", i, turnaround_length);
  }

  int related_two_at(int i) {
    if (!is_chord(i) || !head(i).may_be_two()) return 1;
    const auto is_its_dominant = [&](int at) {
      return is_chord(at) && head(at).is_dominant() && leads_to(head(i), head(at)) &&
             on_stronger_beat(head(i), head(at));
    };
    int dominant = i + 1;
    if (is_interpolated(i + 1) && is_its_dominant(i + 2)) {
      mark_interpolated(dominant++);
    } else if (!is_its_dominant(dominant)) {
      return 1;
    }
    marks(i) = {.part = "related IIm7", .related_to = element(dominant).last};
    return name_group("related IIm7", i, dominant - i + 1);
  }

  int extended_dominant_at(int i) {
    if (!is_dominant(i)) return 1;
    const auto continues = [&](int from, int to) {
      return is_dominant(to) && leads_to(head(from), head(to));
    };
    int last = i;
    while (true) {
      const bool interpolated = is_interpolated(last + 1) && continues(last, last + 2);
      const int next = last + (interpolated ? 2 : 1);
      if (!continues(last, next)) break;
      if (interpolated) mark_interpolated(last + 1);
      marks(last) = {.part = "extended dominant", .resolves_to = element(next).last};
      last = next;
    }
    return last == i ? 1 : name_group("extended dominant", i, last - i + 1);
  }

  /// At the top level it stands between a dominant and that dominant's target.
  int interpolated_dominant_at(int i) {
    if (i == 0 || !is_interpolated(i) || !is_chord(i + 1)) return 1;
    if (!head(i - 1).is_dominant() || !falls_a_fifth(head(i - 1), head(i + 1))) return 1;
    mark_interpolated(i);
    return 2;
  }

  /// A resolution is heard only from a weaker beat to a stronger one.
  void mark_resolutions() {
    for (int i = 0; i + 1 < count(found_.elements); ++i) {
      int target = element(i + 1).first;
      if (found_.marks[target].part == interpolated_part) ++target;
      if (head(i).is_dominant() && leads_to(head(i), chords_[target]) &&
          on_stronger_beat(chords_[target], head(i))) {
        marks(i).resolves_to = target;
      }
    }
  }

  bool is_interpolated(int i) const {
    if (!is_chord(i) || !exists(i + 1) || !head(i).is_dominant()) return false;
    const Harmony& target = chords_[element(i + 1).first];
    return falls_a_semitone(head(i), target) && on_stronger_beat(target, head(i));
  }

  void mark_interpolated(int i) {
    const int chord = element(i).last;
    marks(i) = {.part = interpolated_part, .resolves_to = chord + 1};
    found_.patterns.push_back({std::string(interpolated_part), chord, chord + 1});
  }

  int name_group(const char* name, int i, int length) {
    found_.patterns.push_back({name, element(i).first, element(i + length - 1).last});
    return length;
  }

  bool exists(int i) const { return i < count(found_.elements); }
  bool is_chord(int i) const { return exists(i) && element(i).first == element(i).last; }
  bool is_dominant(int i) const { return exists(i) && !element(i).is_turnaround() && head(i).is_dominant(); }
  const Element& element(int i) const { return found_.elements[i]; }
  const Harmony& head(int i) const { return chords_[element(i).last]; }
  Marks& marks(int i) { return found_.marks[element(i).last]; }

  static constexpr std::string_view interpolated_part = "interpolated dominant";
  Harmonies chords_;
  Structure found_;
};

}  // namespace

Structure find_structure(Harmonies harmonies) { return StructureFinder(harmonies).run(); }

}  // namespace jazzccg::analysis::segmentation
