#pragma once

#include <distmap/distance.hpp>

#include <cstdint>
#include <vector>

#include "core/grid.hpp"
#include "core/memory.hpp"
#include "skeleton/branches/lines.hpp"
#include "skeleton/volume/voxel_set.hpp"

namespace distmap::detail::thinning {

/// When the front of the thinning reaches a voxel. It moves at a steady speed, so this is a length too.
using Tick = std::uint32_t;

/// The voxels of an object and the time of each. A flat picture is held as a volume of one slice.
class Volume {
 public:
  /// Times each voxel by its exact distance. The spacing must be in units of its smallest step, or empty.
  /// There must be background, if only outside.
  Volume(const MaskView& picture, const DistanceOptions& options, Pace& pace);

  const Grid& grid() const { return grid_; }
  /// A step for each of the three axes.
  const std::vector<double>& spacing() const { return spacing_; }
  double ticks_a_unit() const { return ticks_a_unit_; }
  Tick latest() const { return latest_; }

  VoxelSet& object() { return object_; }
  const VoxelSet& object() const { return object_; }
  /// For the places inside the margin. Background has 0.
  Tick& time(Index place) const { return reinterpret_cast<Tick*>(times_.data())[place - grid_.origin()]; }

  void write(const View<std::uint8_t>& result) const;

 private:
  void count_ticks(Index start);

  Grid grid_;
  std::vector<double> spacing_;
  double ticks_a_unit_;
  Tick latest_ = 0;
  VoxelSet object_;
  Buffer times_;
};

/// A volume's object, once it is thin.
class VolumeLines final : public Lines {
 public:
  VolumeLines(Volume& volume, Pace& pace);

  bool holds(Index place) const override { return volume_.object().holds(place); }
  StepSet around(Index place) const override { return volume_.object().around(place); }
  double radius(Index place) const override { return volume_.time(place) / volume_.ticks_a_unit(); }
  bool is_spare(StepSet neighbours) const override;
  std::vector<Index> free_ends() const override;

  void insert(Index place) override { volume_.object().insert(place); }
  void clear(Index place) override { volume_.object().erase(place); }
  void tidy(Index place) override;

 private:
  Volume& volume_;
};

}  // namespace distmap::detail::thinning
