#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

/// The core step of the paper's algorithm in plain C++, as the chapter prints it. It serves the octant that
/// runs to the right and downwards.
namespace distmap::paper03::listing {

// clang-format off
// [listing]
struct Slope { int rise, run; };  // The fraction rise / run.
inline bool operator<(Slope a, Slope b) {
  return a.rise * b.run < b.rise * a.run;
}
struct Pair { int row, col; };
struct Link { double distance; Pair vector; };  // An obstacle's distance is -1.
using Map = std::vector<std::vector<Link>>;
struct Block { Pair origin; int k, first, last; Slope low, high; };

inline std::vector<Block> step_forward(Map& map, const Block& block) {
  const Pair origin = block.origin;
  const int k = block.k + 1, col = origin.col + k;
  if (col >= int(map[0].size())) return {};
  const auto blocked = [&](int j) {
    const int row = origin.row + j;
    return row < 0 || row >= int(map.size()) || map[row][col].distance < 0;
  };
  const auto takes_offer = [&](int j) {
    Link& link = map[origin.row + j][col];
    const double offer =
        map[origin.row][origin.col].distance + std::sqrt(j * j + k * k);
    const bool same_origin = link.vector.row == -j && link.vector.col == -k;
    if (offer >= link.distance - 1e-9 && !same_origin) return false;
    link = {offer, {-j, -k}};
    return true;
  };
  std::vector<Block> next;
  Slope low = block.low;
  if (blocked(block.first - 1)) low = std::max(low, Slope{block.first, k - 1});
  int start = block.first;  // The first row of the run that is growing.
  for (int j = block.first; j <= block.last + 2; ++j) {
    const bool in_interval = !(Slope{j, k} < low || block.high < Slope{j, k});
    if (j <= block.last + 1 && in_interval && !blocked(j) && takes_offer(j))
      continue;
    // The run ends before row j. An obstacle there casts a shadow.
    Slope high = block.high;
    if (blocked(j)) high = std::min(high, Slope{j - 1, k + 1});
    if (start < j) next.push_back({origin, k, start, j - 1, low, high});
    if (blocked(j)) low = std::max(low, Slope{j + 1, k - 1});
    start = j + 1;
  }
  return next;
}
// [/listing]
// clang-format on

}  // namespace distmap::paper03::listing
