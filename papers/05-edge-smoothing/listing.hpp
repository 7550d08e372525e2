#pragma once

#include <map>
#include <utility>
#include <vector>

/// The mended smoothing by propagation in plain C++, as the chapter prints it.
namespace distmap::paper05::listing {

// clang-format off
// [listing]
using Picture = std::vector<std::vector<int>>;
struct Offer { int row, col, down, right; };  // A pixel, and its vector.
inline void smooth(Picture& picture, int radius) {
  const int rows = int(picture.size()), cols = int(picture[0].size());
  const auto inside = [&](int row, int col) {
    return row >= 0 && row < rows && col >= 0 && col < cols;
  };
  Picture certain(rows, std::vector<int>(cols, 1));
  std::multimap<int, Offer> buckets;  // By squared distance, lowest first.
  const auto pass_on = [&](Offer from, int wanted) {
    for (int row = from.row - 1; row <= from.row + 1; ++row)
      for (int col = from.col - 1; col <= from.col + 1; ++col) {
        if (!inside(row, col) || certain[row][col] != wanted) continue;
        const int down = from.row + from.down - row;
        const int right = from.col + from.right - col;
        buckets.insert({down * down + right * right, {row, col, down, right}});
      }
  };
  // 1. Each pixel on an edge is offered its neighbour on the other side.
  for (int row = 0; row < rows; ++row)
    for (int col = 0; col < cols; ++col)
      for (auto [down, right] : {std::pair{1, 0}, {-1, 0}, {0, 1}, {0, -1}})
        if (inside(row + down, col + right) &&
            picture[row + down][col + right] != picture[row][col])
          buckets.insert({1, {row, col, down, right}});
  // 2. Pixels within the radius of the other side become uncertain.
  while (!buckets.empty() && buckets.begin()->first <= radius * radius) {
    const Offer o = buckets.extract(buckets.begin()).mapped();
    const int site = picture[o.row + o.down][o.col + o.right];
    if (!certain[o.row][o.col] || picture[o.row][o.col] == site) continue;
    certain[o.row][o.col] = 0;
    pass_on(o, 1);
  }
  // 3. The left-over offers to certain pixels mark the new sites.
  for (auto [squared, o] : std::exchange(buckets, {}))
    if (certain[o.row][o.col]) pass_on({o.row, o.col, 0, 0}, 0);
  // 4. Each uncertain pixel copies the first site that reaches it.
  while (!buckets.empty()) {
    const Offer o = buckets.extract(buckets.begin()).mapped();
    if (certain[o.row][o.col]) continue;
    certain[o.row][o.col] = 1;
    picture[o.row][o.col] = picture[o.row + o.down][o.col + o.right];
    pass_on(o, 0);
  }
}
// [/listing]
// clang-format on

}  // namespace distmap::paper05::listing
