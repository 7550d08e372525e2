#pragma once

#include <distmap/view.hpp>

namespace distmap::detail::thinning {

/// Whether a picture that has pixels is one region, so that there is nothing in it to measure to.
/// `is_inside(pixel)` tells the region's.
template <class T, class IsInside>
bool is_filled(const View<T>& picture, const IsInside& is_inside) {
  const int last = picture.rank() - 1;
  Position start = Position::filled(picture.rank(), 0);
  for (Index lines = picture.size() / picture.shape(last); lines > 0; --lines) {
    const T* const line = &picture.at(start);
    for (Index at = 0; at < picture.shape(last); ++at) {
      if (!is_inside(line[at * picture.stride(last)])) return false;
    }
    for (int axis = last - 1; axis >= 0 && ++start[axis] == picture.shape(axis); --axis) start[axis] = 0;
  }
  return true;
}

}  // namespace distmap::detail::thinning
