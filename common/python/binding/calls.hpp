#pragma once

#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>
#include <distmap/distance.hpp>

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "arrays.hpp"

/// What the bound functions share. They run without the GIL, and write into arrays that Python allocated.
namespace distmap::python {

using WithoutGil = nb::call_guard<nb::gil_scoped_release>;

/// A progress callback that runs Python's signal handlers, and throws what they raise. Taking the GIL may
/// mean waiting for another thread, so it does that only now and then.
inline std::function<void(double)> interruptible() {
  using Clock = std::chrono::steady_clock;
  static constexpr std::chrono::milliseconds pause{50};
  return [due = Clock::now() + pause](double) mutable {
    if (Clock::now() < due) return;
    const nb::gil_scoped_acquire gil;
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
    due = Clock::now() + pause;
  };
}

/// The class Space of _space.py: axes, spacing, edge_is_background and threads.
using Space = std::tuple<std::vector<int>, std::vector<double>, bool, int>;

template <class Options>
Options options_of(const Space& space) {
  Options options;
  options.axes = std::get<0>(space);
  options.spacing = std::get<1>(space);
  options.outside = std::get<2>(space) ? Outside::background : Outside::nothing;
  options.threads = std::get<3>(space);
  options.progress = interruptible();
  return options;
}

void bind_distances(nb::module_& core);
void bind_morphology(nb::module_& core);
void bind_shapes(nb::module_& core);
void bind_paths(nb::module_& core);
void bind_sequences(nb::module_& core);

}  // namespace distmap::python
