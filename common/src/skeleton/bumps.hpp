#pragma once

#include <vector>

#include "skeleton/branches/tolerance.hpp"
#include "skeleton/marked_map.hpp"

/// What the default method reads from a flat distance map about the bumps of the outline.
namespace distmap::detail::thinning {

/// Before thinning. Each step of a blocky outline has an anchor, whose link to the middle of the object would
/// be laid pixel by pixel only to be dropped. This clears the anchors near the outline that lie at the foot
/// of a plain slope, and well within the tolerance of the disk at its top.
std::vector<StandIn> clear_slight_anchors(MarkedMap& map, const Tolerance& tolerance);

/// Before thinning. The anchors on the way into a blunt corner have gaps, and thinning would link each piece
/// by the grid's own directions, like the teeth of a comb. This fills the gaps along the true slope.
void join_steep_anchors(MarkedMap& map, Height lowest);

/// After thinning. Moves each stand-in from the top of its slope to the skeleton there.
void settle_on_skeleton(const MarkedMap& map, std::vector<StandIn>& stand_ins);

/// A blunt bump has no anchors near the outline, so its branch stops short. This makes each of these free
/// ends answer for the disk further down that sticks out of its own the most.
void add_blunt_tips(const MarkedMap& map, const std::vector<Index>& ends, std::vector<StandIn>& stand_ins);

}  // namespace distmap::detail::thinning
