// The first axis: from words of marks to the distances in any slab.

inline void carry_down(const BandRow& row, Index length, std::int32_t* above) {
  const Tag<std::int32_t> d;
  const BandRow band = row;
  for (Index x = 0; x < length; x += lanes<std::int32_t>) {
    Store(last_mark(d, Load(d, band.marks + x), band.first - band.lag, Load(d, band.above + x)), d,
          above + x);
  }
}

inline void carry_up(const BandRow& row, Index length, std::int32_t* below) {
  const Tag<std::int32_t> d;
  const BandRow band = row;
  for (Index x = 0; x < length; x += lanes<std::int32_t>) {
    Store(first_mark(d, Load(d, band.marks + x), band.first, Load(d, band.below + x)), d, below + x);
  }
}

inline Index shortlist(const BandRow& band, Index length, std::int32_t* chosen, const BandRow& listed,
                       std::int32_t* positions, std::uint8_t* needs_own) {
  using T = std::int32_t;
  const Tag<T> d;
  Index count = 0;
  for (Index x = 0; x < length; x += lanes<T>) {
    const auto position = counting_from<T>(x);
    const auto marks = Load(d, band.marks + x);
    const auto left = IfThenElseZero(Gt(position, Zero(d)), LoadU(d, band.marks + x - 1));
    const auto right = IfThenElseZero(Lt(position, all<T>(length - 1)), LoadU(d, band.marks + x + 1));
    const auto wanted = And(Ne(Or(AndNot(And(left, right), marks), Load(d, chosen + x)), Zero(d)),
                            Lt(position, all<T>(length)));
    StoreU(packed<T>(marks, wanted), d, listed.marks + count);
    StoreU(packed<T>(Load(d, band.above + x), wanted), d, listed.above + count);
    StoreU(packed<T>(Load(d, band.below + x), wanted), d, listed.below + count);
    StoreU(packed<T>(position, wanted), d, positions + count);
    if (!AllTrue(d, Eq(And(And(left, right), marks), Zero(d)))) needs_own[x / block] = 1;
    Store(Zero(d), d, chosen + x);
    count += static_cast<Index>(CountTrue(d, wanted));
  }
  return count;
}

template <class T>
void column_distances(const BandRow& row, Index slab, Index length, Step<T> step, Line<T> result) {
  const BandRow band = row;
  for (Index x = 0; x < length; x += lanes<T>) {
    const Sites<T> sites = sites_round<T>(band, x, slab);
    Store(sites.cost(step), Tag<T>(), result.values + x);
    if (result.owners) Store(sites.nearer(slab), WholeTag<T>(), result.owners + x);
  }
}
