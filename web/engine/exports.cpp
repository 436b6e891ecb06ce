// All that JavaScript sees. It fills the inbox with a command, its options and its input, and then calls.
#include <new>
#include <stdexcept>

#include "web/engine/commands.hpp"

namespace jazzccg::web {
namespace {

std::string inbox;
std::string answer;

std::string answer_to(std::size_t command_size, std::size_t options_size) {
  try {
    const std::string command = inbox.substr(0, command_size);
    Request request(std::string_view(inbox).substr(command_size, options_size));
    inbox.erase(0, command_size + options_size);
    std::optional<std::string> result = run_batch(command, request, inbox);
    return result ? std::move(*result) : run_for_page(command, request, inbox);
  } catch (const Error& error) {
    return json_fault(error);
  } catch (const std::bad_alloc&) {
    return json_fault(Error("there is not enough memory for this input"));
  } catch (const std::exception& error) {
    return json_fault(Error(error.what()));
  }
}

}  // namespace

extern "C" char* jazzccg_inbox(std::size_t size) {
  inbox.resize(size);
  return inbox.data();
}

/// The answer is JSON that ends in a zero byte, and lasts until the next call.
extern "C" const char* jazzccg_call(std::size_t command_size, std::size_t options_size) {
  answer = answer_to(command_size, options_size);
  return answer.c_str();
}

}  // namespace jazzccg::web
