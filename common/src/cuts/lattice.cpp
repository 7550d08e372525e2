#include "cuts/lattice.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace distmap::detail::cuts {

Lattice::Lattice(const Shape& shape, const std::vector<double>& spacing, Contact contact) {
  // Axes of length 1 go to the front, so that a single column is worked on as a row.
  std::array<Index, 3> sides{1, 1, 1};
  std::array<double, 3> steps{1, 1, 1};
  for (int axis = shape.rank() - 1, slot = 2; axis >= 0; --axis) {
    if (shape[axis] == 1) continue;
    sides[slot] = shape[axis];
    steps[slot--] = spacing.empty() ? 1 : spacing[axis];
  }
  planes_ = sides[0];
  rows_ = sides[1];
  cols_ = sides[2];
  constexpr Index tile_pixels = Index{1} << 18;
  tile_rows_ = std::max<Index>(1, tile_pixels / (cols_ * std::min(planes_, tile_planes)));

  for (int code = 0; code < 27; ++code) {
    const std::array offset{code / 9 - 1, code / 3 % 3 - 1, code % 3 - 1};
    int moves = 0;
    bool fits = true;
    double squared = 0;
    for (int axis = 0; axis < 3; ++axis) {
      if (offset[axis] == 0) continue;
      ++moves;
      fits = fits && sides[axis] > 1;
      squared += steps[axis] * steps[axis];
    }
    if (!fits || moves == 0 || (moves > 1 && contact == Contact::side)) continue;
    neighbours_.push_back({offset[0], offset[1], offset[2],
                           (offset[0] * rows_ + offset[1]) * cols_ + offset[2],
                           static_cast<float>(1 / std::sqrt(squared))});
  }
  std::stable_sort(neighbours_.begin(), neighbours_.end(), [](const Neighbour& one, const Neighbour& other) {
    return one.nearness > other.nearness;
  });
  for (Neighbour& one : neighbours_) {
    const auto is_opposite = [&](const Neighbour& other) {
      return other.plane == -one.plane && other.row == -one.row && other.col == -one.col;
    };
    one.opposite = static_cast<int>(std::find_if(neighbours_.begin(), neighbours_.end(), is_opposite) -
                                    neighbours_.begin());
  }
}

}  // namespace distmap::detail::cuts
