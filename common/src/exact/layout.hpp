#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "exact/job.hpp"
#include "exact/kernels.hpp"

namespace distmap::detail::exact {

/// A place in, or a step through, each of the caller's arrays, in elements.
struct Offsets {
  Index picture = 0;
  Index result = 0;
  Index nearest = 0;

  Offsets plus(Index steps, const Offsets& stride) const {
    return {picture + steps * stride.picture, result + steps * stride.result,
            nearest + steps * stride.nearest};
  }
};

/// The part of a row from `begin` up to `end`.
struct Columns {
  Index begin = 0;
  Index end = 0;
};

struct Axis {
  static constexpr int added = -1;

  int number = added;  ///< The caller's, unless the axis was added to make up two.
  Index length = 1;
  double weight = 1;      ///< The square of the spacing, in the layout's unit.
  bool has_edge = false;  ///< Whether background lies beyond its ends.
  Offsets stride{};
  Index rows_apart = 0;  ///< For a middle axis: how many rows of a slab one step along it passes.
};

/// The steps along an axis that cost less than `limit`.
template <class T>
Step<T> step_on(const Axis& axis, T limit = unreached<T>) {
  const auto bound = static_cast<double>(limit);
  double reach = static_cast<std::int32_t>(std::min(std::sqrt(bound / axis.weight), far_away / 2.0));
  if (reach * reach * axis.weight >= bound) --reach;
  return {static_cast<T>(axis.weight), static_cast<std::int32_t>(reach)};
}

/// The axes in the order in which the transform takes them; there are at least two. A slab is all the pixels
/// at one position on the first axis. It consists of rows, which run along the last.
struct Layout {
  explicit Layout(const Job& job);

  const Axis& first() const { return axes.front(); }
  const Axis& last() const { return axes.back(); }
  int rank() const { return static_cast<int>(axes.size()); }
  Index pixels() const { return first().length * rows * last().length; }

  /// The length of a row in whole blocks.
  Index width() const { return blocks_in(last().length) * block; }

  /// Where a row lies on a middle axis.
  static Index position_of(Index row, const Axis& axis) { return row / axis.rows_apart % axis.length; }
  Offsets start_of(Index slab, Index row) const {
    Offsets start = origin.plus(slab, first().stride);
    if (rank() == 3) return start.plus(row, axes[1].stride);  // The usual case, without the divisions.
    for (int middle = 1; middle < rank() - 1; ++middle)
      start = start.plus(position_of(row, axes[middle]), axes[middle].stride);
    return start;
  }

  std::vector<Axis> axes;
  std::vector<int> dropped;  ///< The caller's axes of length 1, along which there is nothing to find.
  Index rows = 1;            ///< In a slab.
  Index pitch = 0;           ///< From row to row in the workspace: whole blocks.
  Offsets origin{};          ///< Of the picture in hand, if it is one of a stack.

  /// With whole weights every sum is exact, so every method gives the same result.
  bool has_whole_weights = false;
  double unit = 1;     ///< The squared distance that a weight of 1 stands for.
  double highest = 0;  ///< No sum of weights in the whole picture comes up to this.
};

}  // namespace distmap::detail::exact
