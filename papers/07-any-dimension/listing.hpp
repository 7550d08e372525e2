#pragma once

#include <array>
#include <vector>

/// The chapter's listing: plain enough to type in, and free of the library.
namespace listing {

// clang-format off
// [listing]
using Volume = std::vector<std::vector<std::vector<int>>>;  // [z][y][x]
using Vector = std::array<int, 3>;  // from a voxel to its best site so far
using Vectors = std::vector<std::vector<std::vector<Vector>>>;
const int infinity = 1'000'000'000;  // no site has been heard of

inline long long squared_length(Vector v) {
  return 1LL * v[0] * v[0] + 1LL * v[1] * v[1] + 1LL * v[2] * v[2];
}

// `offer` starts as the vector of the neighbour at `step` along `axis`.
inline void consider(Vector& here, Vector offer, int axis, int step) {
  if (offer[0] == infinity) return;
  offer[axis] += step;
  if (squared_length(offer) < squared_length(here)) here = offer;
}

// One scan. Each of dz, dy and dx is 1 for a rising loop, or -1.
inline void scan(Vectors& map, int dz, int dy, int dx) {
  const int nz = int(map.size()), ny = int(map[0].size());
  const int nx = int(map[0][0].size());
  const int z0 = dz > 0 ? 0 : nz - 1;  // the corner at which it starts
  const int y0 = dy > 0 ? 0 : ny - 1, x0 = dx > 0 ? 0 : nx - 1;
  for (int z = z0; 0 <= z && z < nz; z += dz)
    for (int y = y0; 0 <= y && y < ny; y += dy)
      for (int x = x0; 0 <= x && x < nx; x += dx) {
        if (x != x0) consider(map[z][y][x], map[z][y][x - dx], 2, -dx);
        if (y != y0) consider(map[z][y][x], map[z][y - dy][x], 1, -dy);
        if (z != z0) consider(map[z][y][x], map[z - dz][y][x], 0, -dz);
      }
}

// The volume is 0 at the sites.
inline Vectors corner_edt(const Volume& volume) {
  const Vector zero{0, 0, 0}, unknown{infinity, infinity, infinity};
  Vectors map(volume.size());
  for (int z = 0; z < int(volume.size()); ++z)
    for (const std::vector<int>& row : volume[z]) {
      map[z].emplace_back();
      for (int voxel : row) map[z].back().push_back(voxel ? unknown : zero);
    }
  for (int dz : {1, -1})
    for (int dy : {1, -1})
      for (int dx : {1, -1}) scan(map, dz, dy, dx);
  return map;
}
// [/listing]
// clang-format on

}  // namespace listing
