#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "geodesic/chain_grid.hpp"

namespace distmap::detail::geodesic {

/// The exact constrained transform. Every source, and every corner round which a shortest path can bend,
/// sends out cones of directions, in order of distance. A cone is an interval of real slopes, not a set of
/// pixels, so it survives where it is thinner than the grid. Obstacles cut it, and a part of it is dropped
/// only when another path is proved shorter to every point of its cross-section.
///
/// Of equally short paths, the one found first stays. With a `goal`, it stops once that pixel is final.
/// Returns the number of pixel visits, and tells `report` the number so far now and then.
std::int64_t spread_cones(ChainGrid& grid, std::optional<Index> goal = std::nullopt,
                          const std::function<void(std::int64_t)>& report = {});

}  // namespace distmap::detail::geodesic
