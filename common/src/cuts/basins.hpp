#pragma once

#include <cstdint>
#include <vector>

#include "cuts/lattice.hpp"
#include "cuts/stage.hpp"

namespace distmap::detail::cuts {

/// The number of a basin, from 1: all pixels whose steepest ascent ends on one maximum. Background is 0.
using Basin = std::uint32_t;

/// Gives each pixel of non-zero height its basin, and returns the height of each basin's peak. A connected
/// plateau with no way up is one maximum. On any other plateau, a pixel takes the nearest way up.
std::vector<float> find_basins(const Lattice& lattice, const float* heights, Basin* basins,
                               const Stage& stage);

}  // namespace distmap::detail::cuts
