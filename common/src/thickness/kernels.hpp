#pragma once

#include <array>
#include <cstdint>

#include "thickness/tiling.hpp"

/// The vector code of local thickness, compiled once a target and chosen at run time.
///
/// Squared lengths are of a type T: float where they are whole and small enough to be exact, else double.
namespace distmap::detail::local_thickness {

/// Kernels read and write up to this many entries past the end of a row or a list.
inline constexpr Index slack = 2 * Index{layer_pixels};

template <class T>
struct Metric {
  std::array<T, 3> weights;  ///< The squared steps.
  T tolerance;               ///< As that of Steps.

  /// A ball holds the pixels at a squared distance below this.
  T limit_of(T squared_radius) const { return squared_radius * (1 - tolerance); }
};

/// A row of the squared distance map, with a 0 before it and zeros after it, and the rows beside it on the
/// first two axes. Where there is no such row, it stands in itself.
template <class T>
struct RowAndNeighbours {
  const T* here;
  std::array<const T*, 2> before;
  std::array<const T*, 2> after;
};

/// Balls by falling diameter, an array for each field. A vector of balls with limit 0 follows the last.
template <class T>
struct Balls {
  std::array<T*, 3> centres{};
  T* limits = nullptr;
  T* diameters = nullptr;
  Index count = 0;
};

/// The pixels of a leaf, layer by layer, and where those of a layer lie on the last two axes.
template <class T>
struct Leaf {
  std::array<std::array<T, layer_pixels>, leaf_layers> diameters;
  std::array<T, layer_pixels> rows;
  std::array<T, layer_pixels> cols;
};

template <class T>
struct Kernels {
  /// Lists the columns whose balls have a squared radius above `least`, and may hold a pixel that no larger
  /// neighbour's ball holds. Returns how many.
  Index (*sift)(const RowAndNeighbours<T>& row, Index length, const Metric<T>& metric, T least,
                std::int32_t* columns);

  /// Lists the balls that hold part of the box, up to the first that holds all of it. Returns the diameter
  /// of that one, which is not listed, or 0 if there is none.
  T (*narrow)(const Balls<T>& balls, const Box& box, const Metric<T>& metric, Balls<T>& listed);

  /// Raises each pixel of the leaf that begins at `corner` to the largest diameter that covers it.
  void (*paint)(const Balls<T>& balls, const Triple& corner, const Metric<T>& metric, Leaf<T>& leaf);
};

/// Those of the best target that this processor has.
template <class T>
Kernels<T> kernels();
template <>
Kernels<float> kernels();
template <>
Kernels<double> kernels();

}  // namespace distmap::detail::local_thickness
