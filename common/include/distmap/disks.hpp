#pragma once

#include <distmap/distance.hpp>

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

/// A flat shape as a union of disks, and back. Lengths are in pixels.
namespace distmap {

/// The pixels whose squared distance to the centre is less than `squared_radius`.
struct Disk {
  std::int32_t row = 0;
  std::int32_t col = 0;
  std::int64_t squared_radius = 0;

  bool operator==(const Disk&) const = default;
};

struct DiskOptions {
  /// Also drop, smallest first, each disk that the remaining ones cover together. The result has no
  /// disk to spare, but is not always the smallest possible.
  bool optimize = false;

  /// With nothing outside, a disk may reach beyond the picture's edge.
  Outside outside = Outside::nothing;

  /// The most threads to use. 0 leaves it to OpenMP.
  int threads = 0;

  /// As in DistanceOptions.
  std::function<void(double)> progress{};
};

struct ReconstructOptions {
  /// As in DistanceOptions.
  std::function<void(double)> progress{};
};

/// Disks whose union is exactly the object, in raster order of their centres: the largest disk at each
/// pixel, unless that of one of its eight neighbours contains it. The time is linear in the pixels, or
/// nearly so with `optimize`. A picture with no background gives one disk that covers it.
DISTMAP_API std::vector<Disk> covering_disks(const MaskView& mask, const DiskOptions& options = {});

/// Sets the result to 1 inside any disk and 0 elsewhere, in a time that does not depend on the radii.
/// Throws, before writing, if a centre is outside the result or a squared radius is negative.
DISTMAP_API void reconstruct(std::span<const Disk> disks, const View<std::uint8_t>& result,
                             const ReconstructOptions& options = {});

}  // namespace distmap
