#include <fcntl.h>
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <new>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "cli/log.hpp"

namespace jazzccg::cli {
namespace {

/// Page faults and system calls cost more than parsing does, so freed memory is kept and output is gathered.
void reserve_heap_and_output_buffer() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 4 << 20);
  mallopt(M_TRIM_THRESHOLD, 16 << 20);
#endif
#ifdef MADV_POPULATE_WRITE
  // One call maps about the heap that a short run needs, in place of a fault for each page.
  constexpr std::size_t page = 1 << 16;
  constexpr std::size_t usual_heap = 8 * page;
  if (void* heap = std::aligned_alloc(page, usual_heap)) {
    madvise(heap, usual_heap, MADV_POPULATE_WRITE);
    std::free(heap);
  }
#endif
  static std::array<char, 1 << 16> buffer;
  if (isatty(STDOUT_FILENO) == 0) std::setvbuf(stdout, buffer.data(), _IOFBF, buffer.size());
}

/// A file that took the number of a closed stream would get all that is meant for that stream.
void hold_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    // Opened the wrong way round, it fails as a closed stream does.
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

/// CLI11 takes `[a, b]` for a list and `010` for octal. A null byte, which no argument can hold, hides the
/// closing bracket until the value is converted. Gives the arguments last first, as CLI11 wants them.
std::vector<std::string> literal_arguments(CLI::App& program, int argc, char** argv) {
  std::vector<std::string> arguments(std::reverse_iterator(argv + argc),
                                     std::reverse_iterator(argv + std::min(argc, 1)));
  for (std::string& argument : arguments) {
    if (argument.starts_with('[') && argument.ends_with(']')) argument += '\0';
  }
  for (CLI::App* command : program.get_subcommands({})) {
    if (std::find(arguments.begin(), arguments.end(), command->get_name()) == arguments.end()) continue;
    for (CLI::Option* option : command->get_options()) {
      if (option->get_expected_max() == 0) continue;
      const bool whole =
          option->get_type_name().starts_with("INT") || option->get_type_name().starts_with("UINT");
      option->transform([whole](std::string value) {
        std::erase(value, '\0');
        const std::size_t first = value.starts_with('+') || value.starts_with('-') ? 1 : 0;
        while (whole && value.size() > first + 1 && value[first] == '0') value.erase(first, 1);
        return value;
      });
    }
  }
  return arguments;
}

/// Setting up the flags of all would take longer than a short run.
void add_subcommands(CLI::App& program, std::string_view first_argument) {
  using Subcommand = std::pair<std::string_view, void (*)(CLI::App&)>;
  constexpr Subcommand all[] = {
      {"parse", add_parse},       {"analyze", add_analyze}, {"reharmonize", add_reharmonize},
      {"convert", add_convert},   {"train", add_train},     {"eval", add_eval},
      {"crossval", add_crossval}, {"inspect", add_inspect}};
  const bool is_chosen = std::ranges::count(all, first_argument, &Subcommand::first) > 0;
  for (const auto& [name, add] : all) {
    if (!is_chosen || name == first_argument) add(program);
  }
}

int run_program(int argc, char** argv) {
  CLI::App program("Says what every chord of a chart is doing", "jazzccg");
  program.set_version_flag("--version", "jazzccg " JAZZCCG_VERSION);
  program.footer("Example:\n  jazzccg parse --chords \"Cmaj7 | Em7 A7 | Dm7 Db7 | C6\"");
  program.require_subcommand(0, 1);
  add_subcommands(program, argc > 1 ? argv[1] : "");
  try {
    program.parse(literal_arguments(program, argc, argv));
  } catch (const CLI::Success& request) {
    program.exit(request);
    if (!std::cout.flush()) throw std::runtime_error("standard output: cannot write");
    return status_done;
  } catch (const CLI::RuntimeError& result) {
    return result.get_exit_code();
  } catch (const CLI::ParseError& error) {
    if (!program.get_subcommands().empty()) throw UsageError(error.what());
    std::string names;
    for (const CLI::App* known : program.get_subcommands({})) names += ' ' + known->get_name();
    throw UsageError("the first argument is one of the subcommands:" + names);
  }
  if (!program.get_subcommands().empty()) return status_done;
  std::cerr << program.help();
  return status_wrong_call;
}

}  // namespace
}  // namespace jazzccg::cli

int main(int argc, char** argv) {
  using namespace jazzccg::cli;
  // A write past the limit on file size then fails with a message, like one to a full disk.
  std::signal(SIGXFSZ, SIG_IGN);
  hold_closed_streams();
  reserve_heap_and_output_buffer();
  try {
    return run_program(argc, argv);
  } catch (const UsageError& error) {
    log::error(std::string(error.what()) + " (see --help)");
    return status_wrong_call;
  } catch (const std::bad_alloc&) {
    log::error("out of memory");
  } catch (const std::exception& error) {
    log::error(error.what());
  }
  return status_bad_input;
}
