#pragma once

#include <cstdint>

#include "exact/job.hpp"

/// The exact transform of a picture that is never in memory at once. The first axis of the transform only
/// asks where the nearest site on each line is, and the others stay within a plane. So a slab of planes can
/// be done alone, given two numbers a line. doc/dask.md has the method.
namespace distmap::detail::exact {

/// The axis across which a picture must be cut into slabs. The picture must have more than one pixel.
int slab_axis(const Shape& whole, Outside outside);

/// Checks and carries out a job that has a Part. It is one picture, and has no map of nearest pixels.
void transform_part(const Job& job);

/// For pixels of shape (a, length, b), counts how many at the start of each line along the middle axis equal
/// the first. The counts have shape (a, b).
void count_first_runs(const LabelView& pixels, const View<std::int32_t>& counts);

}  // namespace distmap::detail::exact
