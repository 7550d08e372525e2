#pragma once

#include <distmap/distance.hpp>

#include <functional>
#include <vector>

/// Exact local thickness: each object pixel gets the diameter of the largest ball that covers it.
///
/// With d the distance map, the ball at pixel c holds the pixels p with |p - c| < d(c), and its diameter is
/// 2 d(c). Background gets 0. Where there is nothing to measure to, the result is infinity. The bytes of a
/// result depend neither on the number of threads nor on the processor.
///
/// Views may have any strides. At most three of a picture's axes may be longer than 1. The result must have
/// the input's shape, and may share no memory with it. Anything else throws Error before a pixel is written.
namespace distmap {

struct ThicknessOptions {
  /// The step between pixel centres along each axis, from 1e-12 to 1e12. Empty means 1 on every axis.
  /// Rounding does not bring a pixel on a ball's rim inside it: steps within a millionth of a simple ratio,
  /// such as 0.3 to 0.1, are taken to have that ratio.
  std::vector<double> spacing{};

  /// With nothing outside, a ball may reach beyond the picture's edge. Its centre is always inside.
  Outside outside = Outside::nothing;

  /// These three are as in DistanceOptions.
  int threads = 0;
  std::function<void(double)> progress{};
  std::vector<int> axes{};
};

DISTMAP_API void thickness(const MaskView& mask, const View<float>& result,
                           const ThicknessOptions& options = {});

/// The thickness of each label alone: a ball holds pixels of one value only. 0 is background.
DISTMAP_API void label_thickness(const LabelView& labels, const View<float>& result,
                                 const ThicknessOptions& options = {});

}  // namespace distmap
