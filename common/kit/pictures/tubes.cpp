#include "kit/pictures/tubes.hpp"

#include <algorithm>
#include <cmath>

#include "kit/pictures/random.hpp"

namespace distmap::kit {

double Tube::distance_to_axis(const Spot& spot) const {
  double along = 0;
  double squared_length = 0;
  for (int axis = 0; axis < 3; ++axis) {
    along += (spot[axis] - from[axis]) * (to[axis] - from[axis]);
    squared_length += (to[axis] - from[axis]) * (to[axis] - from[axis]);
  }
  const double share = along <= 0 ? 0 : std::min(along / squared_length, 1.0);
  double squared = 0;
  for (int axis = 0; axis < 3; ++axis) {
    const double apart = spot[axis] - from[axis] - share * (to[axis] - from[axis]);
    squared += apart * apart;
  }
  return std::sqrt(squared);
}

Mask sampled_tubes(const Shape& shape, const std::vector<Tube>& tubes, const Spot& spacing) {
  Mask volume(shape);
  const auto at = [&](int axis, Index index) { return static_cast<double>(index) * spacing[axis]; };
  for (const Tube& tube : tubes) {
    std::array<Index, 3> first{};
    std::array<Index, 3> last{};
    for (int axis = 0; axis < 3; ++axis) {
      const auto [low, high] = std::minmax(tube.from[axis], tube.to[axis]);
      first[axis] = std::max<Index>(static_cast<Index>((low - tube.radius) / spacing[axis]), 0);
      last[axis] = std::min(static_cast<Index>((high + tube.radius) / spacing[axis]), shape[axis] - 1);
    }
    for (Index slice = first[0]; slice <= last[0]; ++slice) {
      for (Index row = first[1]; row <= last[1]; ++row) {
        for (Index col = first[2]; col <= last[2]; ++col) {
          if (tube.distance_to_axis({at(0, slice), at(1, row), at(2, col)}) < tube.radius)
            volume(slice, row, col) = 1;
        }
      }
    }
  }
  return volume;
}

Mask tangled_tubes(const Shape& shape, std::uint64_t seed) {
  constexpr Index voxels_a_tube = 40000;
  Random random(seed);
  std::vector<Tube> tubes(1 + pixel_count(shape) / voxels_a_tube);
  for (Tube& tube : tubes) {
    for (int axis = 0; axis < 3; ++axis) {
      tube.from[axis] = random.real(0, static_cast<double>(shape[axis]));
      tube.to[axis] = tube.from[axis] + random.real(-50, 50);
    }
    tube.radius = random.real(2, 8);
  }
  return sampled_tubes(shape, tubes);
}

}  // namespace distmap::kit
