#include "morphology/outside.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace distmap::detail::morphology {
namespace {

double steps_within(double radius, const MorphologyOptions& options, int axis) {
  return std::floor(std::sqrt(squared_limit(radius, {options.spacing.empty() ? 1 : options.spacing[axis]})));
}

/// The outside is flat, so what it erodes is a frame.
void clear_frame(Byte* pixels, const Shape& shape, const Shape& frame) {
  const Index size = pixel_count(shape);
  Index block = size;
  for (int axis = 0; axis < shape.rank(); block /= shape[axis++]) {
    const Index width = frame[axis] * (block / shape[axis]);
    for (Index start = 0; start < size && width > 0; start += block) {
      std::fill_n(pixels + start, width, 0);
      std::fill_n(pixels + start + block - width, width, 0);
    }
  }
}

}  // namespace

Shape frame_of(const Shape& shape, double radius, const MorphologyOptions& options) {
  Shape frame = shape;
  for (int axis = 0; axis < shape.rank(); ++axis) {
    frame[axis] =
        static_cast<Index>(std::min(steps_within(radius, options, axis), static_cast<double>(shape[axis])));
  }
  return frame;
}

bool frame_covers_all(const Shape& shape, const Shape& frame) {
  for (int axis = 0; axis < shape.rank(); ++axis) {
    if (2 * frame[axis] >= shape[axis]) return true;
  }
  return false;
}

void erode_from_outside(Byte* mask, const Shape& shape, const Arrangement& arrangement, double radius,
                        const MorphologyOptions& options) {
  if (options.outside != Outside::background) return;
  const Shape frame = frame_of(shape, radius, options);
  if (frame_covers_all(shape, frame)) {
    std::fill_n(mask, pixel_count(shape), 0);
  } else {
    clear_frame(mask, arrangement.of(shape, 1), arrangement.of(frame, 0));
  }
}

Shape margin_for_closing(const Shape& shape, double radius, const MorphologyOptions& options) {
  if (std::isinf(radius)) throw Error("a padded closing needs a finite radius");
  double pixels = 1;
  for (int axis = 0; axis < shape.rank(); ++axis) {
    pixels *= static_cast<double>(shape[axis]) + 2 * steps_within(radius, options, axis);
  }
  require_memory(pixels, fmt::format("the picture with a margin of {:g}", radius));
  Shape margin = shape;
  Shape padded = shape;
  for (int axis = 0; axis < shape.rank(); ++axis) {
    margin[axis] = static_cast<Index>(steps_within(radius, options, axis));
    padded[axis] += 2 * margin[axis];
  }
  largest_squared_distance(padded);
  return margin;
}

}  // namespace distmap::detail::morphology
