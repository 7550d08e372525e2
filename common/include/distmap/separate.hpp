#pragma once

#include <distmap/distance.hpp>

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

/// Parts touching objects, by the watershed of their exact distance map.
namespace distmap {

struct SeparateOptions {
  /// A maximum of the distance map gets a label of its own if every way from it to a higher one, within the
  /// object, descends by at least this much. It is in the units of the spacing. 0 takes every maximum, and
  /// infinity labels the connected components.
  ///
  /// By default each maximum needs 15% of its own height, and no less than 1.25 pixels, which is more than
  /// sampling alone causes. Under a spacing, those 1.25 pixels are the longest step and a quarter of the
  /// shortest.
  std::optional<double> depth{};

  /// The step between pixel centres along each axis, from 1e-12 to 1e12. Empty means 1 on every axis.
  std::vector<double> spacing{};

  /// What lies beyond the picture's edge, for the distances.
  Outside outside = Outside::nothing;

  /// The most threads to use. 0 leaves it to OpenMP.
  int threads = 0;

  /// Told the share of the work that is done, and may stop it, as in DistanceOptions.
  std::function<void(double)> progress{};

  /// The axes that are space, as in DistanceOptions. Each picture of a stack is done alone.
  std::vector<int> axes{};
};

/// Gives each object pixel the label of its part, and background 0. Pictures have one to three axes of space,
/// and object pixels connect across corners. Each part is connected, and each object has at least one. The
/// labels of a picture count from 1, in the order of their first pixels.
///
/// Views keep the rules of distance.hpp. A broken rule, or a depth that is negative or not a number, throws
/// Error before a pixel is written. The labels depend neither on the number of threads nor on the processor.
DISTMAP_API void separate(const MaskView& mask, const View<std::uint32_t>& labels,
                          const SeparateOptions& options = {});

}  // namespace distmap
