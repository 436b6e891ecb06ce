#include "corpus/tune_source.hpp"

#include <memory>
#include <utility>

#include "corpus/format.hpp"
#include "corpus/formats/foreign.hpp"
#include "corpus/formats/json/records.hpp"
#include "corpus/text_stream.hpp"

namespace jazzccg {
namespace {

constexpr std::size_t head_size = std::size_t{256} << 10;

struct Origin {
  std::string file;
  std::string default_title;
  const Format* format = nullptr;
};

/// `whole_file` keeps a line out of the errors that have none of their own.
Tune read_excerpt(const Origin& origin, Excerpt excerpt, bool whole_file, const std::string& warning) {
  Tune tune;
  try {
    origin.format->read(excerpt, tune);
  } catch (const Error& error) {
    throw error.within({origin.file, whole_file ? 0 : excerpt.line, 0, tune.title});
  }
  if (!warning.empty()) tune.warnings.push_back(warning);
  if (tune.title.empty()) tune.title = origin.default_title;
  tune.origin = {origin.file, excerpt.line, 0, tune.title};
  return tune;
}

/// Reads enough to tell the format, but does not wait for more once a whole JSON line is there.
std::string_view head_of(TextStream& stream) {
  while (stream.buffered().size() < head_size && !starts_with_tune_line(stream.buffered()) &&
         stream.read_more()) {
  }
  return stream.buffered().substr(0, head_size);
}

class FileTunes {
 public:
  FileTunes(Input input, ReadOptions options) : input_(std::move(input)), options_(std::move(options)) {}

  std::optional<PendingTune> next() {
    if (ended_) return {};
    try {
      std::optional<PendingTune> tune;
      if (origin_ || open()) tune = records_ ? next_record() : next_excerpt();
      if (!tune && origin_ && !found_tune_) throw Error("no chords found");
      found_tune_ = true;
      ended_ = !tune;
      return tune;
    } catch (const Error& error) {
      ended_ = true;
      return failed_tune(error.within({.file = input_.name}));
    }
  }

 private:
  bool open() {
    const Format* format = options_.format.empty() ? nullptr : &format_named(options_.format);
    stream_.emplace(input_.open());
    const std::string_view head =
        format == &json_lines_format && !input_.in_folder ? stream_->buffered() : head_of(*stream_);
    const bool binary = !stream_->is_midi() && format != &midi_format && contains(head.substr(0, 4096), '\0');
    const Format* recognised = binary ? nullptr : format_of(head);
    const auto refusal = stream_->is_midi() ? std::nullopt : refusal_of_foreign_format(head);
    if (input_.may_be_no_chart && (recognised == nullptr || refusal)) return false;
    if (input_.in_folder && recognised == &table_format) return false;
    if (refusal && format == nullptr) throw Error(*refusal);
    if (stream_->is_midi() && format != nullptr && format != &midi_format)
      throw Error("the file is MIDI, not " + std::string(format->name));
    if (binary) throw Error("not a chord chart: the file is binary");
    if (format == nullptr) format = recognised != nullptr ? recognised : &typed_text_format;
    const std::string stem = decode_text(std::filesystem::path(input_.name).stem().string());
    origin_ = std::make_shared<const Origin>(
        Origin{input_.name, options_.default_title.empty() ? stem : options_.default_title, format});
    if (format == &json_lines_format) {
      records_.emplace(*stream_);
    } else {
      std::string text = stream_->take_rest();
      if (format->prepare != nullptr) format->prepare(text);
      text_ = std::make_shared<const std::string>(std::move(text));
      rest_ = {*text_};
      warning_ = stream_->warning();
      stream_.reset();
    }
    return true;
  }

  std::optional<PendingTune> next_record() {
    auto record = records_->next();
    if (!record) {
      stream_->require_whole();
      return {};
    }
    return [origin = origin_, kept = std::move(*record), warning = stream_->warning()] {
      return read_excerpt(*origin, {kept.text, kept.line}, false, warning);
    };
  }

  std::optional<PendingTune> next_excerpt() {
    if (trim(rest_.text).empty()) return {};
    const Format& format = *origin_->format;
    const Excerpt excerpt = format.cut != nullptr ? format.cut(rest_) : std::exchange(rest_, {});
    if (excerpt.text.empty()) return {};
    return [origin = origin_, text = text_, excerpt, warning = warning_] {
      return read_excerpt(*origin, excerpt, excerpt.text.size() == text->size(), warning);
    };
  }

  Input input_;
  ReadOptions options_;
  std::shared_ptr<const Origin> origin_;
  std::optional<TextStream> stream_;
  std::optional<JsonRecords> records_;
  std::shared_ptr<const std::string> text_;
  Excerpt rest_;
  std::string warning_;
  bool found_tune_ = false;
  bool ended_ = false;
};

}  // namespace

PendingTune failed_tune(const Error& error) {
  return [error]() -> Tune { throw error; };
}

TuneSource tunes_of(Input input, const ReadOptions& options) {
  return [tunes = std::make_shared<FileTunes>(std::move(input), options)] { return tunes->next(); };
}

}  // namespace jazzccg
