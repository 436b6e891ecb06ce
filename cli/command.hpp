#pragma once

#include <CLI/CLI.hpp>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "cli/options.hpp"

namespace jazzccg::cli {

/// A subcommand being declared. Flags that several subcommands share are declared once, here.
class Command {
 public:
  Command(CLI::App& program, const std::string& name, const std::string& summary, const std::string& example);

  CLI::App& app() { return *app_; }

  /// FILE..., --chords, --weights, --from and --title.
  void takes_charts();
  /// TREEBANK..., --from and --title.
  void takes_treebanks();
  /// --format, whose default is the first of `formats`, and -o.
  void writes(const std::vector<std::string>& formats);
  /// --model.
  void takes_model();

  /// Sets the work, which returns the exit status.
  void runs(std::function<int(const Options&)> work);

 private:
  void add_reading_flags();

  CLI::App* app_;
  std::shared_ptr<Options> options_ = std::make_shared<Options>();
};

void add_parse(CLI::App& program);
void add_analyze(CLI::App& program);
void add_convert(CLI::App& program);
void add_reharmonize(CLI::App& program);
void add_train(CLI::App& program);
void add_eval(CLI::App& program);
void add_crossval(CLI::App& program);
void add_inspect(CLI::App& program);

}  // namespace jazzccg::cli
