// The page's commands. web/page/protocol.ts has the types of their options and answers.
#include <fmt/format.h>

#include <variant>

#include "jazzccg/analysis_views.hpp"
#include "jazzccg/pins.hpp"
#include "jazzccg/play.hpp"
#include "jazzccg/read.hpp"
#include "jazzccg/reharmonize.hpp"
#include "jazzccg/scores.hpp"
#include "jazzccg/write.hpp"
#include "web/engine/commands.hpp"

namespace jazzccg::web {
namespace {

/// A browser stalls on a longer list, or on the drawing of a longer tune.
constexpr std::size_t most_tunes = 5000;
constexpr std::size_t most_chords_or_bars = 1000;

/// The open file. A score gets its chords when it is first chosen.
std::vector<std::variant<Tune, Error>> tunes;

std::string prose(std::string_view words) { return json_text(with_music_signs(words)); }

template <class Items, class Write>
std::string list_of(const Items& items, Write write) {
  std::vector<std::string> parts;
  parts.reserve(items.size());
  for (const auto& item : items) parts.push_back(write(item));
  return json_list(parts);
}

std::string open_file(Request& request, std::string bytes) {
  const std::string name = request.text("name").value_or("");
  TuneReader reader = TuneReader::from_bytes(std::move(bytes), name.empty() ? "input" : name,
                                             {.default_title = name.empty() ? "Untitled" : ""});
  tunes.clear();
  while (const std::optional<PendingTune> pending = reader.next()) {
    if (tunes.size() == most_tunes)
      throw Error(fmt::format("this page lists at most {} tunes; the program takes any number", most_tunes));
    try {
      tunes.emplace_back((*pending)());
    } catch (const Error& error) {
      tunes.emplace_back(error);
    }
  }
  if (tunes.empty()) throw Error("the input holds no tunes");
  return list_of(tunes, [](const std::variant<Tune, Error>& entry) {
    const Tune* tune = std::get_if<Tune>(&entry);
    if (tune == nullptr) return json_fault(std::get<Error>(entry));
    return fmt::format(R"({{"title":{},"composer":{}}})", json_text(tune->title), json_text(tune->composer));
  });
}

const Tune& chosen_tune(Request& request) {
  auto& entry = tunes.at(request.integer("tune", 0, most_tunes, 0));
  if (const Error* error = std::get_if<Error>(&entry)) throw Error(*error);
  Tune& tune = std::get<Tune>(entry);
  if (tune.chords.empty()) tune = with_chords(tune, Model::builtin());
  if (std::max(tune.chords.size(), tune.bars.size()) > most_chords_or_bars) {
    throw Error(
        fmt::format("the tune has {} chords in {} bars, and this page draws at most {} of either; the "
                    "program takes longer tunes",
                    tune.chords.size(), tune.bars.size(), most_chords_or_bars));
  }
  return tune;
}

/// The tune as the page shows it: moved, varied and pinned.
class Subject {
 public:
  explicit Subject(Request& request) : written_(chosen_tune(request)), tune_(written_) {
    const int semitones = request.integer("transpose", -11, 11, 0);
    if (semitones != 0) tune_ = transposed(tune_, semitones);
    const std::optional<std::string> variation = request.text("variation");
    if (variation) vary(request, variation == "simplify");
    // The page draws repeats played out, and its pins count the bars that it draws.
    for (std::size_t bar = 0; bar < tune_.bars.size(); ++bar) tune_.bars[bar].written = bar + 1;
    for (const std::string& text : request.texts("pins")) add_pin(text, semitones);
  }

  std::string show(View view) const {
    const Analysis analysis = analysed(View::chart);
    const std::string html = to_html_part(tune_, view == View::chart ? analysis : analysed(view), view);
    const auto measure_json = [&](const Bar& bar) { return std::to_string(measure_of(tune_, bar.written)); };
    const auto change_json = [](const Change& change) {
      return fmt::format(R"({{"bar":{},"onset":{},"duration":{},"why":{}}})", change.bar, change.onset,
                         change.duration, prose(change.explanation));
    };
    return fmt::format(
        R"({{"analysis":{},"html":{},"key":{},"text":{},"measures":{},"pins":{},"changes":{}}})",
        to_jsonl(tune_, analysis), json_text(html), prose(to_string(analysis.home_key, analysis.home_mode)),
        json_text(to_chart_text(written_)), list_of(tune_.bars, measure_json), json_list(pin_reports_),
        list_of(changes_, change_json));
  }

