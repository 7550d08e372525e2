// A bundle, tile by tile. A tile of background needs no work, and one near background takes the window. Each
// run of the others lists its parabolas, and finds which of them each tile must try.

template <class T>
void strip_from_band(const BandRow& row, Index pitch, Index slab, Step<T> step, const Bundle<T>& bundle,
                     T* strip) {
  const BandRow band = row;
  for (Index top = 0; top < bundle.length; top += block) {
    const Index end = std::min(top + block, bundle.length);
    if (bundle.contents[top / block] != Content::object) {
      for (Index at = top * block; at < end * block; at += lanes<T>)
        Store(Zero(Tag<T>()), Tag<T>(), strip + at);
      continue;
    }
    for (Index at = top; at < end; ++at) {
      // The rows lie too far apart for the processor to foresee the next strip.
      for (const std::int32_t* words : {band.marks, band.above, band.below})
        fetch_ahead(words + at * pitch, 64);
      for (Index lane = 0; lane < block; lane += lanes<T>)
        Store(sites_round<T>(band, at * pitch + lane, slab).cost(step), Tag<T>(), strip + at * block + lane);
    }
  }
}

template <class T>
void rows_from_band(const BandRow& row, Index first, Index last, Index length, Step<T> step, T* rows,
                    Index pitch) {
  const BandRow band = row;
  for (Index x = 0; x < blocks_in(length) * block; x += lanes<T>) {
    for (Index top = 0; top < block; top += patch_height<T>) {
      Patch<T> patch;
      patch_from_band<T>(patch, band, x, first + top, last, step);
      DISTMAP_EACH_ROW(line) { Store(patch[line], Tag<T>(), rows + (top + line) * pitch + x); }
    }
  }
}

template <class T, class Tiles>
HWY_INLINE void clear_tile(Tiles& tiles, Index tile) {
  Patch<T> zeros;
  DISTMAP_EACH_ROW(row) { zeros[row] = Zero(Tag<T>()); }
  for (Index row = 0; row < block; row += patch_height<T>) {
    for (Index lane = 0; lane < block; lane += lanes<T>) tiles.store_zeros(zeros, {tile, row, lane});
  }
}

/// Solves a tile without a list of parabolas, if it can.
template <class T, class Tiles>
HWY_INLINE bool solve_near_tile(Tiles& tiles, Index tile, const Bundle<T>& bundle) {
  if (const Content content = bundle.contents[tile]; content != Content::object) {
    if (Tiles::in_rows || content == Content::background) clear_tile<T>(tiles, tile);
    return true;
  }
  for (Index row = 0; row < block; row += patch_height<T>) {
    for (Index lane = 0; lane < block; lane += lanes<T>) {
      const Corner at{tile, row, lane};
      Patch<T> best;
      tiles.load(best, at);
      const auto highest = highest_in<T>(best);
      if (is_at_most(highest, T{0})) {
        tiles.store_zeros(best, at);
      } else if (is_at_most(highest, bundle.highest_for_window) &&
                 look_outwards<T>(best, tiles.heights(at), tiles.pitch, Tiles::stride, bundle)) {
        tiles.store(best, at);
      } else {
        return false;
      }
    }
  }
  return true;
}

template <class T, class Tiles>
HWY_INLINE void solve_far_tile(Tiles& tiles, Index tile, const Bundle<T>& bundle) {
  for (Index row = 0; row < block; row += patch_height<T>) {
    for (Index lane = 0; lane < block; lane += lanes<T>) {
      const Corner at{tile, row, lane};
      Patch<T> best;
      tiles.load(best, at);
      try_parabolas<T, Tiles::in_rows>(best, at, bundle);
      tiles.store(best, at);
    }
  }
}

/// The tiles on either side of the run are near their sites, so no parabola from beyond them serves it.
template <class T, class Tiles>
HWY_INLINE bool solve_far_run(Tiles& tiles, Index begin, Index end, const Bundle<T>& bundle) {
  const Index from = std::max<Index>(begin - 1, 0);
  const Index to = std::min(end + 1, blocks_in(bundle.length));
  list_parabolas(tiles, from, to, bundle);
  if (!find_ranges(bundle, {begin, end}, {from, to})) return false;
  for (Index tile = begin; tile < end; ++tile) solve_far_tile(tiles, tile, bundle);
  return true;
}

template <class T, class Tiles>
HWY_INLINE bool solve_tiles(Tiles& tiles, const Bundle<T> bundle) {
  const Index count = blocks_in(bundle.length);
  for (Index begin = 0, end = 0; begin < count; begin = ++end) {
    while (end < count && !solve_near_tile(tiles, end, bundle)) ++end;
    if (end > begin && !solve_far_run(tiles, begin, end, bundle)) return false;
  }
  return true;
}

template <class T>
T solve_strip(T* strip, Index lines, const Bundle<T>& bundle, T* result, Index pitch) {
  const Tag<T> d;
  // Lines that are not in use copy the last that is, and so add nothing to any range.
  for (Index x = 0; lines < block && x < bundle.length; ++x) {
    T* const heights = strip + x * block;
    const auto last = all<T>(heights[lines - 1]);
    for (Index lane = 0; lane < block; lane += lanes<T>)
      Store(IfThenElse(Lt(counting_from<T>(lane), all<T>(lines)), Load(d, heights + lane), last), d,
            heights + lane);
  }
  StripTiles<T> tiles{strip, bundle.length, result, pitch};
  return solve_tiles(tiles, bundle) ? 0 : lines_differ;
}

template <class T>
T solve_rows(T* rows, Index pitch, const Bundle<T>& bundle, const RowResults<T>& results) {
  const Tag<T> d;
  const Index length = bundle.length;
  for (Index x = length - length % lanes<T>; x < blocks_in(length) * block; x += lanes<T>) {
    const auto inside = Lt(counting_from<T>(x), all<T>(length));
    for (T* end = rows + x; end < rows + block * pitch; end += pitch)
      Store(IfThenElse(inside, Load(d, end), all<T>(unreached<T>)), d, end);
  }
  RowTiles<T> tiles{{results, length, Zero(d)}, rows, pitch};
  return solve_tiles(tiles, bundle) ? highest_lane<T>(tiles.peak) : lines_differ;
}

template <class T>
T solve_listed(const ListedRows<T>& rows, const Bundle<T>& listed, const RowResults<T>& results) {
  const Bundle<T> bundle = listed;
  const Run all_tiles{0, blocks_in(bundle.length)};
  if (!find_ranges(bundle, all_tiles, all_tiles)) return lines_differ;
  BandTiles<T> tiles{{results, bundle.length, Zero(Tag<T>())}, rows};
  for (Index tile = 0; tile < all_tiles.end; ++tile) {
    tiles.is_background(tile) ? clear_tile<T>(tiles, tile) : solve_far_tile(tiles, tile, bundle);
  }
  return highest_lane<T>(tiles.peak);
}
