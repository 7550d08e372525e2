#include "scans.hpp"

#include <distmap/morphology.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

#include "kit/pictures/pictures.hpp"
#include "kit/pictures/random.hpp"

namespace distmap::bench {
namespace {

/// In shares of the frame, slowest axis first.
using Vector = std::array<double, 3>;

Vector random_vector(kit::Random& random, double low, double high) {
  Vector vector{};
  for (double& component : vector) component = random.real(low, high);
  return vector;
}

Vector moved(Vector point, const Vector& direction, double length) {
  const double scale = length / std::hypot(direction[0], direction[1], direction[2]);
  for (int axis = 0; axis < 3; ++axis) point[axis] += scale * direction[axis];
  return point;
}

void paint_ellipsoid(Mask& mask, const Vector& centre, const Vector& radii, std::uint8_t value = 1) {
  const auto side = [&](int axis) { return static_cast<double>(mask.shape(axis)); };
  // The voxels of an axis that are within the ellipsoid, when the slower axes leave this much of 1.
  const auto chord = [&](int axis, double left) {
    const double half = radii[axis] * std::sqrt(std::max(left, 0.0));
    const auto voxel = [&](double share) {
      return static_cast<Index>(std::ceil(std::clamp(share, 0.0, 1.0) * side(axis)));
    };
    return std::pair(voxel(centre[axis] - half), voxel(centre[axis] + half));
  };
  const auto used = [&](int axis, Index at) {
    return std::pow((static_cast<double>(at) / side(axis) - centre[axis]) / radii[axis], 2);
  };
  for (auto [slice, last_slice] = chord(0, 1); slice < last_slice; ++slice) {
    const double left = 1 - used(0, slice);
    for (auto [row, last_row] = chord(1, left); row < last_row; ++row) {
      const auto [first, last] = chord(2, left - used(1, row));
      std::fill_n(&mask(slice, row, 0) + first, last - first, value);
    }
  }
}

void paint_ball(Mask& mask, const Vector& centre, double radius, std::uint8_t value = 1) {
  paint_ellipsoid(mask, centre, {radius, radius, radius}, value);
}

/// Lobes round a point off the centre, about as large as a liver.
Mask organ(const Shape& shape) {
  kit::Random random(1);
  Mask mask(shape, 0);
  for (int lobe = 0; lobe < 24; ++lobe) {
    const Vector direction = random_vector(random, -1, 1);
    const Vector centre = moved({0.55, 0.45, 0.38}, direction, random.real(0.02, 0.13));
    paint_ellipsoid(mask, centre, random_vector(random, 0.05, 0.13));
  }
  return mask;
}

/// A trunk that runs out of both ends of the frame, less two lungs and some pockets of gas.
Mask body(const Shape& shape) {
  kit::Random random(2);
  Mask mask(shape, 0);
  paint_ellipsoid(mask, {0.2, 0.5, 0.5}, {1.2, 0.42, 0.48});
  paint_ellipsoid(mask, {0.9, 0.52, 0.49}, {0.8, 0.44, 0.47});
  for (const double across : {0.3, 0.7}) paint_ellipsoid(mask, {0.05, 0.48, across}, {0.25, 0.22, 0.14}, 0);
  for (int pocket = 0; pocket < 12; ++pocket) {
    const Vector centre = random_vector(random, 0.3, 0.75);
    paint_ellipsoid(mask, centre, random_vector(random, 0.008, 0.03), 0);
  }
  return mask;
}

Mask scattered_blobs(const Shape& shape) {
  kit::Random random(3);
  Mask mask(shape, 0);
  for (int blob = 0; blob < 700; ++blob) {
    const Vector centre = random_vector(random, 0, 1);
    paint_ellipsoid(mask, centre, random_vector(random, 0.025, 0.08));
  }
  return mask;
}

/// A winding tube that forks at its end. By Murray's law the cubes of the two radii add up to that of its
/// own.
void paint_vessel(Mask& mask, Vector point, Vector direction, double radius, kit::Random& random) {
  if (radius < 0.002) return;
  for (int step = 0; step < 36; ++step) {
    paint_ball(mask, point, radius);
    direction = moved(moved({}, direction, 1), random_vector(random, -1, 1), 0.08);
    point = moved(point, direction, radius / 3);
  }
  const Vector aside = random_vector(random, -1, 1);
  for (const double turn : {-0.8, 0.8})
    paint_vessel(mask, point, moved(direction, aside, turn), radius / std::cbrt(2.0), random);
}

Mask vessels(const Shape& shape) {
  kit::Random random(4);
  Mask mask(shape, 0);
  paint_vessel(mask, {0, 0.5, 0.5}, {1, 0, 0}, 0.02, random);
  return mask;
}

}  // namespace

const std::vector<Family>& scans() {
  static const std::vector<Family> all{
      {"organ", organ},
      {"round an organ", [](const Shape& shape) { return kit::inverted(organ(shape)); }},
      {"body", body},
      {"blobs", scattered_blobs},
      {"vessels", vessels}};
  return all;
}

Array<std::uint16_t> touching_labels(const Shape& shape, int count) {
  kit::Random random(count);
  Array<std::uint16_t> seeds(shape);
  for (int label = 1; label <= count; ++label)
    seeds[random.below(seeds.size())] = static_cast<std::uint16_t>(label);
  MorphologyOptions options;
  for (const Index side : shape) options.spacing.push_back(1 / static_cast<double>(side));
  Array<std::uint16_t> labels(shape);
  dilate_labels(std::as_const(seeds).view(), labels.view(), std::numeric_limits<double>::infinity(), options);
  return labels;
}

Shape scan_shape(bool quick) { return quick ? Shape{20, 64, 64} : Shape{160, 512, 512}; }

}  // namespace distmap::bench
