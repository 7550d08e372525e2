#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <distmap/view.hpp>

#include <cstddef>
#include <type_traits>
#include <variant>

/// NumPy arrays as views. The package's Python code has already given them a type that the library takes.
namespace distmap::python {

namespace nb = nanobind;

using Input = nb::ndarray<nb::ro, nb::device::cpu>;
using Output = nb::ndarray<nb::device::cpu>;

template <class T, class AnyArray>
bool holds(const AnyArray& array) {
  return array.dtype() == nb::dtype<std::remove_const_t<T>>();
}

template <class T, class AnyArray>
View<T> view_of(const AnyArray& array) {
  if (!holds<T>(array)) throw nb::type_error("an array is not of a type that the library takes");
  Shape shape = Shape::filled(static_cast<int>(array.ndim()), 0);
  Strides strides = shape;
  for (int axis = 0; axis < shape.rank(); ++axis) {
    shape[axis] = static_cast<Index>(array.shape(axis));
    strides[axis] = array.stride(axis);
  }
  return {static_cast<T*>(array.data()), shape, strides};
}

inline MaskView mask_of(const Input& array) { return view_of<const std::uint8_t>(array); }

/// The alternative of a variant of views that has the array's type.
template <class Variant, std::size_t number = 0, class AnyArray>
Variant variant_of(const AnyArray& array) {
  using T = std::remove_pointer_t<decltype(std::variant_alternative_t<number, Variant>().data())>;
  if constexpr (number + 1 < std::variant_size_v<Variant>) {
    if (!holds<T>(array)) return variant_of<Variant, number + 1>(array);
  }
  return view_of<T>(array);
}

}  // namespace distmap::python
