// Reads the part of a typed symbol that follows the root.
#include <algorithm>

#include "base/text/scan.hpp"
#include "music/chords/symbol.hpp"

namespace jazzccg {
namespace {

class SuffixReader {
 public:
  explicit SuffixReader(std::string_view suffix) : rest_(suffix) {}

  std::optional<ChordTones> read() {
    while (!rest_.empty()) {
      if (take_grouping()) continue;
      if (!take_number() && !take_alteration() && !take_word()) return {};
      started_ = true;
    }
    if (open_groups_ != 0 || awaits_number_) return {};
    // `C^` and `C7M` have a major seventh, `CM` has none, and `CmM` is no chord.
    if (triangle_ || (major_ && tones_.has_any(7))) set_seventh(0);
    if (major_ && tones_.has({3, -1}) && !tones_.has({7})) return {};
    return tones_;
  }

 private:
  bool take(std::string_view exact) { return take_prefix(rest_, exact); }

  bool at_word(std::string_view word) const {
    return rest_.size() >= word.size() && std::equal(word.begin(), word.end(), rest_.begin(),
                                                     [](char a, char b) { return a == to_lower(b); });
  }

  /// Takes the first of `words` that comes next, in any case, and a full stop that shortens it.
  bool take_any(std::initializer_list<std::string_view> words) {
    for (const std::string_view word : words) {
      if (!at_word(word)) continue;
      rest_.remove_prefix(word.size());
      if (word.size() > 2) take(".");
      return true;
    }
    return false;
  }

  bool digit_at(std::size_t index) const { return index < rest_.size() && is_digit(rest_[index]); }

  /// 0 if no degree comes next. Digits may run together, as in `69` and `713`.
  int take_degree() {
    if (take("11")) return 11;
    if (take("13")) return 13;
    if (!digit_at(0) || rest_[0] < '2' || rest_[0] == '8') return 0;
    const int number = rest_[0] - '0';
    rest_.remove_prefix(1);
    return number;
  }

  bool take_grouping() {
    const char next = rest_[0];
    const bool separates = (next == ',' || next == ' ' || (next == '/' && started_)) && rest_.size() > 1;
    if (next == '(') {
      ++open_groups_;
    } else if (next == ')' && open_groups_ > 0) {
      --open_groups_;
    } else if (!separates && rest_ != "_") {
      return false;
    }
    rest_.remove_prefix(1);
    return true;
  }

  void set_seventh(int sharps) {
    tones_.remove_any(7);
    tones_.add({7, sharps});
  }

  void imply_seventh() {
    if (!tones_.has_any(7)) tones_.add({7, diminished_ ? -2 : -1});
  }

  void suspend(int number) {
    tones_.remove_any(3);
    tones_.add({number});
  }

  void set_triad(int third, int fifth) {
    tones_.alter({3, third});
    tones_.alter({5, fifth});
  }

  bool take_number() {
    const int number = take_degree();
    if (number == 0) return false;
    // As in `7/5-` and `7(9+)`, a sign may follow its degree.
    const bool sign_follows = (number == 5 || number > 8) && (numbered_ || open_groups_ > 0) && !omitting_ &&
                              !rest_.empty() && contains("+-", rest_[0]) && !digit_at(1);
    if (sign_follows || (number == 5 && (rest_ == "-" || rest_ == "+"))) {
      tones_.alter({number, rest_[0] == '-' ? -1 : 1});
      rest_.remove_prefix(1);
      awaits_number_ = false;
      return true;
    }
    const bool only_adds = numbered_ || awaits_number_ || (open_groups_ > 0 && !major_);
    if (omitting_) {
      tones_.remove_any(number);
    } else if (number == 7) {
      imply_seventh();
    } else if (number == 5) {
      if (!started_) tones_.remove_any(3);
    } else if (only_adds || number == 6) {
      tones_.add({number});
    } else if (number == 4) {
      suspend(4);
    } else if (number == 2) {
      tones_.add({9});
    } else if (number == 3) {
      return false;
    } else {
      imply_seventh();
      for (int upper = 9; upper <= number; upper += 2) tones_.add({upper});
    }
    if (number == 6) triangle_ = false;
    numbered_ = true;
    awaits_number_ = omitting_ = false;
    return true;
  }

