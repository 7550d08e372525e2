#pragma once

#include <vector>

#include "classic/field/neighbourhood.hpp"

namespace distmap::detail {

/// The axes of a flat picture, for writing plans.
namespace plane_axes {
inline constexpr int rows = 0;
inline constexpr int cols = 1;
}  // namespace plane_axes

enum class Way { falling = -1, rising = 1 };

/// What happens when a neighbour offers exactly the distance that the pixel already has.
enum class Ties { replace, keep };

/// One loop of a raster algorithm. At each index it runs its inner loops in turn. An innermost loop, a
/// sweep, has none: it lets each pixel take the best offer from the neighbours in its mask.
struct Loop {
  int axis = 0;
  Way way = Way::rising;
  std::vector<Loop> inner;
  Neighbourhood mask;
};

/// A whole raster algorithm: its scans over the picture, in order.
using ScanPlan = std::vector<Loop>;

inline Loop loop(int axis, Way way, std::vector<Loop> inner) { return {axis, way, std::move(inner), {}}; }
inline Loop sweep(int axis, Way way, Neighbourhood mask) { return {axis, way, {}, std::move(mask)}; }

/// One loop's axis and way.
struct Heading {
  int axis = 0;
  Way way = Way::rising;
};

/// The loops of a scan that visits each pixel once, outermost first.
using ScanOrder = std::vector<Heading>;

Loop single_scan(const ScanOrder& order, Neighbourhood mask);

/// The same scan with every loop and offset reversed.
Loop turned_half_round(Loop scan);

/// The masks of all sweeps, in the order in which they first run.
std::vector<Neighbourhood> masks_of(const ScanPlan& plan);

Index reach_of(const ScanPlan& plan);

/// Throws unless each nest of loops takes every axis once, and each mask reads only pixels that its loops
/// have already visited.
void validate(const ScanPlan& plan, int rank);

}  // namespace distmap::detail
