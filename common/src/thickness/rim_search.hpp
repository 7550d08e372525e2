#pragma once

#include <array>

#include "thickness/tiling.hpp"

namespace distmap::detail::local_thickness {

/// Decides whether the larger balls at a pixel's nearest neighbours cover its own ball together.
///
/// The quick test in the kernels keeps every ball that touches two different background pixels, and beside a
/// curved digital surface most do. But what such a ball adds to its neighbours is a sliver of its rim between
/// those two, which seldom holds a pixel. This search looks for one.
class RimSearch {
 public:
  /// For a map of squared distances in C order. The weights are the squared steps.
  RimSearch(const Triple& shape, const std::array<double, 3>& weights, double tolerance)
      : shape_(shape), strides_{shape[1] * shape[2], shape[2], 1}, weights_(weights), tolerance_(tolerance) {}

  /// `centre` points at the map's entry for the pixel `at`. In doubt, the answer is no.
  template <class Squared>
  bool is_covered(const Squared* centre, const Triple& at) const {
    // On each axis, the step towards the larger neighbour, if there is one.
    Triple uphill{};
    for (int axis = 0; axis < 3; ++axis) {
      const Squared before = at[axis] > 0 ? centre[-strides_[axis]] : 0;
      const Squared after = at[axis] + 1 < shape_[axis] ? centre[strides_[axis]] : 0;
      if (before > *centre || after > *centre)
        uphill[axis] = before > after ? -strides_[axis] : strides_[axis];
    }
    Cube cube{};
    for (int corner = 0; corner < 8; ++corner) {
      const Index offset =
          (corner & 1) * uphill[0] + (corner >> 1 & 1) * uphill[1] + (corner >> 2) * uphill[2];
      cube[corner] = static_cast<double>(centre[offset]);
    }
    return is_covered(cube, {uphill[0] != 0, uphill[1] != 0, uphill[2] != 0});
  }

 private:
  /// The squared radii at the corners of a cube that leads uphill from the centre. Bit i of a corner's number
  /// is its step on axis i.
  using Cube = std::array<double, 8>;

  bool is_covered(Cube cube, const std::array<bool, 3>& rises) const;
  bool escapes(const std::array<double, 3>& steps, const Cube& limits) const;

  Triple shape_;
  Triple strides_;
  std::array<double, 3> weights_;
  double tolerance_;
};

}  // namespace distmap::detail::local_thickness
