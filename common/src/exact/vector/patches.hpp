// One tile, solved a patch at a time: as many of its vectors as the registers hold.
//
// In a strip, a vector holds one position on several lines. In rows, it holds several positions on one line.

template <class T>
constexpr Index patch_height = lanes<T> == block ? block : block / 2;

template <class T>
using Patch = Vector<T>[patch_height<T>];

/// Where a patch lies: the tile's number, and the row and lane of its corner within the tile.
struct Corner {
  Index tile;
  Index row;
  Index lane;
};

/// A loop that must be unrolled if a patch is to stay in registers.
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is declared.
#define DISTMAP_EACH_ROW(row) _Pragma("GCC unroll 16") for (Index row = 0; row < patch_height<T>; ++row)

template <class T>
HWY_INLINE Vector<T> highest_in(const Patch<T>& patch) {
  auto even = patch[0];
  auto odd = patch[1];
  DISTMAP_EACH_ROW(row) { (row % 2 == 0 ? even : odd) = Max(row % 2 == 0 ? even : odd, patch[row]); }
  return Max(even, odd);
}

template <class T>
HWY_INLINE bool is_at_most(Vector<T> values, T bound) {
  return AllFalse(Tag<T>(), Gt(values, all<T>(bound)));
}

/// Each pixel looks outwards until no further parabola could come lower. Returns whether that was in reach.
template <class T>
HWY_INLINE bool look_outwards(Patch<T>& best, const T* heights, Index pitch, Index stride,
                              const Bundle<T>& bundle) {
  const Tag<T> d;
  for (Index step = 1; step <= bundle.reach && !is_at_most(highest_in<T>(best), bundle.costs[step]);) {
    if (step >= tile_reach) return false;
    for (const Index end = step + 2; step < end; ++step) {
      const auto rise = all<T>(bundle.costs[step]);
      DISTMAP_EACH_ROW(row) {
        const T* const own = heights + row * pitch;
        best[row] =
            lesser<T>(best[row], Min(LoadU(d, own - step * stride), LoadU(d, own + step * stride)), rise);
      }
    }
  }
  return true;
}

// [tile]
/// Tries each parabola in the tile's range on the whole patch.
template <class T, bool InRows>
HWY_INLINE void try_parabolas(Patch<T>& best, Corner at, const Bundle<T>& bundle) {
  const Tag<T> d;
  for (Index which = bundle.first[at.tile]; which <= bundle.last[at.tile + 1]; ++which) {
    const T* const heights = bundle.heights + which * block;
    const T* const rises = bundle.costs + (at.tile * block - bundle.positions[which]);
    const auto across = LoadU(d, (InRows ? rises : heights) + at.lane);
    const T* const down = (InRows ? heights : rises) + at.row;
    DISTMAP_EACH_ROW(row) { best[row] = lesser<T>(best[row], across, all<T>(down[row])); }
  }
}
// [/tile]

/// The costs along a plane's first axis, from row `first` on. Counting from row to row is cheaper than
/// searching the marks for each. Rows past `last` repeat that one.
template <class T>
HWY_INLINE void patch_from_band(Patch<T>& patch, const BandRow& band, Index x, Index first, Index last,
                                Step<T> step) {
  const WholeTag<T> d;
  constexpr Index height = patch_height<T>;
  if (first + height - 1 > last) {
    DISTMAP_EACH_ROW(row) { patch[row] = sites_round<T>(band, x, std::min(first + row, last)).cost(step); }
    return;
  }
  const auto marks = hn::ShiftRightSame(Load(d, band.marks + x), static_cast<int>(first - band.first));
  const auto one = Set(d, 1);
  const auto at_mark = Set(d, band.lag);
  Wholes<T> up[height];
  up[0] = sites_round<T>(band, x, first).up;
  DISTMAP_EACH_ROW(row) {
    if (row > 0) up[row] = IfThenElse(TestBit(marks, Set(d, 1 << row)), at_mark, Add(up[row - 1], one));
  }
  const auto marks_below = hn::ShiftRightSame(marks, band.lag);
  auto down = sites_round<T>(band, x, first + height - 1).down;
  DISTMAP_EACH_ROW(rise) {
    const Index row = height - 1 - rise;
    if (rise > 0) down = IfThenElse(TestBit(marks_below, Set(d, 1 << row)), at_mark, Add(down, one));
    patch[row] = Sites<T>{up[row], down}.cost(step);
  }
}
