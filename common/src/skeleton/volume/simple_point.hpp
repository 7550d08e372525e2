#pragma once

#include <cstdint>

namespace distmap::detail::thinning {

/// A bit for each voxel of a 3x3x3 block, in C order. The centre's is never set.
using Cube = std::uint32_t;

inline constexpr Cube cube_centre = Cube{1} << 13;

/// What the voxel at the centre of a cube is to a 26-connected object.
enum class VoxelKind {
  simple,  ///< It can go without changing the components, tunnels or cavities.
  link,    ///< Its neighbours would fall apart without it, or it has none.
  wall,    ///< Without it there would be a new tunnel or cavity.
};

/// By the two topological numbers of Bertrand and Malandain: a voxel is simple if it touches one piece of
/// object among its 26 neighbours, and one piece of background among its 18.
VoxelKind kind_of_voxel(Cube neighbours);

}  // namespace distmap::detail::thinning
