#pragma once

#include "classic/morphology/map_free.hpp"

/// Sections 4 and 5: erosion, dilation, opening and closing on the binary picture itself.
namespace distmap::paper04 {

using detail::BitPlane;
using detail::CountedFront;
using detail::Front;
using detail::Neighbours;
using detail::Pointer;
using detail::UncountedFront;

inline constexpr auto take_all = [](const Pointer&, std::int64_t) { return true; };

/// The one scan: pixels of the growing side that touch the other side are the sites.
template <class Counter>
void list_edges(const BitPlane& plane, bool side, Front<Counter>& front) {
  front.counter().scan(plane.size());
  plane.for_each_edge_pixel([&](Index row, Index col) {
    if (plane.get(row, col) == side) front.list(detail::pointer_to(row, col));
  });
}

/// A dilation if `side` is true, and an erosion if not. `limit` is the squared radius.
template <class Counter>
void grow(BitPlane& plane, bool side, std::int64_t limit, Front<Counter>& front) {
  list_edges(plane, side, front);
  front.spread(plane, side, limit, take_all);
}

/// What becomes of the left-over pointers to pixels that have been taken since they were listed.
enum class Stale { kept, dropped };

// [one-pass]
/// A closing if `first` is true, and an opening if not.
template <class Counter>
void grow_and_return(BitPlane& plane, bool first, std::int64_t limit, Front<Counter>& front, Stale stale) {
  grow(plane, first, limit, front);
  for (const Pointer& pointer : front.collect()) {
    if (stale == Stale::dropped && front.holds(plane, pointer, first)) continue;
    front.list(detail::pointer_to(pointer.row, pointer.col));
  }
  front.spread(plane, !first, limit, take_all);
}
// [/one-pass]

/// The same on a mask, with as many buckets as are safe unless a number is given.
Mask map_free_dilation(const Mask& mask, std::int64_t limit, Neighbours neighbours, Index buckets = 0);
Mask map_free_growth(const Mask& mask, bool side, std::int64_t limit, Neighbours neighbours);
Mask one_pass(const Mask& mask, bool first, std::int64_t limit, Neighbours neighbours, Stale stale);

/// The library's exact operations, by squared radius.
Mask exact_dilation(const Mask& mask, std::int64_t limit);
Mask exact_opening(const Mask& mask, std::int64_t limit);

const char* name_of(Neighbours neighbours);

}  // namespace distmap::paper04
