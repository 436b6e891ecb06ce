#include "music/chords/notations.hpp"

#include "base/text/scan.hpp"
#include "jazzccg/write.hpp"
#include "music/note_name.hpp"

namespace jazzccg {
namespace {

std::optional<NoteName> take_humdrum_note(std::string_view& text) {
  if (text.empty() || text[0] < 'A' || text[0] > 'G') return {};
  const char letter = text[0];
  text.remove_prefix(1);
  int sharps = 0;
  for (int count = 0; count < 2; ++count)
    sharps += take_prefix(text, "#") ? 1 : take_prefix(text, "-") ? -1 : 0;
  return note_from_letter(letter, sharps);
}

/// The suffix as written, if the symbol is a typed one for this very chord.
std::optional<std::string> written_suffix(const Chord& chord) {
  const std::string plain = plain_signs(chord.symbol);
  const auto parts = split_symbol(plain);
  if (!parts || parts->root.pitch_class() != chord.root->pitch_class()) return {};
  const auto tones = parse_suffix(parts->suffix);
  if (!tones || tones->quality() != chord.quality || plain.size() > 40) return {};
  if (parts->suffix.starts_with('b') || parts->suffix.starts_with('#') || contains(plain, ' ')) return {};
  return std::string(parts->suffix);
}

}  // namespace

std::optional<HumdrumParts> split_humdrum_chord(std::string_view symbol) {
  const std::string plain = plain_signs(symbol);
  std::string_view rest = plain;
  const auto root = take_humdrum_note(rest);
  if (!root) return {};
  HumdrumParts parts{*root, std::string(rest)};
  if (const auto slash = rest.rfind('/'); slash != npos) {
    rest.remove_prefix(slash + 1);
    parts.bass = take_humdrum_note(rest);
    if (parts.bass && rest == "b") parts.bass->fifths -= 7;
    if (parts.bass) parts.suffix = parts.suffix.substr(0, slash).append(rest == "b" ? "" : rest);
  }
  std::erase_if(parts.suffix, [](char c) { return c == ':' || c == '*'; });
  return parts;
}

ChordTones tones_of(const Chord& chord) {
  const auto fits = [&](const std::optional<ChordTones>& tones) {
    return tones && tones->quality() == chord.quality;
  };
  if (const auto harte = parse_harte(chord.symbol); harte && fits(harte->tones)) return harte->tones;
  const std::string plain = plain_signs(chord.symbol);
  if (const auto parts = split_symbol(plain); parts && parts->root == chord.root) {
    if (const auto tones = parse_suffix(parts->suffix); fits(tones)) return *tones;
  }
  if (const auto parts = split_humdrum_chord(chord.symbol); parts && parts->root == chord.root) {
    if (const auto tones = parse_suffix(parts->suffix); fits(tones)) return *tones;
  }
  return ChordTones(chord.quality);
}

std::vector<NoteName> notes_of(const Chord& chord) {
  if (!chord.root) return {};
  std::vector<NoteName> notes = {*chord.root};
  for (const Degree degree : tones_of(chord).without({})) notes.push_back(degree.above(*chord.root));
  return notes;
}

std::string typed_suffix(const Chord& chord) {
  if (auto written = written_suffix(chord)) return std::move(*written);
  return plain_symbol(NoteName{}, tones_of(chord)).substr(1);
}

std::string typed_symbol(const Chord& chord) {
  const auto typed = parse_chord(chord.symbol);
  // An H would change the meaning of each B, and a space may end the symbol.
  if (typed && typed->root == chord.root && typed->bass == chord.bass && typed->quality == chord.quality &&
      chord.symbol.find_first_of("H ") == npos) {
    return chord.symbol;
  }
  if (!chord.root) return "N.C.";
  return join_symbol({*chord.root, typed_suffix(chord), chord.bass});
}

}  // namespace jazzccg
