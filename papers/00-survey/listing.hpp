#pragma once

#include <algorithm>
#include <vector>

/// The chapter's listings: plain enough to type in, and free of the library.
namespace listing {

// clang-format off
// [listing]
using Grid = std::vector<std::vector<int>>;  // grid[row][col]
const int infinity = 1'000'000'000;          // no site has been heard of

// The city block distance map of a picture that is 0 at the sites.
inline Grid two_scans(const Grid& picture) {
  const int rows = int(picture.size());
  const int cols = int(picture[0].size());

  Grid map(rows, std::vector<int>(cols, infinity));
  for (int row = 0; row < rows; ++row)
    for (int col = 0; col < cols; ++col)
      if (picture[row][col] == 0) map[row][col] = 0;

  // Scan 1, from the top left: read the pixels above and to the left.
  for (int row = 0; row < rows; ++row) {
    for (int col = 0; col < cols; ++col) {
      int& here = map[row][col];
      if (row > 0) here = std::min(here, map[row - 1][col] + 1);
      if (col > 0) here = std::min(here, map[row][col - 1] + 1);
    }
  }

  // Scan 2, from the bottom right: read those below and to the right.
  for (int row = rows - 1; row >= 0; --row) {
    for (int col = cols - 1; col >= 0; --col) {
      int& here = map[row][col];
      if (row < rows - 1) here = std::min(here, map[row + 1][col] + 1);
      if (col < cols - 1) here = std::min(here, map[row][col + 1] + 1);
    }
  }
  return map;
}
// [/listing]

// [vectors]
struct Vector { int row, col; };  // from a pixel to its best site so far
using Vectors = std::vector<std::vector<Vector>>;

inline long long squared_length(Vector v) {
  return 1LL * v.row * v.row + 1LL * v.col * v.col;
}

// One sweep along a row: to the right if `way` is 1, to the left if -1.
// The mask lists the steps from a pixel to the neighbours that it reads.
inline void sweep(Vectors& map, int row, int way,
                  const std::vector<Vector>& mask) {
  const int rows = int(map.size()), cols = int(map[0].size());
  for (int col = way > 0 ? 0 : cols - 1; 0 <= col && col < cols; col += way) {
    for (const Vector step : mask) {
      const int r = row + step.row, c = col + step.col;
      if (r < 0 || r >= rows || c < 0 || c >= cols) continue;
      if (map[r][c].row == infinity) continue;
      const Vector offer{step.row + map[r][c].row, step.col + map[r][c].col};
      if (squared_length(offer) <= squared_length(map[row][col]))
        map[row][col] = offer;
    }
  }
}

// 8SSED: gives each pixel the vector to a site, nearly always the nearest.
inline Vectors four_sweeps(const Grid& picture) {
  const int rows = int(picture.size()), cols = int(picture[0].size());
  Vectors map(rows, std::vector<Vector>(cols, {infinity, infinity}));
  for (int row = 0; row < rows; ++row)
    for (int col = 0; col < cols; ++col)
      if (picture[row][col] == 0) map[row][col] = {0, 0};

  for (int row = 0; row < rows; ++row) {  // the scan down
    sweep(map, row, +1, {{0, -1}, {-1, -1}, {-1, 0}, {-1, 1}});
    sweep(map, row, -1, {{0, 1}});
  }
  for (int row = rows - 1; row >= 0; --row) {  // the scan up
    sweep(map, row, -1, {{0, 1}, {1, 1}, {1, 0}, {1, -1}});
    sweep(map, row, +1, {{0, -1}});
  }
  return map;
}
// [/vectors]
// clang-format on

}  // namespace listing
