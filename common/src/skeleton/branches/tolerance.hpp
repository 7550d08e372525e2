#pragma once

#include <algorithm>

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

/// Drops, the least first, the branches whose disks reach no further than the tolerance beyond those at and
/// near their junction. Then it takes back each free end that only runs down to a bump, or into one of two
/// equal corners. What was dropped must stay within the tolerance too, so the losses do not add up.
void drop_slight_branches(Lines& lines, const Tolerance& tolerance);

}  // namespace distmap::detail::thinning
