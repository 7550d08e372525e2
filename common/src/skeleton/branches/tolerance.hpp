#pragma once

#include <algorithm>
#include <vector>

#include "skeleton/branches/lines.hpp"

namespace distmap::detail::thinning {

/// How far a branch may reach beyond the disk at its junction and still be dropped.
struct Tolerance {
  double least = 0;
  double most = 0;

  /// Between the two, a branch stays if it reaches further than its radius shrinks from junction to tip. That
  /// tells a limb, however small, from the way to a bump or into a corner.
  double for_taper(double taper) const { return std::clamp(taper, least, most); }
};

/// A line into a right-angled corner gains 0.29 of reach for each pixel of its length. One that gains less
/// than this runs down a plain slope.
inline constexpr double least_gain_of_a_corner = 0.2;

/// Of the tolerance, for the branches that go first. The slightest must, or they might stand in for a true
/// branch beside them, and stay in its place.
inline constexpr double first_share = 0.5;

/// A pixel of the skeleton, and the centre of a disk off the skeleton that it answers for.
struct StandIn {
  Index pixel = 0;
  Index dropped = 0;
};

/// Drops, the least first, the branches whose disks reach no further than the tolerance beyond those at and
/// near their junction. Then it takes back each free end that only runs down to a bump, or into one of two
/// equal corners. What was dropped must stay within the tolerance too, so the losses do not add up.
void drop_slight_branches(Lines& lines, const Tolerance& tolerance, const std::vector<StandIn>& stand_ins);

}  // namespace distmap::detail::thinning
