#pragma once

#include <vector>

/// The chapter's listing: plain enough to type in, and free of the library.
namespace listing {

// clang-format off
// [listing]
using Grid = std::vector<std::vector<int>>;  // grid[row][col]
struct Vector { int row, col; };  // from a pixel to its best site so far
using Vectors = std::vector<std::vector<Vector>>;
const int infinity = 1'000'000'000;  // no site has been heard of

inline long long squared_length(Vector v) {
  return 1LL * v.row * v.row + 1LL * v.col * v.col;
}

// The mask lists the steps from the pixel to the neighbours that it reads.
inline void visit(Vectors& map, int row, int col,
                  const std::vector<Vector>& mask) {
  const int rows = int(map.size()), cols = int(map[0].size());
  for (const Vector step : mask) {
    const int r = row + step.row, c = col + step.col;
    if (r < 0 || r >= rows || c < 0 || c >= cols) continue;
    if (map[r][c].row == infinity) continue;
    const Vector offer{step.row + map[r][c].row, step.col + map[r][c].col};
    if (squared_length(offer) < squared_length(map[row][col]))
      map[row][col] = offer;
  }
}

// The picture is 0 at the sites.
inline Vectors three_scans(const Grid& picture) {
  const int rows = int(picture.size()), cols = int(picture[0].size());
  Vectors map(rows, std::vector<Vector>(cols, {infinity, infinity}));
  for (int row = 0; row < rows; ++row)
    for (int col = 0; col < cols; ++col)
      if (picture[row][col] == 0) map[row][col] = {0, 0};

  for (int row = 0; row < rows; ++row)  // scan 1: downwards
    for (int col = 0; col < cols; ++col)
      visit(map, row, col, {{-1, 1}, {-1, 0}, {-1, -1}, {0, -1}});
  for (int row = rows - 1; row >= 0; --row)  // scan 2: upwards
    for (int col = 0; col < cols; ++col)
      visit(map, row, col, {{0, -1}, {1, -1}, {1, 0}, {1, 1}});
  for (int col = cols - 1; col >= 0; --col)  // scan 3: leftwards
    for (int row = 0; row < rows; ++row)
      visit(map, row, col, {{1, 1}, {0, 1}, {-1, 1}});
  return map;
}
// [/listing]
// clang-format on

}  // namespace listing
