#pragma once

#include "skeleton/volume/volume.hpp"

namespace distmap::detail::thinning {

/// Sampling decides which edges of an object get a line: a rod with a flat end may get none or a few to its
/// rim, and a flattened tube some to its sides. Balls cannot tell these from limbs, since the object does
/// reach beyond them there. Its cross-section can: somewhere a limb is narrower than it is long.
///
/// This drops each branch across which the object only flares, and takes back the free ends that lead into
/// such an edge. `lines` are those of `volume`.
void drop_flaring_branches(const Volume& volume, VolumeLines& lines);

}  // namespace distmap::detail::thinning
