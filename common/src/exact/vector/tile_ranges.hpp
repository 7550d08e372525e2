// Which parabolas a tile must try.
//
// On each line, the lowest parabola at a pixel never lies left of that at an earlier pixel. So a tile need
// only try those from the first that wins at its start, on any line, to the last that wins at its end.
// Neighbouring lines mostly agree, so there are few.

/// The vectors that hold one position of all the lines.
template <class T>
constexpr Index parts = block / lanes<T>;

/// Finding the winners costs about as much as trying so many parabolas on a tile.
inline constexpr Index few_tries = 4;

/// Among this many, it is enough to know the winner to within a grain of the list.
inline constexpr Index many_parabolas = 64;
inline constexpr Index coarse_grain = 4;

/// The parabolas a tile, on average, beyond which the lines are better solved one by one.
inline constexpr Index tile_budget = 200;

/// Whether no height in a tile is below the limit. Its rows lie `pitch` apart.
template <class T>
HWY_INLINE bool is_out_of_reach(const T* heights, Index pitch, T limit) {
  const Tag<T> d;
  auto lowest = Load(d, heights);
  if (!AllFalse(d, Lt(lowest, all<T>(limit)))) return false;
  for (Index row = 0; row < block; ++row) {
    for (Index lane = 0; lane < block; lane += lanes<T>)
      lowest = Min(lowest, Load(d, heights + row * pitch + lane));
  }
  return AllFalse(d, Lt(lowest, all<T>(limit)));
}

/// Lists position `x` if on some line it is lower than a neighbour, and then moves on to that on the right.
/// Any other parabola loses to a neighbour at every pixel but its own.
template <class T>
HWY_INLINE void list_and_move_on(Vector<T> (&left)[parts<T>], Vector<T> (&own)[parts<T>], const T* right,
                                 Index x, const Bundle<T>& bundle, Index& count) {
  const Tag<T> d;
  auto wanted = FirstN(d, 0);
  for (Index part = 0; part < parts<T>; ++part) {
    const auto next = Load(d, right + part * lanes<T>);
    wanted = Or(wanted, Lt(own[part], Min(Max(left[part], next), all<T>(bundle.limit))));
    Store(own[part], d, bundle.heights + count * block + part * lanes<T>);
    left[part] = own[part];
    own[part] = next;
  }
  bundle.positions[count] = static_cast<std::int32_t>(x);
  count += AllFalse(d, wanted) ? 0 : 1;
}

/// Lists the parabolas of the tiles from `begin` up to `end`.
template <class T, class Tiles>
HWY_INLINE void list_parabolas(const Tiles& tiles, Index begin, Index end, const Bundle<T>& bundle) {
  Vector<T> left[parts<T>];
  Vector<T> own[parts<T>];
  for (Index part = 0; part < parts<T>; ++part) left[part] = own[part] = all<T>(unreached<T>);
  HWY_ALIGN T nothing[block];
  std::fill_n(nothing, block, unreached<T>);
  Index count = 0;
  for (Index tile = begin; tile < end; ++tile) {
    const bool is_empty = is_out_of_reach(tiles.heights({tile, 0, 0}), tiles.pitch, bundle.limit);
    HWY_ALIGN T scratch[block * block];
    const T* const strip = is_empty ? nothing : tiles.as_strip(tile, scratch);
    list_and_move_on<T>(left, own, strip, tile * block - 1, bundle, count);
    bundle.before[tile] = static_cast<std::int32_t>(count);
    if (is_empty) continue;
#pragma GCC unroll 5
    for (Index x = 1; x < block; ++x)
      list_and_move_on<T>(left, own, strip + x * block, tile * block + x - 1, bundle, count);
  }
  list_and_move_on<T>(left, own, nothing, end * block - 1, bundle, count);
  bundle.before[end] = static_cast<std::int32_t>(count);
}

