#pragma once

#include <vector>

/// The chapter's listing: plain enough to type in, and free of the library.
namespace listing {

// clang-format off
// [listing]
using Grid = std::vector<std::vector<int>>;  // grid[row][col]
const int infinity = 1'000'000'000;          // no site has been heard of

// Replaces each g[x] by the least, over all u, of (x - u)^2 + g[u].
inline void transform_line(std::vector<int>& g) {
  struct Candidate { int u, d, after; };  // it owns the pixels past `after`
  std::vector<Candidate> stack;
  const int length = int(g.size());
  for (int v = 0; v < length; ++v) {
    if (g[v] == infinity) continue;
    const int d = v * v + g[v];
    int crossing = -1;  // the last pixel that v does not take
    while (!stack.empty()) {
      const Candidate top = stack.back();
      crossing = d < top.d ? -1 : (d - top.d) / (2 * (v - top.u));
      if (crossing > top.after) break;
      stack.pop_back();  // v takes all that the top one owned
    }
    if (crossing < length) stack.push_back({v, d, crossing});
  }
  if (stack.empty()) return;
  for (int x = length - 1; x >= 0; --x) {
    if (stack.back().after == x) stack.pop_back();
    g[x] = x * (x - 2 * stack.back().u) + stack.back().d;
  }
}

// The exact squared distances of a picture that is 0 at the sites.
inline Grid pbedt(Grid map) {
  for (std::vector<int>& row : map) {
    for (int& pixel : row) pixel = pixel == 0 ? 0 : infinity;
    transform_line(row);
  }
  const int rows = int(map.size()), cols = int(map[0].size());
  std::vector<int> column(rows);
  for (int col = 0; col < cols; ++col) {
    for (int row = 0; row < rows; ++row) column[row] = map[row][col];
    transform_line(column);
    for (int row = 0; row < rows; ++row) map[row][col] = column[row];
  }
  return map;
}
// [/listing]
// clang-format on

}  // namespace listing
