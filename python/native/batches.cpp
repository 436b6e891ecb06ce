// Work on each of a list of tunes. A bad tune gives its exception in the place of its result.
#include <tbb/parallel_for.h>

#include <variant>

#include "python/native/module.hpp"
#include "python/native/request.hpp"
#include "python/native/watch.hpp"

namespace jazzccg::python {
namespace {

template <class Result>
using Outcome = std::variant<Result, Error>;

template <class Result>
Outcome<Result> attempt(const auto& work) try {
  return work();
} catch (const Error& error) {
  return error;
}

template <class Result>
nb::list list_of(std::vector<Outcome<Result>> outcomes) {
  nb::list list;
  for (Outcome<Result>& outcome : outcomes) {
    Result* result = std::get_if<Result>(&outcome);
    list.append(result != nullptr ? nb::cast(std::move(*result)) : exception_of(std::get<Error>(outcome)));
  }
  return list;
}

auto without_gil(const auto& work) {
  const nb::gil_scoped_release released;
  return work();
}

template <auto work>
nb::list for_each_tune(const std::vector<const Tune*>& tunes, const Request& request, nb::handle show) {
  using Result = decltype(work(*tunes[0], request));
  std::vector<Outcome<Result>> outcomes(tunes.size());
  const auto do_one = [&](std::size_t index) {
    outcomes[index] = attempt<Result>([&] { return work(*tunes[index], request); });
    if (auto* error = std::get_if<Error>(&outcomes[index])) *error = error->within(tunes[index]->origin);
  };
  // Starting threads takes longer than a tune does.
  if (tunes.size() == 1) {
    const nb::gil_scoped_release released;
    do_one(0);
  } else {
    Watch watch(show, request.jobs);
    std::atomic<std::size_t> done = 0;
    watch.run([&] {
      tbb::parallel_for(std::size_t{0}, tunes.size(), [&](std::size_t index) {
        if (watch.is_stopped()) return;
        do_one(index);
        watch.say(std::to_string(++done) + " of " + std::to_string(tunes.size()) + " tunes");
      });
    });
  }
  return list_of(std::move(outcomes));
}

Parse parse_one(const Tune& tune, const Request& request) {
  return request.model().parse(tune, request.analysis.parse);
}

Analysis analyze_one(const Tune& tune, const Request& request) {
  AnalysisOptions options = request.analysis;
  options.method =
      request.method.value_or(options.parse.pins.empty() ? usual_method(tune) : Method::cadences);
  return analyze(tune, request.model(), options);
}

std::vector<Variant> reharmonize_one(const Tune& tune, const Request& request) {
  return reharmonize(tune, request.model(), request.reharmony);
}

/// Empty for a chart. A score keeps its style unless the call names one.
std::optional<Tune> hear_again(const Tune& tune, const Request& request) {
  if (!tune.score) return {};
  const ScoreStyle own = usual_method(tune) == Method::polyphonic ? ScoreStyle::classical : ScoreStyle::pop;
  return with_chords(tune, request.model(), request.weights.value_or(ScoreWeights::learnt),
                     request.style.value_or(own));
}

/// The tunes of several inputs, in order.
class Inputs {
 public:
  explicit Inputs(const Request& request) : request_(request) {}

  /// A source is the `bytes` of a file, or its path.
  void add(nb::handle source) {
    if (nb::bytes bytes; nb::try_cast(source, bytes, false)) {
      sources_.emplace_back(std::string(bytes.c_str(), bytes.size()));
    } else {
      sources_.emplace_back(nb::cast<std::filesystem::path>(source));
    }
  }

  std::vector<PendingTune> take(std::size_t most) {
    std::vector<PendingTune> tunes;
    while (tunes.size() < most && (reader_ || next_ < sources_.size())) {
      if (!reader_) reader_ = std::visit([&](auto& source) { return open(source); }, sources_[next_++]);
      if (std::optional<PendingTune> tune = reader_->next()) {
        tunes.push_back(std::move(*tune));
      } else {
        reader_.reset();
      }
    }
    return tunes;
  }

