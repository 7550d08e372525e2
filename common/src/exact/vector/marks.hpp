// Reading a word of marks: the nearest sites on the first axis.

/// `first` plus the number of the highest set bit, which is the word's exponent as a float.
template <class D, class V = hn::Vec<D>>
HWY_INLINE V last_mark(D d, V marks, std::int32_t first, V otherwise) {
  // Without the bit after the highest, rounding cannot reach the exponent. Bit 31 shows as the sign.
  const hn::RebindToUnsigned<D> bits;
  const V sparse = AndNot(BitCast(d, hn::ShiftRight<1>(BitCast(bits, marks))), marks);
  const auto exponent = hn::ShiftRight<23>(BitCast(bits, ConvertTo(hn::RebindToFloat<D>(), sparse)));
  const V number = Min(BitCast(d, exponent), Set(d, 127 + 31));
  return IfThenElse(Eq(marks, Zero(d)), otherwise, Add(number, Set(d, first - 127)));
}

template <class D, class V = hn::Vec<D>>
HWY_INLINE V first_mark(D d, V marks, std::int32_t first, V otherwise) {
  const hn::RebindToUnsigned<D> bits;
  const V lowest = And(marks, BitCast(d, Sub(Zero(bits), BitCast(bits, marks))));
  const auto exponent = hn::ShiftRight<23>(BitCast(bits, ConvertTo(hn::RebindToFloat<D>(), lowest)));
  const V number = And(BitCast(d, exponent), Set(d, 0xff));
  return IfThenElse(Eq(marks, Zero(d)), otherwise, Add(number, Set(d, first - 127)));
}

/// The steps from a slab to the nearest site on either side, for a vector of columns.
template <class T>
struct Sites {
  Wholes<T> up;
  Wholes<T> down;

  HWY_INLINE Vector<T> cost(Step<T> step) const { return cost_of<T>(from_wholes<T>(Min(up, down)), step); }

  /// The position of the nearer. The one above wins a tie.
  HWY_INLINE Wholes<T> nearer(Index slab) const {
    const auto here = Set(WholeTag<T>(), static_cast<std::int32_t>(slab));
    return IfThenElse(Lt(down, up), Add(here, down), Sub(here, up));
  }
};

/// A word whose lowest `count` bits are set.
constexpr std::int32_t low_bits(Index count) { return static_cast<std::int32_t>((Index{1} << count) - 1); }

// [columns]
template <class T>
HWY_INLINE Sites<T> sites_round(const BandRow& band, Index x, Index slab) {
  const WholeTag<T> d;
  const auto marks = Load(d, band.marks + x);
  auto above = Load(d, band.above + x);
  auto below = Load(d, band.below + x);
  if (!AllTrue(d, Eq(marks, Zero(d)))) {
    const Index bit = slab - band.first;
    above = last_mark(d, And(marks, Set(d, low_bits(bit + 1))), band.first - band.lag, above);
    below = first_mark(d, And(marks, Set(d, ~low_bits(bit + band.lag))), band.first, below);
  }
  const auto here = Set(d, static_cast<std::int32_t>(slab));
  return {Sub(here, above), Sub(below, here)};
}
// [/columns]
