#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace distmap::paper06::listing {

// clang-format off
// [listing]
using Grid = std::vector<std::vector<int>>;

// For each squared radius: the squared distance from the neighbour at
// (down, right) to the farthest pixel of the disk.
inline std::vector<int> farthest_table(int largest, int down, int right) {
  std::vector<int> table(largest + 1, 0);
  const int reach = int(std::sqrt(largest));
  for (int r = -reach; r <= reach; ++r) {
    for (int c = -reach; c <= reach; ++c) {
      const int first = r * r + c * c + 1;  // The first disk to hold (r, c).
      const int away = (r - down) * (r - down) + (c - right) * (c - right);
      if (first <= largest) table[first] = std::max(table[first], away);
    }
  }
  for (int i = 1; i <= largest; ++i)  // Every larger disk holds it too.
    table[i] = std::max(table[i], table[i - 1]);
  return table;
}

// Keeps the squared distances of the local maxima, and sets the rest to 0.
inline Grid local_maxima(const Grid& squared) {
  int largest = 0;
  for (const std::vector<int>& line : squared)
    for (const int value : line) largest = std::max(largest, value);
  const std::vector<int> beside = farthest_table(largest, 0, 1);
  const std::vector<int> diagonal = farthest_table(largest, 1, 1);

  Grid maxima = squared;
  for (int row = 1; row + 1 < int(squared.size()); ++row) {
    for (int col = 1; col + 1 < int(squared[0].size()); ++col) {
      const int own = squared[row][col];
      for (int r = row - 1; r <= row + 1; ++r) {
        for (int c = col - 1; c <= col + 1; ++c) {
          const int farthest = r == row || c == col ? beside[own] : diagonal[own];
          if (squared[r][c] > farthest) maxima[row][col] = 0;
        }
      }
    }
  }
  return maxima;
}
// [/listing]

// [reverse]
struct Step { int down, right; };
struct Held {
  int down = 0, right = 0;  // From the pixel to the centre of its disk.
  double radius = 0;
  double depth = 0;  // Above 0 in the shape. At 0 the pixel holds no disk.
};
using DiskMap = std::vector<std::vector<Held>>;

inline void take_deepest(DiskMap& map, int row, int col,
                         const std::vector<Step>& mask) {
  for (const Step& step : mask) {
    Held offer = map[row + step.down][col + step.right];
    if (offer.depth == 0) continue;
    offer.down += step.down;
    offer.right += step.right;
    const int squared = offer.down * offer.down + offer.right * offer.right;
    offer.depth = offer.radius - std::sqrt(squared);
    if (offer.depth > map[row][col].depth) map[row][col] = offer;
  }
}

inline DiskMap reverse_map(const Grid& maxima) {
  const int rows = int(maxima.size()), cols = int(maxima[0].size());
  DiskMap map(rows, std::vector<Held>(cols));
  for (int row = 0; row < rows; ++row)
    for (int col = 0; col < cols; ++col)
      map[row][col].radius = map[row][col].depth = std::sqrt(maxima[row][col]);

  for (int row = 1; row < rows - 1; ++row)  // Scan 1 goes down.
    for (int col = 1; col < cols - 1; ++col)
      take_deepest(map, row, col, {{-1, 1}, {-1, 0}, {-1, -1}, {0, -1}});
  for (int row = rows - 2; row > 0; --row)  // Scan 2 goes up.
    for (int col = 1; col < cols - 1; ++col)
      take_deepest(map, row, col, {{0, -1}, {1, -1}, {1, 0}, {1, 1}});
  for (int col = cols - 2; col > 0; --col)  // Scan 3 goes left.
    for (int row = 1; row < rows - 1; ++row)
      take_deepest(map, row, col, {{1, 1}, {0, 1}, {-1, 1}});
  return map;
}
// [/reverse]
// clang-format on

}  // namespace distmap::paper06::listing
