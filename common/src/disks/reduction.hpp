#pragma once

#include <distmap/disks.hpp>

#include <vector>

#include "disks/ticker.hpp"

namespace distmap::detail {

/// The greedy reduction of thesis paper 9: taking the disks by rising radius, and equal ones in raster
/// order, it drops each that the others still present cover. The disks' union must be the mask's object.
/// The paper visits every pixel of every disk; this gets the same result by visiting each pixel twice.
/// It takes the rest of the ticker's work, and returns the disks in raster order.
std::vector<Disk> without_redundant(std::vector<Disk> disks, const MaskView& mask, Ticker& ticker);

}  // namespace distmap::detail
