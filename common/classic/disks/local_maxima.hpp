#pragma once

#include <distmap/array.hpp>
#include <distmap/disks.hpp>

#include <cstdint>
#include <vector>

#include "core/memory.hpp"
#include "disks/ticker.hpp"

namespace distmap::detail {

/// 1 at each object pixel whose disk is contained in that of none of its eight neighbours (thesis paper 6).
/// The map holds finite squared distances, and the pixels of each row lie side by side. Linear time.
Mask local_maxima(const View<const std::uint32_t>& squared, Ticker ticker = {});
Mask local_maxima(const View<const std::int64_t>& squared, Ticker ticker = {});

/// 1 at each object pixel whose disk is contained in no other at all. It tries the pairs one by one, so
/// it is for small pictures.
Mask true_maxima(const Array<std::int64_t>& squared);

/// The disks at the marked pixels, in raster order.
template <class Squared>
std::vector<Disk> disks_at(const Mask& centres, const View<const Squared>& squared, Ticker ticker = {}) {
  std::size_t count = 0;
  for (const std::uint8_t marked : centres) count += marked;
  require_memory(static_cast<double>(count) * sizeof(Disk), "the list of disks");
  // One spare lets every pixel be written, and only the marked ones kept, without a branch.
  std::vector<Disk> disks(count + 1);
  Disk* next = disks.data();
  for (std::int32_t row = 0; row < centres.shape(0) && centres.size() > 0; ++row) {
    const std::uint8_t* const marked = &centres(row, 0);
    const Squared* const radii = &squared(row, 0);
    for (std::int32_t col = 0, cols = static_cast<std::int32_t>(centres.shape(1)); col < cols; ++col) {
      *next = {row, col, static_cast<std::int64_t>(radii[col])};
      next += marked[col];
    }
    ticker.advance(centres.shape(1));
  }
  disks.pop_back();
  return disks;
}

}  // namespace distmap::detail
