#pragma once

#include <cstdint>
#include <vector>

#include "exact/bands.hpp"
#include "exact/tile_kernels.hpp"

namespace distmap::detail::exact {

/// Knows which tiles of a volume's slab are all background, without a look at their pixels. Most of a scan's
/// mask often is, and such a tile costs no more than writing its zeros to the result.
class BackgroundTiles {
 public:
  /// For a job that measures to the background, on three axes.
  BackgroundTiles(const Layout& layout, const Bands& bands);

  /// Moves on to a slab. The workspace must hold what the slab before it left there.
  void move_to(Index slab);

  /// The tiles of the strip that begins at column `x`, and of the bundle that begins at `row`.
  TileContents of_strip(Index x) const { return {&contents_[x / block], across_}; }
  TileContents of_rows(Index row) const { return {&contents_[row / block * across_], 1}; }

  /// Must be called when the bands change.
  void forget() { band_ = -1; }

 private:
  void read_band(Index band);

  const Layout& layout_;
  const Bands& bands_;
  Index across_;
  Index band_ = -1;
  std::vector<std::uint32_t> shared_marks_;  ///< Those that all the columns of a tile have.
  std::vector<Content> contents_;
};

}  // namespace distmap::detail::exact
