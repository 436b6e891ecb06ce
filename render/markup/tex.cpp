#include "render/markup/tex.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/text/utf8.hpp"

namespace jazzccg::markup {
namespace {

/// The braces after a hyphen or a comma keep two of them from making a ligature.
constexpr std::pair<std::string_view, std::string_view> tex_for_character[] = {{"\\", "\\textbackslash{}"},
                                                                               {"{", "\\{"},
                                                                               {"}", "\\}"},
                                                                               {"$", "\\$"},
                                                                               {"&", "\\&"},
                                                                               {"#", "\\#"},
                                                                               {"%", "\\%"},
                                                                               {"_", "\\_"},
                                                                               {"^", "\\textasciicircum{}"},
                                                                               {"~", "\\textasciitilde{}"},
                                                                               {"<", "\\textless{}"},
                                                                               {">", "\\textgreater{}"},
                                                                               {"|", "\\textbar{}"},
                                                                               {"\"", "\\textquotedbl{}"},
                                                                               {"'", "\\textquotesingle{}"},
                                                                               {"`", "\\textasciigrave{}"},
                                                                               {"-", "-{}"},
                                                                               {",", ",{}"},
                                                                               {"–", "\\textendash{}"},
                                                                               {"♭", "$\\flat$"},
                                                                               {"♯", "$\\sharp$"},
                                                                               {"♮", "$\\natural$"},
                                                                               {"Δ", "$\\Delta$"}};

unsigned code_point(std::string_view character) {
  unsigned code = static_cast<unsigned char>(character.front()) & (0x7FU >> character.size());
  for (const char byte : character.substr(1)) code = code << 6 | (byte & 0x3FU);
  return code;
}

std::string tex_character(std::string_view character) {
  for (const auto& [special, tex] : tex_for_character) {
    if (special == character) return std::string(tex);
  }
  if (character.size() > 1) return fmt::format("\\anychar{{{:04X}}}{{{}}}", code_point(character), character);
  return character.front() < ' ' || character.front() > '~' ? " " : std::string(character);
}

std::string tex_lettering(const draw::Lettering& lettering) {
  std::string tex;
  for (const draw::Run& run : lettering)
    tex += run.level == draw::Level::raised ? "\\textsuperscript{" + tex_text(run.text) + '}'
                                            : tex_text(run.text);
  return tex;
}

/// One row of the table, with `content` over the words of each step.
template <class Content>
std::string tex_row(const draw::Proof& proof, int row, std::string_view space_below, Content content) {
  std::string tex;
  int column = 0;
  for (const draw::ProofStep& step : proof.steps) {
    if (step.row != row) continue;
    for (; column < step.first; ++column) tex += " & ";
    tex += fmt::format("\\across{{{}}}{{{}}}", step.last - step.first + 1, content(step));
    column = step.last;
  }
  return fmt::format("  {} \\\\{}\n", tex, space_below);
}

}  // namespace

std::string tex_text(std::string_view text) {
  std::string tex;
  for (int count = 1; !text.empty(); ++count) {
    const std::size_t length = utf8_length(text);
    tex += tex_character(length == 0 ? "\uFFFD" : text.substr(0, length));
    text.remove_prefix(std::max<std::size_t>(length, 1));
    // TeX's input lines have a limit, and a word without end must break somewhere.
    if (count % 40 == 0 && !text.empty()) tex += "\\mayend%\n{}";
  }
  return tex;
}

std::string tex_proof(const draw::Proof& proof) {
  std::string tex =
      fmt::format("\\begin{{derivation}}{{{}}}{{{}}}\n", proof.words.size(), tex_text(proof.caption));
  tex += tex_row(proof, 0, "", [&](const auto& step) { return tex_lettering(proof.words[step.first].text); });
  for (int row = 0; row <= proof.steps.back().row; ++row) {
    tex += tex_row(proof, row, "[3pt]",
                   [](const auto& step) { return "\\byrule{" + tex_text(step.rule) + '}'; });
    tex += tex_row(proof, row, "",
                   [](const auto& step) { return tex_lettering(draw::category_lettering(step.category)); });
  }
  return tex + "\\end{derivation}\n\n";
}

std::string tex_picture(const draw::Drawing& drawing) {
  constexpr double points = 0.54;  // The widest drawing then fits the line.
  std::string tex = fmt::format(
      "\\begin{{tabular}}[b]{{@{{}}l@{{}}}}\\textit{{{}}}\\\\\n\\sffamily\\setlength{{\\unitlength}}{{{}pt}}"
      "\\begin{{picture}}({:.0f},{:.0f})\n",
      tex_text(drawing.caption), points, drawing.width, drawing.height);
  for (const draw::Group& group : drawing.groups) {
    const auto put = [&](draw::Spot at, const std::string& content) {
      tex += fmt::format("\\put({:.1f},{:.1f}){{{}}}\n", group.offset.x + at.x,
                         drawing.height - group.offset.y - at.y, content);
    };
    for (const draw::Stroke& stroke : group.strokes) {
      const double weight = stroke.style.starts_with("heavy") ? 1.3 : 0.4;
      draw::Spot from = stroke.from;
      for (const draw::Bend& bend : stroke.bends) {
        put({std::min(from.x, bend.to.x) - weight / points / 2,
             std::max(from.y, bend.to.y) + weight / points / 2},
            fmt::format("\\rule{{{:.1f}pt}}{{{:.1f}pt}}", points * std::abs(bend.to.x - from.x) + weight,
                        points * std::abs(bend.to.y - from.y) + weight));
        from = bend.to;
      }
    }
    for (const draw::Label& label : group.labels) {
      put(label.at, fmt::format("\\makebox[0pt][{}]{{{} {}}}", "lcr"[static_cast<int>(label.anchor)],
                                label.size > 14 ? "\\footnotesize" : "\\tiny", tex_lettering(label.text)));
    }
  }
  return tex + "\\end{picture}\\end{tabular}\\hspace{2em}\n";
}

}  // namespace jazzccg::markup
