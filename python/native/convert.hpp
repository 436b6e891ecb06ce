#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/filesystem.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include <string>
#include <string_view>
#include <vector>

#include "jazzccg/error.hpp"

namespace jazzccg::python {

namespace nb = nanobind;

/// A file's name need not be UTF-8, and any text of the library may hold one.
inline nb::str text(std::string_view bytes) {
  PyObject* decoded = PyUnicode_DecodeUTF8(bytes.data(), static_cast<Py_ssize_t>(bytes.size()), "replace");
  if (decoded == nullptr) throw nb::python_error();
  return nb::steal<nb::str>(decoded);
}

inline nb::list texts(const std::vector<std::string>& all) {
  nb::list list;
  for (const std::string& one : all) list.append(text(one));
  return list;
}

/// A `jazzccg.Error`.
inline nb::object exception_of(const Error& error) {
  const Place& place = error.place();
  return nb::module_::import_("jazzccg._errors")
      .attr("Error")(text(error.what()), text(error.cause()), text(place.file), place.line, place.column,
                     text(place.tune));
}

}  // namespace jazzccg::python
