#pragma once

#include <distmap/array.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace distmap::testing {

/// The pixels for which `holds(row, col)`.
template <class Holds>
Mask drawn(const Shape& shape, const Holds& holds) {
  Mask picture(shape);
  for (Index row = 0; row < shape[0]; ++row) {
    for (Index col = 0; col < shape[1]; ++col)
      picture(row, col) = holds(static_cast<double>(row), static_cast<double>(col)) ? 1 : 0;
  }
  return picture;
}

/// The pixels for which `holds(along, across)`, on turned axes through a point near the middle.
template <class Holds>
Mask turned(const Shape& shape, double degrees, const Holds& holds) {
  const double sine = std::sin(degrees * std::numbers::pi / 180);
  const double cosine = std::cos(degrees * std::numbers::pi / 180);
  return drawn(shape, [&](double row, double col) {
    const double down = row - static_cast<double>(shape[0]) / 2 - 0.2;
    const double right = col - static_cast<double>(shape[1]) / 2 - 0.1;
    return holds(down * sine + right * cosine, down * cosine - right * sine);
  });
}

/// With round ends.
inline Mask rod(const Shape& shape, double degrees, double length, double width) {
  return turned(shape, degrees, [&](double along, double across) {
    return std::hypot(std::max(std::abs(along) - length / 2, 0.0), across) <= width / 2;
  });
}

}  // namespace distmap::testing
