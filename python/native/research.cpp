// Training and evaluation.
#include "jazzccg/any_data.hpp"
#include "jazzccg/names.hpp"
#include "jazzccg/output_file.hpp"
#include "python/native/module.hpp"
#include "python/native/request.hpp"
#include "python/native/watch.hpp"

namespace jazzccg::python {
namespace {

/// Gives what `work` makes of the call's training options, through which it tells of its progress.
template <class Work>
auto watched(const Request& request, nb::handle show, Work work) {
  Watch watch(show, request.jobs);
  TrainOptions training = request.training;
  training.progress = [&](std::string_view message) { watch.say(message); };
  std::optional<decltype(work(training))> result;
  watch.run([&] { result = work(training); });
  return std::move(*result);
}

/// Its warnings, and its text in each format.
nb::tuple written_report(const AnyReport& report, bool per_fold) {
  nb::dict formats;
  for (const std::string& name : names_of<ReportFormat>())
    formats[name.c_str()] = text(to_string(report, named<ReportFormat>(name), per_fold));
  if (const auto html = page_of(report)) formats["html"] = text(*html);
  return nb::make_tuple(texts(warnings_of(report)), formats);
}

Model train_on(const LabelledData& data, const Request& request, nb::handle show) {
  return watched(request, show, [&](const TrainOptions& training) { return train_model(data, training); });
}

nb::tuple evaluate_on(const LabelledData& data, const Request& request, nb::handle show) {
  const EvaluationOptions options{request.parsers.empty() ? std::vector{Parser::loglinear} : request.parsers,
                                  request.analysis.parse};
  const AnyReport report = watched(request, show, [&](const TrainOptions& /*training*/) {
    return evaluate_any(data, request.model(), options, request.predictions);
  });
  return written_report(report, false);
}

nb::tuple cross_validate_on(const LabelledData& data, const Request& request, nb::handle show,
                            const std::optional<std::filesystem::path>& folder) {
  EvaluationOptions options{.parsing = request.analysis.parse};
  if (!request.parsers.empty()) options.parsers = request.parsers;
  std::error_code fault;
  if (folder) std::filesystem::create_directories(*folder, fault);
  if (fault) throw Error("cannot make the folder: " + fault.message(), {.file = *folder});
  std::vector<Predictions> predictions;
  const AnyReport report = watched(request, show, [&](const TrainOptions& training) {
    return cross_validate_any(data, request.folds, options, training, folder ? &predictions : nullptr);
  });
  for (const Predictions& run : predictions) {
    OutputFile file(*folder / run.file_name);
    file.write(run.lines);
    file.commit();
  }
  return written_report(report, request.per_fold);
}

}  // namespace

void add_research(nb::module_& module) {
  nb::class_<AnalysedScore>(module, "AnalysedScore").def_ro("tune", &AnalysedScore::tune);
  module.def("holds_analysed_scores", holds_analysed_scores);
  module.def("read_analysed_scores",
             [](const std::filesystem::path& folder, const Request& request, nb::handle show) {
               return watched(request, show,
                              [&](const TrainOptions& /*training*/) { return read_analysed_scores(folder); });
             });
  nb::class_<LabelledData>(module, "LabelledData")
      .def(nb::init<>())
      .def("add_score", [](LabelledData& data, const AnalysedScore& score) { data.scores.push_back(score); })
      .def("add_tunes", [](LabelledData& data,
                           std::vector<Tune> tunes) { return texts(sort_tunes(std::move(tunes), data)); })
      .def("why_idle",
           [](const LabelledData& data, std::string_view option) { return why_idle(option, data); })
      .def("train", train_on)
      .def("evaluate", evaluate_on)
      .def("cross_validate", cross_validate_on, nb::arg(), nb::arg(), nb::arg().none());
}

}  // namespace jazzccg::python
