#pragma once

#include "morphology/pictures.hpp"

/// Background outside the picture.
namespace distmap::detail::morphology {

/// How many pixels in from each edge lie within the radius of the outside. At most the side.
Shape frame_of(const Shape& shape, double radius, const MorphologyOptions& options);
bool frame_covers_all(const Shape& shape, const Shape& frame);

/// Clears what the outside erodes, if it is background. `shape` is the caller's, and `mask` is arranged.
void erode_from_outside(Byte* mask, const Shape& shape, const Arrangement& arrangement, double radius,
                        const MorphologyOptions& options);

/// How many pixels the ball reaches along each axis. Throws if a picture with that margin cannot be held.
Shape margin_for_closing(const Shape& shape, double radius, const MorphologyOptions& options);

/// Calls `work(pixels)` to change a copy of the input that has a margin of background, and keeps its middle.
template <class T, class Work>
void with_margin(const View<const T>& input, const View<T>& result, const Shape& margin, const Work& work) {
  Shape padded = input.shape();
  for (int axis = 0; axis < input.rank(); ++axis) padded[axis] += 2 * margin[axis];
  const Buffer buffer(pixel_count(padded), sizeof(T));
  const View<T> whole = buffer.view<T>(padded);
  const View<T> inner(&whole.at(margin), input.shape(), whole.strides());
  copy_pixels(input, inner);
  work(whole);
  copy_pixels<T>(inner, result);
}

/// Calls `close(input, result, radius, options)` on the picture, or on a padded copy if the options say so.
template <class T, class Close>
void close_by_edge_rule(const View<const T>& input, const View<T>& result, double radius,
                        MorphologyOptions options, const Close& close) {
  if (!options.pad) return close(input, result, radius, options);
  options.outside = Outside::nothing;
  with_margin(input, result, margin_for_closing(input.shape(), radius, options),
              [&](const View<T>& whole) { close(whole, whole, radius, options); });
}

/// The same for a smoothing. The margin ends with a layer of certain background, which hides whatever lies
/// further out.
template <class T, class Smooth>
void smooth_by_edge_rule(const View<const T>& input, const View<T>& result, double radius,
                         const MorphologyOptions& options, const Smooth& smooth) {
  if (options.outside != Outside::background) return smooth(input, result, radius, options);
  Shape margin = frame_of(input.shape(), radius, options);
  if (frame_covers_all(input.shape(), margin)) {
    // No object pixel is certain.
    const T background = 0;
    return copy_pixels(View<const T>(&background, input.shape(), Strides::filled(input.rank(), 0)), result);
  }
  for (int axis = 0; axis < input.rank(); ++axis) ++margin[axis];
  with_margin(input, result, margin, [&](const View<T>& whole) { smooth(whole, whole, radius, options); });
}

}  // namespace distmap::detail::morphology
