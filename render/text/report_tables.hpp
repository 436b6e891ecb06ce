#pragma once

#include <string>
#include <vector>

#include "jazzccg/evaluate.hpp"
#include "render/text/table.hpp"

namespace jazzccg {

struct TitledTable {
  std::string title;
  Table table;
};

/// The main results first.
std::vector<TitledTable> report_tables(const Report& report, bool per_fold);

}  // namespace jazzccg
