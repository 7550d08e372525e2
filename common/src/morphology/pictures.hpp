#pragma once

#include <distmap/morphology.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>

#include "core/checks.hpp"
#include "core/memory.hpp"
#include "core/positions.hpp"
#include "morphology/geometry.hpp"
#include "stack/stack.hpp"

/// From the views that a caller gives to the C-ordered pixels that the work is done on.
namespace distmap::detail::morphology {

using Byte = std::uint8_t;

inline constexpr double everywhere = std::numeric_limits<double>::infinity();

/// Throws if an argument is wrong. Otherwise calls `operation(input, result, options)` for each picture.
template <class T, class Operation>
void for_each_picture(const View<const T>& input, const View<T>& result, double radius,
                      const MorphologyOptions& options, const Operation& operation) {
  check_radius(radius);
  const Stack stack(input.shape(), options.axes);
  largest_squared_distance(stack.picture_shape());
  check_options(stack.picture_spacing(options.spacing), options.threads, stack.picture_shape().rank());
  checked_output(result, input.shape(), extent_of(input), "the result");
  stack.apply(input, result, options, operation);
  if (options.progress) options.progress(1);
}

template <class T>
void copy_pixels(const View<const T>& from, const View<T>& to) {
  const int last = from.rank() - 1;
  const Index length = from.shape(last);
  const Index from_step = from.stride(last);
  const Index to_step = to.stride(last);
  for_each_line(from.shape(), last, [&](const Position& start) {
    const T* const source = &from.at(start);
    T* const target = &to.at(start);
    if (from_step == 1 && to_step == 1) {
      std::copy_n(source, length, target);
    } else {
      for (Index at = 0; at < length; ++at) target[at * to_step] = source[at * from_step];
    }
  });
}

/// Calls `work(source, target, arrangement)` with C-ordered pixels. The two may be the same memory.
template <class T, class Work>
void with_ordered_pixels(const View<const T>& input, const View<T>& result, const Work& work) {
  const Arrangement arrangement(result.shape(), result.strides());
  const View<const T> from = arrangement.of(input);
  const View<T> to = arrangement.of(result);
  const Buffer spare = to.is_contiguous() ? Buffer() : Buffer(to.size(), sizeof(T));
  const View<T> target = to.is_contiguous() ? to : spare.view<T>(to.shape());
  if (!from.is_contiguous()) copy_pixels(from, target);
  work(from.is_contiguous() ? from.data() : target.data(), target.data(), arrangement);
  if (!to.is_contiguous()) copy_pixels<T>(target, to);
}

}  // namespace distmap::detail::morphology
