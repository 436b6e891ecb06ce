#include "corpus/formats/foreign.hpp"

#include "base/text/scan.hpp"

namespace jazzccg {
namespace {

/// A header of one-letter fields that ends with the key. A typed chart's labels, such as `A:`, never reach
/// `K:`.
bool is_abc(std::string_view head) {
  int fields = 0;
  Lines lines(head);
  for (int count = 0; count < 100 && lines.next(); ++count) {
    const std::string_view line = lines.text();
    if (line.starts_with("%abc") || (line.starts_with("K:") && fields > 0)) return true;
    if (line.size() > 2 && line[1] == ':' && contains("XTML", line[0])) ++fields;
  }
  return false;
}

bool is_lilypond(std::string_view head) {
  for (auto at = head.find('\\'); at != npos; at = head.find('\\', at + 1)) {
    std::string_view rest = head.substr(at + 1);
    if (is_one_of(take_while(rest, is_lower),
                  {"version", "chordmode", "chords", "relative", "score", "header", "new"}) &&
        !rest.empty() && (is_space(rest[0]) || rest[0] == '{' || rest[0] == '"')) {
      return true;
    }
  }
  return false;
}

}  // namespace

Error musescore_refusal() {
  return Error("a MuseScore file is not read; in MuseScore, choose File > Export and save it as MusicXML");
}

std::optional<Error> refusal_of_foreign_format(std::string_view head) {
  head = trim(head.substr(0, 16384));
  if (head.starts_with('<'))
    return contains(head, "<museScore") ? std::optional(musescore_refusal()) : std::nullopt;
  // JSON and ChordPro may quote these formats.
  if (head.starts_with("{\"") || head.starts_with('[') || contains(head, "{start_of_")) return {};
  if (is_abc(head))
    return Error("ABC notation is not read; convert it to MusicXML, as abc2xml and EasyABC do");
  if (is_lilypond(head))
    return Error(
        "LilyPond is not read; convert it to MusicXML, as Frescobaldi and `ly musicxml` do, or type its "
        "chords");
  return {};
}

}  // namespace jazzccg
