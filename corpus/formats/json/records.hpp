// Cuts JSON into the values that hold one tune each, without parsing them.
#pragma once

#include <optional>
#include <string>

#include "base/text/scan.hpp"
#include "corpus/text_stream.hpp"

namespace jazzccg {

/// The lines of JSON Lines, in bounded memory. An object laid out over several lines is one record.
class JsonRecords {
 public:
  struct Record {
    std::string text;  ///< Cut off a little past the size limit of a JSON value.
    int line = 0;
  };

  explicit JsonRecords(TextStream& stream) : stream_(stream) {}
  std::optional<Record> next();

 private:
  std::optional<std::string_view> peek_line();
  void drop_line(std::string_view line);
  void gather_object(Record& record);

  TextStream& stream_;
  int line_ = 1;
};

/// Whether the first line is whole, and is a JSON object or the start of a tune.
bool starts_with_tune_line(std::string_view head);
bool starts_json_object(std::string_view text);
bool starts_json_array_of_objects(std::string_view text);

/// Takes the next element of the array that `rest` is, or is the remainder of. A bare object counts as one.
Excerpt cut_array_element(Excerpt& rest);

}  // namespace jazzccg
