#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/byte_source.hpp"
#include "base/text/decoder.hpp"
#include "jazzccg/error.hpp"

namespace jazzccg {

/// The decoded text of one input, read only as far as it is asked for. A ZIP archive stands for its score.
/// A MIDI file is no text, and comes whole and undecoded.
class TextStream {
 public:
  explicit TextStream(ByteSource bytes);

  /// What has been read and not yet dropped. Reading more makes earlier views invalid.
  std::string_view buffered() const { return std::string_view(text_).substr(start_); }
  void drop(std::size_t size) { start_ += size; }
  /// False at the end of the input.
  bool read_more();
  /// Throws if the input has ended in the middle of a character.
  void require_whole() const;
  /// Empty unless the encoding is a weak guess.
  const std::string& warning() const { return decoder_.warning(); }
  bool is_midi() const { return is_midi_; }
  /// All that is left, within the limit for a file.
  std::string take_rest();

 private:
  ByteSource bytes_;
  TextDecoder decoder_;
  std::string text_;
  std::size_t start_ = 0;
  std::size_t bytes_read_ = 0;
  std::optional<Error> fault_;
  bool ended_ = false;
  bool is_midi_ = false;
};

}  // namespace jazzccg
