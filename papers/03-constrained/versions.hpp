#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "classic/geodesic/blocks.hpp"
#include "scenes.hpp"

/// The transforms that make vector chains.
namespace distmap::paper03 {

using detail::geodesic::ChainGrid;
using detail::geodesic::PixelBlock;

enum class Version {
  as_described,     ///< Section 5: practical intervals, and obstacles sought one pixel past a block.
  formal,           ///< The same, but intervals also shrink to one pixel outside their block.
  long_lookout,     ///< As described, but obstacles are sought two pixels past a block.
  open,             ///< As described, but an interval excludes its bounds, as in our copy of the listing.
  open_formal,      ///< Formal intervals that exclude their bounds.
  pixelwise,        ///< One entry a pixel (section 3).
  point_obstacles,  ///< The simplified version (section 6).
  repaired,         ///< Ours, and the library's: formal intervals and a lookout of two pixels.
  exact             ///< Ours: cones in place of blocks.
};

struct Chains {
  ChainGrid grid;
  std::int64_t tests = 0;  ///< Pixels examined.

  double distance(const Vertex& at) const { return grid.distance(grid.place_of(at)); }
  bool reached(const Vertex& at) const { return distance(at) < ChainGrid::unreached; }
  /// Only for a pixel that was reached.
  Vertex next(const Vertex& at) const { return grid.vertex_at(grid[grid.place_of(at)].next); }
  Path path_to(const Vertex& at) const { return grid.path_to(grid.place_of(at)).value(); }
  Array<double> distances() const;
};

/// Sees the list before each iteration, and may change it.
using FrontWatcher = std::function<void(const ChainGrid&, std::vector<PixelBlock>&)>;

Chains transform(Version version, const Scene& scene, const FrontWatcher& watcher = {});

/// Without counters, for timing.
void run_described_uncounted(const Scene& scene);
void run_simplified_uncounted(const Scene& scene);

/// A watcher for the most generous reading of Figure 40: every new link seeks an obstacle a knight's move
/// from its origin, even where its diagonal neighbour was not updated.
void seek_a_knights_move_away(const ChainGrid& grid, std::vector<PixelBlock>& front);

/// The octant in which a block's rows and columns are those of the picture.
inline bool heads_right_and_down(const PixelBlock& block) {
  return block.octant.major == 1 && block.octant.minor > 0;
}

/// A watcher that keeps one of each set of identical entries.
void drop_duplicates(const ChainGrid& grid, std::vector<PixelBlock>& front);

}  // namespace distmap::paper03
