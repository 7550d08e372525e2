#include "files/axes.hpp"

#include <algorithm>
#include <numeric>

namespace distmap::detail {

bool is_space(char letter) { return std::string_view("XYZQI").find(letter) != std::string_view::npos; }

void name_axes(Geometry& geometry, const std::string& letters) {
  if (std::none_of(letters.begin(), letters.end(), is_space)) {
    throw Error("none of the axes " + letters + " is one of space");
  }
  geometry.axes = std::all_of(letters.begin(), letters.end(), is_space) ? "" : letters;
}

std::string space_letters(std::size_t count) { return (std::string(count, 'Q') + "ZYX").substr(3); }

AxisRoles::AxisRoles(int rank, const Geometry& geometry, bool last_axis_first) {
  for (int axis = 0; axis < rank; ++axis) {
    if (geometry.axes.empty() || is_space(geometry.axes[axis])) {
      space.push_back(axis);
    } else if (geometry.axes[axis] == 'T' && time == new_axis) {
      time = axis;
    } else {
      others.push_back(axis);
    }
  }
  if (geometry.orientation ? geometry.orientation->last_axis_first : last_axis_first) {
    std::reverse(space.begin(), space.end());
  }
}

std::vector<int> without_thin_axes(const Shape& shape, std::vector<int> axes, Index most) {
  for (Index place = std::ssize(axes) - 1; place >= 0 && std::ssize(axes) > most; --place) {
    if (shape[axes[place]] == 1) axes.erase(axes.begin() + place);
  }
  return axes;
}

std::vector<int> flat_axes(const Shape& shape) {
  return without_thin_axes(shape, AxisRoles(shape.rank(), {}, false).space, 2);
}

AnyView with_axes(const AnyView& view, const std::vector<int>& axes) {
  AnyView result = view;
  result.shape = Shape::filled(static_cast<int>(axes.size()), 1);
  result.strides = result.shape;
  for (int place = 0; place < result.shape.rank(); ++place) {
    if (axes[place] == new_axis) continue;
    result.shape[place] = view.shape[axes[place]];
    result.strides[place] = view.strides[axes[place]];
  }
  return result;
}

std::vector<int> slowest_first(const Shape& shape, const Strides& strides) {
  std::vector<int> axes(shape.rank());
  std::iota(axes.begin(), axes.end(), 0);
  const auto step = [&](int axis) { return shape[axis] == 1 ? 0 : strides[axis]; };
  std::stable_sort(axes.begin(), axes.end(), [&](int one, int other) { return step(one) > step(other); });
  return axes;
}

PerAxis in_order(const PerAxis& values, const std::vector<int>& axes) {
  PerAxis listed = axes;
  for (Index& axis : listed) axis = values[static_cast<int>(axis)];
  return listed;
}

std::vector<double> steps_along(const Geometry& geometry, const std::vector<int>& axes) {
  std::vector<double> steps;
  steps.reserve(axes.size());
  for (const int axis : axes)
    steps.push_back(axis == new_axis || geometry.spacing.empty() ? 1 : geometry.spacing[axis]);
  return steps;
}

}  // namespace distmap::detail

std::vector<int> distmap::space_axes(const Geometry& geometry) {
  std::vector<int> axes;
  for (int axis = 0; axis < std::ssize(geometry.axes); ++axis) {
    if (detail::is_space(geometry.axes[axis])) axes.push_back(axis);
  }
  return axes;
}
