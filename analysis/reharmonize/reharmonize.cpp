// Draws sets of edits that fit together, ranks the results, and keeps those that stay in the home key.
#include "jazzccg/reharmonize.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <random>
#include <set>
#include <utility>

#include "analysis/harmony.hpp"
#include "analysis/reharmonize/moves.hpp"
#include "models/parts.hpp"
#include "models/sentence.hpp"
#include "music/played_bars.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace analysis::reharmony {
namespace {

using Edits = std::vector<const Edit*>;

void check_request(const Tune& tune, const Model& model, const ReharmonizeOptions& options) {
  if (options.count < 1 || options.count > max_variants)
    throw Error(
        fmt::format("the count of variants must be from 1 to {}, not {}", max_variants, options.count));
  if (std::isnan(options.amount) || options.amount < 0 || options.amount > 1)
    throw Error(fmt::format("the amount must be from 0 to 1, not {}", options.amount));
  const int bars = count(played_bars(tune));
  const int last = options.last_bar == 0 ? bars : options.last_bar;
  if (options.first_bar < 1 || options.first_bar > last || last > bars) {
    throw Error(fmt::format("bars {}-{} are not within the tune, which has {}", options.first_bar,
                            options.last_bar == 0 ? std::max(options.first_bar, bars) : last, bars),
                {.tune = tune.title});
  }
  for (const std::string& move : options.moves) {
    if (const auto names = move_names(model); std::ranges::count(names, move) == 0)
      throw Error(fmt::format("\"{}\" is not one of the moves: {}", move, fmt::join(names, ", ")));
  }
}

class Reharmonizer {
 public:
  Reharmonizer(const Tune& tune, const Model& model, const ReharmonizeOptions& options)
      : tune_(tune),
        model_(model),
        options_(options),
        last_bar_(options.last_bar == 0 ? count(tune.bars) : options.last_bar),
        analysis_(analyze(tune, model)),
        passages_(passages_of(tune, analysis_)),
        random_(options.seed) {}

  std::vector<Variant> variants() {
    const Lexicon& lexicon = parts_of(model_).lexicon();
    if (options_.amount > 0) {
      edits_ = options_.simplify ? simplifying_edits(tune_, passages_, analysis_.parse->best, lexicon)
                                 : possible_edits(passages_, lexicon);
    }
    std::erase_if(edits_, [&](const Edit& edit) { return !is_allowed(edit); });
    std::vector<Variant> found;
    if (options_.simplify || options_.amount == 0) {
      Edits all;
      for (const Edit& edit : edits_) all.push_back(&edit);
      found.push_back(variant_of(all));
    } else {
      found = search();
    }
    const double original_distance = distance_of(tune_);
    for (int i = 0; i < count(found); ++i) {
      found[i].number = i + 1;
      found[i].distance = distance_of(found[i].tune);
      found[i].original_distance = original_distance;
    }
    return found;
  }

 private:
  int first_bar_of(const Edit& edit) const { return bar_at(tune_, edit.from); }
  int last_bar_of(const Edit& edit) const { return bar_at(tune_, edit.to - 2 * time_tolerance); }
  double distance_of(const Tune& tune) const {
    return analyze(tune, model_, {.method = Method::pitch_space}).distance.value_or(0);
  }

  bool is_allowed(const Edit& edit) const {
    const auto is_named = [&](const std::string& name) { return name == edit.move || name == edit.schema; };
    if (!options_.moves.empty() && std::ranges::none_of(options_.moves, is_named)) return false;
    return first_bar_of(edit) + 1 >= options_.first_bar && last_bar_of(edit) < last_bar_ &&
           !clashes_with_melody(tune_, passages_[edit.passage], edit);
  }

  /// A choice is one edit in every playing of its bars. An edit that does not suit them all is dropped.
  std::vector<Edits> choices() const {
    const std::vector<int> firsts = first_playings(tune_);
    std::vector<int> playings(firsts.size());
    for (int bar = options_.first_bar - 1; bar < last_bar_; ++bar) ++playings[firsts[bar]];
    std::map<std::string, Edits> alike;
    for (const Edit& edit : edits_) {
      const int bar = first_bar_of(edit);
      std::string what = fmt::format("{} {}", firsts[bar], firsts[last_bar_of(edit)]);
      for (const Chord& chord : edit.chords)
        what += fmt::format(" {}@{:g}", chord.symbol, chord.onset - tune_.bars[bar].onset);
      Edits& group = alike[what];
      if (group.empty() || group.back()->passage != edit.passage) group.push_back(&edit);
    }
    std::vector<Edits> found;
    for (auto& [what, group] : alike) {
      bool is_everywhere = true;
      for (int bar = first_bar_of(*group[0]); bar <= last_bar_of(*group[0]); ++bar)
        is_everywhere = is_everywhere && playings[firsts[bar]] == count(group);
      if (is_everywhere) found.push_back(std::move(group));
    }
    return found;
  }

  /// The standard distributions differ between libraries, and a seed must not.
  double uniform() { return (static_cast<double>(random_()) + 0.5) / 4294967296.0; }

