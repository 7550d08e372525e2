// From the caller's pixels to flags, and from flags to words of marks.

template <class Label, Test Kind>
HWY_INLINE std::uint8_t flag_of(Label label, Label other) {
  if constexpr (Kind == Test::is_object) return label != 0;
  if constexpr (Kind == Test::is_background) return label == 0;
  if constexpr (Kind == Test::same_side) return (label == 0) == (other == 0);
  return label == other;
}

/// Only equality matters, so a signed label is read as the unsigned one with the same bits.
template <class Label, Test Kind>
void compare_as(const void* pixels, const void* others, Index stride, Index count, std::uint8_t* flags) {
  const auto* row = static_cast<const Label*>(pixels);
  const auto* other = static_cast<const Label*>(others);
  constexpr Index width = 64;
  if (stride != 1 || count < width) {
    for (Index x = 0; x < count; ++x) flags[x] = flag_of<Label, Kind>(row[x * stride], other[x * stride]);
    return;
  }
  // The last stretch overlaps the one before it, so that none is left to a scalar loop.
  for (Index next = 0; next < count; next += width) {
    const Index start = std::min(next, count - width);
    for (std::size_t line = 0; line < sizeof(Label); ++line)
      fetch_ahead(row + start + line * 64 / sizeof(Label));
#pragma omp simd
    for (Index x = start; x < start + width; ++x) flags[x] = flag_of<Label, Kind>(row[x], other[x]);
  }
}

template <Test Kind>
constexpr std::array for_each_size{compare_as<std::uint8_t, Kind>, compare_as<std::uint16_t, Kind>,
                                   compare_as<std::uint32_t, Kind>, compare_as<std::uint64_t, Kind>};

inline void compare(Test test, int bytes, const void* pixels, const void* others, Index stride, Index count,
                    std::uint8_t* flags) {
  const int size = std::countr_zero(static_cast<unsigned>(bytes));
  // Only masks have sides.
  const auto chosen = test == Test::is_object    ? for_each_size<Test::is_object>[size]
                      : test == Test::same_label ? for_each_size<Test::same_label>[size]
                      : test == Test::same_side  ? compare_as<std::uint8_t, Test::same_side>
                                                 : compare_as<std::uint8_t, Test::is_background>;
  chosen(pixels, others, stride, count, flags);
}

template <class D>
HWY_INLINE void mark_by(D d, const std::uint8_t* flags, Index pitch, Index rows, Index length, int bit,
                        std::uint8_t* octets) {
  constexpr Index step = hn::MaxLanes(d);
  // The last vector overlaps the one before it, since the flags may be the caller's own pixels.
  for (Index next = 0; next < length; next += step) {
    const Index x = std::min(next, length - step);
    auto marked = LoadU(d, octets + x);
    auto mark = Set(d, static_cast<std::uint8_t>(1 << bit));
    for (Index row = 0; row < rows; ++row, mark = Add(mark, mark)) {
      fetch_ahead(flags + row * pitch + x, rows * pitch);
      marked = Or(marked, IfThenElseZero(Eq(LoadU(d, flags + row * pitch + x), Zero(d)), mark));
    }
    StoreU(marked, d, octets + x);
  }
}

inline void mark(const std::uint8_t* flags, Index pitch, Index rows, Index length, int bit,
                 std::uint8_t* octets) {
  const hn::ScalableTag<std::uint8_t> widest;
  if (length >= Index{hn::MaxLanes(widest)}) return mark_by(widest, flags, pitch, rows, length, bit, octets);
  if (length >= 16)
    return mark_by(hn::CappedTag<std::uint8_t, 16>(), flags, pitch, rows, length, bit, octets);
  if (length >= 4) return mark_by(hn::CappedTag<std::uint8_t, 4>(), flags, pitch, rows, length, bit, octets);
  mark_by(hn::CappedTag<std::uint8_t, 1>(), flags, pitch, rows, length, bit, octets);
}

inline void join_marks(const std::uint8_t* octets, Index pitch, Index length, std::int32_t* marks) {
  using T = std::int32_t;
  const hn::RebindToUnsigned<Tag<T>> d;
  const hn::Rebind<std::uint8_t, decltype(d)> bytes;
  for (Index x = 0; x < blocks_in(length) * block; x += lanes<T>) {
    auto word = Zero(d);
    for (Index octet = band_height / 8 - 1; octet >= 0; --octet)
      word = Or(hn::ShiftLeft<8>(word), PromoteTo(d, LoadU(bytes, octets + octet * pitch + x)));
    Store(IfThenElseZero(Lt(counting_from<T>(x), all<T>(length)), BitCast(Tag<T>(), word)), Tag<T>(),
          marks + x);
  }
}
