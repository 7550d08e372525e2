#pragma once

#include <vector>

#include "thickness/ball_list.hpp"

namespace distmap::detail::local_thickness {

/// Paints the balls into the result, a tile at a time. Each thread needs its own.
///
/// A tile is halved again and again, and each half keeps only the balls that hold part of it. The list is
/// cut off at the first ball that holds all of it, since no smaller one can show there. So a ball costs
/// nothing deep inside itself or inside a larger one.
template <class T>
class Painter {
 public:
  Painter(const Volume<T>& volume, const Centres<T>& centres);

  void paint_tile(Index number);

 private:
  /// Boxes count from the tile's first pixel. `floor` is the diameter of a ball that holds all of the box.
  void paint_box(const Box& box, const Balls<T>& candidates, float floor, std::size_t depth);
  void paint_leaf(const Box& box, const Balls<T>& balls, float floor);
  void fill(const Box& box, float diameter) const;
  float* result_at(const Triple& at) const {
    return volume_.result({corner_[0] + at[0], corner_[1] + at[1], corner_[2] + at[2]});
  }

  const Volume<T>& volume_;
  Kernels<T> kernels_ = kernels<T>();
  BallGatherer<T> gatherer_;
  std::vector<BallStore<T>> stores_;  ///< One for each depth.
  Triple corner_{};
  Leaf<T> leaf_{};
};

extern template class Painter<float>;
extern template class Painter<double>;

}  // namespace distmap::detail::local_thickness
