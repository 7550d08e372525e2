#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "exact/bands.hpp"
#include "exact/row_reader.hpp"
#include "exact/tile_kernels.hpp"

namespace distmap::detail::exact {

/// Knows which tiles of a volume's slab are all background. Most of a scan's
/// mask often is, and such a tile costs no more than writing its zeros to the result.
class BackgroundTiles {
 public:
  /// For a job on three axes whose background gets 0.
  BackgroundTiles(const Job& job, const Layout& layout, const Bands& bands);

  /// Moves on to a slab. The workspace must hold what the slab before it left there.
  void move_to(Index slab);

  /// The tiles of the strip that begins at column `x`, and of the bundle that begins at `row`.
  TileContents of_strip(Index x) const { return {&contents_[x / block], across_}; }
  TileContents of_rows(Index row) const { return {&contents_[row / block * across_], 1}; }

  /// The whole blocks between which a row's object lies, cut off at its end.
  Columns object_of(Index row) const { return objects_[row / block]; }

  /// Must be called when the bands change.
  void forget() { band_ = -1; }

 private:
  void read_band(Index band);
  void read_labels(Index slab);

  const Layout& layout_;
  const Bands& bands_;
  std::optional<RowReader> labels_;  ///< The bands of labels mark borders, and know nothing of background.
  Index across_;
  Index band_ = -1;
  std::vector<std::uint32_t>
      shared_marks_;  ///< For each tile, a bit for each slab of the band in which it is background.
  std::vector<Content> contents_;
  std::vector<Columns> objects_;
};

}  // namespace distmap::detail::exact
