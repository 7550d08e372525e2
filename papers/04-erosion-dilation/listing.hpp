#pragma once

#include <cstddef>
#include <vector>

/// Erosion and dilation without a map in plain C++, as the chapter prints them.
namespace distmap::paper04::listing {

// clang-format off
// [listing]
using Picture = std::vector<std::vector<int>>;
struct Pair { int row, col; };
struct Offer { Pair pixel, vector; };  // The vector leads to the site.

// An erosion if `value` is 0, and a dilation if it is 1.
inline void grow(Picture& picture, int value, int radius) {
  const int rows = int(picture.size()), cols = int(picture[0].size());
  const auto untaken = [&](int row, int col) {
    return row >= 0 && row < rows && col >= 0 && col < cols &&
           picture[row][col] != value;
  };
  const Pair steps[] = {{1, 0},  {1, 1},   {0, 1},  {-1, 1},
                        {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};
  const int limit = radius * radius;
  std::vector<std::vector<Offer>> buckets(limit + 1);

  // The sites: pixels of the growing side that touch the other side.
  for (int row = 0; row < rows; ++row)
    for (int col = 0; col < cols; ++col)
      if (picture[row][col] == value &&
          (untaken(row - 1, col) || untaken(row + 1, col) ||
           untaken(row, col - 1) || untaken(row, col + 1)))
        buckets[0].push_back({{row, col}, {0, 0}});

  for (int now = 0; now <= limit; ++now)
    // By index, because a bucket can grow while we empty it.
    for (std::size_t i = 0; i < buckets[now].size(); ++i) {
      const auto [pixel, vector] = buckets[now][i];
      if (now > 0 && !untaken(pixel.row, pixel.col)) continue;  // Stale.
      picture[pixel.row][pixel.col] = value;
      for (Pair step : steps) {
        const Pair next{pixel.row + step.row, pixel.col + step.col};
        const Pair v{vector.row - step.row, vector.col - step.col};
        const int squared = v.row * v.row + v.col * v.col;
        if (squared <= limit && untaken(next.row, next.col))
          buckets[squared].push_back({next, v});
      }
    }
}
// [/listing]
// clang-format on

}  // namespace distmap::paper04::listing
