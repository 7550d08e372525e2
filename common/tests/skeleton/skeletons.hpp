#pragma once

#include <distmap/array.hpp>
#include <distmap/skeleton.hpp>

#include <array>
#include <limits>
#include <optional>

#include "core/positions.hpp"
#include "kit/pictures/random.hpp"

namespace distmap::testing {

inline Mask skeleton_of(const MaskView& picture, const SkeletonOptions& options = {}) {
  Mask result(picture.shape(), 7);
  skeleton(picture, result, options);
  return result;
}

inline std::optional<double> any_tolerance(kit::Random& random) {
  if (random.chance(0.4)) return std::nullopt;
  return std::array{0.0, 1.0, 6.0, std::numeric_limits<double>::infinity()}[random.below(4)];
}

/// The pixels whose indices, as reals, pass a test. A flat picture is slice 0.
template <class Holds>
Mask drawn(const Shape& shape, const Holds& holds) {
  Mask picture(shape);
  detail::for_each_position(shape, [&](const Position& at) {
    const auto along = [&](int axis) { return static_cast<double>(at[shape.rank() - 1 - axis]); };
    picture.at(at) = holds(shape.rank() == 3 ? along(2) : 0, along(1), along(0)) ? 1 : 0;
  });
  return picture;
}

}  // namespace distmap::testing
