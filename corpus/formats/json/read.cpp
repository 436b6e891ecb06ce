// Our own JSON: what `convert`, `parse` and `analyze` write, or just a list of symbols.
#include <fmt/format.h>

#include "base/json/document.hpp"
#include "base/limits.hpp"
#include "corpus/format.hpp"
#include "corpus/formats/json/heads.hpp"
#include "corpus/formats/json/records.hpp"
#include "corpus/formats/json/write.hpp"
#include "corpus/symbols.hpp"
#include "music/heads.hpp"
#include "music/meter.hpp"
#include "music/note_name.hpp"
#include "music/timeline.hpp"

namespace jazzccg {
namespace {

template <class Enum>
Enum json_word(JsonValue value, std::string_view name, const std::array<std::string_view, 4>& words) {
  const std::string_view text = json_text(value, name);
  const auto found = std::ranges::find_if(words, [text](std::string_view word) {
    return word.size() == text.size() && word[0] == text[0] && word == text;
  });
  if (found == words.end()) throw_wrong_json(name, fmt::format("one of {}", fmt::join(words, ", ")));
  return static_cast<Enum>(found - words.begin());
}

double json_length(JsonValue value) {
  const double length = json_number(value, "duration");
  if (length < 10 * time_tolerance) throw_wrong_json("duration", "above 0");
  return length;
}

/// A label. A tonic alone leaves the mode open, and so does an empty one the key.
std::optional<Key> json_key(JsonValue value, std::string_view name) {
  const std::string_view text = trim(json_text(value, name));
  if (text.empty()) return {};
  if (const auto key = parse_modal_key(text, Mode::unknown)) return key->key;
  throw Error(
      fmt::format(R"("{}" is {}, which is no key such as "Eb", "F# minor" or null)", name, in_quotes(text)));
}

Meter json_meter(JsonValue value) {
  std::optional<Meter> meter;
  if (value.is_string()) {
    meter = parse_meter(json_text(value, "meter"));
  } else if (const auto pair = json_list(value, "meter"); pair.size() == 2) {
    meter = checked_meter(json_number(pair.at(0), "meter"), json_number(pair.at(1), "meter"));
  }
  if (!meter) throw_wrong_json("meter", "two whole numbers from 1 to 128, such as [4, 4]");
  return *meter;
}

/// JSON has only pitch classes, so the spelling comes from the letter that `written` starts with.
NoteName spelled_as_written(int pitch, std::string_view written, NoteName near) {
  if (written.empty() || written[0] < 'A' || written[0] > 'G') return spell_near(PitchClass(pitch), near);
  const int sharps = (pitch - note_from_letter(written[0]).pitch_class().number() + 18) % 12 - 6;
  const bool doubled = written.size() > 2 && written[1] == written[2];
  if (std::abs(sharps) > (doubled ? 2 : 1)) return spell_near(PitchClass(pitch), near);
  return note_from_letter(written[0], sharps);
}

/// The fields of one chord, gathered in one pass over its object.
struct JsonChord {
  std::optional<std::string_view> symbol;
  std::optional<int> root, bass;
  bool null_root = false;
  bool has_head = false;
  Quality quality;
  int quality_fields = 0;
  std::optional<double> onset, duration;
  std::string_view schema, bracket;
  bool unresolved = false;
  std::optional<Key> key;

  [[gnu::flatten]] explicit JsonChord(JsonValue value) {
    if (value.is_string()) {
      symbol = json_text(value, "symbol");
      return;
    }
    for (const auto field : json_as<JsonObject>(value, "chords", "a list of objects")) {
      if (equals(field.key, "head")) {
        has_head = true;
      } else if (!field.value.is_null()) {
        read_field(field.key, field.value);
      } else if (equals(field.key, "root")) {
        null_root = true;
      }
    }
  }

  void read_field(std::string_view name, JsonValue value) {
    if (equals(name, "symbol")) {
      symbol = json_text(value, name);
    } else if (equals(name, "root") || equals(name, "bass")) {
      (equals(name, "root") ? root : bass) = json_integer(value, name, 0, 11);
    } else if (equals(name, "third")) {
      quality.third = json_word<Third>(value, name, third_names);
      ++quality_fields;
    } else if (equals(name, "fifth")) {
      quality.fifth = json_word<Fifth>(value, name, fifth_names);
      ++quality_fields;
    } else if (equals(name, "seventh")) {
      quality.seventh = json_word<Seventh>(value, name, seventh_names);
      ++quality_fields;
    } else if (equals(name, "sixth")) {
      quality.sixth = value.is_number() ? json_integer(value, name, 0, 1) == 1 : json_flag(value, name);
    } else if (equals(name, "key")) {
      key = json_key(value, name);
    } else if (equals(name, "unresolved")) {
      unresolved = json_flag(value, name);
    } else if (equals(name, "onset")) {
      onset = json_number(value, name);
    } else if (equals(name, "duration")) {
      duration = json_length(value);
    } else if (equals(name, "schema") || equals(name, "bracket")) {
      (equals(name, "schema") ? schema : bracket) = json_text(value, name);
    }
  }

  Chord chord() const {
    if (!symbol) throw Error("\"symbol\" is missing");
    if (!root || quality_fields < 3) {
      if (auto typed = null_root && quality_fields >= 3 ? std::nullopt : parse_chord(trim(*symbol))) {
        return std::move(*typed);
      }
      if (null_root) return no_chord(*symbol);
      if (auto harte = parse_harte_chord(trim(*symbol))) return std::move(*harte);
      throw unknown_symbol(*symbol);
    }
    Chord stated{std::string(*symbol), spelled_as_written(*root, *symbol, {1}), {}, quality};
    if (bass) {
      const auto slash = symbol->rfind('/');
      stated.bass = spelled_as_written(*bass, slash == npos ? "" : symbol->substr(slash + 1),
                                       {stated.root->fifths + 1});
    }
    return stated;
  }
};

class JsonTuneReader {
 public:
  JsonTuneReader(JsonValue object, Tune& tune) : object_(object), tune_(tune) {}

  void read() {
    read_header();
    if (const auto marks = json_field(object_, "bar_marks")) read_bar_marks(*marks);
    const auto chords = json_list(required_json_field(object_, "chords"), "chords");
    if (chords.size() > max_chords) throw too_many_chords();
    tune_.chords.reserve(chords.size());
    tune_.bars.reserve(chords.size());
    for (const JsonValue chord : chords) add_chord(chord);
    if (!tune_.annotation.empty()) tune_.annotation.resize(tune_.chords.size());
    if (!tune_.chord_keys.empty()) tune_.chord_keys.resize(tune_.chords.size());
    const auto timed = json_field(object_, "timed");
    tune_.timed = timed ? json_flag(*timed, "timed") : has_lengths_;
    fill_bars(tune_, end_);
    settle_chords(tune_, end_);
    if (!has_heads_) return;
    tune_.heads = read_json_heads(chords);
    check_heads(tune_.heads, tune_.chords);
  }

 private:
  void read_header() {
    if (const auto title = json_field(object_, "title")) {
      tune_.title = title->is_number() ? json_source(*title) : json_text(*title, "title");
    }
    if (const auto error = json_text_field(object_, "error");
        !error.empty() && !json_field(object_, "chords")) {
      throw Error("the line records an earlier error: " + std::string(error));
    }
    tune_.composer = json_text_field(object_, "composer");
    if (const auto capo = json_field(object_, "capo"))
      tune_.capo = json_integer(*capo, "capo", 0, highest_capo);
    if (const auto meter = json_field(object_, "meter")) tune_.meter = json_meter(*meter);
    if (const auto warnings = json_field(object_, "warnings")) {
      for (const JsonValue text : json_list(*warnings, "warnings"))
        warn(tune_, std::string(json_text(text, "warnings")));
    }
    if (const auto name = json_text_field(object_, "key"); !name.empty())
      state_key(tune_, name, Mode::unknown);
    if (const auto home = json_field(object_, "home_key")) tune_.home_key = json_key(*home, "home_key");
  }

  void read_bar_marks(JsonValue marks) {
    for (const JsonValue mark : json_list(marks, "bar_marks")) {
      const int next = static_cast<int>(tune_.bars.size()) + 1;
      const int number = json_integer(required_json_field(mark, "bar"), "bar", next, max_bars);
      for (int bar = next; bar < number; ++bar) append_bar(tune_, following_bar(tune_));
      Bar bar = following_bar(tune_);
      bar.section = json_text_field(mark, "section");
      if (const auto meter = json_field(mark, "meter")) bar.meter = json_meter(*meter);
      if (const auto length = json_field(mark, "duration")) bar.duration = json_length(*length);
      if (const auto written = json_field(mark, "written_bar"))
        bar.written = json_integer(*written, "written_bar", 1, max_bars);
      append_bar(tune_, std::move(bar));
    }
  }

  void add_chord(JsonValue value) {
    try {
      const JsonChord fields(value);
      const bool unknown = equals(fields.symbol.value_or(""), "X") && !fields.null_root;
      if (unknown)
        warn(tune_,
             fmt::format("chord {}: the unknown chord X is read as no chord", tune_.chords.size() + 1));
      Chord chord = unknown ? no_chord("X") : fields.chord();
      // Lengths hold where they and the onsets disagree, as they do after an edit.
      const bool after_previous =
          tune_.chords.empty() || fields.onset > tune_.chords.back().onset + time_tolerance;
      const bool onset_holds =
          fields.onset >= (end_is_stated_ ? end_ - time_tolerance / 2 : 0) && after_previous;
      chord.onset = onset_holds ? *fields.onset : end_;
      end_ = chord.onset + (fields.duration ? *fields.duration : bar_length_at(chord.onset));
      end_is_stated_ = fields.duration.has_value();
      has_lengths_ = has_lengths_ || fields.duration || fields.onset;
      annotate(fields);
      has_heads_ = has_heads_ || fields.has_head;
      if (fields.key) {
        tune_.chord_keys.resize(tune_.chords.size());
        tune_.chord_keys.push_back(fields.key);
      }
      append_chord(tune_, std::move(chord));
    } catch (const Error& error) {
      throw Error(fmt::format("chord {}: {}", tune_.chords.size() + 1, error.cause()));
    }
  }

  double bar_length_at(double onset) const {
    if (onset > end_of_bars(tune_) - time_tolerance) return following_bar(tune_).meter.quarters();
    return std::prev(std::ranges::upper_bound(tune_.bars, onset + time_tolerance, {}, &Bar::onset))->duration;
  }

  void annotate(const JsonChord& fields) {
    if (fields.schema.empty() && fields.bracket.empty()) return;
    tune_.annotation.resize(tune_.chords.size() + 1);
    tune_.annotation.back().schema = fields.schema;
    tune_.annotation.back().unresolved = fields.unresolved;
    if (!read_brackets(fields.bracket, tune_.annotation.back()))
      throw_wrong_json("bracket", "made of ( and )");
  }

  JsonValue object_;
  Tune& tune_;
  double end_ = 0;
  bool end_is_stated_ = false;
  bool has_lengths_ = false;
  bool has_heads_ = false;
};

void read_json_tune(Excerpt excerpt, Tune& tune) {
  const JsonDocument document(excerpt);
  JsonTuneReader(document.root(), tune).read();
}

/// The first line may be the bad one.
bool recognises_json_lines(std::string_view head) {
  Lines lines(head);
  for (int count = 0; count < 10 && lines.next(); ++count) {
    if (starts_json_object(lines.text()) && contains(lines.text(), "\"chords\"")) return true;
  }
  return starts_json_object(head);
}

}  // namespace

const Format json_lines_format{"jsonl", recognises_json_lines, nullptr, read_json_tune};
const Format json_array_format{"json", starts_json_array_of_objects, cut_array_element, read_json_tune};

}  // namespace jazzccg
