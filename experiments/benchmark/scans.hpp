#pragma once

#include <distmap/array.hpp>

#include <cstdint>
#include <vector>

#include "families.hpp"

/// Volumes like those that are segmented from CT and MRI. Whatever its shape, the frame stands for a cube, so
/// that a ball is round under the scan's spacing and not in voxels.
namespace distmap::bench {

/// One organ in empty space, its complement, a body that fills most of the frame, blobs, and vessels.
const std::vector<Family>& scans();

/// Cells round random seeds, which fill the volume. It may have any rank.
Array<std::uint16_t> touching_labels(const Shape& shape, int count);

/// That of a CT of the abdomen, or a small one for a quick run.
Shape scan_shape(bool quick);

}  // namespace distmap::bench
