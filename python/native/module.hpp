// The private half of the package. jazzccg/_native.pyi describes it.
#pragma once

#include "python/native/convert.hpp"

namespace jazzccg::python {

void add_values(nb::module_& module);
void add_batches(nb::module_& module);
void add_research(nb::module_& module);

}  // namespace jazzccg::python
