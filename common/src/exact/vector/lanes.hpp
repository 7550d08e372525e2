// What lets one kernel serve both types of distance. Like all files here, this is part of kernels.cpp.

/// A block, or as much of one as the target's vectors hold.
template <class T>
using Tag = hn::CappedTag<T, block>;
template <class T>
using Vector = hn::Vec<Tag<T>>;
template <class T>
constexpr Index lanes = hn::MaxLanes(Tag<T>());

/// As many int32 as a Vector<T> has lanes.
template <class T>
using WholeTag = hn::Rebind<std::int32_t, Tag<T>>;
template <class T>
using Wholes = hn::Vec<WholeTag<T>>;

template <class T>
HWY_INLINE Vector<T> from_wholes(Wholes<T> wholes) {
  if constexpr (std::is_integral_v<T>) {
    return wholes;
  } else {
    return PromoteTo(Tag<T>(), wholes);
  }
}

template <class T>
HWY_INLINE Wholes<T> to_wholes(Vector<T> values) {
  if constexpr (std::is_integral_v<T>) {
    return values;
  } else {
    return DemoteTo(WholeTag<T>(), values);
  }
}

template <class T>
HWY_INLINE Vector<T> load_wholes(const std::int32_t* from) {
  return from_wholes<T>(LoadU(WholeTag<T>(), from));
}

template <class T>
HWY_INLINE void store_wholes(Vector<T> values, std::int32_t* to) {
  StoreU(to_wholes<T>(values), WholeTag<T>(), to);
}

template <class T, class Number>
HWY_INLINE Vector<T> all(Number value) {
  return Set(Tag<T>(), static_cast<T>(value));
}

/// first, first + 1, and so on.
template <class T>
HWY_INLINE Vector<T> counting_from(Index first) {
  return Add(Iota(Tag<T>(), T{0}), all<T>(first));
}

/// For each mask of eight lanes, the numbers of those that are set.
inline constexpr auto set_lanes = [] {
  std::array<std::array<std::uint8_t, 8>, 256> table{};
  for (std::size_t mask = 0; mask < table.size(); ++mask) {
    for (std::uint8_t lane = 0, count = 0; lane < 8; ++lane) {
      if ((mask >> lane & 1) != 0) table[mask][count++] = lane;
    }
  }
  return table;
}();

/// The wanted lanes, moved to the front. Where Highway 1.0 has no instruction for this, GCC copies its whole
/// table to the stack at every call.
template <class T>
HWY_INLINE Vector<T> packed(Vector<T> values, hn::Mask<Tag<T>> wanted) {
  if constexpr (lanes<T> == 1 || lanes < T >> 8) {
    return Compress(values, wanted);
  } else {
    std::uint8_t mask[8];
    StoreMaskBits(Tag<T>(), wanted, mask);
    const auto numbers =
        PromoteTo(WholeTag<T>(), LoadU(hn::Rebind<std::uint8_t, Tag<T>>(), set_lanes[mask[0]].data()));
    if constexpr (std::is_integral_v<T>) {
      return TableLookupLanes(values, IndicesFromVec(Tag<T>(), numbers));
    } else {
      return TableLookupLanes(values,
                              IndicesFromVec(Tag<T>(), PromoteTo(hn::RebindToSigned<Tag<T>>(), numbers)));
    }
  }
}

/// Lines that are solved one by one are of int32 only at weight 1.
template <class T>
HWY_INLINE Vector<T> weighted_square(Vector<T> steps, Vector<T> weight) {
  if constexpr (std::is_integral_v<T>) {
    return Mul(steps, steps);
  } else {
    return Mul(Mul(steps, steps), weight);
  }
}

/// The cost of a positive number of steps to a site that may be far away.
template <class T>
HWY_INLINE Vector<T> cost_of(Vector<T> steps, exact::Step<T> step) {
  return IfThenElse(Gt(steps, all<T>(step.reach)), all<T>(unreached<T>),
                    Mul(Mul(steps, steps), all<T>(step.weight)));
}

/// The lesser of a value and a sum of two, none of them negative. The sum may be too large for an int32.
template <class T>
HWY_INLINE Vector<T> lesser(Vector<T> value, Vector<T> height, Vector<T> rise) {
  if constexpr (std::is_integral_v<T>) {
    const hn::RebindToUnsigned<Tag<T>> d;
    return BitCast(Tag<T>(), Min(BitCast(d, value), Add(BitCast(d, height), BitCast(d, rise))));
  } else {
    return Min(value, Add(height, rise));
  }
}

template <class T>
HWY_INLINE T highest_lane(Vector<T> values) {
  return GetLane(MaxOfLanes(Tag<T>(), values));
}

/// Asks for the caller's memory ahead, since the processor's own prefetching stops at each page's end.
/// The address may lie past the array, which is harmless to a prefetch but not to pointer arithmetic.
HWY_INLINE void fetch_ahead(const void* place, std::uintptr_t bytes = 4096) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  __builtin_prefetch(reinterpret_cast<const void*>(reinterpret_cast<std::uintptr_t>(place) + bytes));
}
