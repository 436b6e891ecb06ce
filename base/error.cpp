#include "jazzccg/error.hpp"

#include <utility>

namespace jazzccg {
namespace {

std::string describe_fault(const std::string& cause, const Place& place) {
  std::string text = place.file;
  if (place.line > 0) {
    text += (text.empty() ? "line " : ":") + std::to_string(place.line);
    if (place.column > 0) text += ":" + std::to_string(place.column);
  }
  if (!text.empty()) text += ": ";
  if (!place.tune.empty()) text += "tune \"" + place.tune + "\": ";
  return text + cause;
}

}  // namespace

Error::Error(std::string cause, Place place)
    : std::runtime_error(describe_fault(cause, place)), cause_(std::move(cause)), place_(std::move(place)) {}

Error Error::within(const Place& outer) const {
  Place place = place_;
  if (place.file.empty()) place.file = outer.file;
  if (place.tune.empty()) place.tune = outer.tune;
  if (place.line == 0) place.line = outer.line;
  if (place.column == 0 && place.line == outer.line) place.column = outer.column;
  return Error(cause_, std::move(place));
}

}  // namespace jazzccg
