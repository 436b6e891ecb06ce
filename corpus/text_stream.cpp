#include "corpus/text_stream.hpp"

#include <utility>

#include "base/limits.hpp"
#include "corpus/formats/midi/events.hpp"
#include "corpus/formats/musicxml/archive.hpp"

namespace jazzccg {
namespace {

/// Room for the piece that crosses the limit, so that a buffer never doubles past it.
constexpr std::size_t largest_buffer = max_file_bytes + 4 * byte_piece_size;

std::string with_remaining_bytes(std::string bytes, const ByteSource& source) {
  if (source.size > max_file_bytes) throw file_too_large();
  bytes.reserve(source.size);
  for (std::string_view piece = source.next(); !piece.empty(); piece = source.next()) {
    if (bytes.size() + piece.size() > max_file_bytes) throw file_too_large();
    bytes += piece;
  }
  return bytes;
}

}  // namespace

TextStream::TextStream(ByteSource bytes) : bytes_(std::move(bytes)) {
  constexpr std::string_view zip_mark = "PK\x03\x04";
  std::string first(bytes_.next());
  // A pipe may give fewer bytes than it takes to tell an archive or a MIDI file.
  while (!first.empty() &&
         ((first.size() < zip_mark.size() && zip_mark.starts_with(first)) || midi::may_become_mark(first))) {
    const std::string_view piece = bytes_.next();
    if (piece.empty()) break;
    first += piece;
  }
  if (midi::has_mark(first)) {
    text_ = with_remaining_bytes(std::move(first), bytes_);
    is_midi_ = ended_ = true;
    return;
  }
  if (first.starts_with(zip_mark)) {
    bytes_ = score_in_archive(with_remaining_bytes(first, bytes_));
    first = bytes_.next();
  }
  ended_ = first.empty();
  bytes_read_ = first.size();
  decoder_.feed(first, text_);
}

bool TextStream::read_more() {
  if (ended_) return false;
  text_.erase(0, std::exchange(start_, 0));
  const std::string_view piece = bytes_.next();
  bytes_read_ += piece.size();
  ended_ = piece.empty();
  if (ended_) {
    try {
      decoder_.finish(text_);
    } catch (const Error& error) {
      fault_ = error;
    }
  } else {
    decoder_.feed(piece, text_);
  }
  return true;
}

void TextStream::require_whole() const {
  if (fault_) throw Error(*fault_);
}

std::string TextStream::take_rest() {
  if (bytes_.size > max_file_bytes) throw file_too_large();
  text_.reserve(bytes_.size);
  while (read_more()) {
    if (bytes_read_ > max_file_bytes || text_.size() > max_file_bytes) throw file_too_large();
    if (text_.size() > bytes_.size && text_.size() > largest_buffer / 4) text_.reserve(largest_buffer);
  }
  require_whole();
  text_.erase(0, std::exchange(start_, 0));
  return std::exchange(text_, {});
}

}  // namespace jazzccg
