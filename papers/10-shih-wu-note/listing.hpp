#pragma once

#include <algorithm>
#include <vector>

/// The chapter's listings: plain enough to type in, and free of the library.
namespace listing {

// clang-format off
// [listing]
using Grid = std::vector<std::vector<int>>;  // grid[row][col]
const int infinity = 1'000'000'000;          // no site has been heard of

// 0 at the sites, which are the picture's zeros, and infinity elsewhere.
inline Grid starting_map(Grid picture) {
  for (std::vector<int>& row : picture)
    for (int& pixel : row) pixel = pixel == 0 ? 0 : infinity;
  return picture;
}

// 2DIEA: the exact squared distances.
inline Grid parallel_steps(const Grid& picture) {
  const int rows = int(picture.size()), cols = int(picture[0].size());
  Grid map = starting_map(picture);
  for (int L = 1;; ++L) {  // L is the number of the iteration
    const Grid old = map;
    for (int row = 0; row < rows; ++row)
      for (int col = 0; col < cols; ++col)
        for (int r = row - 1; r <= row + 1; ++r)
          for (int c = col - 1; c <= col + 1; ++c) {
            if (r < 0 || r >= rows || c < 0 || c >= cols) continue;
            const int axes_moved = (r != row) + (c != col);
            const int offer = old[r][c] + axes_moved * (2 * L - 1);
            map[row][col] = std::min(map[row][col], offer);
          }
    if (map == old) return map;
  }
}
// [/listing]

// [double-scans]
// DTA. Its maps are WRONG: it is here to be studied, not to be used.
inline Grid double_two_scans(const Grid& picture) {
  const int rows = int(picture.size()), cols = int(picture[0].size());
  Grid map = starting_map(picture);
  for (const int way : {1, -1}) {  // from the top left, then the bottom right
    const int mask[4][2] = {{0, -way}, {-way, -1}, {-way, 0}, {-way, 1}};
    Grid steps = starting_map(picture);
    for (int i = 0; i < rows * cols; ++i) {
      const int place = way > 0 ? i : rows * cols - 1 - i;
      const int row = place / cols, col = place % cols;

      int& L = steps[row][col];  // the king's moves from a site
      for (const auto& step : mask) {
        const int r = row + step[0], c = col + step[1];
        if (r < 0 || r >= rows || c < 0 || c >= cols) continue;
        L = std::min(L, steps[r][c] + 1);
      }
      if (L == 0 || L == infinity) continue;

      for (const auto& step : mask) {
        const int r = row + step[0], c = col + step[1];
        if (r < 0 || r >= rows || c < 0 || c >= cols) continue;
        const int axes_moved = (r != row) + (c != col);
        const int offer = map[r][c] + axes_moved * (2 * L - 1);
        map[row][col] = std::min(map[row][col], offer);
      }
    }
  }
  return map;
}
// [/double-scans]
// clang-format on

}  // namespace listing
