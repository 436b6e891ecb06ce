#include "cli/folder.hpp"

#include "cli/batch.hpp"
#include "cli/inputs.hpp"
#include "cli/output.hpp"

namespace jazzccg::cli {
namespace {

/// A name that every system allows, and that stays inside the folder.
std::string file_stem_for(const std::string& title) {
  std::string stem;
  for (const char c : title) {
    if (stem.size() >= 100 && (c & 0xC0) != 0x80) break;
    const bool barred =
        (c >= 0 && c < ' ') || std::string_view("/\\:*?\"<>|").find(c) != std::string_view::npos;
    stem += barred || (stem.empty() && c == '.') ? '_' : c;
  }
  return stem.empty() ? "untitled" : stem;
}

}  // namespace

bool writes_folder(const Options& options) {
  std::error_code unknown;
  return options.output.ends_with('/') || std::filesystem::is_directory(options.output, unknown);
}

void write_whole_file(const Options& options, const std::string& path, const std::string& text) {
  Output output(options, path);
  output.write(text);
  output.commit();
}

std::string TuneFolder::name_for(const std::string& title) {
  const std::string stem = file_stem_for(title);
  // Many file systems take names that differ only in case for the same.
  std::string name = stem;
  while (uses_[without_case(name)] > 0)
    name = stem + " (" + std::to_string(++uses_[without_case(stem)]) + ")";
  ++uses_[without_case(name)];
  return name + extension_;
}

void TuneFolder::write(const std::string& name, const std::string& text) const {
  std::error_code reported_on_writing;
  std::filesystem::create_directories(path_, reported_on_writing);
  write_whole_file(options_, path_ / name, text);
}

int write_file_per_tune(const Options& options, const std::string& format_name,
                        const std::function<std::string(const Tune&)>& view) {
  TuneFolder folder(options, options.output, '.' + options.format);
  const bool to_folder = writes_folder(options);
  std::string only;
  const auto prepare = [&](const Tune& tune) -> Delivery {
    return [&, title = tune.title, text = view(tune)] {
      if (to_folder) return folder.write(folder.name_for(title), text);
      if (!only.empty())
        throw UsageError(format_name + " holds one tune: pick it with --title, or give -o FOLDER/");
      only = text;
    };
  };
  const int status = run_batch(options, {.prepare = prepare});
  if (!only.empty()) write_whole_file(options, options.output, only);
  return status;
}

}  // namespace jazzccg::cli
