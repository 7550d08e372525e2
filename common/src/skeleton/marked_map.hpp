#pragma once

#include <distmap/array.hpp>
#include <distmap/distance.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <vector>

#include "core/grid.hpp"
#include "core/memory.hpp"
#include "skeleton/pace.hpp"
#include "skeleton/removal_masks.hpp"

namespace distmap::detail::thinning {

/// A squared distance, or any other cost that rises away from the background, which is 0.
using Height = std::uint32_t;
inline constexpr Height too_high = UINT32_MAX;

/// What a pixel is to the skeleton in the making. Marks are bits, so that several can be asked for at once.
using Mark = std::uint8_t;
inline constexpr Mark cleared = 0;
inline constexpr Mark anchor = 1;
inline constexpr Mark loose = 2;  ///< Present, but only for as long as the topology needs it.
inline constexpr Mark any_mark = anchor | loose;

/// A distance map and a mark for each pixel, inside a margin of cleared background. Two axes.
class MarkedMap {
 public:
  /// All background.
  explicit MarkedMap(const Shape& shape);

  /// From a finished map. Throws if a cost does not fit a Height.
  explicit MarkedMap(const Array<std::int64_t>& costs);

  /// The exact squared distances of a picture; `options.spacing` must be empty. Where they would not fit a
  /// Height, as when there is no background, the outside counts as background. The work that is done on the
  /// map later is counted on `pace`, if there is one.
  MarkedMap(const MaskView& picture, DistanceOptions options, Pace* pace = nullptr);

  /// Counts work, in pixels.
  void advance(Index work = 1) const {
    if (pace_ != nullptr) pace_->advance(work);
  }

  const Grid& grid() const { return grid_; }
  Index rows() const { return grid_.shape()[0]; }
  Index cols() const { return grid_.shape()[1]; }
  Index stride() const { return steps_[4]; }
  Index place_of(Index row, Index col) const { return (row + 1) * stride() + col + 1; }

  /// From a place to its neighbours, in the order of a Ring's bits.
  const std::array<Index, 8>& steps() const { return steps_; }

  Height* heights() { return reinterpret_cast<Height*>(heights_.data()); }
  const Height* heights() const { return reinterpret_cast<const Height*>(heights_.data()); }
  Mark* marks() { return marks_.data(); }
  const Mark* marks() const { return marks_.data(); }

  /// Without the margin.
  View<Height> height_view() { return {heights() + grid_.origin(), grid_.shape(), {stride(), 1}}; }
  View<Mark> mark_view() { return {marks() + grid_.origin(), grid_.shape(), {stride(), 1}}; }

  Ring marked_around(Index place) const {
    const auto three_from = [&](Index first) {
      std::uint32_t word = 0;
      std::memcpy(&word, marks() + first, sizeof word);
      if constexpr (std::endian::native == std::endian::big) word = __builtin_bswap32(word);
      return (word | word >> 1) & 0x010101U;
    };
    // Each product takes the lowest bits of three bytes to their places in the third byte.
    const auto gathered = [&](Index first, unsigned left, unsigned middle, unsigned right) {
      return three_from(first) * (left << 16 | middle << 8 | right);
    };
    return static_cast<Ring>((gathered(place - stride() - 1, north_west, north, north_east) |
                              gathered(place - 1, west, 0, east) |
                              gathered(place + stride() - 1, south_west, south, south_east)) >>
                             16);
  }

  /// Calls `visit(place)`, in raster order, for each pixel that bears one of the `wanted` marks.
  template <class Visit>
  void for_each_marked(Mark wanted, Visit&& visit) const {
    // A skeleton is sparse, so take 64 marks at a time, as a bit each. The buffer is padded to allow it.
    // The visits come in batches, so that their heights can be fetched from memory side by side.
    std::array<Index, 2 * block> batch{};
    for (Index start = 0; start < grid_.size();) {
      Index count = 0;
      for (; count < block && start < grid_.size(); start += block) {
        for (std::uint64_t bits = marked_in_block(start, wanted); bits != 0; bits &= bits - 1) {
          batch[count] = start + std::countr_zero(bits);
          __builtin_prefetch(heights() + batch[count++]);
        }
        advance(block / 8);
      }
      for (Index at = 0; at < count; ++at) visit(batch[at]);
    }
  }

  /// Calls `visit(start, length)` for stretches of a row that together hold all its object pixels.
  template <class Visit>
  void for_each_stretch(Index row, Visit&& visit) const {
    constexpr Index piece = 16;
    const auto has_object = [from = heights()](Index start) {
      Height any = 0;
      for (Index at = 0; at < piece; ++at) any |= from[start + at];
      return any != 0;
    };
    const Index end = place_of(row, cols());
    for (Index start = place_of(row, 0), stop = start; start < end; start = stop += piece) {
      while (stop < end && has_object(stop)) stop += piece;
      if (stop > start) visit(start, std::min(stop, end) - start);
    }
    advance(cols());
  }

  /// These ask for what lies round a place that will soon have its turn.
  void prefetch_marks(Index place) const {
    for (const Index row : {place - stride(), place, place + stride()}) __builtin_prefetch(marks() + row);
  }
  void prefetch(Index place) const {
    for (const Index row : {place - stride(), place, place + stride()}) __builtin_prefetch(heights() + row);
    prefetch_marks(place);
  }

  /// The order of thinning: by height, and within a layer of equal height by place.
  bool comes_before(Index first, Index second) const {
    return heights()[first] != heights()[second] ? heights()[first] < heights()[second] : first < second;
  }

  /// The places that bear one of the `wanted` marks and whose height is in the range, in that order.
  std::vector<Index> in_order(Mark wanted, Height lowest = 0, Height highest = too_high) const;

  /// Makes anchors of a picture's object pixels, and clears the others.
  void set_anchors(const MaskView& anchors);

  /// 1 for a marked pixel, 0 for the others.
  void write_marked(const View<std::uint8_t>& result) const;
  Mask marked() const;

 private:
  static constexpr Index block = 64;

  std::uint64_t marked_in_block(Index start, Mark wanted) const {
    constexpr std::uint64_t lowest_bits = 0x0101010101010101U;
    std::uint64_t bits = 0;
    for (Index first = 0; first < block; first += 8) {
      std::uint64_t word = 0;
      std::memcpy(&word, marks() + start + first, sizeof word);
      if constexpr (std::endian::native == std::endian::big) word = __builtin_bswap64(word);
      word &= lowest_bits * wanted;
      // The product gathers the lowest bit of each byte in the top byte.
      bits |= ((word | word >> 1) & lowest_bits) * 0x0102040810204080U >> 56 << first;
    }
    return bits;
  }

  /// Returns whether every distance fits.
  bool measure(const MaskView& picture, const DistanceOptions& options);
  bool narrow(const View<const std::int64_t>& costs);

  Grid grid_;
  std::array<Index, 8> steps_{};
  Buffer heights_;
  Buffer marks_;
  Pace* pace_ = nullptr;
};

}  // namespace distmap::detail::thinning
