#pragma once

#include "skeleton/branches/lines.hpp"

namespace distmap::detail::thinning {

/// With nothing outside the picture, a band that leaves at a slant ends in a wedge, and its skeleton turns
/// along the frame into the wedge's point. This ends such a line where it first meets the frame. A line that
/// runs along the frame without tapering, or that never leaves it, belongs to an object that lies there.
void remove_hooks(Lines& lines);

}  // namespace distmap::detail::thinning
