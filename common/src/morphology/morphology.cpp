#include <distmap/morphology.hpp>

#include <initializer_list>

#include "morphology/grow.hpp"
#include "morphology/nearest_label.hpp"
#include "morphology/outside.hpp"
#include "morphology/pictures.hpp"

namespace distmap {
namespace {

using namespace detail;
using namespace detail::morphology;

void grow_picture(const MaskView& mask, const View<Byte>& result, double radius,
                  const MorphologyOptions& options, std::initializer_list<Side> sides) {
  const Shape& shape = mask.shape();
  with_ordered_pixels(mask, result, [&](const Byte* source, Byte* target, const Arrangement& arrangement) {
    const Geometry geometry = arrangement.geometry(shape, radius, options);
    const double share = 1 / static_cast<double>(sides.size());
    double done = 0;
    for (const Side side : sides) {
      grow(source, target, geometry.during(done, done + share), side);
      if (side == Side::background) erode_from_outside(target, shape, arrangement, radius, options);
      source = target;
      done += share;
    }
  });
}

void grow_in_turn(const MaskView& mask, const View<Byte>& result, double radius,
                  const MorphologyOptions& options, std::initializer_list<Side> sides) {
  for_each_picture(mask, result, radius, options,
                   [&](const MaskView& from, const View<Byte>& to, const MorphologyOptions& own) {
                     grow_picture(from, to, radius, own, sides);
                   });
}

void smooth_ordered(const Byte* source, Byte* target, const Geometry& ball, const Geometry& unbounded) {
  const Index size = pixel_count(ball.shape);
  const Buffer near_object(size, 1);
  const Buffer seeds(size, 1);
  Byte* const dilated = near_object.data();
  Byte* const marks = seeds.data();
  grow(source, dilated, ball.during(0, 0.1), Side::object);
  grow(source, marks, ball.during(0.1, 0.2), Side::background);
  for (Index at = 0; at < size; ++at) {
    // The dilation and the erosion agree exactly where a pixel is certain.
    marks[at] = dilated[at] == marks[at] ? 0 : saturated;
    target[at] = source[at] != 0 ? 1 : 0;
  }
  fill_with_nearest_label(target, marks, marks, unbounded.during(0.2, 1), Tie::keep_own);
}

void smooth_within(const MaskView& mask, const View<Byte>& result, double radius,
                   const MorphologyOptions& options) {
  with_ordered_pixels(mask, result, [&](const Byte* source, Byte* target, const Arrangement& arrangement) {
    smooth_ordered(source, target, arrangement.geometry(mask.shape(), radius, options),
                   arrangement.geometry(mask.shape(), everywhere, options));
  });
}

void close_mask(const MaskView& mask, const View<Byte>& result, double radius,
                const MorphologyOptions& options) {
  grow_picture(mask, result, radius, options, {Side::object, Side::background});
}

}  // namespace

void dilate(const MaskView& mask, const View<Byte>& result, double radius, const MorphologyOptions& options) {
  grow_in_turn(mask, result, radius, options, {Side::object});
}

void erode(const MaskView& mask, const View<Byte>& result, double radius, const MorphologyOptions& options) {
  grow_in_turn(mask, result, radius, options, {Side::background});
}

void opening(const MaskView& mask, const View<Byte>& result, double radius,
             const MorphologyOptions& options) {
  grow_in_turn(mask, result, radius, options, {Side::background, Side::object});
}

void closing(const MaskView& mask, const View<Byte>& result, double radius,
             const MorphologyOptions& options) {
  for_each_picture(mask, result, radius, options,
                   [&](const MaskView& from, const View<Byte>& to, const MorphologyOptions& own) {
                     close_by_edge_rule(from, to, radius, own, close_mask);
                   });
}

void smooth(const MaskView& mask, const View<Byte>& result, double radius, const MorphologyOptions& options) {
  for_each_picture(mask, result, radius, options,
                   [&](const MaskView& from, const View<Byte>& to, const MorphologyOptions& own) {
                     smooth_by_edge_rule(from, to, radius, own, smooth_within);
                   });
}

}  // namespace distmap
