// The words of a typed line, and the chords in them.
#pragma once

#include <string_view>
#include <vector>

#include "music/chords/spelling.hpp"

namespace jazzccg {

/// Takes a word, which ends at a space or a bar line outside parentheses.
std::string_view take_typed_word(std::string_view& text);

/// The chords of a word such as `Am`, `(C7)`, `G*` or `C-G-Am`. Empty unless all of it is chords.
std::vector<Chord> chords_in(std::string_view word, const Spelling& spelling);

/// `Em` for `Em(let ring)`, where the parentheses hold only words.
std::string_view without_remark(std::string_view word);

/// Whether `word` is a letter such as `A`, `B2` or `A'`.
bool is_section_letter(std::string_view word);
/// Whether a chord symbol is also a word of lyrics, such as `A`, `Am` and `La`.
bool is_also_sung(std::string_view word);
/// Whether `word` can only be language, and no misspelt chord.
bool is_plain_word(std::string_view word);

/// Looks only at the start of a long line.
int count_chord_words(std::string_view line, const Spelling& spelling = {});

}  // namespace jazzccg
