// MusicXML from a short notation, for tests and benchmarks.
#pragma once

#include <cmath>
#include <sstream>
#include <string>
#include <vector>

namespace jazzccg::testing {

/// `C5`, `F#4:0.5` (in quarter notes), `r:2`, the chord `C4+E4`; a final `~` ties on, and `^` is a fermata.
inline std::string note_xml(std::string word) {
  const char mark = word.back();
  if (mark == '~' || mark == '^') word.pop_back();
  const std::size_t colon = word.find(':');
  const double quarters = colon == std::string::npos ? 1 : std::stod(word.substr(colon + 1));
  const std::string duration = "<duration>" + std::to_string(std::lround(12 * quarters)) + "</duration>";
  if (word[0] == 'r') return "<note><rest/>" + duration + "</note>";
  std::string xml;
  std::istringstream pitches(word.substr(0, colon));
  for (std::string pitch; std::getline(pitches, pitch, '+');) {
    const char* alter = pitch[1] == '#' ? "1" : pitch[1] == 'b' ? "-1" : "0";
    xml.append(xml.empty() ? "<note>" : "<note><chord/>").append("<pitch><step>").append(1, pitch.front());
    xml.append("</step><alter>").append(alter).append("</alter><octave>").append(1, pitch.back());
    xml.append("</octave></pitch>").append(duration).append(mark == '~' ? "<tie type=\"start\"/>" : "");
    xml.append(mark == '^' ? "<notations><fermata/></notations>" : "").append("</note>\n");
  }
  return xml;
}

/// One part for each line of notes, with `|` between bars. A word that starts with `<` is copied as it is.
inline std::string score_xml(const std::vector<std::string>& parts, int beats = 4, int unit = 4) {
  std::string xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<score-partwise>\n";
  for (const std::string& part : parts) {
    xml += "<part><measure><attributes><divisions>12</divisions><time><beats>" + std::to_string(beats) +
           "</beats><beat-type>" + std::to_string(unit) + "</beat-type></time></attributes>\n";
    std::istringstream words(part);
    for (std::string word; words >> word;)
      xml += word == "|" ? "</measure><measure>" : word[0] == '<' ? word : note_xml(word);
    xml += "</measure></part>\n";
  }
  return xml + "</score-partwise>\n";
}

}  // namespace jazzccg::testing
