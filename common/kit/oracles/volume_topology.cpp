#include "kit/oracles/volume_topology.hpp"

#include <algorithm>
#include <cstdlib>
#include <vector>

namespace distmap::kit {
namespace {

constexpr std::uint8_t beyond_the_rim = 2;

/// 0 and 1, inside a rim of background and then one that is neither.
Mask inside_two_rims(const Mask& volume) {
  const Shape& sides = volume.shape();
  Mask rimmed({sides[0] + 4, sides[1] + 4, sides[2] + 4}, beyond_the_rim);
  for (Index slice = -1; slice <= sides[0]; ++slice) {
    for (Index row = -1; row <= sides[1]; ++row) {
      std::fill_n(&rimmed(slice + 2, row + 2, 1), sides[2] + 2, 0);
      if (slice < 0 || slice == sides[0] || row < 0 || row == sides[1]) continue;
      for (Index col = 0; col < sides[2]; ++col)
        rimmed(slice + 2, row + 2, col + 2) = volume(slice, row, col) != 0 ? 1 : 0;
    }
  }
  return rimmed;
}

/// To the neighbours that differ on at most so many axes.
std::vector<Index> voxel_steps(const Mask& volume, int most_axes) {
  std::vector<Index> steps;
  for (int cell = 0; cell < 27; ++cell) {
    const int slice = cell / 9 - 1;
    const int row = cell / 3 % 3 - 1;
    const int col = cell % 3 - 1;
    if (cell != 13 && std::abs(slice) + std::abs(row) + std::abs(col) <= most_axes)
      steps.push_back(slice * volume.strides()[0] + row * volume.strides()[1] + col);
  }
  return steps;
}

std::int64_t count_voxel_pieces(Mask rimmed, std::uint8_t value, int most_axes) {
  const std::vector<Index> steps = voxel_steps(rimmed, most_axes);
  std::int64_t pieces = 0;
  std::vector<Index> front;
  for (Index seed = 0; seed < rimmed.size(); ++seed) {
    if (rimmed[seed] != value) continue;
    ++pieces;
    rimmed[seed] = beyond_the_rim;
    for (front = {seed}; !front.empty();) {
      const Index place = front.back();
      front.pop_back();
      for (const Index step : steps) {
        if (rimmed[place + step] != value) continue;
        rimmed[place + step] = beyond_the_rim;
        front.push_back(place + step);
      }
    }
  }
  return pieces;
}

/// Vertices less edges plus faces less cubes, of the union of the object's closed cubes.
std::int64_t euler_number(const Mask& rimmed) {
  const Index slice = rimmed.strides()[0];
  const Index row = rimmed.strides()[1];
  std::int64_t sum = 0;
  for (Index place = 0; place + slice + row + 1 < rimmed.size(); ++place) {
    unsigned block = 0;
    for (unsigned corner = 0; corner < 8; ++corner) {
      if (rimmed[place + (corner >> 2U) * slice + (corner >> 1U & 1U) * row + (corner & 1U)] == 1)
        block |= 1U << corner;
    }
    // Each cell at the block's middle vertex is there if one of the voxels that share it is.
    const auto any_of = [&](unsigned voxels) { return (block & voxels) != 0 ? 1 : 0; };
    sum += any_of(0xff) - any_of(0x0f) - any_of(0x33) - any_of(0x55) + any_of(0x03) + any_of(0x05) +
           any_of(0x11) - any_of(0x01);
  }
  return sum;
}

}  // namespace

VolumeTopology volume_topology_of(const Mask& volume) {
  const Mask rimmed = inside_two_rims(volume);
  const std::int64_t components = count_voxel_pieces(rimmed, 1, 3);
  const std::int64_t cavities = count_voxel_pieces(rimmed, 0, 1) - 1;
  return {components, components + cavities - euler_number(rimmed), cavities};
}

std::int64_t end_voxels(const Mask& volume) {
  const Mask rimmed = inside_two_rims(volume);
  const std::vector<Index> steps = voxel_steps(rimmed, 3);
  std::int64_t ends = 0;
  for (Index place = 0; place < rimmed.size(); ++place) {
    if (rimmed[place] != 1) continue;
    if (std::count_if(steps.begin(), steps.end(), [&](Index step) { return rimmed[place + step] == 1; }) == 1)
      ++ends;
  }
  return ends;
}

}  // namespace distmap::kit
