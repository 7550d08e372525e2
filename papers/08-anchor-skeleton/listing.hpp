#pragma once

#include <map>
#include <vector>

namespace distmap::paper08::listing {

// clang-format off
// [listing]
using Grid = std::vector<std::vector<int>>;
struct Pixel { int row, col; };

// Whether the topology can do without this pixel.
inline bool may_go(const Grid& shape, Pixel pixel) {
  const int down[8] = {-1, -1, 0, 1, 1, 1, 0, -1};  // Clockwise from above.
  const int right[8] = {0, 1, 1, 1, 0, -1, -1, -1};
  const int tested[5] = {212, 149, 85, 245, 250};  // The five masks.
  const int must_be_set[5] = {20, 20, 21, 4, 2};
  for (int turn = 0; turn < 8; turn += 2) {
    int ring = 0;
    for (int bit = 0; bit < 8; ++bit) {
      const int way = (bit + turn) % 8;
      if (shape[pixel.row + down[way]][pixel.col + right[way]] != 0)
        ring += 1 << bit;
    }
    for (int mask = 0; mask < 5; ++mask)
      if ((ring & tested[mask]) == must_be_set[mask]) return true;
  }
  return false;
}

// Takes squared distances, and leaves them standing on the skeleton alone.
inline Grid thin(Grid shape, const Grid& anchors) {
  std::map<int, std::vector<Pixel>> layers;  // Sorted by squared distance.
  for (int row = 0; row < int(shape.size()); ++row)
    for (int col = 0; col < int(shape[0].size()); ++col)
      if (shape[row][col] != 0 && anchors[row][col] == 0)
        layers[shape[row][col]].push_back({row, col});

  for (const auto& [distance, layer] : layers) {
    for (bool changed = true; changed;) {
      changed = false;
      for (const Pixel pixel : layer) {
        if (shape[pixel.row][pixel.col] == 0 || !may_go(shape, pixel)) continue;
        shape[pixel.row][pixel.col] = 0;
        changed = true;
      }
    }
  }
  return shape;
}
// [/listing]
// clang-format on

}  // namespace distmap::paper08::listing