  std::string explain(int index) const {
    const ChordAnalysis heard = analysed(View::chart).chords.at(index);
    std::vector<std::string> scale;
    for (int note = 0; heard.scale && note < heard.scale->size; ++note)
      scale.push_back(prose(to_string(heard.scale->notes[note])));
    const auto choice_json = [](const ChordChoice& choice) {
      return fmt::format(R"({{"pin":{},"schema":{},"probability":{},"role":{},"heard":{}}})",
                         json_text(to_string(choice.pin)), json_text(choice.pin.schema), choice.probability,
                         prose(choice.role), prose(in_its_key(choice.analysis)));
    };
    return fmt::format(R"({{"symbol":{},"heard":{},"sentence":{},"scale":{},"notes":{},"choices":{}}})",
                       prose(tune_.chords[index].symbol), prose(in_its_key(heard)), prose(heard.explanation),
                       prose(heard.scale ? to_string(*heard.scale) : ""), json_list(scale),
                       list_of(choices_for(tune_, Model::builtin(), index, pins_), choice_json));
  }

  std::string notes() const {
    return list_of(accompaniment(tune_), [](const SoundingNote& note) {
      return fmt::format(R"({{"pitch":{},"onset":{},"duration":{},"bass":{}}})", note.pitch, note.onset,
                         note.duration, note.bass);
    });
  }

  std::string write(std::string_view format, View view) const {
    if (format == "svg") return to_svg(tune_, analysed(view), view);
    if (format == "text") return to_chart_text(tune_);
    return to_musicxml(tune_);
  }

  std::string ireal() const {
    const IRealLink link = to_ireal_link(tune_, Model::builtin());
    return fmt::format(R"({{"line":{},"warning":{}}})", json_text(link.line), json_text(link.warning));
  }

 private:
  static std::string in_its_key(const ChordAnalysis& chord) {
    return chord.numeral.empty() ? "" : chord.numeral + " in " + to_string(chord.key);
  }

  void vary(Request& request, bool simplify) {
    std::vector<Variant> variants =
        reharmonize(tune_, Model::builtin(),
                    {.count = 1,
                     .amount = request.number("amount", 0, 1, ReharmonizeOptions().amount),
                     .seed = static_cast<std::uint32_t>(request.integer("seed", 0, UINT32_MAX, 0)),
                     .simplify = simplify});
    if (variants.empty()) return;
    tune_ = std::move(variants.front().tune);
    changes_ = std::move(variants.front().changes);
  }

  /// A pin that the tune or an earlier pin does not allow is set aside, so that editing never blocks the
  /// page.
  void add_pin(const std::string& text, int semitones) {
    std::string value = text;
    std::string refusal;
    try {
      ParseOptions trial{.pins = pins_};
      const Pin& pin = trial.pins.emplace_back(transposed(parse_pin(text), semitones));
      value = pin.key ? to_string(pin.key->key, pin.key->mode) : pin.schema;
      Model::builtin().parse(tune_, trial);
      pins_ = trial.pins;
    } catch (const Error& error) {
      refusal = error.cause();
    }
    pin_reports_.push_back(fmt::format(R"({{"pin":{},"value":{},"refusal":{}}})", json_text(text),
                                       prose(value), json_text(refusal)));
  }

  Analysis analysed(View view) const {
    AnalysisOptions options{.parse = {.derivation = view == View::derivation, .pins = pins_}};
    if (view == View::tree) options.method = Method::tree;
    if (view == View::chart && pins_.empty()) options.method = usual_method(tune_);
    return analyze(tune_, Model::builtin(), options);
  }

  const Tune& written_;
  Tune tune_;
  std::vector<Change> changes_;
  std::vector<Pin> pins_;
  std::vector<std::string> pin_reports_;
};

}  // namespace

std::string run_for_page(std::string_view command, Request& request, std::string& bytes) {
  if (command == "open") return open_file(request, std::move(bytes));
  if (command == "transposePin") {
    const Pin pin = parse_pin(request.text("pin").value_or(""));
    return json_text(to_string(transposed(pin, request.integer("semitones", -11, 11, 0))));
  }
  const Subject subject(request);
  const View view = request.choice<View>("view").value_or(View::chart);
  if (command == "show") return subject.show(view);
  if (command == "explain") return subject.explain(request.integer("chord", 0, max_chords, 0));
  if (command == "notes") return subject.notes();
  if (command == "ireal") return subject.ireal();
  if (command == "write") return json_text(subject.write(request.text("format").value_or(""), view));
  throw Error("the engine has no such command");
}

}  // namespace jazzccg::web
