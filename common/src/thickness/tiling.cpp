#include "thickness/tiling.hpp"

#include <algorithm>
#include <utility>

namespace distmap::detail::local_thickness {
namespace {

/// Logarithms of the pixels in each kind of box. A place in a group must fit 16 bits, and a tile's balls
/// should fit a core's cache.
constexpr int leaf_bits = 6;
constexpr int group_bits = 12;
constexpr int tile_bits = 18;
static_assert(1 << leaf_bits == leaf_layers * layer_pixels);

/// Of the axes from `first` on that a box does not span yet, the one along which it is shortest.
int axis_to_double(const Partition& boxes, const std::array<double, 3>& steps, int first) {
  const auto order = [&](int axis) {
    return std::pair(boxes.count(axis) == 1, static_cast<double>(boxes.side(axis)) * steps[axis]);
  };
  int best = 2;
  for (int axis = 1; axis >= first; --axis) {
    if (order(axis) < order(best)) best = axis;
  }
  return best;
}

}  // namespace

Box Partition::box_at(const Triple& index) const {
  Box box{};
  for (int axis = 0; axis < 3; ++axis) {
    box.first[axis] = index[axis] * side(axis);
    box.last[axis] = std::min(box.first[axis] + side(axis), shape[axis]) - 1;
  }
  return box;
}

Box Partition::box(Index number) const {
  return box_at({number / count(2) / count(1), number / count(2) % count(1), number % count(2)});
}

Tiling::Tiling(const Triple& shape, const std::array<double, 3>& steps) : leaves{shape, {2, 0, 0}} {
  static_assert(leaf_layers == 1 << 2);
  for (int bits = 2; bits < leaf_bits; ++bits) ++leaves.shifts[axis_to_double(leaves, steps, 1)];
  groups = tiles = leaves;
  for (int bits = leaf_bits; bits < tile_bits && tiles.count() > 1; ++bits) {
    const int axis = axis_to_double(tiles, steps, 0);
    cuts.insert(cuts.begin(), {axis, tiles.side(axis)});
    ++tiles.shifts[axis];
    if (bits < group_bits) groups = tiles;
  }
}

}  // namespace distmap::detail::local_thickness
