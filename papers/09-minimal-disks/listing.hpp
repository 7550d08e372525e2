#pragma once

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

/// The greedy reduction in plain C++, as the chapter prints it.
namespace distmap::paper09::listing {

// clang-format off
// [listing]
using Picture = std::vector<std::vector<int>>;
struct Disk { int row, col, squared_radius; };

inline std::vector<Disk> fewer_disks(const Picture& squared) {
  const int rows = int(squared.size()), cols = int(squared[0].size());
  const auto pixels_of = [&](Disk disk) {
    std::vector<std::pair<int, int>> pixels;
    const int reach = int(std::sqrt(disk.squared_radius));
    for (int down = -reach; down <= reach; ++down)
      for (int right = -reach; right <= reach; ++right) {
        const int row = disk.row + down, col = disk.col + right;
        if (row < 0 || row >= rows || col < 0 || col >= cols) continue;
        if (down * down + right * right < disk.squared_radius)
          pixels.emplace_back(row, col);
      }
    return pixels;
  };
  // List the disks, smallest first. Equal ones stay in raster order.
  std::vector<Disk> disks, kept;
  for (int row = 0; row < rows; ++row)
    for (int col = 0; col < cols; ++col)
      if (squared[row][col] > 0) disks.push_back({row, col, squared[row][col]});
  std::stable_sort(disks.begin(), disks.end(), [](Disk a, Disk b) {
    return a.squared_radius < b.squared_radius;
  });
  // Count the disks over each pixel.
  Picture count(rows, std::vector<int>(cols, 0));
  for (Disk disk : disks)
    for (auto [row, col] : pixels_of(disk)) ++count[row][col];
  // Keep a disk only if it is the last one over some pixel.
  for (Disk disk : disks) {
    bool needed = false;
    for (auto [row, col] : pixels_of(disk))
      if (count[row][col] == 1) needed = true;
    if (needed) kept.push_back(disk);
    else for (auto [row, col] : pixels_of(disk)) --count[row][col];
  }
  return kept;
}
// [/listing]
// clang-format on

}  // namespace distmap::paper09::listing
