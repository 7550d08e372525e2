#include <exception>

#include "calls.hpp"
#include "core/memory.hpp"
#include "vectors/vector_sets.hpp"

NB_MODULE(_core, core) {
  using namespace distmap;
  using namespace distmap::python;
  core.doc() = "The C++ library. Its interface is not stable: use the functions of distmap itself.";
  core.attr("version") = DISTMAP_VERSION;

  nb::register_exception_translator([](const std::exception_ptr& failure, void*) {
    try {
      std::rethrow_exception(failure);
    } catch (const detail::OutOfMemory& error) {
      PyErr_SetString(PyExc_MemoryError, error.what());
    } catch (const Error& error) {
      PyErr_SetString(PyExc_ValueError, error.what());
    }
  });
  core.def("require_memory", &detail::require_memory);
  core.def("vector_sets", &detail::vector_sets);
  core.def("hold_to_vectors", &detail::hold_to_vectors);

  bind_distances(core);
  bind_morphology(core);
  bind_shapes(core);
  bind_paths(core);
  bind_sequences(core);
}
