// Correctly rounded roots, written into the caller's memory.

/// Rounding a root to double and then to float gives the nearest float, for whole numbers below 2^51.
HWY_INLINE void store_roots(Vector<double> squares, float* to) {
#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128
  // There, Highway's conversion turns infinity into the largest float.
  HWY_ALIGN double roots[lanes<double>];
  Store(Sqrt(squares), Tag<double>(), roots);
  for (const double root : roots) *to++ = static_cast<float>(root);
#else
  const hn::Rebind<float, Tag<double>> floats;
  StoreU(DemoteTo(floats, Sqrt(squares)), floats, to);
#endif
}

HWY_INLINE void store_wide_roots(Vector<std::int32_t> values, double unit, float* to) {
  HWY_ALIGN std::int32_t wholes[lanes<std::int32_t>];
  Store(values, Tag<std::int32_t>(), wholes);
  for (Index lane = 0; lane < lanes<std::int32_t>; lane += lanes<double>) {
    const auto wide = load_wholes<double>(wholes + lane);
    const auto is_infinite = Eq(wide, all<double>(unreached<std::int32_t>));
    store_roots(IfThenElse(is_infinite, all<double>(unreached<double>), Mul(wide, all<double>(unit))),
                to + lane);
  }
}

/// A float holds every whole number up to here.
inline constexpr std::int32_t exact_in_float = 1 << 24;

HWY_INLINE void store_narrow_roots(Vector<std::int32_t> squares, float* to) {
  StoreU(Sqrt(ConvertTo(Tag<float>(), squares)), Tag<float>(), to);
}

HWY_INLINE void store_roots(Vector<std::int32_t> squares, float* to) {
  if (HWY_LIKELY(AllFalse(Tag<std::int32_t>(), Gt(squares, all<std::int32_t>(exact_in_float))))) {
    store_narrow_roots(squares, to);
  } else {
    store_wide_roots(squares, 1, to);
  }
}

/// The same roots as store_wide_roots gives, at a third of the cost. A float's root is corrected by a step of
/// Newton's method. Where that leaves the rounding in doubt, doubles decide.
HWY_INLINE void store_scaled_roots(Vector<std::int32_t> values, double unit, float* to) {
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX2
  // These targets fuse a product with a sum, so what a product loses in rounding can be had exactly.
  const Tag<float> d;
  const auto unit_high = Set(d, static_cast<float>(unit));
  const auto unit_low = Set(d, static_cast<float>(unit - static_cast<float>(unit)));
  const auto high = ConvertTo(d, values);
  const auto low = ConvertTo(d, Sub(values, NearestInt(high)));
  const auto square = Mul(high, unit_high);
  const auto lost = MulAdd(low, unit_high, MulAdd(high, unit_low, MulSub(high, unit_high, square)));
  const auto root = Sqrt(square);
  const auto inverse = ApproximateReciprocalSqrt(Max(square, unit_high));
  const auto twice_step = Mul(Add(NegMulAdd(root, root, square), lost), inverse);
  // The inverse is right to more than 11 bits.
  const auto shorter = MulAdd(twice_step, Set(d, 0.5F - 0x1p-12F), root);
  const auto longer = MulAdd(twice_step, Set(d, 0.5F + 0x1p-12F), root);
  const bool is_in_range = unit > 1e-18 && unit < 1e18;
  if (HWY_LIKELY(is_in_range && AllTrue(d, And(Eq(shorter, longer), Lt(high, Set(d, 0x1p31F)))))) {
    StoreU(shorter, d, to);
    return;
  }
#endif
  store_wide_roots(values, unit, to);
}

template <class T>
HWY_INLINE void store_roots(Vector<T> values, double unit, float* to) {
  if (unit == 1) {
    store_roots(values, to);
  } else if constexpr (std::is_integral_v<T>) {
    store_scaled_roots(values, unit, to);
  } else {
    store_roots(Mul(values, all<T>(unit)), to);
  }
}

/// Stores a vector of results from x on, in the form that the line asks for.
template <class T>
HWY_INLINE void deliver(Vector<T> squares, const Line<T>& line, Index x, Index length) {
  if (!line.roots) {
    Store(squares, Tag<T>(), line.values + x);
  } else if (HWY_LIKELY(x + lanes<T> <= length)) {
    fetch_ahead(line.roots + x);
    store_roots<T>(squares, line.unit, line.roots + x);
  } else {
    float rest[lanes<T>];
    store_roots<T>(squares, line.unit, rest);
    for (Index lane = 0; x + lane < length; ++lane) line.roots[x + lane] = rest[lane];
  }
}

template <class T>
void copy_line(const T* squares, Index length, Line<T> result) {
  for (Index x = 0; x < length; x += lanes<T>) {
    const auto values = Load(Tag<T>(), squares + x);
    if (result.roots != nullptr && x + lanes<T> <= length && AllTrue(Tag<T>(), Eq(values, Zero(Tag<T>())))) {
      const hn::Rebind<float, Tag<T>> floats;
      fetch_ahead(result.roots + x);
      StoreU(Zero(floats), floats, result.roots + x);
      continue;
    }
    deliver(values, result, x, length);
    if (result.owners) store_wholes<T>(counting_from<T>(x), result.owners + x);
  }
}
