// The lower envelope where distances are short: each pixel looks outwards, in 16-bit lanes, until no
// further parabola could come lower.

/// The steps that the window may take, on average, before an envelope would have been cheaper.
inline constexpr Index window_budget = 28;

/// Each square twice over, since a pair is cheaper to spread across a vector.
inline constexpr auto paired_squares = [] {
  std::array<std::uint32_t, window_reach + 2> pairs{};
  for (std::uint32_t step = 0; step < pairs.size(); ++step) pairs[step] = step * step * 0x10001;
  return pairs;
}();

using NarrowTag = hn::CappedTag<std::uint16_t, 2 * block>;

HWY_INLINE hn::Vec<NarrowTag> square_of(Index step) {
#if HWY_TARGET == HWY_SCALAR
  return Set(NarrowTag(), static_cast<std::uint16_t>(paired_squares[step]));
#else
  return BitCast(NarrowTag(), Set(hn::Repartition<std::uint32_t, NarrowTag>(), paired_squares[step]));
#endif
}

/// Half of a vector of results, in 32 bits.
template <bool Upper>
HWY_INLINE Vector<std::int32_t> widened(hn::Vec<NarrowTag> values) {
#if HWY_TARGET == HWY_SCALAR
  return PromoteTo(Tag<std::int32_t>(), values);
#else
  const hn::Half<NarrowTag> half;
  return PromoteTo(Tag<std::int32_t>(), Upper ? UpperHalf(half, values) : LowerHalf(half, values));
#endif
}

HWY_INLINE void deliver_narrow(hn::Vec<NarrowTag> values, const Line<std::int32_t>& result, Index x,
                               Index length) {
  constexpr Index width = hn::MaxLanes(NarrowTag());
  if (result.roots != nullptr && result.unit == 1 && x + width <= length) {
    fetch_ahead(result.roots + x, 1024);
    store_narrow_roots(widened<false>(values), result.roots + x);
    if constexpr (width > 1) {
      fetch_ahead(result.roots + x + width / 2, 1024);
      store_narrow_roots(widened<true>(values), result.roots + x + width / 2);
    }
    return;
  }
  deliver(widened<false>(values), result, x, length);
  if (width > 1 && x + width / 2 < length) deliver(widened<true>(values), result, x + width / 2, length);
}

/// Neighbouring lines need about as many steps, so together they share the cost of deciding when to stop.
template <Index Lines>
std::int32_t window(const std::int32_t* heights, Index pitch, Index length, std::uint16_t* narrow,
                    const Line<std::int32_t>* results) {
  const Tag<std::int32_t> wide;
  const hn::Rebind<std::uint16_t, decltype(wide)> half;
  const NarrowTag d;
  constexpr Index width = hn::MaxLanes(d);
  const Index apart = narrow_pitch(length);

  for (Index line = 0; line < Lines; ++line) {
    for (Index x = 0; x < length; x += lanes<std::int32_t>)
      Store(DemoteTo(half, Load(wide, heights + line * pitch + x)), half, narrow + line * apart + x);
    StoreU(Set(half, 0xffff), half, narrow + line * apart + length);
  }

  auto peak = Zero(d);
  // A line may spend a part of its budget in advance.
  Index credit = window_budget * (2 + length / width / 8);
  for (Index x = 0; x < length; x += width) {
    hn::Vec<NarrowTag> best[Lines];
    auto highest = Zero(d);
    for (Index line = 0; line < Lines; ++line) {
      best[line] = Load(d, narrow + line * apart + x);
      if (x + width > length) best[line] = IfThenElseZero(FirstN(d, length - x), best[line]);
      highest = Max(highest, best[line]);
    }
    // [window]
    Index step = 1;
    for (; !AllTrue(d, Eq(SaturatedSub(highest, square_of(step)), Zero(d))); step += 4) {
      if (step > window_reach || step > credit) return -1;
      for (Index line = 0; line < Lines; ++line) {
        const std::uint16_t* const own = narrow + line * apart + x;
        for (Index away = step; away < step + 4; ++away) {
          const auto nearer = Min(LoadU(d, own - away), LoadU(d, own + away));
          best[line] = Min(best[line], SaturatedAdd(nearer, square_of(away)));
        }
        highest = line == 0 ? best[0] : Max(highest, best[line]);
      }
    }
    // [/window]
    credit += window_budget - step;
    peak = Max(peak, highest);
#pragma GCC unroll 4
    for (Index line = 0; line < Lines; ++line) deliver_narrow(best[line], results[line], x, length);
  }
  return highest_lane<std::int32_t>(Max(widened<false>(peak), widened<true>(peak)));
}
