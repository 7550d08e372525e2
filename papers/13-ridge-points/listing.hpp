#pragma once

#include <cmath>
#include <utility>
#include <vector>

namespace distmap::paper13::listing {

// clang-format off
// [climb]
using Grid = std::vector<std::vector<int>>;
const int unmarked = 0, weak = 1, strong = 2;

// The eight ways, clockwise from up. The odd ones are diagonal.
const int down[8] = {-1, -1, 0, 1, 1, 1, 0, -1};
const int right[8] = {0, 1, 1, 1, 0, -1, -1, -1};

// The value so many steps from a pixel along a way. Steps may be negative.
inline int along(const Grid& grid, int row, int col, int way, int steps) {
  return grid[row + steps * down[way % 8]][col + steps * right[way % 8]];
}

// Marks a strong ridge point, and the path that climbs from it.
inline void accept(const Grid& label, Grid& mark, int row, int col) {
  if (mark[row][col] == strong) return;
  mark[row][col] = strong;
  int heading = -1;  // The first step may go any way.
  while (true) {
    int best = -1;
    double steepest = 0;
    for (int way = 0; way < 8; ++way) {
      const int turn = (way - heading + 8) % 8;
      if (heading >= 0 && turn > 1 && turn < 7) continue;  // Too sharp.
      double slope = std::sqrt(along(label, row, col, way, 1)) -
                     std::sqrt(label[row][col]);
      if (way % 2 == 1) slope /= std::sqrt(2.0);
      if (slope > steepest) { steepest = slope; best = way; }
    }
    if (best < 0 || along(mark, row, col, best, 1) != unmarked) return;
    heading = best;
    row += down[best];
    col += right[best];
    mark[row][col] = weak;
  }
}
// [/climb]

// [listing]
inline bool is_fold(const Grid& label, int row, int col) {
  bool ordinary = false;
  for (int way = 0; way < 8; way += 2) {
    if (along(label, row, col, way, 1) != 0) continue;
    if (along(label, row, col, way + 1, 1) == 1 &&
        along(label, row, col, way + 2, 1) == 0) return true;  // By a corner.
    if (along(label, row, col, way, -1) > 1) ordinary = true;
  }
  return !ordinary;
}

inline Grid ridge_points(const Grid& label) {
  Grid mark(label.size(), std::vector<int>(label[0].size(), unmarked));
  std::vector<std::pair<int, int>> passed_over;
  for (int row = 1; row + 1 < int(label.size()); ++row) {
    for (int col = 1; col + 1 < int(label[0].size()); ++col) {
      const int own = label[row][col];
      if (own == 1 && is_fold(label, row, col)) accept(label, mark, row, col);
      for (int way = 2; way < 6 && own > 1; ++way) {  // The four lines.
        if (along(label, row, col, way, -1) >= own) continue;
        const int next = along(label, row, col, way, 1);
        if (next < own) accept(label, mark, row, col);
        if (next != own || along(label, row, col, way, 2) >= own) continue;
        bool replaced = false;  // A level pair. Is a pixel between it higher?
        for (int side = way - 1; side <= way + 1 && way % 2 == 1; side += 2) {
          if (along(label, row, col, side, 1) <= own) continue;
          accept(label, mark, row + down[side], col + right[side]);
          replaced = true;
        }
        for (int steps = 0; steps < 2; ++steps) {
          const int r = row + steps * down[way], c = col + steps * right[way];
          if (replaced) passed_over.emplace_back(r, c);
          else accept(label, mark, r, c);
        }
      }
    }
  }
  for (const auto& [r, c] : passed_over)  // Fill loops round one pixel.
    if (mark[r - 1][c] && mark[r + 1][c] && mark[r][c - 1] && mark[r][c + 1])
      mark[r][c] = strong;
  return mark;
}
// [/listing]
// clang-format on

}  // namespace distmap::paper13::listing
