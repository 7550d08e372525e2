#pragma once

#include "skeleton/volume/volume.hpp"

namespace distmap::detail::thinning {

/// Thins an object to curves, and to closed surfaces round its cavities.
///
/// Voxels leave in order of distance, unless the topology needs them or they end a line. Where the object is
/// flat, that leaves a sheet. The front then moves on into the sheet from its rim, at the same speed, so that
/// a ribbon gets its middle line. Each voxel that stays keeps the time at which it became part of a line:
/// the radius of a tube, and half the width of a ribbon.
///
/// `lines` are those of `volume`.
void peel(Volume& volume, const VolumeLines& lines);

}  // namespace distmap::detail::thinning
