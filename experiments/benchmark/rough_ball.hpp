#pragma once

#include <distmap/array.hpp>

#include <cmath>

#include "core/positions.hpp"
#include "kit/pictures/random.hpp"

namespace distmap::bench {

/// Object within 0.45 of the side from the middle, and for each pixel up to `roughness` further at random.
/// The middle lies between pixels, so that no single pixel's ball covers even the smooth one.
inline Mask rough_ball(const Shape& shape, double roughness) {
  kit::Random random(1);
  Mask mask(shape);
  Index place = 0;
  detail::for_each_position(shape, [&](const Position& position) {
    double squared = 0;
    for (int axis = 0; axis < shape.rank(); ++axis) {
      const double apart = static_cast<double>(2 * position[axis] - shape[axis]) / 2 + 0.3 + 0.1 * axis;
      squared += apart * apart;
    }
    mask[place++] =
        std::sqrt(squared) < 0.45 * static_cast<double>(shape[0]) + roughness * random.unit() ? 1 : 0;
  });
  return mask;
}

}  // namespace distmap::bench
