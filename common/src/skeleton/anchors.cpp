#include "skeleton/anchors.hpp"

#include <algorithm>

#include "disks/digital_disk.hpp"
#include "skeleton/alpha.hpp"

namespace distmap::detail::thinning {
namespace {

Height highest_beside(const Height* centre, Index stride) {
  return std::max(std::max(centre[-1], centre[1]), std::max(centre[-stride], centre[stride]));
}

Height highest_diagonal(const Height* centre, Index stride) {
  return std::max(std::max(centre[-stride - 1], centre[1 - stride]),
                  std::max(centre[stride - 1], centre[stride + 1]));
}

// [firm]
/// A neighbour's disk covers ours if the radius grows as fast as the centre moves. Along the medial axis of a
/// right angle it grows 0.707 times as fast. On a plain slope, one of the eight steps gives 0.92 or more.
constexpr float steepest = 0.72F;

/// Whether root(other) <= root(own) + steepest * root(squared_step), with the roots squared away.
bool rises_gently(Height own, Height other, float squared_step) {
  const float allowed = steepest * steepest * squared_step;
  const auto rise = static_cast<float>(static_cast<std::int32_t>(std::max(own, other) - own));
  return (rise - allowed) * (rise - allowed) <= 4 * allowed * static_cast<float>(own);
}
// [/firm]

void mark_gentle_pixels(const Height* __restrict heights, Index stride, Index cols, Mark* __restrict marks) {
  for (Index col = 0; col < cols; ++col) {
    const Height own = heights[col];
    const int gentle_beside = rises_gently(own, highest_beside(heights + col, stride), 1) ? anchor : cleared;
    const int gentle_diagonal =
        rises_gently(own, highest_diagonal(heights + col, stride), 2) ? anchor : cleared;
    marks[col] = static_cast<Mark>(gentle_beside & gentle_diagonal & (own != 0 ? anchor : cleared));
  }
}

}  // namespace

MarkedMap with_firm_maxima(const MaskView& picture, const DistanceOptions& options, Pace* pace) {
  MarkedMap map(picture, options, pace);
  const Index stride = map.stride();
  for (Index row = 0; row < map.rows(); ++row) {
    map.for_each_stretch(row, [&](Index start, Index length) {
      mark_gentle_pixels(map.heights() + start, stride, length, map.marks() + start);
    });
  }
  // So few pixels are left that a table of the disks would not pay.
  map.for_each_marked(anchor, [&](Index place) {
    const Height* const centre = map.heights() + place;
    if (is_inside_a_neighbour(*centre, highest_beside(centre, stride), highest_diagonal(centre, stride))) {
      map.marks()[place] = cleared;
    }
  });
  return map;
}

MarkedMap with_alpha_points(const MaskView& picture, DistanceOptions options, double cos_alpha, Pace* pace) {
  const Shape shape{2, picture.shape(0), picture.shape(1)};
  const Buffer nearest(pixel_count(shape), sizeof(std::int32_t));
  options.nearest = nearest.view<std::int32_t>(shape);
  MarkedMap map(picture, options, pace);
  mark_alpha_points(map, *options.nearest, cos_alpha);
  // They are half of the peak, which the thinning's lists would otherwise come on top of.
  discard_pages(nearest.data(), pixel_count(shape) * sizeof(std::int32_t));
  return map;
}

}  // namespace distmap::detail::thinning
