#pragma once

#include <distmap/array.hpp>
#include <distmap/disks.hpp>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "disks/digital_disk.hpp"
#include "disks/ticker.hpp"

namespace distmap::detail {

/// The object pixels that no disk has taken yet, as a quadtree: a disk skips the squares that are empty.
/// The smallest squares are blocks of 8 x 8 pixels, a word each. A pixel's place is the number of its bit.
template <class Place>
class Untaken {
 public:
  static Shape blocks_of(const Shape& shape) { return {(shape[0] + 7) / 8, (shape[1] + 7) / 8}; }

  /// Advances the ticker by the picture's pixels, and later by those that are taken.
  Untaken(const MaskView& mask, Ticker& ticker) : blocks_(blocks_of(mask.shape())), ticker_(ticker) {
    const Index cols = mask.shape(1);
    const Index stride = mask.stride(1);
    for (Index row = 0; row < mask.shape(0); ++row) {
      const std::uint8_t* const pixels = &mask(row, 0);
      for (Index first = 0; first < cols; first += 8) {
        std::uint64_t bits = 0;
        for (Index col = std::min(first + 8, cols) - 1; col >= first; --col)
          bits = bits << 1U | (pixels[col * stride] != 0 ? 1 : 0);
        blocks_(row / 8, first / 8) |= bits << (row % 8 * 8);
      }
      ticker.advance(cols);
    }
    if (blocks_.size() > 1) add_level_above(blocks_);
    while (!levels_.empty() && levels_.back().size() > 1) add_level_above(levels_.back());
  }

  bool holds(Place pixel) const { return (blocks_[static_cast<Index>(pixel / 64)] >> (pixel % 64) & 1) != 0; }

  Index count() const {
    Index pixels = 0;
    for (const std::uint64_t block : blocks_) pixels += std::popcount(block);
    return pixels;
  }

  /// Removes the disk's pixels, and adds those that were still here to `taken`, if that is given.
  void take(const Disk& disk, std::vector<Place>* taken) {
    take_from(std::ssize(levels_), 0, 0, disk, taken);
  }

 private:
  template <class Square>
  void add_level_above(const Array<Square>& finer) {
    Mask coarser({(finer.shape(0) + 1) / 2, (finer.shape(1) + 1) / 2});
    for (Index row = 0; row < finer.shape(0); ++row) {
      for (Index col = 0; col < finer.shape(1); ++col) {
        if (finer(row, col) != 0)
          coarser(row / 2, col / 2) |= static_cast<std::uint8_t>(1 << (row % 2 * 2 + col % 2));
      }
    }
    levels_.push_back(std::move(coarser));
  }

  /// A square at this height has 2^height blocks a side. Returns whether it is empty afterwards.
  bool take_from(Index height, Index row, Index col, const Disk& disk, std::vector<Place>* taken) {
    const Index side = Index{8} << height;
    const Index down = std::clamp<Index>(disk.row, row * side, (row + 1) * side - 1) - disk.row;
    const Index across = std::clamp<Index>(disk.col, col * side, (col + 1) * side - 1) - disk.col;
    if (down * down + across * across >= disk.squared_radius) return false;
    if (height == 0) return take_from_block(row, col, disk, taken);
    std::uint8_t& quarters = levels_[height - 1](row, col);
    for (unsigned left = quarters; left != 0; left &= left - 1) {
      const int quarter = std::countr_zero(left);
      if (take_from(height - 1, 2 * row + quarter / 2, 2 * col + quarter % 2, disk, taken))
        quarters &= static_cast<std::uint8_t>(~(1U << quarter));
    }
    return quarters == 0;
  }

  bool take_from_block(Index row, Index col, const Disk& disk, std::vector<Place>* taken) {
    std::uint64_t& block = blocks_(row, col);
    std::uint64_t inside = 0;
    for (Index line = 0; line < 8; ++line) {
      const Index reach = half_chord(disk.squared_radius, 8 * row + line - disk.row);
      const Index begin = std::clamp<Index>(disk.col - reach - 8 * col, 0, 8);
      const Index end = std::clamp<Index>(disk.col + reach + 1 - 8 * col, begin, 8);
      inside |= ((std::uint64_t{1} << end) - (std::uint64_t{1} << begin)) << (8 * line);
    }
    inside &= block;
    block &= ~inside;
    ticker_.advance(std::popcount(inside));
    for (const Index first = (&block - blocks_.data()) * 64; taken != nullptr && inside != 0;
         inside &= inside - 1)
      taken->push_back(static_cast<Place>(first + std::countr_zero(inside)));
    return block == 0;
  }

  Array<std::uint64_t> blocks_;
  std::vector<Mask>
      levels_;  ///< From height 1 up. A square has a bit for each of its quarters that is not empty.
  Ticker& ticker_;
};

}  // namespace distmap::detail
