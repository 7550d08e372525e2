// Borders between labels, and the picture's edge. The envelope ignores them: a parabola from beyond a border
// is always higher than the pixel just across it. So it is enough to offer that pixel afterwards.

/// Offers the pixels in `wanted` a site on their own line. One that lies `before` them wins a tie.
template <class T>
HWY_INLINE void offer(Line<T> pixels, hn::Mask<Tag<T>> wanted, Vector<T> position, Vector<T> site,
                      bool before, Step<T> step) {
  const Tag<T> d;
  const auto held = LoadU(d, pixels.values);
  const auto offered = cost_of<T>(Abs(Sub(site, position)), step);
  const auto taken = before ? AndNot(Lt(held, offered), wanted) : And(Lt(offered, held), wanted);
  StoreU(IfThenElse(taken, offered, held), d, pixels.values);
  if (!pixels.owners) return;
  const auto owner = Sub(all<T>(final_owner(0)), site);
  store_wholes<T>(IfThenElse(taken, owner, load_wholes<T>(pixels.owners)), pixels.owners);
}

template <class T>
void cap_run(Line<T> line, Index begin, Index end, std::int32_t before, std::int32_t after, Step<T> step) {
  // Aligned vectors let a load take its data from the store of the run before.
  for (Index x = begin - begin % lanes<T>; x < end; x += lanes<T>) {
    const auto position = counting_from<T>(x);
    const auto inside = AndNot(Lt(position, all<T>(begin)), Lt(position, all<T>(end)));
    offer(line + x, inside, position, all<T>(before), true, step);
    offer(line + x, inside, position, all<T>(after), false, step);
  }
}

template <class T>
void cap_row(Line<T> row, Index length, const std::uint8_t* links, std::int32_t* sites, std::int32_t position,
             std::int32_t neighbour, Step<T> step) {
  const WholeTag<T> d;
  const hn::Rebind<std::uint8_t, decltype(d)> bytes;
  const auto every_lane = FirstN(Tag<T>(), lanes<T>);
  for (Index x = 0; x < length; x += lanes<T>) {
    const auto begins = Eq(PromoteTo(d, LoadU(bytes, links + x)), Zero(d));
    const auto site = IfThenElse(begins, Set(d, neighbour), Load(d, sites + x));
    Store(site, d, sites + x);
    offer(row + x, every_lane, all<T>(position), from_wholes<T>(site), neighbour < position, step);
  }
}

template <class T>
void clear_background(Line<T> line, const std::uint8_t* object, Index length) {
#pragma omp simd
  for (Index x = 0; x < length; ++x) line.values[x] = object[x] == 0 ? T{0} : line.values[x];
  for (std::int32_t x = 0; line.owners && x < length; ++x) {
    line.owners[x] = object[x] == 0 ? final_owner(x) : line.owners[x];
  }
}

inline void sign_roots(float* roots, const std::uint8_t* object, Index length) {
#pragma omp simd
  for (Index x = 0; x < length; ++x) roots[x] *= object[x] == 0 ? -1.0F : 1.0F;
}

template <class T>
T highest(const T* values, Index length) {
  auto peak = Zero(Tag<T>());
  for (Index x = 0; x < length; x += lanes<T>)
    peak = Max(peak, IfThenElseZero(Lt(counting_from<T>(x), all<T>(length)), Load(Tag<T>(), values + x)));
  return highest_lane<T>(peak);
}
