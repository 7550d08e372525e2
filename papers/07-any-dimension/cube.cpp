#include "cube.hpp"

#include <cmath>
#include <numbers>
#include <numeric>

namespace distmap::paper07 {

Position Face::direction(Index row, Index col, Index scale) const {
  Position result = centre;
  for (int axis = 0; axis < 3; ++axis)
    result[axis] = scale * centre[axis] + row * down[axis] + col * right[axis];
  return result;
}

const std::array<Face, 6>& faces() {
  // Positions are (z, y, x).
  static const std::array<Face, 6> all{{{"−x", {0, -2}, {0, 0, -1}, {0, 1, 0}, {1, 0, 0}},
                                        {"+z", {0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
                                        {"+x", {0, 2}, {0, 0, 1}, {0, 1, 0}, {-1, 0, 0}},
                                        {"−z", {0, 4}, {-1, 0, 0}, {0, 1, 0}, {0, 0, -1}},
                                        {"−y", {-2, 0}, {0, -1, 0}, {1, 0, 0}, {0, 0, 1}},
                                        {"+y", {2, 0}, {0, 1, 0}, {-1, 0, 0}, {0, 0, 1}}}};
  return all;
}

std::vector<kit::Point> part_covered(const Face& face, const detail::Cone& cone) {
  std::vector<kit::Point> part{{-1, -1}, {-1, 1}, {1, 1}, {1, -1}};
  // Each wall of the cone cuts the face along a straight line.
  for (const Position& wall : cone.walls()) {
    const auto along = [&](const Position& v) {
      return std::inner_product(v.begin(), v.end(), wall.begin(), 0.0);
    };
    const auto height = [&](kit::Point p) {
      return along(face.centre) + p.row * along(face.down) + p.col * along(face.right);
    };
    std::vector<kit::Point> kept;
    for (std::size_t corner = 0; corner < part.size(); ++corner) {
      const kit::Point a = part[corner];
      const kit::Point b = part[(corner + 1) % part.size()];
      if (height(a) >= 0) kept.push_back(a);
      if (height(a) * height(b) >= 0) continue;
      const double share = height(a) / (height(a) - height(b));
      kept.push_back({std::lerp(a.row, b.row, share), std::lerp(a.col, b.col, share)});
    }
    part = kept;
  }
  return part;
}

double faces_covered(const detail::Cone& cone) {
  double twice_the_area = 0;
  for (const Face& face : faces()) {
    const std::vector<kit::Point> part = part_covered(face, cone);
    for (std::size_t corner = 0; corner < part.size(); ++corner) {
      const kit::Point next = part[(corner + 1) % part.size()];
      twice_the_area += part[corner].col * next.row - next.col * part[corner].row;
    }
  }
  return twice_the_area / 8;
}

double circles_covered(const detail::Cone& cone) {
  constexpr int samples = 14400;
  constexpr double radius = 1e6;
  constexpr Index to_the_face = 1'000'000'000;
  int inside = 0;
  for (const Face& face : faces()) {
    for (int sample = 0; sample < samples; ++sample) {
      const double angle = 2 * std::numbers::pi * (sample + 0.5) / samples;
      const Index row = std::lround(radius * std::sin(angle));
      const Index col = std::lround(radius * std::cos(angle));
      inside += cone.contains(face.direction(row, col, to_the_face)) ? 1 : 0;
    }
  }
  return static_cast<double>(inside) / samples;
}

}  // namespace distmap::paper07
