#pragma once

#include "skeleton/branches/lines.hpp"

namespace distmap::detail::thinning {

/// Cuts off, shortest first, every branch whose free end is at most `length` pixels from its junction. The
/// longer prong of a fork stays, and no branch that stays is shortened. Loops and lines with two free ends
/// always stay.
void prune_branches(Lines& lines, double length);

}  // namespace distmap::detail::thinning
