#pragma once

#include <cstdint>
#include <vector>

#include "morphology/geometry.hpp"
#include "morphology/kernels.hpp"

namespace distmap::detail::morphology {

/// Grows a side of a mask by a small ball, with one bit for each pixel. The ball is a bundle of rows.
/// Starting with the longest, the picture is moved by the offset of each and added in, and what has been
/// gathered so far is widened by a pixel before the next shorter ones.
class BitRows {
 public:
  /// Whether it is quicker than half chords for the ball with these tables, and needs little memory.
  static bool pays(const Geometry& geometry, const std::vector<Lookup>& lookups);

  BitRows(const Geometry& geometry, const std::vector<Lookup>& lookups);

  /// `result` may be `mask`.
  void grow(const std::uint8_t* mask, std::uint8_t* result, Side side) const;

 private:
  /// Calls `visit(line, row)` for those of the lines that hold a row of the picture.
  template <class Visit>
  void for_each_row(Index first_line, Index end_line, const Visit& visit) const;

  void gather(const std::uint8_t* bits, std::uint8_t* result, const Range& lines, Side side) const;

  Geometry geometry_;
  Kernels kernels_ = kernels();
  Index cols_;
  Index rows_;         ///< Of a slice.
  Index slice_lines_;  ///< Its rows, and then empty lines that keep the ball out of the next slice.
  Index pitch_;        ///< Bytes of a line, with empty bits that keep the ball out of the next.
  Index margin_;       ///< Empty bytes before and after the picture.
  /// In bytes, for the ball's rows that reach 0, 1, 2... pixels to either side.
  std::vector<std::vector<Index>> offsets_;
};

}  // namespace distmap::detail::morphology
