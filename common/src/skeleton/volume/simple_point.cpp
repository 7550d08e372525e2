#include "skeleton/volume/simple_point.hpp"

namespace distmap::detail::thinning {
namespace {

// In octal a digit is a row, and three digits are a slice.
constexpr Cube first_two_columns = 0333'333'333;
constexpr Cube first_two_rows = 0077'077'077;
constexpr Cube face_neighbours = 0020'252'020;
constexpr Cube face_and_edge_neighbours = 0272'757'272;

constexpr Cube grown_along_rows(Cube set) {
  return set | (set & first_two_columns) << 1 | (set >> 1 & first_two_columns);
}
constexpr Cube grown_along_columns(Cube set) {
  return set | (set & first_two_rows) << 3 | (set >> 3 & first_two_rows);
}
constexpr Cube grown_across_slices(Cube set) { return set | set << 9 | set >> 9; }

constexpr Cube grown_by_corners(Cube set) {
  return grown_across_slices(grown_along_columns(grown_along_rows(set)));
}
constexpr Cube grown_by_faces(Cube set) {
  return grown_along_rows(set) | grown_along_columns(set) | grown_across_slices(set);
}

/// Whether there are `wanted` voxels, and all are in one piece of `room`.
template <Cube (*Grown)(Cube)>
bool are_connected(Cube wanted, Cube room) {
  for (Cube piece = wanted & -wanted;;) {
    // Most floods end within two steps, and one test that is easy to foresee costs less than two.
    const Cube before = Grown(piece) & room;
    piece = Grown(before) & room;
    if ((wanted & ~piece) == 0) return wanted != 0;
    if (piece == before) return false;
  }
}

}  // namespace

VoxelKind kind_of_voxel(Cube neighbours) {
  if (!are_connected<grown_by_corners>(neighbours, neighbours)) return VoxelKind::link;
  const Cube background = ~neighbours & face_and_edge_neighbours;
  return are_connected<grown_by_faces>(background & face_neighbours, background) ? VoxelKind::simple
                                                                                 : VoxelKind::wall;
}

}  // namespace distmap::detail::thinning
