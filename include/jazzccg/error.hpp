#pragma once

#include <stdexcept>
#include <string>

namespace jazzccg {

/// Where a fault lies. Empty and zero fields are unknown; lines and columns count from 1.
struct Place {
  std::string file;
  int line = 0;
  int column = 0;
  std::string tune;
};

/// The one error type of the library. `what()` is `file:line:column: tune "title": cause`.
class Error : public std::runtime_error {
 public:
  explicit Error(std::string cause, Place place = {});

  const std::string& cause() const noexcept { return cause_; }
  const Place& place() const noexcept { return place_; }

  /// This error, with the unknown parts of its place taken from `outer`.
  Error within(const Place& outer) const;

 private:
  std::string cause_;
  Place place_;
};

}  // namespace jazzccg
