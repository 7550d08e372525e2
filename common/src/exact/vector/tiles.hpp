// Where the patches of a tile come from, and where they go.

/// In bytes. A tile writes a little of many rows, and the processor follows few of them.
inline constexpr std::uintptr_t row_prefetch = 512;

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

  HWY_INLINE const T* as_strip(Index tile, T* /*scratch*/) const { return heights({tile, 0, 0}); }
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

  HWY_INLINE const T* as_strip(Index tile, T* scratch) const {
    for (Index row = 0; row < block; row += lanes<T>) {
      for (Index lane = 0; lane < block; lane += lanes<T>)
        transpose_tile(heights({tile, row, lane}), pitch, scratch + lane * block + row, block);
    }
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
