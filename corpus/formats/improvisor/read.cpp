// Impro-Visor leadsheets: parenthesised lists for the header, and bare words for chords and melody.
#include <cmath>
#include <utility>

#include "base/limits.hpp"
#include "corpus/format.hpp"
#include "corpus/symbols.hpp"
#include "music/meter.hpp"

namespace jazzccg {
namespace {

class LeadsheetReader {
 public:
  LeadsheetReader(Excerpt excerpt, Tune& tune)
      : excerpt_(excerpt), rest_(excerpt.text), tune_(tune), chart_(tune) {}

  void read() {
    for (skip_spaces(rest_); !rest_.empty(); skip_spaces(rest_)) {
      const std::size_t start = excerpt_.text.size() - rest_.size();
      try {
        read_item();
      } catch (const Error& error) {
        throw Error(error.cause(), excerpt_.place_at(start));
      }
    }
    end_bar();
    chart_.play();
  }

 private:
  void read_item() {
    if (rest_[0] == '(') {
      read_list(take_list());
    } else if (take_prefix(rest_, "|") || take_prefix(rest_, ",")) {
      end_bar();
    } else if (take_prefix(rest_, ")")) {
      chart_.warn("a stray ) is skipped");
    } else {
      read_word(take_while(
          rest_, [](char c) { return !is_space(c) && c != '(' && c != ')' && c != '|' && c != ','; }));
    }
  }

  /// Gives the list without its outer parentheses.
  std::string_view take_list() {
    int depth = 0;
    for (std::size_t at = 0; at < rest_.size(); ++at) {
      if (rest_[at] == '(' && ++depth > max_nesting) throw too_deep();
      if (rest_[at] != ')' || --depth > 0) continue;
      const std::string_view list = rest_.substr(1, at - 1);
      rest_.remove_prefix(at + 1);
      return list;
    }
    throw Error("the file is cut short: this list is never closed");
  }

  void read_list(std::string_view list) {
    const std::string_view name = take_word(list);
    list = trim(list);
    if (name == "title" || name == "composer") {
      (name == "title" ? tune_.title : tune_.composer) = list;
    } else if (name == "meter") {
      const auto meter = parse_count(list) ? checked_meter(*parse_count(list), 4) : parse_meter(list);
      if (!meter) throw Error("unknown metre " + in_quotes(list));
      chart_.bar().meter = *meter;
    } else if (name == "key") {
      const auto sharps = parse_number(plain_signs(list.substr(0, 20)));
      if (sharps && std::abs(*sharps) <= 7) tune_.key = Key{{static_cast<int>(*sharps)}, Mode::unknown};
    } else if (name == "section" || name == "phrase") {
      starts_section_ = true;
    }
  }

  void read_word(std::string_view word) {
    if (is_lower(word[0])) return;  // A melody note, a rest or a volume.
    if (shares_ > max_bars) throw too_many_bars();
    // Sections have no names, so they are numbered.
    if (shares_ == 0 && std::exchange(starts_section_, false))
      chart_.bar().section = std::to_string(++sections_);
    if (word != "/") chart_.add_chord(chord_of(word), shares_);
    ++shares_;
  }

  Chord chord_of(std::string_view word) {
    const std::string plain = plain_signs(word.substr(0, 200));
    const auto parts = split_symbol(std::string_view(plain).substr(plain.rfind('\\') + 1));
    auto chord = parse_chord(word);
    if (!chord && !parts) throw unknown_symbol(word);
    if (!chord) return chord_or_guess(word, *parts, chart_);
    // Here a bare `-` is a minor seventh, and an eleventh has no third.
    if (parts && parts->suffix == "-") chord->quality.seventh = Seventh::minor;
    if (parts && parts->suffix == "11") chord->quality.third = Third::sus;
    return std::move(*chord);
  }

  void end_bar() {
    if (shares_ > 0) chart_.end_bar(std::exchange(shares_, 0));
  }

  Excerpt excerpt_;
  std::string_view rest_;
  Tune& tune_;
  Chart chart_;
  int shares_ = 0;
  int sections_ = 0;
  bool starts_section_ = false;
};

bool recognises_leadsheet(std::string_view head) {
  skip_spaces(head);
  if (!take_prefix(head, "(")) return false;
  skip_spaces(head);
  return is_one_of(take_while(head, is_lower),
                   {"title", "composer", "show", "year", "comments", "meter", "key", "tempo", "volume",
                    "style", "part", "section", "phrase"});
}

}  // namespace

const Format improvisor_format{"improvisor", recognises_leadsheet, nullptr,
                               [](Excerpt excerpt, Tune& tune) { LeadsheetReader(excerpt, tune).read(); }};

}  // namespace jazzccg
