// Tunes, results and models, with the library's views of them.
#include "jazzccg/analysis_views.hpp"
#include "jazzccg/bytes.hpp"
#include "jazzccg/names.hpp"
#include "jazzccg/reharmonize.hpp"
#include "jazzccg/scores.hpp"
#include "jazzccg/write.hpp"
#include "python/native/module.hpp"

namespace jazzccg::python {
namespace {

template <class Value>
nb::class_<Value> picklable(nb::module_& module, const char* name) {
  return nb::class_<Value>(module, name)
      .def("__getstate__",
           [](const Value& value) {
             const std::string bytes = to_bytes(value);
             return nb::bytes(bytes.data(), bytes.size());
           })
      .def("__setstate__", [](Value& value, const nb::bytes& bytes) {
        new (&value) Value(from_bytes<Value>({bytes.c_str(), bytes.size()}));
      });
}

std::string page(const Article& article) { return to_html({&article, 1}); }

Error unknown_format(const std::string& format) { return Error("this cannot be written as " + format); }

std::string written(const Parse& parse, const Tune& tune, const std::string& format) {
  if (format == "jsonl") return to_jsonl(tune, parse);
  if (format == "text") return to_text(tune, parse);
  if (format == "text with logical form") return to_text(tune, parse, {.logical_form = true});
  if (format == "html") return page(to_article(tune, parse));
  if (format == "latex") return to_latex_document(to_latex(tune, parse));
  throw unknown_format(format);
}

std::string written(const Analysis& analysis, const Tune& tune, const std::string& format) {
  if (format == "jsonl") return to_jsonl(tune, analysis);
  if (format == "text") return to_text(tune, {&analysis, 1});
  if (format == "csv") return analysis_csv_header() + to_csv(tune, analysis);
  if (format == "html") return page(to_article(tune, {&analysis, 1}));
  if (format == "latex") return to_latex_document(to_latex(tune, analysis));
  if (format == "musicxml") return to_annotated_musicxml(tune, analysis);
  if (format == "romantext") return to_romantext(tune, analysis);
  throw unknown_format(format);
}

std::string written(const Variant& variant, const Tune& original, const std::string& format) {
  if (format == "jsonl") return to_jsonl(variant);
  if (format == "text") return to_text(original, {&variant, 1});
  if (format == "article") return to_article(original, {&variant, 1}).html;
  if (format == "html") return page(to_article(original, {&variant, 1}));
  throw unknown_format(format);
}

std::string written(const Tune& tune, const std::string& format) {
  if (format == "jsonl") return to_jsonl(tune);
  if (format == "text") return to_chart_text(tune);
  if (format == "musicxml") return to_musicxml(tune);
  throw unknown_format(format);
}

template <class Result>
nb::class_<Result> result(nb::module_& module, const char* name) {
  auto type = picklable<Result>(module, name);
  type.def("write", [](const Result& value, const Tune& tune, const std::string& format) {
    return text(written(value, tune, format));
  });
  if constexpr (!std::is_same_v<Result, Variant>) {
    type.def("draw", [](const Result& value, const Tune& tune, std::string_view view) {
      return text(to_svg(tune, value, named<View>(view)));
    });
  }
  return type;
}

nb::list bars_of(const Tune& tune) {
  nb::list bars;
  for (const Bar& bar : tune.bars)
    bars.append(nb::make_tuple(bar.onset, bar.duration, bar.meter.beats, bar.meter.unit));
  return bars;
}

/// For each chord, the names of its notes and of its bass.
nb::list spellings_of(const Tune& tune) {
  nb::list chords;
  for (const Chord& chord : tune.chords) {
    nb::list notes;
    for (const NoteName note : notes_of(chord)) notes.append(to_string(note));
    chords.append(nb::make_tuple(notes, chord.bass ? std::optional(to_string(*chord.bass)) : std::nullopt));
  }
  return chords;
}

/// What the table of a parse shows of each chord, and its JSON does not.
nb::list targets_of(const Parse& parse) {
  nb::list chords;
  for (const ChordReading& chord : parse.best.chords) {
    nb::dict fields;
    if (chord.point) {
      fields["stands_for"] = to_string(chord.stands_for);
      fields["function"] = letter_of(parse.best.path[*chord.point].function);
      fields["tonic"] = to_string(chord.tonic);
      fields["depth"] = chord.depth;
    }
    chords.append(fields);
  }
  return chords;
}

void add_tune(nb::module_& module) {
  picklable<Tune>(module, "Tune")
      .def_prop_ro("title", [](const Tune& tune) { return text(tune.title); })
      .def_prop_ro("file", [](const Tune& tune) { return text(tune.origin.file); })
      .def_prop_ro(
          "warnings",
          [](const Tune& tune) {
            nb::list lines;
            for (const std::string& warning : tune.warnings)
              lines.append(text(Error(warning, {.file = tune.origin.file, .tune = tune.title}).what()));
            return lines;
          })
      .def("bars", bars_of)
      .def("spellings", spellings_of)
      .def("write", [](const Tune& tune, const std::string& format) { return text(written(tune, format)); })
      .def("link",
           [](const Tune& tune) {
             const IRealLink link = to_ireal_link(tune, Model::builtin());
             return nb::make_tuple(text(link.line), text(link.warning));
           })
      .def("moved_by", [](const Tune& tune, int semitones) { return transposed(tune, semitones); })
      .def("moved_to", [](const Tune& tune, const std::string& name) {
        if (const auto key = parse_key(name, Mode::unknown)) return transposed(tune, *key);
        throw Error('"' + name + R"(" is not a key such as "Eb")");
      });
}

}  // namespace

void add_values(nb::module_& module) {
  add_tune(module);
  result<Parse>(module, "Parse").def("targets", targets_of);
  result<Analysis>(module, "Analysis").def_prop_ro("home_key", [](const Analysis& analysis) {
    return to_string(analysis.home_key);
  });
  result<Variant>(module, "Variant").def("tune", [](const Variant& variant) { return variant.tune; });
  const nb::call_guard<nb::gil_scoped_release> unlocked;
  picklable<Model>(module, "Model")
      .def_static("builtin", [] { return Model::builtin(); })
      .def_static("load", &Model::load, unlocked)
      .def("save", &Model::save, unlocked)
      .def("json", [](const Model& model) { return text(to_json(model.info())); })
      .def("text", [](const Model& model) { return text(to_text(model.info())); });
}

}  // namespace jazzccg::python
