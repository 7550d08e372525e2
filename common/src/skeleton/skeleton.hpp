#pragma once

#include <distmap/skeleton.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace distmap::detail::thinning {

/// The skeleton of one picture that has pixels, under valid options whose spacing is that picture's. Their
/// axes and radii are not used. `result` may be the very memory of `mask`.
void thin_picture(const MaskView& mask, const View<std::uint8_t>& result, const SkeletonOptions& options);

/// Whether the steps differ by more than files round them.
inline bool has_unequal_steps(const std::vector<double>& spacing) {
  const auto [least, most] = std::minmax_element(spacing.begin(), spacing.end());
  return !spacing.empty() && *most - *least > 1e-6 * *most;
}

/// Whether these options thin a flat picture as if its pixels were square, as the papers do.
inline bool takes_pixels_as_square(const SkeletonOptions& options) {
  return options.method != SkeletonMethod::anchor || options.tolerance == 0.0;
}

}  // namespace distmap::detail::thinning
