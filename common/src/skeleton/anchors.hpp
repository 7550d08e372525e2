#pragma once

#include <distmap/distance.hpp>

#include "skeleton/marked_map.hpp"

/// Each of these gives a picture's squared distances, with one kind of anchor marked.
namespace distmap::detail::thinning {

/// The local maxima whose disks stick well out of every neighbour's. A smooth outline is a staircase once it
/// is sampled, and the steps have maximal disks of their own, far from the true medial axis.
///
/// A `tolerance` above 0 adds those on the way to a blunt corner that may stick out further than that.
MarkedMap with_firm_maxima(const MaskView& picture, const DistanceOptions& options = {}, Pace* pace = nullptr,
                           double tolerance = 0);

/// The alpha-skeleton.
MarkedMap with_alpha_points(const MaskView& picture, DistanceOptions options = {}, double cos_alpha = 0,
                            Pace* pace = nullptr);

}  // namespace distmap::detail::thinning