// [winners]
/// Finds the first and last parabola that win at the start of a tile, among those from `first` to `last`.
/// They are told apart only `Grain` at a time.
template <class T, Index Grain>
HWY_INLINE void find_winners(const Bundle<T>& bundle, Index tile, Index first, Index last) {
  const Tag<T> d;
  Vector<T> lowest[parts<T>];
  Vector<T> winner[parts<T>];
  for (Index part = 0; part < parts<T>; ++part) {
    lowest[part] = all<T>(bundle.limit);
    // On a line with nothing in reach, no parabola serves a pixel on the other side of this one.
    winner[part] = all<T>(std::clamp<Index>(bundle.before[tile], first, last));
  }
  auto name = all<T>(first);
  const T* const costs = bundle.costs - tile * block;
  for (Index next = first; next <= last; next += Grain, name = Add(name, all<T>(Grain))) {
    for (Index part = 0; part < parts<T>; ++part) {
      auto value = lowest[part];
      for (Index which = next; which < next + Grain; ++which) {
        const auto height = Load(d, bundle.heights + which * block + part * lanes<T>);
        value = lesser<T>(value, height, all<T>(costs[bundle.positions[which]]));
      }
      winner[part] = IfThenElse(Lt(value, lowest[part]), name, winner[part]);
      lowest[part] = value;
    }
  }
  auto leftmost = winner[0];
  auto rightmost = winner[0];
  for (Index part = 1; part < parts<T>; ++part) {
    leftmost = Min(leftmost, winner[part]);
    rightmost = Max(rightmost, winner[part]);
  }
  bundle.first[tile] = static_cast<std::int32_t>(GetLane(MinOfLanes(d, leftmost)));
  bundle.last[tile] =
      static_cast<std::int32_t>(std::min(last, static_cast<Index>(highest_lane<T>(rightmost)) + Grain - 1));
}
// [/winners]

/// Tiles from `begin` up to `end`.
struct Run {
  Index begin;
  Index end;
};

/// Finds the winners for a run of tiles: in the middle, then in the middle of each half, and so on. The
/// parabolas of the tiles in `listed` are in the list. Returns false if the tiles would try too many.
template <class T>
HWY_INLINE bool find_ranges(const Bundle<T>& bundle, Run run, Run listed) {
  const auto [begin, end] = run;
  const Index count = bundle.before[listed.end];
  // Copies of the last parabola fill up its grain.
  for (Index extra = count; count > 0 && extra < count + coarse_grain; ++extra) {
    bundle.positions[extra] = bundle.positions[count - 1];
    std::copy_n(bundle.heights + (count - 1) * block, block, bundle.heights + extra * block);
  }
  const Index tiles = end - begin;
  const Index tiles_in_reach = bundle.reach / block + 1;
  Index credit = 8 * tile_budget * tiles;
  // The ends take part like any other place, with the whole list beyond them.
  for (auto stride = static_cast<Index>(std::bit_floor(static_cast<std::size_t>(tiles + 1))); stride > 0;
       stride /= 2) {
    for (Index tile = begin - 1 + stride; tile <= end; tile += 2 * stride) {
      const Index first = std::max(tile - stride < begin ? 0 : bundle.first[tile - stride],
                                   bundle.before[std::max(tile - tiles_in_reach, listed.begin)]);
      const Index last = std::min<Index>(tile + stride > end ? count - 1 : bundle.last[tile + stride],
                                         bundle.before[std::min(tile + tiles_in_reach, listed.end)] - 1);
      credit -= last - first;
      if (credit < 0) return false;
      if ((last - first) * stride < few_tries) {
        bundle.first[tile] = static_cast<std::int32_t>(first);
        bundle.last[tile] = static_cast<std::int32_t>(last);
      } else if (last - first < many_parabolas) {
        find_winners<T, 1>(bundle, tile, first, last);
      } else {
        find_winners<T, coarse_grain>(bundle, tile, first, last);
      }
    }
  }
  Index tries = 0;
  for (Index tile = begin; tile < end; ++tile) tries += bundle.last[tile + 1] - bundle.first[tile];
  return tries <= tile_budget * tiles;
}
