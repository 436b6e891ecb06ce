#pragma once

#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

#include "tests/support/paths.hpp"

namespace jazzccg::testing {

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

/// A test that works in an empty folder of its own, with the built program on the PATH, the checkout in
/// $SOURCE and the public data in $DATA.
class ProgramTest : public ::testing::Test {
 protected:
  ProgramTest() {
    std::string pattern = std::filesystem::temp_directory_path() / "jazzccg-test-XXXXXX";
    folder_ = mkdtemp(pattern.data());
  }
  ~ProgramTest() override { std::filesystem::remove_all(folder_); }

  /// Runs a bash command line.
  Outcome run(const std::string& command) const {
    write(".command", "PATH='" JAZZCCG_PROGRAM_DIR "':$PATH SOURCE='" + source_path("").string() +
                          "' DATA='" + shared_path("data").string() + "'\n" + command);
    const int status =
        std::system(("cd '" + folder_.string() + "' && bash .command </dev/null >.out 2>.err").c_str());
    return {WEXITSTATUS(status), read(".out"), read(".err")};
  }

  void write(const std::string& name, const std::string& bytes) const {
    std::ofstream(folder_ / name) << bytes;
  }

  std::string read(const std::string& name) const {
    std::ostringstream bytes;
    bytes << std::ifstream(folder_ / name).rdbuf();
    return bytes.str();
  }

  std::filesystem::path folder_;
};

}  // namespace jazzccg::testing
