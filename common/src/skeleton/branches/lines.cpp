#include "skeleton/branches/lines.hpp"

#include <algorithm>
#include <cstddef>

namespace distmap::detail::thinning {

Lines::Lines(const Grid& grid, const std::vector<Position>& offsets, const std::vector<double>& spacing,
             Pace& pace)
    : grid_(grid), steps_(offsets.size()), pace_(pace) {
  std::copy(spacing.begin(), spacing.end(), spacing_.begin());
  for (std::size_t bit = 0; bit < offsets.size(); ++bit) {
    Step& step = steps_[bit];
    step.delta = grid.delta_of(offsets[bit]);
    for (int axis = 0; axis < grid.rank(); ++axis) {
      step.offset[axis] = static_cast<std::int32_t>(offsets[bit][axis]);
      step.axes += offsets[bit][axis] != 0 ? 1 : 0;
    }
    for (std::size_t other = 0; other < bit; ++other) {
      if (steps_[other].delta != -step.delta) continue;
      step.back = StepSet{1} << other;
      steps_[other].back = StepSet{1} << bit;
    }
  }
}

Point Lines::point_of(Index place) const {
  Point point{};
  for (int axis = 0; axis < grid_.rank(); ++axis) {
    point[axis] = static_cast<std::int32_t>(place / grid_.stride(axis) - grid_.margin());
    place %= grid_.stride(axis);
  }
  return point;
}

}  // namespace distmap::detail::thinning
