#pragma once

#include <distmap/array.hpp>

namespace distmap::bench {

/// The peers work in single precision, and so now and then pick a site that is not quite the nearest.
inline constexpr double peer_tolerance = 1e-3;

/// Debian's `cv::distanceTransform` with DIST_MASK_PRECISE, on one thread. Two axes only.
void opencv_distance(const Mask& mask, Array<float>& result);

}  // namespace distmap::bench
