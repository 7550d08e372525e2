#include "morphology/grow.hpp"

#include <algorithm>
#include <limits>

#include "morphology/bit_rows.hpp"
#include "morphology/half_chords.hpp"
#include "morphology/label_half_chords.hpp"

namespace distmap::detail::morphology {
namespace {

/// Half chords are kept in the result's own bytes. What a byte cannot hold is remembered once for each band
/// of slices, and handed to the other bands at their first and last slice.
class LongHalfChords {
 public:
  static constexpr Index band_slices = 32;

  explicit LongHalfChords(const Geometry& geometry)
      : slices_(geometry.slices()),
        size_(geometry.slice_size()),
        bands_(geometry.half_chord(0) > saturated ? (slices_ + band_slices - 1) / band_slices : 0),
        onward_(bands_ * size_, none),
        backward_(bands_ * size_, none) {}

  bool needed() const { return bands_ > 0; }
  std::int32_t* onward(Index slice) { return of_band(onward_, slice / band_slices); }
  std::int32_t* backward(Index slice) { return of_band(backward_, slice / band_slices); }

  void hand_over(std::uint8_t* half_chords) {
    for (Index band = 1; band < bands_; ++band) {
      const Index first = band * band_slices;
      pass(of_band(onward_, band - 1), of_band(onward_, band), -first, half_chords + first * size_);
    }
    for (Index band = bands_ - 2; band >= 0; --band) {
      const Index last = (band + 1) * band_slices - 1;
      pass(of_band(backward_, band + 1), of_band(backward_, band), last, half_chords + last * size_);
    }
  }

 private:
  static constexpr std::int32_t none = std::numeric_limits<std::int32_t>::min() / 2;

  std::int32_t* of_band(std::vector<std::int32_t>& ends, Index band) const {
    return needed() ? ends.data() + band * size_ : nullptr;
  }

  void pass(const std::int32_t* from, std::int32_t* to, Index shift, std::uint8_t* half_chords) const {
    const Index size = size_;
    for (Index at = 0; at < size; ++at) {
      const std::int32_t left =
          std::min<std::int32_t>(from[at] + static_cast<std::int32_t>(shift), saturated);
      to[at] = std::max(to[at], from[at]);
      half_chords[at] = static_cast<std::uint8_t>(std::max<std::int32_t>(half_chords[at], left));
    }
  }

  Index slices_;
  Index size_;
  Index bands_;
  std::vector<std::int32_t> onward_;
  std::vector<std::int32_t> backward_;
};

/// `make()` gives a thread the function from a slice's number to its half chords.
template <class Make>
void store_long_half_chords(std::uint8_t* result, const Geometry& geometry, const Make& make) {
  const Index size = geometry.slice_size();
  LongHalfChords long_half_chords(geometry);
  const Index unit = long_half_chords.needed() ? LongHalfChords::band_slices : 1;
  in_ranges((geometry.slices() + unit - 1) / unit, geometry, [&](const Range& range) {
    auto half_chords_of = make();
    const auto narrow = kernels().narrow;
    for (Index slice = range.begin * unit; slice < std::min(range.end * unit, geometry.slices()); ++slice) {
      range.reached(slice / unit);
      narrow(half_chords_of(slice), result + slice * size, size, static_cast<std::int32_t>(slice),
             long_half_chords.onward(slice), long_half_chords.backward(slice));
    }
  });
  long_half_chords.hand_over(result);
}

template <class HalfChords>
void find_any_half_chords(const std::uint8_t* mask, std::uint8_t* result, const Geometry& geometry,
                          Side side) {
  store_long_half_chords(result, geometry, [&] {
    return [mask, size = geometry.slice_size(), half_chords = HalfChords(geometry, side)](
               Index slice) mutable { return half_chords.find(mask + slice * size); };
  });
}

void find_half_chords(const std::uint8_t* mask, std::uint8_t* result, const Geometry& geometry, Side side,
                      const std::vector<Lookup>& lookups) {
  if (lookups.empty()) {
    if (geometry.shape.rank() == 2)
      return find_any_half_chords<OutlineHalfChords>(mask, result, geometry, side);
    return find_any_half_chords<TransformedHalfChords>(mask, result, geometry, side);
  }
  const Index size = geometry.slice_size();
  in_ranges(geometry.slices(), geometry, [&](const Range& range) {
    TabledHalfChords half_chords(geometry, side, lookups);
    for (Index slice = range.begin; slice < range.end; ++slice) {
      range.reached(slice);
      half_chords.find(mask + slice * size, result + slice * size);
    }
  });
}

void find_label_half_chords(const LabelView& labels, std::uint8_t* result, const Geometry& geometry) {
  const std::vector<Lookup> lookups = TabledHalfChords::tables_for(geometry);
  if (lookups.empty()) {
    return store_long_half_chords(result, geometry, [&] {
      return [half_chords = TransformedLabelHalfChords(labels, geometry)](Index slice) mutable {
        return half_chords.find(slice);
      };
    });
  }
  const Index size = geometry.slice_size();
  in_ranges(geometry.slices(), geometry, [&](const Range& range) {
    TabledLabelHalfChords half_chords(labels, geometry, lookups);
    for (Index slice = range.begin; slice < range.end; ++slice) {
      range.reached(slice);
      half_chords.find(slice, result + slice * size);
    }
  });
}

void join_intervals(std::uint8_t* half_chords, const Geometry& geometry, Side side) {
  const Index size = geometry.slice_size();
  in_ranges(size, geometry, [&](const Range& range) {
    for (Index at = range.begin; at < range.end; at += widest_sweep) {
      range.reached(at);
      kernels().sweep(half_chords + at, std::min(widest_sweep, range.end - at), geometry.slices(), size,
                      side);
    }
  });
}

constexpr double share_of_half_chords = 0.8;

}  // namespace

void grow(const std::uint8_t* mask, std::uint8_t* result, const Geometry& geometry, Side side) {
  const std::vector<Lookup> lookups = TabledHalfChords::tables_for(geometry);
  if (BitRows::pays(geometry, lookups)) return BitRows(geometry, lookups).grow(mask, result, side);
  find_half_chords(mask, result, geometry.during(0, share_of_half_chords), side, lookups);
  join_intervals(result, geometry.during(share_of_half_chords, 1), side);
}

void mark_cores(const LabelView& labels, std::uint8_t* cores, const Geometry& geometry) {
  find_label_half_chords(labels, cores, geometry.during(0, share_of_half_chords));
  join_intervals(cores, geometry.during(share_of_half_chords, 1), Side::background);
}

}  // namespace distmap::detail::morphology