  bool take_alteration() {
    const char sign = rest_[0];
    // A leading `-` is minor and a leading `+` augmented.
    const bool signs_alter = numbered_ || awaits_number_ || open_groups_ > 0;
    const bool flat = sign == 'b' || (sign == '-' && signs_alter);
    const bool sharp = sign == '#' || (sign == '+' && signs_alter);
    const bool double_flat = rest_.starts_with("bb7");
    if (!double_flat && (!(flat || sharp) || !digit_at(1))) return false;
    rest_.remove_prefix(double_flat ? 2 : 1);
    const int number = take_degree();
    if (number == 0) return false;
    if (omitting_) {
      tones_.remove_any(number);
    } else if (number == 7) {
      set_seventh(double_flat ? -2 : flat ? -1 : 0);
    } else {
      tones_.alter({number, flat ? -1 : 1});
    }
    numbered_ = true;
    awaits_number_ = omitting_ = false;
    return true;
  }

  bool take_major() {
    // `madd9`, `maug` and `malt` start with `m`, not with `ma`.
    const bool short_m = at_word("madd") || at_word("maug") || at_word("malt");
    if (major_ || at_word("mi")) return false;
    triangle_ = take("^");
    major_ = triangle_ || (!short_m && take_any({"major", "maj", "ma"})) || take("M") || take("j");
    if (major_) numbered_ = numbered_ && !digit_at(0);
    return major_;
  }

  bool take_triad() {
    if (!started_ && (take_any({"minor", "min", "mi"}) || take("m") || take("-"))) {
      tones_.alter({3, -1});
    } else if (!started_ && (take_any({"half-diminished", "halfdim", "hdim"}) || take("h") || take("%"))) {
      set_triad(-1, -1);
      imply_seventh();
    } else if (!started_ && (take_any({"diminished", "dim", "o"}) || take("0"))) {
      set_triad(-1, -1);
      diminished_ = true;
    } else if (take_any({"augmented", "aug", "+"})) {
      tones_.alter({5, 1});
    } else {
      return false;
    }
    return true;
  }

  void take_suspension() {
    const bool second = take("2");
    if (second) suspend(2);
    if (take("4") || !second) suspend(4);
  }

  bool take_word() {
    if (awaits_number_) return false;
    if (take_any({"omit", "no"})) return awaits_number_ = omitting_ = true;
    if (take_major() || take_triad()) return true;
    if (take_any({"add"})) return awaits_number_ = true;
    if (take_any({"sus"})) {
      take_suspension();
    } else if (take_any({"altered", "alt"})) {
      imply_seventh();
      tones_.alter({5, 1});
      tones_.alter({9, 1});
    } else if (take_any({"dominant", "dom"})) {
      imply_seventh();
    } else {
      return !started_ && take_named_chord();
    }
    return true;
  }

  bool take_named_chord() {
    if (take_any({"bass", "pedal"})) {
      tones_ = {};
    } else if (take_any({"blues"})) {
      tones_ = {{3}, {5}, {7, -1}, {9, 1}};
    } else if (take_any({"phryg"})) {
      tones_ = {{4}, {5}, {7, -1}, {9, -1}};
    } else {
      return false;
    }
    return true;
  }

  std::string_view rest_;
  ChordTones tones_{{3}, {5}};
  int open_groups_ = 0;
  bool started_ = false;
  bool numbered_ = false;  ///< After the first number, others add single degrees.
  bool major_ = false;
  bool triangle_ = false;
  bool diminished_ = false;
  bool awaits_number_ = false;
  bool omitting_ = false;
};

}  // namespace

std::optional<ChordTones> parse_suffix(std::string_view suffix) { return SuffixReader(suffix).read(); }

}  // namespace jazzccg
