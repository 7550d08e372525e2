// Plain loops, which the compiler vectorises for each target.
#include "skeleton/kernels.hpp"

#include "skeleton/firm.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "skeleton/kernels.cpp"
#include <hwy/foreach_target.h>
// This must follow foreach_target.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace distmap::detail::thinning::HWY_NAMESPACE {
namespace {

HWY_NOINLINE HWY_FLATTEN void mark_gentle_piece(const Height* __restrict heights, Index stride,
                                                Height blunt_from, Mark* __restrict marks) {
  for (Index col = 0; col < kernel_piece; ++col) {
    const Height own = heights[col];
    const float slope = own > blunt_from ? steepest_into_blunt_corner : steepest;
    const int gentle_beside =
        rises_gently(own, highest_beside(heights + col, stride), 1, slope) ? anchor : cleared;
    const int gentle_diagonal =
        rises_gently(own, highest_diagonal(heights + col, stride), 2, slope) ? anchor : cleared;
    marks[col] = static_cast<Mark>(gentle_beside & gentle_diagonal & (own != 0 ? anchor : cleared));
  }
}

HWY_NOINLINE HWY_FLATTEN void find_suspects_in_piece(const Height* __restrict heights,
                                                     const Mark* __restrict marks, Index stride, Ring flip,
                                                     Mark* __restrict suspects) {
  for (Index col = 0; col < kernel_piece; ++col) {
    const Height own = heights[col];
    // Within a layer, the neighbours to the right and below have their turn later.
    const auto present = [&](Index step, Ring bit) {
      const bool wins_ties = (bit & (east | south_east | south | south_west)) != 0;
      const bool later = wins_ties ? heights[col + step] >= own : heights[col + step] > own;
      return static_cast<Ring>(-((later ? 1 : 0) | (marks[col + step] & anchor)) & bit);
    };
    const Ring ring = present(-stride, north) | present(1 - stride, north_east) | present(1, east) |
                      present(stride + 1, south_east) | present(stride, south) |
                      present(stride - 1, south_west) | present(-1, west) | present(-stride - 1, north_west);
    const Mark if_needed = is_simple(ring ^ flip) ? cleared : loose;
    const Mark if_object = own == 0 ? cleared : if_needed;
    suspects[col] = marks[col] == anchor ? anchor : if_object;
  }
}

}  // namespace

void mark_gentle_on_target(const Height* heights, Index stride, Index length, Height blunt_from,
                           Mark* marks) {
  for (Index at = 0; at < length; at += kernel_piece)
    mark_gentle_piece(heights + at, stride, blunt_from, marks + at);
}

void find_suspects_on_target(const Height* heights, const Mark* marks, Index stride, Index length, Ring flip,
                             Mark* suspects) {
  for (Index at = 0; at < length; at += kernel_piece)
    find_suspects_in_piece(heights + at, marks + at, stride, flip, suspects + at);
}

}  // namespace distmap::detail::thinning::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace distmap::detail::thinning {

HWY_EXPORT(mark_gentle_on_target);
HWY_EXPORT(find_suspects_on_target);

void mark_gentle_pixels(MarkedMap& map, Index start, Index length, Height blunt_from) {
  HWY_DYNAMIC_DISPATCH(mark_gentle_on_target)
  (map.heights() + start, map.stride(), length, blunt_from, map.marks() + start);
}

void find_suspects(const MarkedMap& map, Index start, Index length, Ring flip, Mark* suspects) {
  HWY_DYNAMIC_DISPATCH(find_suspects_on_target)
  (map.heights() + start, map.marks() + start, map.stride(), length, flip, suspects);
}

}  // namespace distmap::detail::thinning
#endif
