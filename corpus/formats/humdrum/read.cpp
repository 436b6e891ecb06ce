// Humdrum's `**jazz` spine, as in the iRb corpus.
#include <cmath>
#include <map>
#include <numeric>
#include <utility>
#include <vector>

#include "base/limits.hpp"
#include "corpus/format.hpp"
#include "corpus/symbols.hpp"
#include "music/chords/notations.hpp"
#include "music/meter.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

/// In quarter notes; 0 if the record states none.
double take_humdrum_duration(std::string_view& record) {
  const auto count = take_count(record);
  const auto dots = take_while(record, [](char c) { return c == '.'; }).size();
  if (!count) return 0;
  return (*count == 0 ? 8.0 : 4.0 / std::min(*count, 1024)) * (2 - std::pow(0.5, dots));
}

/// Named stretches of bars, and the order in which they are played.
class HumdrumSections {
 public:
  void start(std::string_view name, int bar) {
    if (sections_.size() >= max_bars) throw too_many_bars();
    sections_.push_back({name, bar});
  }
  void set_order(std::string_view list) { order_ = list; }

  std::vector<int> playing_order(int bars, Tune& tune) const {
    std::vector<int> written(bars);
    std::iota(written.begin(), written.end(), 0);
    if (trim(order_).empty() || sections_.empty()) return written;
    std::map<std::string_view, std::pair<int, int>> spans;
    for (std::size_t index = 0; index < sections_.size(); ++index) {
      const int end = index + 1 < sections_.size() ? sections_[index + 1].first : bars;
      if (end > sections_[index].first) spans.try_emplace(sections_[index].name, sections_[index].first, end);
    }
    std::vector<int> order(written.begin(), written.begin() + sections_[0].first);
    for (std::string_view list = order_; !list.empty();) {
      const std::string_view name = trim(take_until(list, ','));
      const auto span = spans.find(name);
      if (span == spans.end()) {
        warn(tune, "the playing order names " + in_quotes(name) +
                       ", which has no bars; the tune is played as written");
        return written;
      }
      // One bar too many is enough for the chart to name the limit that is broken.
      if (order.size() > max_bars) break;
      order.insert(order.end(), written.begin() + span->second.first, written.begin() + span->second.second);
    }
    for (const int bar : order) written[bar] = -1;
    const auto unplayed = std::find_if(written.begin(), written.end(), [](int bar) { return bar >= 0; });
    if (unplayed != written.end())
      warn(tune, "bar " + std::to_string(*unplayed + 1) + ": the playing order leaves out this section");
    return order;
  }

 private:
  struct Section {
    std::string_view name;
    int first = 0;
  };
  std::vector<Section> sections_;
  std::string_view order_;
};

class HumdrumReader {
 public:
  HumdrumReader(Excerpt excerpt, Tune& tune) : lines_(excerpt), tune_(tune), chart_(tune) {}

  void read() {
    lines_.read_each([this](std::string_view line) { read_line(line); });
    if (!ended_ && filled_ > 0)
      throw Error("the file is cut short: it has no closing *-", {.line = lines_.number()});
    if (!ended_ && chart_.size() > 0) warn(tune_, "the file has no closing *-, and may be cut short");
    end_bar();
    chart_.play(sections_.playing_order(chart_.size(), tune_));
  }

 private:
  void read_line(std::string_view line) {
    if (line.starts_with('!')) return read_reference(line);
    if (line.starts_with("**") || (line.starts_with('*') && contains(line, "\t**"))) return find_spine(line);
    std::string_view cells = line;
    for (std::ptrdiff_t spine = 0; spine < spine_ && !cells.empty(); ++spine) take_until(cells, '\t');
    std::string_view token = trim(take_until(cells, '\t'));
    if (line.starts_with('*')) follow_spine(line);
    if (ended_ || token.empty() || token == ".") return;
    if (token.starts_with('=')) return end_bar();
    if (take_prefix(token, "*")) return read_interpretation(token);
    read_record(token);
  }

  void read_reference(std::string_view line) {
    const std::string_view name = trim(take_until(line, ':'));
    if (name.starts_with("!!!OTL") && tune_.title.empty()) tune_.title = trim(line);
    if (name.starts_with("!!!COM") && tune_.composer.size() < 1000) {
      tune_.composer.append(tune_.composer.empty() ? "" : "; ").append(trim(line));
    }
  }

  void find_spine(std::string_view line) {
    const auto at = line.find("**jazz");
    if (at == npos && has_spine_) return;  // Another spine has been added.
    if (at == npos) throw Error("no chords found: there is no **jazz spine");
    has_spine_ = true;
    spine_ = std::count(line.begin(), line.begin() + at, '\t');
  }

