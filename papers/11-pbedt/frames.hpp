#pragma once

#include "first_pass.hpp"
#include "lines.hpp"
#include "pbedt.hpp"

/// What turns the code for one line into a whole transform.
namespace distmap::paper11 {

enum class Order { rows_first, columns_first };
enum class FirstPass { counts_steps, erodes, like_the_others };

/// A rival as described: one line at a time, in place.
template <class Kernel, class Int>
void in_own_frame(const Mask& picture, Array<Int>& map, FirstPass first_pass, Order order) {
  const auto axis_of = [&](int pass) {
    return order == Order::columns_first ? pass : picture.rank() - 1 - pass;
  };
  if (first_pass == FirstPass::counts_steps) count_steps_along(axis_of(0), picture, map);
  if (first_pass == FirstPass::erodes) erode_along(axis_of(0), picture, map);
  if (first_pass == FirstPass::like_the_others) mark_sites(picture, map);
  Kernel kernel(longest_side(picture));
  for (int pass = first_pass == FirstPass::like_the_others ? 0 : 1; pass < picture.rank(); ++pass)
    InPlace::for_each_line(map, axis_of(pass), [&](auto line, Index) { kernel(line); });
}

/// The frame that the four methods with a stack share when they are tuned alike.
template <class Kernel, class Int>
void in_shared_frame(const Mask& picture, Array<Int>& map) {
  const int last = picture.rank() - 1;
  pass_with_cached_term<InBatches>(map, last, [&](auto row, Index place, auto finish) {
    count_steps<Int>({&picture[place], 1, map.shape(last)}, row,
                     [&](Int steps) { return finish(steps * steps); });
  });
  Kernel kernel(longest_side(picture));
  for (int axis = last - 1; axis >= 0; --axis)
    pass_with_cached_term<InBatches>(map, axis, [&](auto line, Index, auto finish) { kernel(line, finish); });
}

/// The same for the two methods that spread values, which have no use for the cached term.
template <class Kernel, class Int>
void in_shared_frame_uncached(const Mask& picture, Array<Int>& map) {
  count_steps_along(picture.rank() - 1, picture, map);
  Kernel kernel(longest_side(picture));
  for (int axis = picture.rank() - 2; axis >= 0; --axis)
    InBatches::for_each_line(map, axis, [&](auto line, Index) { kernel(line); });
}

}  // namespace distmap::paper11
