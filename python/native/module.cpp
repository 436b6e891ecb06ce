#include "python/native/module.hpp"

#include "python/native/request.hpp"

NB_MODULE(_native, module) {
  using namespace jazzccg;
  using namespace jazzccg::python;
  // Notebooks and test runners keep objects until the process ends.
  nb::set_leak_warnings(false);
  nb::register_exception_translator([](const std::exception_ptr& thrown, void* /*payload*/) {
    try {
      std::rethrow_exception(thrown);
    } catch (const Error& error) {
      const nb::object exception = exception_of(error);
      PyErr_SetObject(exception.type().ptr(), exception.ptr());
    }
  });
  module.attr("version") = JAZZCCG_VERSION;
  nb::class_<Request>(module, "Request")
      .def(nb::init<const nb::dict&>())
      .def_prop_ro("changes_chords", &Request::changes_chords)
      .def_prop_ro(
          "variants_wanted",
          [](const Request& request) {
            return request.reharmony.simplify || request.reharmony.amount == 0 ? 0 : request.reharmony.count;
          })
      .def("with_derivation", [](Request request) {
        request.analysis.parse.derivation = true;
        return request;
      });
  add_values(module);
  add_batches(module);
  add_research(module);
}
