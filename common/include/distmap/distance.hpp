#pragma once

#include <distmap/view.hpp>

#include <cstdint>
#include <functional>
#include <optional>
#include <variant>
#include <vector>

/// The exact Euclidean distance transform, in time linear in the number of pixels.
///
/// Each object pixel gets its distance to the nearest background pixel, centre to centre, and background
/// gets 0. Where there is nothing to measure to, the result is infinity, or an integer type's maximum.
/// The bytes of a result depend neither on the number of threads nor on the processor.
///
/// Views may have any strides, 1 to 32 axes, and a diagonal of up to 2^25 pixels. An output must have the
/// input's shape, and may share no memory with the input or with another output. Anything else throws
/// Error before a pixel is written.
namespace distmap {

/// What lies beyond the picture's edge.
enum class Outside { nothing, background };

struct DistanceOptions {
  /// The step between pixel centres along each axis, from 1e-12 to 1e12. Empty means 1 on every axis.
  std::vector<double> spacing{};

  /// Background outside is also of another label than every pixel inside.
  Outside outside = Outside::nothing;

  /// Receives the position of the pixel that each distance runs to; its shape is (rank, sides...).
  /// Of pixels equally near, it is the one with the lowest index on the last axis, then on the axis before,
  /// and so on. (Under a spacing, "equally" is judged in double precision.) A position outside the picture
  /// has one index of -1 or of the side's length. Where there is no such pixel, every index is -1.
  std::optional<View<std::int32_t>> nearest{};

  /// The most threads to use. 0 leaves it to OpenMP: one a core, or OMP_NUM_THREADS.
  int threads = 0;

  /// Called now and then on the calling thread with the share of the work that is done, last with 1.
  /// If it throws, the work stops and the exception reaches the caller.
  std::function<void(double)> progress{};

  /// The axes that are space, in rising order; negative ones count from the end. Empty means all. The others
  /// are a stack, such as frames or channels, and each picture in it is done alone. The spacing may then have
  /// a step for each of these axes, or for each of the array. In `nearest`, a pixel keeps its own index on a
  /// stack's axes.
  std::vector<int> axes{};
};

/// Where squared distances go. An integer type holds them exactly. It needs unit spacing, and a maximum
/// above largest_squared_distance().
using SquaredView =
    std::variant<View<std::uint32_t>, View<std::uint64_t>, View<std::int64_t>, View<float>, View<double>>;

/// A picture of regions, each of one value. 0 is background.
using LabelView = std::variant<View<const std::uint8_t>, View<const std::uint16_t>, View<const std::uint32_t>,
                               View<const std::uint64_t>, View<const std::int8_t>, View<const std::int16_t>,
                               View<const std::int32_t>, View<const std::int64_t>>;

/// Distances as the correctly rounded roots of their exact squares. Under a spacing, a result in float may
/// be the next float instead, but never where a float holds the distance exactly. Squares in double, and
/// the choice of the nearest pixel, have a double's precision.
DISTMAP_API void distance(const MaskView& mask, const View<float>& result,
                          const DistanceOptions& options = {});
DISTMAP_API void squared_distance(const MaskView& mask, const SquaredView& result,
                                  const DistanceOptions& options = {});

/// The same inside the object. Background gets minus its distance to the nearest object pixel, so the
/// squared form takes no unsigned type.
DISTMAP_API void signed_distance(const MaskView& mask, const View<float>& result,
                                 const DistanceOptions& options = {});
DISTMAP_API void signed_squared_distance(const MaskView& mask, const SquaredView& result,
                                         const DistanceOptions& options = {});

/// Each labelled pixel gets its distance to the nearest pixel of any other value, background included.
DISTMAP_API void label_distance(const LabelView& labels, const View<float>& result,
                                const DistanceOptions& options = {});
DISTMAP_API void label_squared_distance(const LabelView& labels, const SquaredView& result,
                                        const DistanceOptions& options = {});

/// The squared length of the shape's diagonal at unit spacing, or 1 if that is more. No finite result
/// exceeds it. Throws if the shape is past the limits above, so it can be asked before allocating.
DISTMAP_API std::uint64_t largest_squared_distance(const Shape& shape);

}  // namespace distmap
