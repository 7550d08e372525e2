#pragma once

#include <algorithm>
#include <cstdlib>
#include <vector>

/// CSED and its exact version in plain C++, as the chapter prints them.
namespace distmap::paper02::listing {

// clang-format off
// [listing]
using Picture = std::vector<std::vector<int>>;
struct Pair { int row, col; };  // A position, a step or a vector.
using Pairs = std::vector<Pair>;
using Map = std::vector<Pairs>;
inline int squared(Pair v) { return v.row * v.row + v.col * v.col; }

inline Pairs mask_for(Pair v) {
  if (squared(v) == 0)
    return {{1,0}, {1,1}, {0,1}, {-1,1}, {-1,0}, {-1,-1}, {0,-1}, {1,-1}};
  const Pair away{std::clamp(-v.row, -1, 1), std::clamp(-v.col, -1, 1)};
  const Pair vertical{away.row, 0}, horizontal{0, away.col};
  if (squared(v) == 2) return {away, horizontal, vertical};  // The fork.
  const int tall = std::abs(v.row), wide = std::abs(v.col);
  if (tall == 0 || wide == 0 || tall == wide) return {away};  // On a ray.
  return {away, tall > wide ? vertical : horizontal};         // In a wedge.
}

inline Pairs advance(Map& map, const Pairs& front, int threshold) {
  const int rows = int(map.size()), cols = int(map[0].size());
  Pairs next;
  for (Pair pixel : front) {
    const Pair v = map[pixel.row][pixel.col];
    if (squared(v) > threshold * threshold) next.push_back(pixel);  // Wait.
    else for (Pair step : mask_for(v)) {
      const int row = pixel.row + step.row, col = pixel.col + step.col;
      if (row < 0 || row >= rows || col < 0 || col >= cols) continue;
      const Pair offer{v.row - step.row, v.col - step.col};
      if (squared(offer) >= squared(map[row][col])) continue;
      map[row][col] = offer;
      next.push_back({row, col});
    }
  }
  return next;
}

inline Map csed(const Picture& picture) {
  Map map(picture.size(), Pairs(picture[0].size(), {30000, 30000}));
  Pairs front;
  for (int row = 0; row < int(map.size()); ++row)
    for (int col = 0; col < int(map[0].size()); ++col)
      if (picture[row][col] == 0) front.push_back({row, col});
  for (Pair site : front) map[site.row][site.col] = {0, 0};
  for (int d = 0; !front.empty(); ++d) front = advance(map, front, d);
  return map;
}
// [/listing]

// [exact]
inline Map exact_csed(const Picture& picture) {
  const int rows = int(picture.size()), cols = int(picture[0].size());
  Map map(rows, Pairs(cols, {30000, 30000}));
  struct Offer { Pair pixel, v; };
  std::vector<Offer> front;
  for (int row = 0; row < rows; ++row)
    for (int col = 0; col < cols; ++col)
      if (picture[row][col] == 0) front.push_back({{row, col}, {0, 0}});
  while (!front.empty()) {
    std::vector<Offer> next;
    for (auto [pixel, v] : front) {
      if (squared(v) >= squared(map[pixel.row][pixel.col])) continue;
      map[pixel.row][pixel.col] = v;  // Written now, and passed on at once.
      for (Pair step : mask_for(v)) {
        const int row = pixel.row + step.row, col = pixel.col + step.col;
        if (row < 0 || row >= rows || col < 0 || col >= cols) continue;
        const Pair offer{v.row - step.row, v.col - step.col};
        if (squared(offer) < squared(map[row][col]))
          next.push_back({{row, col}, offer});
      }
    }
    front = next;
  }
  return map;
}
// [/exact]
// clang-format on

}  // namespace distmap::paper02::listing
