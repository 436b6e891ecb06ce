// Repeats, endings and jumps. Readers only mark bars; this is the one place that plays them out.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace jazzccg {

/// D.C. or D.S.
struct Jump {
  enum class Until : std::uint8_t { any_mark, coda, fine, ending };

  bool to_segno = false;
  Until until = Until::any_mark;
  int ending = 0;          ///< With `Until::ending`.
  int may_wait = 0;        ///< Printed words may stand early: how many bars later a double bar still counts.
  std::string segno_name;  ///< Where a score has several.
};

/// The set of passes on which an ending is played.
using Passes = std::uint32_t;
constexpr Passes pass_bit(int pass) { return pass >= 1 && pass <= 32 ? Passes{1} << (pass - 1) : 0; }

struct FormMarks {
  bool opens_repeat = false;
  bool closes_repeat = false;
  bool repeats_after_jump = false;
  int times = 0;      ///< The total passes of the repeat that this bar is in or closes; 0 if not stated.
  Passes ending = 0;  ///< Set on the first bar of an ending.
  bool double_bar = false;  ///< At the bar's end.
  std::optional<std::string> segno;
  bool coda_sign_before = false;
  bool coda_sign_after = false;
  std::string coda_name;  ///< Of the coda that starts here, where a score has several.
  std::optional<std::string>
      to_coda;  ///< The sign after this bar is one to leave from, for a coda of this name.
  bool fine = false;
  Passes acts_on =
      0;  ///< The times through this bar on which its Fine, To Coda or jump acts; 0 if not stated.
  std::optional<Jump> jump;
};

/// Reads printed words such as `D.S. al Coda`. A bare `D.C.` or `D.S.` has `Until::any_mark`.
std::optional<Jump> parse_jump(std::string_view words);

/// Reads `3x`, `x3`, `(x 3)` and `play 3 times`.
std::optional<int> parse_repeat_count(std::string_view word);

/// Calls `play` with the index of each bar in playing order, and `guess` where the marks do not fit.
/// Every bar is played, or else named in a guess. `play` stops an overlong form by throwing.
void expand_form(std::span<const FormMarks> bars, const std::function<void(int)>& play,
                 const std::function<void(int, std::string_view)>& guess);

}  // namespace jazzccg
