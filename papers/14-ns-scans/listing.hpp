#pragma once

#include <algorithm>
#include <climits>
#include <vector>

namespace distmap::paper14::listing {

// clang-format off
// [listing]
using Grid = std::vector<std::vector<int>>;
using Sequence = std::vector<int>;  // One period, such as {1, 2}.
struct Step { int down, right; };
const int not_reached = INT_MAX;

// Offers one more than this pixel's distance to the pixels of the mask.
inline void visit(Grid& map, int row, int col, const std::vector<Step>& mask,
                  const Sequence& sequence) {
  const int distance = map[row][col];
  if (distance == not_reached) return;
  // The path has taken `distance` steps, so this term rules its next one.
  const int neighbourhood = sequence[distance % sequence.size()];
  for (const Step& step : mask) {
    const int r = row + step.down, c = col + step.right;
    if (r < 0 || r >= int(map.size()) || c < 0 || c >= int(map[0].size()))
      continue;
    const int kind = step.down != 0 && step.right != 0 ? 2 : 1;
    if (kind <= neighbourhood) map[r][c] = std::min(map[r][c], distance + 1);
  }
}

inline Grid sequence_map(Grid map, const Sequence& sequence) {
  const int rows = int(map.size()), cols = int(map[0].size());
  for (std::vector<int>& line : map)
    for (int& pixel : line) pixel = pixel == 0 ? 0 : not_reached;

  for (int row = 0; row < rows; ++row)  // Scan 1 goes down.
    for (int col = 0; col < cols; ++col)
      visit(map, row, col, {{0, 1}, {1, 1}, {1, 0}, {1, -1}}, sequence);

  for (int col = cols - 1; col >= 0; --col)  // Scan 2 goes left.
    for (int row = 0; row < rows; ++row)
      visit(map, row, col, {{1, 0}, {1, -1}, {0, -1}, {-1, -1}}, sequence);

  for (int row = rows - 1; row >= 0; --row)  // Scan 3 goes up.
    for (int col = 0; col < cols; ++col)
      visit(map, row, col, {{-1, -1}, {-1, 0}, {-1, 1}, {0, 1}}, sequence);
  return map;
}
// [/listing]
// clang-format on

}  // namespace distmap::paper14::listing
