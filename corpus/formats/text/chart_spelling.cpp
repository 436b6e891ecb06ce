// Each spelling is tried on the whole chart. It scores by the different chords that it finds, so that a
// hundred lines of "la la la" count for no more than one.
#include "corpus/formats/text/chart_spelling.hpp"

#include <set>
#include <utility>
#include <vector>

#include "base/text/scan.hpp"
#include "corpus/formats/text/bar_line.hpp"
#include "corpus/formats/text/chord_words.hpp"
#include "corpus/formats/text/named_line.hpp"
#include "corpus/formats/text/tablature.hpp"
#include "music/chords/symbol.hpp"
#include "music/note_name.hpp"

namespace jazzccg {
namespace {

using RootNames = Spelling::Names;
using SmallRoot = Spelling::Small;

constexpr std::size_t surveyed_bytes = std::size_t{256} << 10;

/// What a spelling finds in the lines that it can read.
struct SpellingVotes {
  std::set<std::string> among_others;  ///< Beside a bar line or another chord, and so no lyrics.
  std::set<std::string> all;
  bool reads_all = true;
  bool has_capitals = false;
  bool has_small_major = false;
  bool has_small_minor = false;  ///< Written out, as in `am`.

  std::size_t score() const { return 2 * among_others.size() + all.size(); }

  void count_line(std::string_view line, const Spelling& spelling) {
    const bool barred = has_bar_line(line);
    std::set<std::string> symbols;
    SpellingVotes cases;
    bool only_sung = true;
    std::size_t plain_words = 0;
    std::string_view previous;
    for (skip_spaces(line); !line.empty(); skip_spaces(line)) {
      if (take_bar_line(line, spelling.names == RootNames::nashville)) continue;
      const std::string_view word = take_typed_word(line);
      // `C7 b9` is one chord with a stray space.
      const std::string_view before = std::exchange(previous, word);
      const bool continues = !before.empty() && is_upper(before[0]) && is_digit(before.back()) &&
                             is_one_of(word, {"b5", "b9", "b13"});
      if (continues) continue;
      const std::vector<Chord> chords = chords_in(word, spelling);
      if (chords.empty() &&
          std::ranges::any_of(word, [](char c) { return is_letter(c) || is_digit(c) || (c & 0x80) != 0; })) {
        reads_all = false;
        plain_words += !word.starts_with('(') && !word.starts_with('[') && is_plain_word(word) ? 1 : 0;
        if (!barred && plain_words > 0) return;
      }
      if (chords.empty()) continue;
      for (const Chord& chord : chords) {
        if (chord.root) symbols.insert(chord.symbol);
      }
      only_sung = only_sung && is_also_sung(word);
      if (!chords[0].root) continue;
      const bool small = is_lower(word[word.starts_with('(') ? 1 : 0]);
      (!small ? cases.has_capitals
       : chords[0].quality.third == Third::minor && chords[0].quality.fifth != Fifth::flat
           ? cases.has_small_minor
           : cases.has_small_major) = true;
    }
    // The key to a tablature has lines such as `| h  hammer-on`.
    if (plain_words >= symbols.size()) return;
    const bool sure = barred || symbols.size() > 1;
    if (!sure && only_sung && (cases.has_small_major || cases.has_small_minor || spelling.foreign_letters))
      return;
    all.insert(symbols.begin(), symbols.end());
    if (sure) among_others.insert(symbols.begin(), symbols.end());
    has_capitals |= cases.has_capitals;
    has_small_major |= cases.has_small_major;
    has_small_minor |= cases.has_small_minor;
  }
};

SpellingVotes votes_for(const Spelling& spelling, const std::vector<std::string_view>& lines) {
  SpellingVotes votes;
  for (const std::string_view line : lines) votes.count_line(line, spelling);
  return votes;
}

std::vector<std::string_view> lines_that_may_be_music(std::string_view chart) {
  std::vector<std::string_view> music;
  for (Lines lines(chart.substr(0, surveyed_bytes)); lines.next();) {
    const std::string_view line = lines.text();
    const auto named = named_line(line);
    if (line.starts_with('#') || (named && named->is_header()) || is_for_the_fingers(line)) continue;
    music.push_back(named ? named->value : split_heading(line).value);
  }
  return music;
}

void settle_small_letters(ChartSpelling& spelling, const SpellingVotes& votes) {
  if (spelling.small == SmallRoot::nothing || !votes.has_small_major) return;
  // A chart that writes `am` does not mean A minor by `a`.
  if (votes.has_capitals && !votes.has_small_minor) {
    spelling.small = SmallRoot::minor_chord;
    spelling.guess = "roots in small letters are read as minor chords, since others have capitals";
  } else if (votes.has_capitals || !votes.has_small_minor) {
    spelling.guess = "roots in small letters are read like capitals, and not as minor chords";
  }
}

}  // namespace

std::string ChartSpelling::count_from(Key stated) {
  key = stated;
  if (!has_numerals() || key.mode != Mode::minor || !counts_from_major) return {};
  return "the numerals are counted from the relative major, since the minor chord is on 6 and not on 1";
}

ChartSpelling spelling_of(std::string_view chart) {
  const std::vector<std::string_view> lines = lines_that_may_be_music(chart);
  ChartSpelling best;
  const SpellingVotes letters = votes_for(best, lines);
  const bool only_do =
      letters.all.contains("Do") &&
      std::ranges::all_of(letters.all, [](const std::string& symbol) { return symbol.starts_with("Do"); });
  if (letters.reads_all && !only_do) return best;
  SpellingVotes best_votes = letters;
  for (const Spelling& other :
       std::initializer_list<Spelling>{{RootNames::letters, SmallRoot::nothing, true},
                                       {RootNames::latin},
                                       {RootNames::roman},
                                       {RootNames::nashville},
                                       {RootNames::letters, SmallRoot::same_chord, true},
                                       {RootNames::latin, SmallRoot::same_chord}}) {
    // Among chords, numbers are counts and frets.
    if (other.has_numerals() && !best_votes.among_others.empty()) continue;
    SpellingVotes votes = votes_for(other, lines);
    const bool ties_on_do = only_do && other.names == RootNames::latin && best.names == RootNames::letters &&
                            votes.score() == best_votes.score();
    if (votes.score() <= best_votes.score() && !ties_on_do) continue;
    best = {other, ties_on_do ? "Do is read as C; for D diminished, write Ddim" : ""};
    best_votes = std::move(votes);
  }
  settle_small_letters(best, best_votes);
  const auto has_minor_on = [&](char letter) {
    return std::ranges::any_of(best_votes.all, [&](const std::string& symbol) {
      const Chord chord = parse_chord(symbol).value_or(Chord{});
      return chord.root == note_from_letter(letter) && chord.quality.third == Third::minor;
    });
  };
  // The numerals were tried in C.
  best.counts_from_major = best.has_numerals() && has_minor_on('A') && !has_minor_on('C');
  return best;
}

Error numerals_without_key() {
  return Error("Roman numerals and Nashville numbers need a key; state it above them, as in \"Key: C\"");
}

}  // namespace jazzccg
