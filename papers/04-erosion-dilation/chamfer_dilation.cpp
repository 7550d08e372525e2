#include "chamfer_dilation.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "map_free_morphology.hpp"

namespace distmap::paper04 {

Dilation chamfer_dilation(const Mask& mask, const detail::Neighbourhood& steps, Index limit, BucketUse use) {
  using Pixel = std::array<std::int16_t, 2>;
  Index longest_step = 0;
  for (const detail::Neighbour& step : steps) longest_step = std::max<Index>(longest_step, step.weight);
  std::vector<std::vector<Pixel>> ring(longest_step + 1 + (use == BucketUse::ring ? 0 : limit));

  BitPlane plane(mask);
  Cost cost{.start = plane.size()};
  Index waiting = 0;
  Index most_waiting = 0;
  const auto list = [&](Index row, Index col, Index distance) {
    ring[distance % ring.size()].push_back({static_cast<std::int16_t>(row), static_cast<std::int16_t>(col)});
    most_waiting = std::max(most_waiting, ++waiting);
    // An entry is written, read back, and checked against its pixel.
    cost.growth += 3;
  };
  plane.for_each_edge_pixel([&](Index row, Index col) {
    if (plane.get(row, col)) list(row, col, 0);
  });
  for (Index distance = 0; distance <= limit; ++distance) {
    // An entry is a position alone. Its distance is the number of its bucket.
    const std::vector<Pixel> bucket = std::exchange(ring[distance % ring.size()], {});
    for (const Pixel& pixel : bucket) {
      if (distance > 0 && plane.get(pixel[0], pixel[1])) continue;
      plane.set(pixel[0], pixel[1], true);
      for (const detail::Neighbour& step : steps) {
        const Index row = pixel[0] + step.offset[0];
        const Index col = pixel[1] + step.offset[1];
        if (plane.contains(row, col) && !plane.get(row, col)) list(row, col, distance + step.weight);
      }
      cost.growth += 1 + std::ssize(steps);
    }
    waiting -= std::ssize(bucket);
  }
  cost.list_bytes = most_waiting * Index{sizeof(Pixel)} + 8 * std::ssize(ring);
  return {plane.to_mask(), cost};
}

}  // namespace distmap::paper04
