#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

#include "core/grid.hpp"
#include "core/memory.hpp"
#include "skeleton/volume/simple_point.hpp"

namespace distmap::detail::thinning {

/// A bit for each place of a grid of three axes. Thinning visits a volume in no order that a cache could
/// foresee, and at a bit a voxel it mostly fits.
class VoxelSet {
 public:
  explicit VoxelSet(const Grid& grid) : size_(grid.size()), bytes_(size_ / 8 + 2 * word_bytes, 1) {
    for (int row = 0; row < 9; ++row)
      row_starts_[row] = (row / 3 - 1) * grid.stride(0) + (row % 3 - 1) * grid.stride(1) - 1;
  }

  bool holds(Index place) const { return (bytes_.data()[place >> 3] >> (place & 7) & 1) != 0; }
  void insert(Index place) { bytes_.data()[place >> 3] |= bit_of(place); }
  void erase(Index place) { bytes_.data()[place >> 3] &= static_cast<std::uint8_t>(~bit_of(place)); }

  Cube around(Index place) const {
    Cube cube = 0;
    for (int row = 0; row < 9; ++row) {
      const Index start = place + row_starts_[row];
      cube |= static_cast<Cube>(word_at(start >> 3) >> (start & 7) & 7) << 3 * row;
    }
    return cube & ~cube_centre;
  }

  /// Calls `visit(place)` for each member, in C order.
  template <class Visit>
  void for_each(const Visit& visit) const {
    for (Index start = 0; start < size_; start += 8 * word_bytes) {
      for (std::uint64_t word = word_at(start / 8); word != 0; word &= word - 1)
        visit(start + std::countr_zero(word));
    }
  }

 private:
  static constexpr Index word_bytes = 8;

  static std::uint8_t bit_of(Index place) { return static_cast<std::uint8_t>(1U << (place & 7)); }

  std::uint64_t word_at(Index byte) const {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes_.data() + byte, word_bytes);
    if constexpr (std::endian::native == std::endian::big) word = __builtin_bswap64(word);
    return word;
  }

  Index size_;
  Buffer bytes_;
  std::array<Index, 9> row_starts_{};
};

}  // namespace distmap::detail::thinning
