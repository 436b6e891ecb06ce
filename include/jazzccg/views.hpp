#pragma once

#include <cstdint>
#include <string>

#include "jazzccg/evaluate.hpp"
#include "jazzccg/model.hpp"

namespace jazzccg {

struct TextOptions {
  bool logical_form = false;
  bool colour = false;  ///< Use a terminal's escape codes.
};

/// A table of the chords, then the derivation and the alternatives if the parse holds them.
std::string to_text(const Tune& tune, const Parse& parse, const TextOptions& options = {});

/// One line of JSON, with its line end.
std::string to_jsonl(const Tune& tune, const Parse& parse);
std::string to_jsonl(const Error& error);

enum class ReportFormat : std::uint8_t { text, markdown, csv, json };

/// JSON always has the folds.
std::string to_string(const Report& report, ReportFormat format, bool per_fold = false);

std::string to_text(const ModelInfo& info);
std::string to_json(const ModelInfo& info);

}  // namespace jazzccg
