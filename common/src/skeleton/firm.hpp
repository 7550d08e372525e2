#pragma once

#include <algorithm>
#include <cstdint>

#include "skeleton/marked_map.hpp"

/// How steeply a distance map rises from a pixel.
namespace distmap::detail::thinning {

inline Height highest_beside(const Height* centre, Index stride) {
  return std::max(std::max(centre[-1], centre[1]), std::max(centre[-stride], centre[stride]));
}

inline Height highest_diagonal(const Height* centre, Index stride) {
  return std::max(std::max(centre[-stride - 1], centre[1 - stride]),
                  std::max(centre[stride - 1], centre[stride + 1]));
}

// [firm]
/// A neighbour's disk covers ours if the radius grows as fast as the centre moves. Along the medial axis of a
/// right angle it grows 0.707 times as fast. On a plain slope, one of the eight steps gives 0.92 or more.
inline constexpr float steepest = 0.72F;

/// Whether root(other) <= root(own) + slope * root(squared_step), with the roots squared away.
inline bool rises_gently(Height own, Height other, float squared_step, float slope) {
  const float allowed = slope * slope * squared_step;
  const auto rise = static_cast<float>(static_cast<std::int32_t>(std::max(own, other) - own));
  return (rise - allowed) * (rise - allowed) <= 4 * allowed * static_cast<float>(own);
}
// [/firm]

/// The way into a blunt corner rises more steeply, but still less than a plain slope.
inline constexpr float steepest_into_blunt_corner = 0.9F;

}  // namespace distmap::detail::thinning
