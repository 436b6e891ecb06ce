#include "render/draw/space.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "jazzccg/scores.hpp"
#include "music/note_name.hpp"
#include "render/draw/sheet.hpp"

namespace jazzccg::draw {
namespace {

using GridPlace = std::pair<int, int>;

constexpr Spot grid_pitch{68, 62};
constexpr Spot node_half{22, 18};

/// What a phrase does at one place of the grid.
struct Visit {
  NoteName name;
  std::vector<int> chords;
  std::vector<int> bars;
  bool is_tonic = false;
};

/// The points from `first` to `last`, inclusive, on a grid just large enough.
class PanelPainter {
 public:
  PanelPainter(const Tune& tune, const Reading& reading, int first, int last)
      : path_(reading.path), first_(first), last_(last) {
    low_ = high_ = place_of(first);
    for (int index = first; index <= last; ++index) visit(tune, reading, index);
    // Some neighbours stay in view, so that a short path still reads as part of a grid.
    for (int turn = 0; high_.first - low_.first < 5; ++turn) turn % 2 == 0 ? --low_.first : ++high_.first;
    for (int turn = 0; high_.second - low_.second < 2; ++turn) turn % 2 == 0 ? ++high_.second : --low_.second;
  }

  Drawing paint() {
    drawing_.width = (high_.first - low_.first + 1) * grid_pitch.x;
    drawing_.height = (high_.second - low_.second + 1) * grid_pitch.y + 12;
    paint_grid();
    std::set<std::pair<GridPlace, GridPlace>> drawn;
    for (int index = first_; index < last_; ++index) {
      if (place_of(index) != place_of(index + 1) &&
          drawn.emplace(place_of(index), place_of(index + 1)).second)
        paint_move(index);
    }
    for (const auto& [place, visit] : visits_) paint_visit(place, visit);
    return std::move(drawing_);
  }

 private:
  GridPlace place_of(int point) const { return {path_[point].x, path_[point].y}; }
  Spot spot_of(GridPlace place) const {
    return {(place.first - low_.first + 0.5) * grid_pitch.x,
            (high_.second - place.second + 0.5) * grid_pitch.y + 6};
  }

  void visit(const Tune& tune, const Reading& reading, int index) {
    const Point& point = path_[index];
    low_ = {std::min(low_.first, point.x), std::min(low_.second, point.y)};
    high_ = {std::max(high_.first, point.x), std::max(high_.second, point.y)};
    Visit& here = visits_[place_of(index)];
    here.name = reading.chords[point.chord].stands_for;
    here.is_tonic |= point.function == Function::tonic;
    const int bar = measure_of(tune, tune.chords[point.chord].bar);
    if (here.bars.empty() || here.bars.back() != bar) here.bars.push_back(bar);
    for (int chord = point.chord; chord < std::ssize(reading.chords); ++chord) {
      if (reading.chords[chord].point.value_or(index) != index) break;
      if (reading.chords[chord].point) here.chords.push_back(chord);
    }
  }

  /// Spelled from the nearest point of the path, but without double accidentals.
  NoteName name_at(GridPlace place) const {
    const auto distance = [&](const auto& visit) {
      return std::abs(visit.first.first - place.first) + 2 * std::abs(visit.first.second - place.second);
    };
    const GridPlace origin = std::ranges::min_element(visits_, {}, distance)->first;
    const NoteName exact{visits_.at(origin).name.fifths + place.first - origin.first +
                         4 * (place.second - origin.second)};
    return std::abs(sharps_of(exact)) > 1 ? spell_near(exact.pitch_class(), {2}) : exact;
  }

  void paint_grid() {
    Group& grid = drawing_.group();
    grid.boxes.push_back({{}, drawing_.width, drawing_.height, "panel", 6});
    for (int y = low_.second; y <= high_.second; ++y) {
      for (int x = low_.first; x <= high_.first; ++x) {
        if (visits_.contains({x, y})) continue;
        const Spot at = spot_of({x, y});
        grid.labels.push_back(
            {{at.x, at.y + 4}, plain(with_signs(to_string(name_at({x, y})))), 12, "quiet", Anchor::middle});
      }
    }
  }

  /// Where the way from a node's centre towards `other` leaves the node.
  static Spot rim(Spot centre, Spot other) {
    const Spot way{other.x - centre.x, other.y - centre.y};
    const double part =
        1 / std::max(std::abs(way.x) / (node_half.x + 1), std::abs(way.y) / (node_half.y + 1));
    return {centre.x + part * way.x, centre.y + part * way.y};
  }

