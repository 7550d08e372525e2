#pragma once

#include <distmap/view.hpp>

#include <array>
#include <cmath>

#include "core/memory.hpp"
#include "thickness/kernels.hpp"
#include "thickness/steps.hpp"
#include "thickness/tiling.hpp"

namespace distmap::detail::local_thickness {

/// A picture's squared distance map and its result, on three axes that follow the result's order in memory.
template <class T>
class Volume {
 public:
  /// The result has pixels, and at most three axes longer than 1.
  Volume(const View<float>& result, const Steps& steps);

  /// The map on the picture's own axes, for the distance transform to fill.
  const View<T>& map() const { return map_; }

  const Triple& shape() const { return tiling_.tiles.shape; }
  const Tiling& tiling() const { return tiling_; }
  const Metric<T>& metric() const { return metric_; }

  /// The pixels of a row lie side by side.
  const T* squared_radius(const Triple& at) const {
    return map_.data() + (at[0] * shape()[1] + at[1]) * shape()[2] + at[2];
  }
  float* result(const Triple& at) const {
    return result_ + at[0] * strides_[0] + at[1] * strides_[1] + at[2] * strides_[2];
  }
  Index result_stride(int axis) const { return strides_[axis]; }

  float diameter_of(T squared_radius) const {
    return static_cast<float>(2 * std::sqrt(squared_radius * squared_unit_));
  }
  /// No object pixel has a smaller squared radius, and a ball of this one holds only its centre.
  T least_squared_radius() const { return least_; }

 private:
  Volume(const View<float>& result, const Steps& steps, const std::array<int, 3>& axes);

  Tiling tiling_;
  Buffer memory_;
  View<T> map_;
  float* result_;
  Triple strides_{};
  Metric<T> metric_{};
  double squared_unit_;
  T least_;
};

extern template class Volume<float>;
extern template class Volume<double>;

}  // namespace distmap::detail::local_thickness
