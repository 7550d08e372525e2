#include "skeleton/volume/volume.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <functional>
#include <queue>
#include <utility>

#include "core/positions.hpp"

namespace distmap::detail::thinning {
namespace {

/// Voxels whose distances differ by less than one part in this of the smallest step may leave together.
constexpr double ticks_a_step = 8;
/// These two bound the number of lists of voxels, whatever the spacing and the shape.
constexpr double most_ticks_a_step = 512;
constexpr float last_tick = 1 << 17;

Shape with_three_axes(const Shape& shape) { return shape.rank() == 3 ? shape : Shape{1, shape[0], shape[1]}; }

std::vector<double> with_three_steps(std::vector<double> spacing) {
  spacing.insert(spacing.begin(), 3 - spacing.size(), 1.0);
  return spacing;
}

const std::vector<Position>& cube_offsets() {
  static const std::vector<Position> offsets = [] {
    std::vector<Position> all(27);
    for (int bit = 0; bit < 27; ++bit) all[bit] = {bit / 9 - 1, bit / 3 % 3 - 1, bit % 3 - 1};
    return all;
  }();
  return offsets;
}

}  // namespace

Volume::Volume(const MaskView& picture, const DistanceOptions& options, Pace& pace)
    : grid_(with_three_axes(picture.shape()), 1),
      spacing_(with_three_steps(options.spacing)),
      ticks_a_unit_(
          std::min(ticks_a_step, most_ticks_a_step / *std::max_element(spacing_.begin(), spacing_.end()))),
      object_(grid_),
      times_(grid_.size() - 2 * grid_.origin(), sizeof(Tick)) {
  const Strides strides =
      picture.rank() == 3 ? Strides{grid_.stride(0), grid_.stride(1), 1} : Strides{grid_.stride(1), 1};
  const View<float> distances(reinterpret_cast<float*>(times_.data()), picture.shape(), strides);
  distance(picture, distances, options);
  for_each_line(grid_.shape(), 2, [&](const Position& start) {
    count_ticks(grid_.place_of(start));
    pace.advance(grid_.shape()[2]);
  });
}

/// Turns a row's distances into times, where they lie.
void Volume::count_ticks(Index start) {
  Tick* const row = &time(start);
  const Index length = grid_.shape()[2];
  const auto scale = static_cast<float>(ticks_a_unit_);
  Tick latest = 0;
  for (Index along = 0; along < length; ++along) {
    float distance = 0;
    std::memcpy(&distance, row + along, sizeof distance);
    if (distance == 0) continue;
    row[along] = static_cast<Tick>(std::clamp(distance * scale + 0.5F, 1.0F, last_tick));
    latest = std::max(latest, row[along]);
    object_.insert(start + along);
  }
  latest_ = std::max(latest_, latest);
}

void Volume::write(const View<std::uint8_t>& result) const {
  const View<std::uint8_t> solid =
      result.rank() == 3
          ? result
          : View<std::uint8_t>(result.data(), grid_.shape(), {0, result.stride(0), result.stride(1)});
  grid_.for_each_pixel(solid,
                       [&](Index place, std::uint8_t& voxel) { voxel = object_.holds(place) ? 1 : 0; });
}

VolumeLines::VolumeLines(Volume& volume, Pace& pace)
    : Lines(volume.grid(), cube_offsets(), volume.spacing(), pace), volume_(volume) {}

std::vector<Index> VolumeLines::free_ends() const {
  std::vector<Index> ends;
  volume_.object().for_each([&](Index place) {
    if (is_single(around(place))) ends.push_back(place);
    pace().advance();
  });
  return ends;
}

bool VolumeLines::is_spare(StepSet neighbours) const {
  return !is_single(neighbours) && kind_of_voxel(neighbours) == VoxelKind::simple;
}

void VolumeLines::tidy(Index place) {
  using Spare = std::pair<Tick, Index>;
  std::priority_queue<Spare, std::vector<Spare>, std::greater<>> spares;
  const auto enlist_around = [&](Index centre) {
    for (StepSet left = around(centre); left != 0; left &= left - 1) {
      const Index neighbour = centre + step(left).delta;
      if (is_spare(around(neighbour))) spares.emplace(volume_.time(neighbour), neighbour);
    }
  };
  enlist_around(place);
  while (!spares.empty()) {
    const Index lowest = spares.top().second;
    spares.pop();
    if (!holds(lowest) || !is_spare(around(lowest))) continue;
    clear(lowest);
    enlist_around(lowest);
  }
}

}  // namespace distmap::detail::thinning
