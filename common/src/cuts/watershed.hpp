#pragma once

#include <vector>

#include "core/memory.hpp"
#include "cuts/basins.hpp"

namespace distmap::detail::cuts {

/// How far a maximum must stand above the saddle that leads to a higher one: the larger of these two.
struct Depth {
  double length = 0;
  double share_of_height = 0;
};

/// More than sampling can make the ridge of a straight rod rise and fall. Its width in pixels varies by one,
/// which moves the distance at its middle by a whole step, and a quarter of a step more is the margin.
double sampling_depth(const Shape& shape, const std::vector<double>& spacing);

/// The watershed of finite float heights, from their maxima of a given depth. Writes each pixel's basin, and
/// returns for each basin the one that holds the deep maximum which it belongs to. Of maxima that are equally
/// high, the first counts as higher. The heights are freed on the way.
///
/// Nothing is flooded pixel by pixel. Only the saddles between basins are sorted, and there are few of those.
std::vector<Basin> watershed(const Lattice& lattice, Buffer heights, Depth depth, Basin* basins,
                             const Stage& stage);

}  // namespace distmap::detail::cuts