  Outcome<Tune> finish(const PendingTune& pending) const {
    return attempt<Tune>([&] {
      Tune tune = pending();
      if (!tune.score) return tune;
      const Place origin = tune.origin;
      try {
        return with_chords(std::move(tune), request_.model(), request_.weights.value_or(ScoreWeights::learnt),
                           request_.style);
      } catch (const Error& error) {
        throw error.within(origin);
      }
    });
  }

 private:
  TuneReader open(std::string& bytes) const {
    return TuneReader::from_bytes(std::move(bytes), "",
                                  {.format = request_.format, .default_title = "Untitled"});
  }
  /// In Python, `-` is a file like any other.
  TuneReader open(std::filesystem::path& path) const {
    return TuneReader::open(path == "-" ? "./-" : path, {.format = request_.format});
  }

  const Request& request_;
  std::vector<std::variant<std::string, std::filesystem::path>> sources_;
  std::size_t next_ = 0;
  std::optional<TuneReader> reader_;
};

nb::list read_sources(const nb::list& sources, const Request& request, nb::handle show) {
  Inputs inputs(request);
  for (const nb::handle source : sources) inputs.add(source);
  std::vector<Outcome<Tune>> tunes;
  std::vector<PendingTune> pending;
  {
    const nb::gil_scoped_release released;
    pending = inputs.take(2);
    if (pending.size() == 1) tunes.push_back(inputs.finish(pending.front()));
  }
  if (pending.size() < 2) return list_of(std::move(tunes));
  Watch watch(show, request.jobs);
  watch.run([&] {
    // Taking a few at a time bounds the text that is held.
    for (; !pending.empty() && !watch.is_stopped(); pending = inputs.take(256)) {
      const std::size_t first = tunes.size();
      tunes.resize(first + pending.size());
      tbb::parallel_for(std::size_t{0}, pending.size(), [&](std::size_t index) {
        if (!watch.is_stopped()) tunes[first + index] = inputs.finish(pending[index]);
      });
      watch.say(std::to_string(tunes.size()) + " tunes read");
    }
  });
  return list_of(std::move(tunes));
}

/// The usual call in one step: the tune, and its result. None unless the source is one tune without faults,
/// since Python then has more to say.
template <auto work>
nb::object at_once(nb::handle source, const Request& request) try {
  if (const Tune* tune = nullptr; nb::try_cast(source, tune)) {
    if (tune->score && request.changes_chords()) return nb::none();
    return nb::make_tuple(source, without_gil([&] { return work(*tune, request); }));
  }
  Inputs inputs(request);
  inputs.add(source);
  Outcome<Tune> read;
  auto result = without_gil([&]() -> std::optional<decltype(work(Tune{}, request))> {
    const std::vector<PendingTune> pending = inputs.take(2);
    if (pending.size() != 1) return {};
    read = inputs.finish(pending.front());
    const Tune* tune = std::get_if<Tune>(&read);
    if (tune == nullptr) return {};
    return work(*tune, request);
  });
  if (!result) return nb::none();
  return nb::make_tuple(std::get<Tune>(std::move(read)), std::move(*result));
} catch (const Error&) {
  return nb::none();
}

}  // namespace

void add_batches(nb::module_& module) {
  module.def("read", read_sources);
  module.def("hear_again", for_each_tune<hear_again>);
  module.def("parse", for_each_tune<parse_one>);
  module.def("analyze", for_each_tune<analyze_one>);
  module.def("reharmonize", for_each_tune<reharmonize_one>);
  module.def("parse_at_once", at_once<parse_one>);
  module.def("analyze_at_once", at_once<analyze_one>);
  module.def("reharmonize_at_once", at_once<reharmonize_one>);
}

}  // namespace jazzccg::python
