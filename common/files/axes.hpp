#pragma once

#include <distmap/io.hpp>

#include <algorithm>
#include <vector>

#include "files/samples.hpp"

namespace distmap::detail {

bool is_space(char letter);

/// Sets the geometry's axes, or leaves them empty if all are space.
void name_axes(Geometry& geometry, const std::string& letters);

/// The last `count` of Z, Y and X, after as many Q as it takes.
std::string space_letters(std::size_t count);

inline bool contains(const std::vector<int>& axes, int axis) {
  return std::find(axes.begin(), axes.end(), axis) != axes.end();
}

/// Stands in a list of axes for a new one of length 1.
inline constexpr int new_axis = -1;

/// The axes of an array by their parts in a file.
struct AxisRoles {
  /// A format gives its own habit, which holds unless the geometry has an orientation.
  AxisRoles(int rank, const Geometry& geometry, bool last_axis_first);

  bool is_stack() const { return time != new_axis || !others.empty(); }

  std::vector<int> space;  ///< The file's x, y, z and so on, so the fastest first.
  int time = new_axis;
  std::vector<int> others;  ///< Channels and the like, in the array's order.
};

/// The listed axes without those of length 1, the last first, for as long as there are more than `most`.
std::vector<int> without_thin_axes(const Shape& shape, std::vector<int> axes, Index most);

/// The axes of a shape that is a flat picture, but for axes of length 1. Otherwise there are not two.
std::vector<int> flat_axes(const Shape& shape);

/// The same pixels with the listed axes, in that order. Those left out must have length 1.
AnyView with_axes(const AnyView& view, const std::vector<int>& axes);

/// The axes of an array from the slowest to the fastest, given its strides. Those of length 1 come last.
std::vector<int> slowest_first(const Shape& shape, const Strides& strides);

/// The value for each listed axis.
PerAxis in_order(const PerAxis& values, const std::vector<int>& axes);

inline int place_among(const std::vector<int>& axes, int axis) {
  return static_cast<int>(std::find(axes.begin(), axes.end(), axis) - axes.begin());
}

/// The step along each listed axis, or 1 where there is none.
std::vector<double> steps_along(const Geometry& geometry, const std::vector<int>& axes);

}  // namespace distmap::detail
