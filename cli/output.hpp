#pragma once

#include <string>

#include "cli/options.hpp"
#include "jazzccg/output_file.hpp"

namespace jazzccg::cli {

/// A result file that is none of the call's inputs, and that an interrupt leaves as it was.
class Output : public OutputFile {
 public:
  explicit Output(const Options& options) : Output(options, options.output) {}
  Output(const Options& options, const std::string& path);
  ~Output();

 private:
  std::string pending_;
  const char* outer_pending_;
};

}  // namespace jazzccg::cli
