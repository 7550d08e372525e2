#pragma once

#include <distmap/array.hpp>

#include <array>
#include <cstdint>
#include <vector>

namespace distmap::kit {

using Spot = std::array<double, 3>;

/// All that is nearer than `radius` to a segment.
struct Tube {
  Spot from{};
  Spot to{};
  double radius = 0;

  double distance_to_axis(const Spot& spot) const;
};

/// A volume whose voxels lie `spacing` apart, from the origin.
Mask sampled_tubes(const Shape& shape, const std::vector<Tube>& tubes, const Spot& spacing = {1, 1, 1});

/// Like a bed of vessels: tubes of radius 2 to 8 that cross at random, and fill about a tenth of the volume.
Mask tangled_tubes(const Shape& shape, std::uint64_t seed);

}  // namespace distmap::kit
