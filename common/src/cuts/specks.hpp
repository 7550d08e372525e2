#pragma once

#include <distmap/array.hpp>

#include <vector>

#include "core/memory.hpp"
#include "cuts/lattice.hpp"
#include "cuts/stage.hpp"

namespace distmap::detail::cuts {

/// Where a shape is about as wide as the disk that erodes it, sampling decides which pixels stay, and the
/// erosion falls into specks. This clears them: each component of `erosion` that has no hole, and no maximum
/// deeper than sampling can cause. `heights` are the shape's distances as floats. An object keeps the
/// component that holds its highest maximum.
void clear_specks(Mask& erosion, Buffer heights, double radius, const std::vector<double>& spacing,
                  Contact contact, const Stage& stage);

/// A height for pixels of the erosion that are never specks, and that stand above any speck.
float height_of_outside(const Shape& shape, double radius, const std::vector<double>& spacing);

}  // namespace distmap::detail::cuts
