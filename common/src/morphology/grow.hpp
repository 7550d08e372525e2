#pragma once

#include <cstdint>

#include "morphology/geometry.hpp"
#include "morphology/kernels.hpp"

namespace distmap::detail::morphology {

/// Grows one side of a mask by the ball: a dilation, or with the background an erosion. `result` may be
/// `mask`.
///
/// A ball meets each line along axis 0 in an interval, so no distance is needed along that axis. Each pixel
/// gets the half chord of the longest interval centred on it, and two sweeps take the union of the intervals.
/// Small balls are quicker on rows of bits.
void grow(const std::uint8_t* mask, std::uint8_t* result, const Geometry& geometry, Side side);

/// Of the labelled pixels, gives 1 to those whose ball holds no other value and 0 to the rest. What the
/// background gets means nothing. The labels are C-ordered, in the geometry's shape.
void mark_cores(const LabelView& labels, std::uint8_t* cores, const Geometry& geometry);

}  // namespace distmap::detail::morphology
