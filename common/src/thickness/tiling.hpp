#pragma once

#include <distmap/view.hpp>

#include <array>
#include <vector>

namespace distmap::detail::local_thickness {

/// One number for each axis of a volume. A flat picture is a volume whose middle axis has length 1.
using Triple = std::array<Index, 3>;

/// The pixels from `first` to `last`, both included.
struct Box {
  Triple first;
  Triple last;
};

/// The smallest box, a leaf, has this many layers along the first axis, each of this many pixels.
inline constexpr int leaf_layers = 4;
inline constexpr int layer_pixels = 16;

/// Equal boxes that cover a volume, numbered in C order. Their sides are powers of two.
struct Partition {
  Triple shape{};   ///< Of the volume.
  Triple shifts{};  ///< The logarithms of a box's sides.

  Index side(int axis) const { return Index{1} << shifts[axis]; }
  Index count(int axis) const { return ((shape[axis] - 1) >> shifts[axis]) + 1; }
  Index count() const { return count(0) * count(1) * count(2); }
  Index number_of(const Triple& index) const {
    return (index[0] * count(1) + index[1]) * count(2) + index[2];
  }

  /// A box, cut off at the volume's end.
  Box box_at(const Triple& index) const;
  Box box(Index number) const;
};

/// The three sizes of box that the work uses. All are as near to cubes in space as the volume allows.
struct Tiling {
  Tiling(const Triple& shape, const std::array<double, 3>& steps);

  Partition leaves;  ///< Painted pixel by pixel.
  Partition groups;  ///< Of centres, which a tile accepts or passes over together.
  Partition tiles;   ///< Painted each by one thread.

  /// The cuts that take a tile down to a leaf.
  struct Cut {
    int axis;
    Index half_side;
  };
  std::vector<Cut> cuts;
};

}  // namespace distmap::detail::local_thickness
