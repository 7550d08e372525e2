#pragma once

#include <distmap/array.hpp>

#include <algorithm>
#include <cstdint>

#include "disks/ticker.hpp"
#include "thickness/rim_search.hpp"

namespace distmap::detail {

// [covered-together]
/// Whether two larger neighbours cover a disk between them. `vertical` is the
/// larger squared radius of the pixels above and below, and `horizontal` of
/// those to the left and right.
inline bool is_covered_together(std::int64_t squared_radius, std::int64_t vertical, std::int64_t horizontal) {
  // To escape a neighbour's disk, a pixel must lie this many steps the other way.
  const std::int64_t rows = std::max<std::int64_t>(vertical - squared_radius + 1, 0) / 2;
  const std::int64_t cols = std::max<std::int64_t>(horizontal - squared_radius + 1, 0) / 2;
  return rows * rows + cols * cols >= squared_radius;
}
// [/covered-together]

/// 1 at each object pixel whose disk its larger neighbours may not cover together. So for every pixel, all of
/// the largest disks that hold it are marked. Unlike local maxima, these centres stay few however large the
/// disks are. The map holds finite squared distances, in C order without gaps.
template <class Squared>
Mask uncovered_centres(const View<const Squared>& squared, Ticker ticker = {}) {
  Mask centres(squared.shape());
  const Index rows = squared.shape(0);
  const Index cols = squared.shape(1);
  const local_thickness::RimSearch search({rows, 1, cols}, {1, 1, 1}, 0);
  for (Index row = 0; row < rows && cols > 0; ++row) {
    // Beyond the edge a pixel stands in for its own neighbour, which is then not larger.
    const Squared* const here = &squared(row, 0);
    const Squared* const above = &squared(std::max<Index>(row - 1, 0), 0);
    const Squared* const below = &squared(std::min(row + 1, rows - 1), 0);
    std::uint8_t* const marks = &centres(row, 0);
    for (Index col = 0; col < cols; ++col) {
      const Squared horizontal =
          std::max(here[std::max<Index>(col - 1, 0)], here[std::min(col + 1, cols - 1)]);
      if (is_covered_together(here[col], std::max(above[col], below[col]), horizontal)) continue;
      marks[col] = search.is_covered(here + col, {row, 0, col}) ? 0 : 1;
    }
    ticker.advance(cols);
  }
  return centres;
}

}  // namespace distmap::detail
