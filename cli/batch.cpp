#include "cli/batch.hpp"

#include <tbb/global_control.h>
#include <tbb/parallel_pipeline.h>

#include <atomic>
#include <optional>
#include <utility>

#include "cli/inputs.hpp"
#include "cli/log.hpp"
#include "cli/output.hpp"
#include "jazzccg/scores.hpp"

namespace jazzccg::cli {
namespace {

/// Neither `text` nor `error` is set for a tune that --title leaves out.
struct Outcome {
  Place origin;
  std::vector<std::string> warnings;
  std::optional<std::string> text;
  Delivery delivery;
  std::optional<Error> error;
};

Outcome work_on(const PendingTune& pending, const Options& options, const Batch& batch) {
  Outcome outcome;
  try {
    Tune tune = pending();
    outcome.origin = tune.origin;
    outcome.warnings = tune.warnings;
    if (!is_selected(options, tune.title)) return outcome;
    if (tune.score) tune = with_chords(std::move(tune), model_of(options), options.weights, options.style);
    if (batch.prepare) outcome.delivery = batch.prepare(tune);
    outcome.text = batch.prepare ? "" : batch.view(tune);
  } catch (const Error& error) {
    const std::string& title = error.place().tune;
    if (title.empty() || is_selected(options, title)) outcome.error = error.within(outcome.origin);
  }
  return outcome;
}

/// Works on `first` and on all that `read` gives until it gives nothing, and writes the results in order.
template <class Read, class Work, class Write>
void in_parallel(PendingTune first, Read read, Work work, Write write) {
  const auto source = [&](tbb::flow_control& flow) {
    PendingTune next = first ? std::exchange(first, nullptr) : read();
    if (!next) flow.stop();
    return next;
  };
  const std::size_t threads = tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism);
  tbb::parallel_pipeline(16 * threads,
                         tbb::make_filter<void, PendingTune>(tbb::filter_mode::serial_in_order, source) &
                             tbb::make_filter<PendingTune, Outcome>(tbb::filter_mode::parallel, work) &
                             tbb::make_filter<Outcome, void>(tbb::filter_mode::serial_in_order, write));
}

}  // namespace

int run_batch(const Options& options, const Batch& batch) {
  Inputs inputs(options);
  Output output(options, batch.prepare ? "-" : options.output);
  std::atomic<long> in_flight = 0;
  std::atomic<bool> someone_may_wait = false;
  long done = 0;
  long failed = 0;

  const auto read = [&] {
    std::optional<PendingTune> next = inputs.next();
    if (next) ++in_flight;
    someone_may_wait = inputs.is_reading_pipe();
    return next ? std::move(*next) : PendingTune();
  };
  const auto work = [&](const PendingTune& pending) { return work_on(pending, options, batch); };
  const auto write = [&](const Outcome& outcome) {
    if (outcome.error) {
      ++failed;
      log::error(outcome.error->what());
      if (options.format == "jsonl") output.write(to_jsonl(*outcome.error));
    } else if (outcome.text) {
      log_warnings(outcome.warnings, outcome.origin);
      output.write(done++ == 0 ? batch.header : batch.separator);
      outcome.delivery ? outcome.delivery() : output.write(*outcome.text);
      if (options.output != "-") log::progress(std::to_string(done) + " tunes");
    }
    // A program that sends one line at a time gets each answer at once.
    if (--in_flight == 0 && someone_may_wait) output.flush();
  };
  // Starting threads takes longer than a tune does, so the first is done without them.
  for (PendingTune pending = read(); pending; pending = read()) {
    if (options.jobs != 1 && done + failed > 0) {
      in_parallel(std::move(pending), read, work, write);
      break;
    }
    write(work(pending));
  }

  if (done + failed == 0) throw no_tunes(options);
  // A call in which nothing worked leaves an earlier result file alone.
  if (done > 0) output.commit();
  log::detail(std::to_string(done) + " tunes done, " + std::to_string(failed) + " bad");
  return failed == 0 ? status_done : status_bad_input;
}

}  // namespace jazzccg::cli