  /// Edits of about `share` of the passages that allow one, none bolder than `limit`.
  Edits draw(const std::vector<Edits>& all, double share, double limit) {
    std::vector<std::pair<double, const Edits*>> order;
    std::set<int> open;
    for (const Edits& choice : all) {
      if (choice[0]->boldness > limit) continue;
      // A race of exponential clocks draws without replacement. Bold moves gain as the amount grows.
      const double weight = std::exp(-4 * (1 - options_.amount) * choice[0]->boldness - choice[0]->boldness);
      order.emplace_back(-std::log(uniform()) / weight, &choice);
      for (const Edit* edit : choice) open.insert(edit->passage);
    }
    std::ranges::sort(order);
    const int size = count(passages_);
    Edits by_passage(size);
    const auto takes_start = [&](const Edit* edit) {
      return edit != nullptr && edit->from <= passages_[edit->passage].chord.onset;
    };
    // An edit counts on the chords on both sides of it.
    const auto fits = [&](const Edit* edit) {
      const int at = edit->passage;
      return by_passage[at] == nullptr && !takes_start(by_passage[(at + 1) % size]) &&
             (!takes_start(edit) || by_passage[(at + size - 1) % size] == nullptr);
    };
    int wanted = std::max(1, static_cast<int>(share * count(open) + uniform()));
    for (const auto& [time, choice] : order) {
      if (wanted <= 0 || !std::ranges::all_of(*choice, fits)) continue;
      for (const Edit* edit : *choice) by_passage[edit->passage] = edit;
      wanted -= count(*choice);
    }
    std::erase(by_passage, nullptr);
    return by_passage;
  }

  std::vector<Variant> search() {
    constexpr int rounds = 6;
    constexpr int draws_per_variant = 4;
    const std::vector<Edits> all = choices();
    std::set<Edits> seen = {{}};
    std::vector<Variant> found;
    for (int round = 0; round < rounds && count(found) < options_.count; ++round) {
      // Later rounds look further afield. A move that is asked for by name is never too bold.
      const double limit = options_.moves.empty() ? options_.amount + (round < rounds / 2 ? 0.1 : 0.3) : 1;
      std::vector<Variant> drawn;
      for (int i = 0; i < draws_per_variant * options_.count * (round + 1); ++i) {
        const double share = round < 2 ? options_.amount : std::min(1.0, 2 * options_.amount) * uniform();
        if (const auto [edits, is_new] = seen.insert(draw(all, share, limit)); is_new)
          drawn.push_back(variant_of(*edits));
      }
      std::ranges::stable_sort(drawn, std::greater(), &Variant::log_probability);
      for (Variant& variant : drawn) {
        if (count(found) == options_.count) break;
        const auto is_same = [&](const Variant& other) { return other.tune.chords == variant.tune.chords; };
        if (std::ranges::none_of(found, is_same) &&
            plain_key(analyze(variant.tune, model_).home_key) == plain_key(analysis_.home_key))
          found.push_back(std::move(variant));
      }
    }
    std::ranges::stable_sort(found, std::greater(), &Variant::log_probability);
    return found;
  }

  Change change_of(const Edit& edit) const {
    Change change{std::string(edit.move),
                  std::string(edit.schema),
                  first_bar_of(edit) + 1,
                  edit.from,
                  edit.to - edit.from,
                  {passages_[edit.passage].chord.symbol},
                  {},
                  edit.explanation};
    for (const Chord& chord : edit.chords) change.after.push_back(chord.symbol);
    return change;
  }

  /// The edits are in order.
  Variant variant_of(const Edits& edits) const {
    Variant variant{.home_key = analysis_.home_key};
    // Labels and trees belong to the old chords.
    Tune& tune = variant.tune = {.title = tune_.title,
                                 .composer = tune_.composer,
                                 .meter = tune_.meter,
                                 .key = tune_.key,
                                 .timed = tune_.timed,
                                 .bars = tune_.bars,
                                 .origin = tune_.origin,
                                 .capo = tune_.capo,
                                 .melody = tune_.melody};
    auto old = tune_.chords.begin();
    for (const Edit* edit : edits) {
      for (; old != tune_.chords.end() && old->onset < edit->to - time_tolerance; ++old) {
        if (old->onset < edit->from - time_tolerance) append_chord(tune, *old);
      }
      for (const Chord& chord : edit->chords) append_chord(tune, chord);
      variant.changes.push_back(change_of(*edit));
    }
    for (; old != tune_.chords.end(); ++old) append_chord(tune, *old);
    settle_chords(tune, passages_.back().end);
    tune.timed = tune.timed || tune.chords.size() != tune_.chords.size();
    if (const std::vector<Word> words = sentence_of(tune).words; !words.empty())
      variant.log_probability = parts_of(model_).hmm_path().decode(words).log_probability / count(words);
    return variant;
  }

  const Tune& tune_;
  const Model& model_;
  const ReharmonizeOptions& options_;
  int last_bar_;
  Analysis analysis_;
  std::vector<Passage> passages_;
  std::vector<Edit> edits_;
  std::mt19937 random_;
};

}  // namespace
}  // namespace analysis::reharmony

std::vector<std::string> move_names(const Model& model) {
  using namespace analysis::reharmony;
  std::vector<std::string> names(move_kinds.begin(), move_kinds.end());
  const Lexicon& lexicon = parts_of(model).lexicon();
  for (int id = 0; id < lexicon.schema_count(); ++id) {
    if (is_move(lexicon, SchemaId(id))) names.push_back(lexicon[SchemaId(id)].name);
  }
  return names;
}

std::vector<Variant> reharmonize(const Tune& tune, const Model& model, const ReharmonizeOptions& options) {
  analysis::reharmony::check_request(tune, model, options);
  return analysis::reharmony::Reharmonizer(tune, model, options).variants();
}

}  // namespace jazzccg
