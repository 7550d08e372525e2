#include "thickness/volume.hpp"

#include <algorithm>
#include <cstdlib>
#include <type_traits>
#include <vector>

namespace distmap::detail::local_thickness {
namespace {

constexpr int added_axis = -1;

/// The picture's axis for each of the volume's.
std::array<int, 3> axes_of(const View<float>& result) {
  std::vector<int> axes;
  for (int axis = 0; axis < result.rank(); ++axis) {
    if (result.shape(axis) > 1) axes.push_back(axis);
  }
  std::sort(axes.begin(), axes.end(),
            [&](int a, int b) { return std::abs(result.stride(a)) > std::abs(result.stride(b)); });
  if (axes.size() == 3) return {axes[0], axes[1], axes[2]};
  return {axes.size() == 2 ? axes[0] : added_axis, added_axis, axes.empty() ? added_axis : axes.back()};
}

/// The values for the volume's axes, and 1 for those that were added.
template <class Value, class Values>
std::array<Value, 3> on_axes(const Values& values, const std::array<int, 3>& axes) {
  std::array<Value, 3> chosen{1, 1, 1};
  for (int axis = 0; axis < 3; ++axis) {
    if (axes[axis] != added_axis) chosen[axis] = values[axes[axis]];
  }
  return chosen;
}

}  // namespace

template <class T>
Volume<T>::Volume(const View<float>& result, const Steps& steps) : Volume(result, steps, axes_of(result)) {}

template <class T>
Volume<T>::Volume(const View<float>& result, const Steps& steps, const std::array<int, 3>& axes)
    : tiling_(on_axes<Index>(result.shape(), axes), on_axes<double>(steps.multiples, axes)),
      memory_(result.size() + slack, sizeof(T)),
      result_(result.data()),
      strides_(on_axes<Index>(result.strides(), axes)),
      squared_unit_(steps.unit * steps.unit) {
  const double shortest = *std::min_element(steps.multiples.begin(), steps.multiples.end());
  least_ = static_cast<T>(shortest * shortest);
  metric_.tolerance = std::is_same_v<T, float> ? 0 : static_cast<T>(steps.tolerance());

  Strides map_strides = Strides::filled(result.rank(), 1);
  Index stride = 1;
  for (int axis = 2; axis >= 0; --axis) {
    metric_.weights[axis] = least_;
    if (axes[axis] == added_axis) continue;
    const double step = steps.multiples[axes[axis]];
    metric_.weights[axis] = static_cast<T>(step * step);
    map_strides[axes[axis]] = stride;
    stride *= shape()[axis];
  }
  map_ = View<T>(memory_.view<T>(result.shape()).data(), result.shape(), map_strides);
}

template class Volume<float>;
template class Volume<double>;

}  // namespace distmap::detail::local_thickness
