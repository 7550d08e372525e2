#include "skeleton/anchors.hpp"

#include <algorithm>
#include <cmath>

#include "disks/digital_disk.hpp"
#include "skeleton/alpha.hpp"
#include "skeleton/bumps.hpp"
#include "skeleton/firm.hpp"
#include "skeleton/kernels.hpp"

namespace distmap::detail::thinning {
namespace {

/// A corner whose way rises at slope s sticks out of a disk of radius r by r (1 / s - 1). So one that is too
/// blunt for the usual anchors is within the tolerance of every disk that is lower than this.
Height height_of_blunt_corners(double tolerance) {
  const double radius = tolerance / (1 / double{steepest} - 1);
  return tolerance > 0 ? static_cast<Height>(std::min<double>(radius * radius, too_high)) : too_high;
}

}  // namespace

MarkedMap with_firm_maxima(const MaskView& picture, const DistanceOptions& options, Pace* pace,
                           double tolerance) {
  MarkedMap map(picture, options, pace);
  const Height blunt_from = height_of_blunt_corners(tolerance);
  const Index stride = map.stride();
  for (Index row = 0; row < map.rows(); ++row) {
    map.for_each_stretch(
        row, [&](Index start, Index length) { mark_gentle_pixels(map, start, length, blunt_from); });
  }
  // So few pixels are left that a table of the disks would not pay.
  map.for_each_marked(anchor, [&](Index place) {
    const Height* const centre = map.heights() + place;
    const Height beside = highest_beside(centre, stride);
    const Height diagonal = highest_diagonal(centre, stride);
    bool is_firm = true;
    if (*centre > blunt_from) {
      const double radius = std::sqrt(*centre);
      const auto slope = static_cast<float>(radius / (radius + tolerance));
      is_firm = rises_gently(*centre, beside, 1, slope) && rises_gently(*centre, diagonal, 2, slope);
    }
    if (!is_firm || is_inside_a_neighbour(*centre, beside, diagonal)) map.marks()[place] = cleared;
  });
  if (tolerance > 0) join_steep_anchors(map, blunt_from);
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
