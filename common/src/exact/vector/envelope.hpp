// The lower envelope of parabolas, with no stack and few branches.
//
// The lowest parabola at a pixel never lies left of that at an earlier pixel. So once it is known at both
// ends of a stretch, only the parabolas between those two need be tried inside it, and a block of pixels
// tries each of them at once. The stretches share only their ends, so a whole line costs one step a parabola.

/// Which of the parabolas from x on are lower than a neighbour. Each of the others loses to a neighbour at
/// every pixel but its own.
template <class T>
HWY_INLINE hn::Mask<Tag<T>> below_a_neighbour(const T* heights, Index x, Index length) {
  const Tag<T> d;
  const auto height = Load(d, heights + x);
  const auto left = LoadU(d, heights + x - 1);
  const auto right = LoadU(d, heights + x + 1);
  if (HWY_LIKELY(x > 0 && x + lanes<T> < length)) return Lt(height, Max(left, right));
  const auto position = counting_from<T>(x);
  const auto last = all<T>(length - 1);
  return AndNot(Gt(position, last),
                Or(And(Gt(position, Zero(d)), Lt(height, left)), And(Lt(position, last), Lt(height, right))));
}

template <class T>
void select(const T* heights, Index length, Parabolas<T>& parabolas) {
  const Tag<T> d;
  Parabolas<T> listed{parabolas.positions, parabolas.heights, 0};
  for (Index x = 0; x < length; x += lanes<T>) {
    const auto wanted = below_a_neighbour(heights, x, length);
    StoreU(packed<T>(counting_from<T>(x), wanted), d, listed.positions + listed.count);
    StoreU(packed<T>(Load(d, heights + x), wanted), d, listed.heights + listed.count);
    listed.count += static_cast<Index>(CountTrue(d, wanted));
  }
  listed.pad();
  parabolas.count = listed.count;
}

template <class T>
void flag_level_blocks(const T* heights, Index length, T weight, std::uint8_t* flags) {
  const Tag<T> d;
  for (Index x = 0; x < length; x += lanes<T>) {
    const auto height = Load(d, heights + x);
    const auto left = LoadU(d, heights + x - 1);
    const auto right = LoadU(d, heights + x + 1);
    // A parabola that is higher than this above a neighbour is nowhere lowest, unless it is below the other.
    const auto is_level =
        AndNot(Gt(Sub(height, Min(left, right)), all<T>(2 * weight)), Lt(height, all<T>(unreached<T>)));
    if (!AllFalse(d, AndNot(Lt(height, Max(left, right)), is_level))) flags[x / block] = 1;
  }
  flags[0] = flags[(length - 1) / block] = 1;
}

template <class T>
HWY_INLINE Vector<T> value_at(Vector<T> x, const Parabolas<T>& parabolas, Index which) {
  const auto steps = Sub(x, all<T>(parabolas.positions[which]));
  return Add(weighted_square<T>(steps, all<T>(parabolas.weight)), all<T>(parabolas.heights[which]));
}

/// The least value in each lane, and a name for the parabola that gives it.
template <class T>
struct Lowest {
  Vector<T> value;
  Vector<T> name;
};

/// A tie goes to the left.
template <class T>
HWY_INLINE Lowest<T> lower_of(const Lowest<T>& left, const Lowest<T>& right) {
  return {Min(left.value, right.value), IfThenElse(Lt(right.value, left.value), right.name, left.name)};
}

/// An array of these would not do: on ARM, GCC compiles its constructor without the vector target.
template <class T, class Name>
HWY_INLINE Lowest<T> lower_of_two(Vector<T> x, const Parabolas<T>& parabolas, Index first, Name name_of) {
  return lower_of<T>({value_at(x, parabolas, first), name_of(first)},
                     {value_at(x, parabolas, first + 1), name_of(first + 1)});
}

