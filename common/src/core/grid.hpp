#pragma once

#include <distmap/view.hpp>

#include "core/checkpoint.hpp"
#include "core/positions.hpp"

namespace distmap::detail {

/// The layout of a picture with a margin on every side. A pixel's index in it is called its place.
class Grid {
 public:
  Grid() = default;
  Grid(const Shape& shape, Index margin);

  const Shape& shape() const { return shape_; }
  int rank() const { return shape_.rank(); }
  Index margin() const { return margin_; }
  Index size() const { return size_; }
  Index stride(int axis) const { return strides_[axis]; }
  Index origin() const { return origin_; }

  Index delta_of(const Position& offset) const;
  Index place_of(const Position& position) const { return origin_ + delta_of(position); }
  Position position_of(Index place) const;

  /// Calls `visit(place, pixel)` for each pixel of a view of this grid's shape, in C order.
  template <class T, class Visit>
  void for_each_pixel(const View<T>& view, Visit&& visit) const {
    if (view.shape() != shape_) {
      throw Error("shape " + to_string(view.shape()) + " differs from " + to_string(shape_));
    }
    const int last = rank() - 1;
    const Index length = shape_[last];
    const Index stride = view.stride(last);
    for_each_line(shape_, last, [&](const Position& start) {
      checkpoint();
      const Index place = place_of(start);
      T* const line = &view.at(start);
      for (Index along = 0; along < length; ++along) visit(place + along, line[along * stride]);
    });
  }

 private:
  Shape shape_;
  Strides strides_;
  Index margin_ = 0;
  Index size_ = 0;
  Index origin_ = 0;
};

}  // namespace distmap::detail
