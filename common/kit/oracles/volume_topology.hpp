#pragma once

#include <distmap/array.hpp>

#include <cstdint>

/// Judges the thinning of volumes by flood fill and by counting cells. It shares no code with any thinning.
/// Object voxels connect across corners, and there is background all round.
namespace distmap::kit {

struct VolumeTopology {
  std::int64_t components = 0;
  std::int64_t tunnels = 0;
  std::int64_t cavities = 0;

  bool operator==(const VolumeTopology&) const = default;
};

VolumeTopology volume_topology_of(const Mask& volume);

/// The voxels with exactly one of their 26 neighbours set.
std::int64_t end_voxels(const Mask& volume);

}  // namespace distmap::kit
