#include "python/native/request.hpp"

#include <algorithm>

#include "jazzccg/names.hpp"

namespace jazzccg::python {
namespace {

/// The value of one keyword, which becomes whatever it is assigned to.
class Value {
 public:
  explicit Value(nb::handle object) : object_(object) {}

  template <class T>
  T as() const {
    if constexpr (std::is_enum_v<T>) {
      return named<T>(as<std::string>());
    } else {
      T value{};
      if (nb::try_cast(object_, value)) return value;
      if (std::is_integral_v<T> && !std::is_same_v<T, bool> && nb::isinstance<nb::int_>(object_))
        throw Error("the number is out of range");
      throw nb::cast_error();
    }
  }

  template <class T>
  void put(T& option) const {
    option = as<T>();
  }

  int within(int least, int most) const {
    const int number = as<int>();
    if (number >= least && number <= most) return number;
    throw Error("it must be from " + std::to_string(least) + " to " + std::to_string(most));
  }

  /// A lone value is a list of one.
  template <class T>
  std::vector<T> each() const {
    if (!nb::isinstance<nb::list>(object_) && !nb::isinstance<nb::tuple>(object_)) return {as<T>()};
    std::vector<T> values;
    for (const nb::handle item : object_) values.push_back(Value(item).as<T>());
    return values;
  }

 private:
  nb::handle object_;
};

void set_key(const std::string& name, AnalysisOptions& options) {
  const std::optional<ModalKey> key = parse_modal_key(name);
  if (!key) throw Error('"' + name + R"(" is not a key such as "Eb", "F# minor" or "D dorian")");
  options.home_key = key->key;
  options.home_mode = key->mode;
}

void set_bars(const std::vector<int>& bars, ReharmonizeOptions& options) {
  if (bars.empty() || bars.size() > 2 || bars.front() < 1 || bars.back() < bars.front())
    throw Error("it must be a bar, or a first and a last such as (5, 8)");
  options.first_bar = bars.front();
  options.last_bar = bars.back();
}

void set_parsers(const std::vector<Parser>& parsers, Request& request) {
  for (const Parser parser : parsers) {
    if (std::ranges::count(request.parsers, parser) == 0) request.parsers.push_back(parser);
    request.analysis.parse.parser = parser;
  }
}

void set_option(std::string_view name, Value value, Request& request) {
  AnalysisOptions& analysis = request.analysis;
  ParseOptions& parse = analysis.parse;
  ReharmonizeOptions& reharmony = request.reharmony;
  TrainOptions& training = request.training;
  if (name == "format") value.put(request.format);
  if (name == "weights") request.weights = value.as<ScoreWeights>();
  if (name == "style") request.style = value.as<ScoreStyle>();
  if (name == "jobs") request.jobs = value.within(1, 1024);

  if (name == "parser") set_parsers(value.each<Parser>(), request);
  if (name == "nbest") parse.nbest = value.within(1, max_nbest);
  if (name == "derivation") value.put(parse.derivation);
  if (name == "backoff") value.put(parse.backoff);
  if (name == "confidence") value.put(parse.confidence);
  if (name == "beam") value.put(parse.beam);
  if (name == "beam_size") parse.beam_size = value.within(1, 10'000);
  if (name == "tag_factors") parse.tag_factors = value.each<double>();
  if (name == "max_width") value.put(parse.max_width);
  if (name == "pin")
    std::ranges::transform(value.each<std::string>(), std::back_inserter(parse.pins), parse_pin);

  if (name == "method") request.method = value.as<Method>();
  if (name == "key") set_key(value.as<std::string>(), analysis);
  if (name == "window") analysis.window_size = value.within(2, max_chords);
  if (name == "switch_cost") value.put(analysis.switch_cost);
  if (name == "depth") analysis.depth = value.within(1, max_chords);

  if (name == "count") value.put(reharmony.count);
  if (name == "amount") value.put(reharmony.amount);
  if (name == "bars") set_bars(value.each<int>(), reharmony);
  if (name == "move") reharmony.moves = value.each<std::string>();
  if (name == "seed") request.folds.seed = reharmony.seed = value.as<std::uint32_t>();
  if (name == "simplify") value.put(reharmony.simplify);

  if (name == "lexicon") value.put(training.lexicon);
  if (name == "l2") value.put(training.l2);
  if (name == "margin") value.put(training.margin);
  if (name == "iterations") value.put(training.iterations);
  if (name == "credit") value.put(training.credit);
  if (name == "folds") value.put(request.folds.folds);
  if (name == "repeats") request.folds.repeats = value.within(1, 100);
  if (name == "per_fold") value.put(request.per_fold);
  if (name == "predictions") request.predictions = value.each<std::filesystem::path>();
}

}  // namespace

Request::Request(const nb::dict& keywords) {
  for (const auto [keyword, object] : keywords) {
    if (object.is_none()) continue;
    const auto name = nb::cast<std::string>(keyword);
    try {
      if (name == "model") own_model = nb::cast<Model>(object);
      set_option(name, Value(object), *this);
    } catch (const Error& error) {
      throw Error(name + ": " + error.cause());
    } catch (const nb::cast_error&) {
      throw nb::type_error((name + " cannot be " + nb::repr(object).c_str()).c_str());
    }
  }
  if (analysis.depth > 0 && method != Method::tree) throw Error(R"(depth needs method="tree")");
  if (style == ScoreStyle::pop && (method == Method::polyphonic || weights == ScoreWeights::paper))
    throw Error(R"(polyphonic and the paper's weights need style="classical")");
  if (method == Method::polyphonic) style = ScoreStyle::classical;
}

}  // namespace jazzccg::python
