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

/// In bytes. A tile writes a little of many rows, and the processor follows few of them.
inline constexpr std::uintptr_t row_prefetch = 512;

/// A loop that must be unrolled if a patch is to stay in registers.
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

/// The tiles of a strip, and the rows that they go to.
template <class T>
struct StripTiles {
  static constexpr bool in_rows = false;
  static constexpr Index pitch = block;
  static constexpr Index stride = block;

  const T* strip;
  Index length;
  T* result;
  Index result_pitch;

  HWY_INLINE const T* heights(Corner at) const {
    return strip + (at.tile * block + at.row) * block + at.lane;
  }

  /// Pixels past the end are 0, so that they ask for nothing.
  HWY_INLINE void load(Patch<T>& patch, Corner at) const {
    const Index rows = length - at.tile * block - at.row;
    DISTMAP_EACH_ROW(row) { patch[row] = Load(Tag<T>(), heights(at) + row * block); }
    if (HWY_LIKELY(rows >= patch_height<T>)) return;
    DISTMAP_EACH_ROW(row) {
      if (row >= rows) patch[row] = Zero(Tag<T>());
    }
  }

  HWY_INLINE void store(const Patch<T>& patch, Corner at) {
    const Index rows = length - at.tile * block - at.row;
    if (rows <= 0) return;
    T* const corner = result + (at.tile * block + at.row) * result_pitch + at.lane;
    DISTMAP_EACH_ROW(row) {
      if (HWY_LIKELY(row < rows)) Store(patch[row], Tag<T>(), corner + row * result_pitch);
    }
  }

  HWY_INLINE void store_zeros(const Patch<T>& patch, Corner at) { store(patch, at); }

  HWY_INLINE const T* as_strip(Index begin, Index /*end*/, T* /*scratch*/) const {
    return strip + begin * block * block;
  }
};

/// Sends patches of rows to their place, and keeps their highest value.
template <class T>
struct RowSink {
  const RowResults<T>& results;
  Index length;
  Vector<T> peak;

  HWY_INLINE void clear_past_end(Patch<T>& patch, Corner at) const {
    const Index x = at.tile * block + at.lane;
    if (HWY_LIKELY(x + lanes<T> <= length)) return;
    const auto inside = Lt(counting_from<T>(x), all<T>(length));
    DISTMAP_EACH_ROW(row) { patch[row] = IfThenElseZero(inside, patch[row]); }
  }

  HWY_INLINE bool takes_whole_vectors_of_roots(Index x) const {
    return results.roots[0] != nullptr && x + lanes<T> <= length;
  }

  HWY_INLINE void store_zeros(const Patch<T>& patch, Corner at) {
    const Index x = at.tile * block + at.lane;
    if (!takes_whole_vectors_of_roots(x)) return store(patch, at);
    const hn::Rebind<float, Tag<T>> floats;
    DISTMAP_EACH_ROW(row) {
      fetch_ahead(results.roots[at.row + row] + x, row_prefetch);
      StoreU(Zero(floats), floats, results.roots[at.row + row] + x);
    }
  }

  HWY_INLINE void store(const Patch<T>& patch, Corner at) {
    const Index x = at.tile * block + at.lane;
    const auto highest = highest_in<T>(patch);
    peak = Max(peak, highest);
    if (results.roots[0] == nullptr) {
      DISTMAP_EACH_ROW(row) {
        Store(patch[row], Tag<T>(), results.values + (at.row + row) * results.pitch + x);
      }
      return;
    }
    float* const* const roots = results.roots.data() + at.row;
    if constexpr (std::is_integral_v<T>) {
      if (results.unit == 1 && x + lanes<T> <= length && is_at_most(highest, exact_in_float)) {
        DISTMAP_EACH_ROW(row) {
          fetch_ahead(roots[row] + x, row_prefetch);
          store_narrow_roots(patch[row], roots[row] + x);
        }
        return;
      }
    }
    HWY_ALIGN T values[patch_height<T> * lanes<T>];
    DISTMAP_EACH_ROW(row) { Store(patch[row], Tag<T>(), values + row * lanes<T>); }
    store_any_roots(values, roots, x, length, results.unit);
  }

  static HWY_NOINLINE void store_any_roots(const T* values, float* const* roots, Index x, Index length,
                                           double unit) {
    for (Index row = 0; row < patch_height<T> && x < length; ++row) {
      fetch_ahead(roots[row] + x, row_prefetch);
      deliver(Load(Tag<T>(), values + row * lanes<T>), Line<T>{.roots = roots[row], .unit = unit}, x, length);
    }
  }
};

/// The tiles of rows that are in memory.
template <class T>
struct RowTiles : RowSink<T> {
  static constexpr bool in_rows = true;
  static constexpr Index stride = 1;

  const T* rows;
  Index pitch;

  HWY_INLINE const T* heights(Corner at) const { return rows + at.row * pitch + at.tile * block + at.lane; }

  HWY_INLINE void load(Patch<T>& patch, Corner at) const {
    DISTMAP_EACH_ROW(row) { patch[row] = Load(Tag<T>(), heights(at) + row * pitch); }
    this->clear_past_end(patch, at);
  }

  HWY_INLINE const T* as_strip(Index begin, Index end, T* scratch) const {
    transpose(rows + begin * block, pitch, block, (end - begin) * block, scratch, block);
    std::fill_n(scratch + (end - begin) * block * block, block, T{0});
    return scratch;
  }
};

/// The tiles of a plane's rows, whose own heights come straight from the band.
template <class T>
struct BandTiles : RowSink<T> {
  static constexpr bool in_rows = true;

  ListedRows<T> rows;

  HWY_INLINE void load(Patch<T>& patch, Corner at) const {
    if (rows.needs_own[at.tile] == 0) {
      DISTMAP_EACH_ROW(row) { patch[row] = all<T>(unreached<T>); }
    } else {
      patch_from_band<T>(patch, rows.band, at.tile * block + at.lane, rows.first + at.row, rows.last,
                         rows.step);
    }
    this->clear_past_end(patch, at);
  }

  HWY_INLINE bool is_background(Index tile) const {
    if (rows.needs_own[tile] == 0) return false;
    const WholeTag<T> d;
    const Index bit = rows.first - rows.band.first;
    const auto bits = Set(d, low_bits(bit + block) ^ low_bits(bit));
    for (Index x = tile * block; x < (tile + 1) * block; x += lanes<T>) {
      if (!AllTrue(d, Eq(And(Load(d, rows.band.marks + x), bits), bits))) return false;
    }
    return true;
  }
};