  /// Spines to the left may split, join, start or end, and two may change places.
  void follow_spine(std::string_view line) {
    std::ptrdiff_t place = 0;
    std::vector<std::ptrdiff_t> exchanged;
    std::optional<std::ptrdiff_t> own;
    std::string_view previous;
    for (std::ptrdiff_t spine = 0; !line.empty(); ++spine) {
      const std::string_view token = trim(take_until(line, '\t'));
      if (token == "*v" && previous == "*v") --place;
      if (spine == spine_) own = place;
      if (token == "*x" && exchanged.size() < 2) exchanged.push_back(place);
      if (spine == spine_ && token == "*^")
        chart_.warn("the **jazz spine splits, and only its left part is read");
      place += token == "*^" || token == "*+" ? 2 : token == "*-" ? 0 : 1;
      previous = token;
    }
    if (!own) return;
    spine_ = *own;
    if (exchanged.size() == 2 && (spine_ == exchanged[0] || spine_ == exchanged[1]))
      spine_ = exchanged[0] + exchanged[1] - spine_;
  }

  void read_interpretation(std::string_view token) {
    if (token.starts_with(">M") && contains(token, '/')) token.remove_prefix(1);
    if (plain_signs(token.substr(0, 8)) == "-") {
      ended_ = true;
    } else if (take_prefix(token, ">[")) {
      sections_.set_order(take_until(token, ']'));
    } else if (take_prefix(token, ">")) {
      if (contains(token, '[')) return;  // Another playing order, such as one without repeats.
      end_bar();
      sections_.start(trim(token), chart_.size());
      chart_.bar().section = trim(token);
    } else if (token.size() > 1 && token[0] == 'M' && is_digit(token[1])) {
      read_meter(token.substr(1));
    } else if (contains(token, ':') && !tune_.key) {
      tune_.key = parse_humdrum_key(take_until(token, ':'));
      for (const std::string_view mode : {"dorian", "phrygian", "lydian", "mixolydian", "locrian"}) {
        if (tune_.key && token.size() >= 3 && mode.starts_with(token))
          tune_.key = parse_key(to_string(tune_.key->tonic).append(" ").append(mode));
      }
    }
  }

  void read_meter(std::string_view text) {
    auto meter = parse_meter(text);
    if (!meter) {
      // `3/2.` gives the length of the whole bar in place of the beat's.
      meter = checked_meter(parse_count(text.substr(0, text.find('/'))).value_or(4), 4).value_or(Meter{});
      chart_.warn("unknown metre " + in_quotes(text) + ", read as " + std::to_string(meter->beats) + "/4");
    }
    chart_.bar().meter = *meter;
  }

  void read_record(std::string_view record) {
    double duration = take_humdrum_duration(record);
    if (duration == 0) chart_.warn(in_quotes(record) + " has no duration");
    if (duration == 0) duration = chart_.bar().quarters();
    while (record.ends_with(';')) record.remove_suffix(1);
    std::string_view symbol = record;
    std::string_view second;
    // Parentheses hold an alternative chord, which is no part of the main sequence.
    if (const auto open = record.find('('); open != npos && !parse_suffix(record.substr(open, 64))) {
      symbol = record.substr(0, open);
      if (const auto close = record.rfind(')'); close != npos && close > open)
        second = record.substr(close + 1);
    }
    const bool has_second = !second.empty() && is_upper(second[0]);
    if (has_second) chart_.warn("two chords in " + in_quotes(record) + " share its duration");
    add(symbol, has_second ? duration / 2 : duration);
    if (has_second) add(second, duration / 2);
  }

  void add(std::string_view symbol, double duration) {
    symbol = trim(symbol);
    while (symbol.ends_with(';')) symbol.remove_suffix(1);
    if (symbol == "r") {
      chart_.add_chord(no_chord(), filled_);
    } else if (const auto parts = split_humdrum_chord(symbol.substr(0, 200))) {
      chart_.add_chord(chord_or_guess(symbol, {parts->root, parts->suffix, parts->bass}, chart_), filled_);
    } else if (chart_.last_chord()) {
      chart_.warn(in_quotes(symbol) + " is no chord; the one before goes on");
    } else {
      throw unknown_symbol(symbol);
    }
    filled_ += duration;
    if (++records_ > max_bars) throw too_many_chords();
  }

  void end_bar() {
    if (filled_ == 0) return;
    if (std::abs(filled_ - chart_.bar().quarters()) > time_tolerance) {
      chart_.warn("the durations do not add up to the bar, and are scaled to fit it");
    }
    chart_.end_bar(std::exchange(filled_, 0));
  }

  Lines lines_;
  Tune& tune_;
  Chart chart_;
  HumdrumSections sections_;
  std::ptrdiff_t spine_ = 0;
  double filled_ = 0;
  int records_ = 0;
  bool has_spine_ = false;
  bool ended_ = false;
};

bool recognises_humdrum(std::string_view head) {
  Lines lines(head);
  while (lines.next() && lines.text().starts_with('!')) {
    if (lines.text().starts_with("!!!") && contains(lines.text(), ':')) return true;
  }
  const std::string_view line = lines.text();
  return contains(line, "**jazz") || line.starts_with("**kern") || line.starts_with("*>") ||
         line.starts_with("*M4/");
}

}  // namespace

const Format humdrum_format{"humdrum", recognises_humdrum, nullptr,
                            [](Excerpt excerpt, Tune& tune) { HumdrumReader(excerpt, tune).read(); }};

}  // namespace jazzccg