  /// A step to the left is straight. Other moves bow to one side, clear of the nodes and of the way back.
  void paint_move(int index) {
    const Spot from = spot_of(place_of(index));
    const Spot to = spot_of(place_of(index + 1));
    const double length = std::hypot(to.x - from.x, to.y - from.y);
    const bool is_level = path_[index].y == path_[index + 1].y;
    const int fifths = path_[index + 1].x - path_[index].x;
    const double bow = is_level && fifths == -1 ? 0
                       : is_level               ? std::min(20.0 + 18 * std::abs(fifths), 58.0)
                                                : length / 5;
    const Spot control{(from.x + to.x) / 2 + bow * (to.y - from.y) / length,
                       (from.y + to.y) / 2 - bow * (to.x - from.x) / length};
    const bool resolves = path_[index].resolves_to == index + 1 ||
                          (is_level && fifths == -1 && path_[index].function == Function::dominant);
    const auto leave = [&](Spot centre) {
      return is_level && std::abs(fifths) > 1 ? rim(centre, {(2 * centre.x + control.x) / 3, control.y})
                                              : rim(centre, control);
    };
    drawing_.group(resolves ? "" : "leap").arrow({leave(from), {{leave(to), control}}, "link"});
  }

  void paint_visit(GridPlace place, const Visit& visit) {
    const Spot at = spot_of(place);
    Group& node = drawing_.group("", visit.chords);
    node.boxes.push_back({{at.x - node_half.x, at.y - node_half.y},
                          2 * node_half.x,
                          2 * node_half.y,
                          visit.is_tonic ? "spot node tonic" : "spot node",
                          visit.is_tonic ? 2.0 : 14.0});
    node.labels.push_back(
        {{at.x, at.y}, plain(with_signs(to_string(visit.name))), 15, "strong", Anchor::middle});
    std::string bars = std::to_string(visit.bars.front());
    for (std::size_t next = 1; next < visit.bars.size(); ++next) {
      const std::string more = ',' + std::to_string(visit.bars[next]);
      const bool fits =
          width_of(bars, 9) + width_of(more, 9) < 2 * node_half.x - (next + 1 < visit.bars.size() ? 12 : 6);
      bars += fits ? more : "…";
      if (!fits) break;
    }
    node.labels.push_back({{at.x, at.y + 13}, plain(bars), 9, "quiet", Anchor::middle});
  }

  const std::vector<Point>& path_;
  int first_;
  int last_;
  GridPlace low_;
  GridPlace high_;
  std::map<GridPlace, Visit> visits_;
  Drawing drawing_;
};

/// The first point of the next phrase: after eight bars, at a section, or when the grid is crowded.
int phrase_end(const Tune& tune, const std::vector<Point>& path, int first) {
  constexpr int most_bars = 8;
  constexpr int most_points = 16;
  const int start = tune.chords[path[first].chord].bar;
  int limit = start + 1;
  while (limit < start + most_bars && limit <= std::ssize(tune.bars) && tune.bars[limit - 1].section.empty())
    ++limit;
  int end = first + 1;
  while (end < std::ssize(path) && end - first < most_points && tune.chords[path[end].chord].bar < limit)
    ++end;
  return end;
}

/// Equal for phrases that take the same way at the same pace.
std::vector<int> shape_of(const Tune& tune, const Reading& reading, int first, int last) {
  const Point& start = reading.path[first];
  std::vector<int> shape;
  for (int index = first; index <= last; ++index) {
    const Point& point = reading.path[index];
    shape.insert(shape.end(), {point.x - start.x, point.y - start.y, static_cast<int>(point.function),
                               reading.chords[point.chord].stands_for.fifths,
                               tune.chords[point.chord].bar - tune.chords[start.chord].bar});
  }
  return shape;
}

/// Lets `panel` stand for the chords of its repeat too.
void add_repeat(Drawing& panel, const Drawing& repeat) {
  for (std::size_t index = 0; index < panel.groups.size(); ++index) {
    const std::vector<int>& more = repeat.groups[index].chords;
    panel.groups[index].chords.insert(panel.groups[index].chords.end(), more.begin(), more.end());
  }
}

}  // namespace

Drawings space_panels(const Tune& tune, const Reading& reading) {
  Drawings panels;
  std::vector<std::vector<Passage>> passages;
  std::map<std::vector<int>, std::size_t> known;
  const int last_point = static_cast<int>(reading.path.size()) - 1;
  for (int first = 0; first < last_point || (first == 0 && last_point == 0);) {
    const int end = phrase_end(tune, reading.path, first);
    // A panel ends on the next one's first point, so that no move is lost between them.
    const int last = std::min(end, last_point);
    Drawing panel = PanelPainter(tune, reading, first, last).paint();
    const auto [entry, is_new] = known.emplace(shape_of(tune, reading, first, last), panels.size());
    if (is_new) {
      panels.push_back(std::move(panel));
      passages.emplace_back();
    } else {
      add_repeat(panels[entry->second], panel);
    }
    passages[entry->second].push_back({reading.path[first].chord, reading.path[last].chord});
    first = end;
  }
  for (std::size_t index = 0; index < panels.size(); ++index)
    panels[index].caption = caption_of(tune, passages[index]);
  return panels;
}

}  // namespace jazzccg::draw
