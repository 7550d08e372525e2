#include "skeleton/branches/hooks.hpp"

#include <vector>

namespace distmap::detail::thinning {
namespace {

/// The radius gained a pixel along the frame, by a band that meets it at 6 degrees.
constexpr double least_taper = 0.1;

bool is_on_frame(const Shape& shape, const Point& point) {
  for (int axis = 0; axis < shape.rank(); ++axis) {
    if (shape[axis] > 1 && (point[axis] == 0 || point[axis] == shape[axis] - 1)) return true;
  }
  return false;
}

}  // namespace

void remove_hooks(Lines& lines) {
  const Shape& shape = lines.grid().shape();
  std::vector<Index> hook;
  for (const Index end : lines.free_ends()) {
    hook.clear();
    double length = 0;
    Walk walk(lines, end);
    const Point tip = walk.point();
    for (; walk.can_go_on() && is_on_frame(shape, walk.point()); walk.go_on()) {
      hook.push_back(walk.place());
      length = lines.gap(walk.point(), tip);
    }
    if (hook.empty() || is_on_frame(shape, walk.point())) continue;
    // A corner of the picture can cut a wedge short.
    const double radius = lines.radius(hook.back());
    if (length > radius && radius - lines.radius(end) < least_taper * length) continue;
    hook.pop_back();
    for (const Index place : hook) lines.clear(place);
  }
}

}  // namespace distmap::detail::thinning