// [lowest]
/// Tries the parabolas from `first` to `last` at each x. `name_of` says what to remember of the winner.
template <class T, class Name>
HWY_INLINE Lowest<T> lowest_among(Vector<T> x, const Parabolas<T>& parabolas, Index first, Index last,
                                  Name name_of) {
  Lowest<T> lowest{all<T>(unreached<T>), name_of(first)};
  Index next = first;
  static_assert(batch == 4);
  do {
    lowest = lower_of(lowest, lower_of(lower_of_two(x, parabolas, next, name_of),
                                       lower_of_two(x, parabolas, next + 2, name_of)));
    next += batch;
  } while (next <= last);
  return lowest;
}
// [/lowest]

template <class T>
struct ByNumber {
  HWY_INLINE Vector<T> operator()(Index which) const { return all<T>(which); }
};

template <class T>
struct ByPosition {
  const T* positions;
  HWY_INLINE Vector<T> operator()(Index which) const { return all<T>(positions[which]); }
};

template <class T>
void locate(const Parabolas<T>& listed, Index length, Index stride, const std::int32_t* coarse,
            std::int32_t* fine) {
  const Parabolas<T> parabolas = listed;
  Index sample = 0;
  for (; sample * stride < length || sample % block != 0; sample += lanes<T>) {
    const auto x = Min(Mul(counting_from<T>(sample), all<T>(stride)), all<T>(length - 1));
    const std::int32_t* ends = coarse + sample / block;
    store_wholes<T>(lowest_among(x, parabolas, ends[0], ends[1], ByNumber<T>()).name, fine + sample);
  }
  fine[sample] = coarse[sample / block];
}

template <class T>
void fill(const Parabolas<T>& listed, const T* heights, Index length, const std::int32_t* lowest,
          Line<T> result) {
  const Tag<T> d;
  const Parabolas<T> parabolas = listed;
  const ByPosition<T> name{parabolas.positions};
  auto x = counting_from<T>(0);
  // Each pixel also tries its own parabola, which `select` may have left out.
  if (!result.owners) {
    for (std::size_t at = 0; at < std::size_t(length); at += lanes<T>, x = Add(x, all<T>(lanes<T>))) {
      const auto other = lowest_among(x, parabolas, lowest[at / block], lowest[at / block + 1], name);
      deliver(Min(other.value, Load(d, heights + at)), result, at, length);
    }
    return;
  }
  for (std::size_t at = 0; at < std::size_t(length); at += lanes<T>, x = Add(x, all<T>(lanes<T>))) {
    const auto other = lowest_among(x, parabolas, lowest[at / block], lowest[at / block + 1], name);
    const auto own = Load(d, heights + at);
    const auto owner =
        IfThenElse(Eq(own, other.value), Min(x, other.name), lower_of<T>({own, x}, other).name);
    Store(Min(other.value, own), d, result.values + at);
    store_wholes<T>(owner, result.owners + at);
  }
}

template <class T>
void solve_short(Line<T> lines, Index stride, Index length, Step<T> step) {
  const Tag<T> d;
  Vector<T> rises[short_axis];
  for (Index steps = 0; steps < length; ++steps) rises[steps] = cost_of<T>(all<T>(steps), step);
  for (Index lane = 0; lane < block; lane += lanes<T>) {
    Vector<T> heights[short_axis];
    for (Index at = 0; at < length; ++at) heights[at] = Load(d, lines.values + at * stride + lane);
    for (Index at = 0; at < length; ++at) {
      Lowest<T> lowest{all<T>(unreached<T>), Zero(d)};
      for (Index from = 0; from < length; ++from) {
        const auto rise = rises[std::abs(at - from)];
        lowest = lower_of<T>(lowest, {lesser<T>(all<T>(unreached<T>), heights[from], rise), all<T>(from)});
      }
      Store(lowest.value, d, lines.values + at * stride + lane);
      if (lines.owners) store_wholes<T>(lowest.name, lines.owners + at * stride + lane);
    }
  }
}
