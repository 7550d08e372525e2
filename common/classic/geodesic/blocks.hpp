#pragma once

#include <algorithm>
#include <type_traits>
#include <vector>

#include "geodesic/chain_grid.hpp"

namespace distmap::detail::geodesic {

/// A slope as an exact fraction. A denominator of 0 is steeper than any other.
struct Fraction {
  Index rise = 0;
  Index run = 1;

  friend bool operator<(const Fraction& a, const Fraction& b) { return a.rise * b.run < b.rise * a.run; }
  void raise_to(const Fraction& bound) {
    if (*this < bound) *this = bound;
  }
  void lower_to(const Fraction& bound) {
    if (bound < *this) *this = bound;
  }
};

/// The pixels from row `first` to row `last` in one column of an octant of `origin`, which may go on
/// straight at slopes from `low` to `high`.
struct PixelBlock {
  Index origin = 0;
  Octant octant;
  Index column = 0;
  Index first = 0;
  Index last = 0;
  Fraction low;
  Fraction high;
};

/// The choices that paper 3 of Ragnemalm's thesis discusses or leaves open. The defaults are the library's,
/// which repair the paper's algorithm so that no link crosses an obstacle.
struct BlockRules {
  /// Obstacles are squares (section 3), or points (section 6).
  bool square_obstacles = true;
  /// Intervals also shrink to one pixel outside their block (the "formal" rule), not only at obstacles.
  bool one_pixel_out = true;
  /// How many pixels past the steep end of the forward neighbours are searched for obstacles.
  int lookout = 2;
  /// Neighbouring pixels share one entry of the list. Without this, each has its own.
  bool join_pixels = true;
  /// An interval includes its bounds, as the prose implies. Our copy of the listing leaves them out.
  bool closed_intervals = true;
  /// Also lists the block along a wall that Figure 34 shows and the text calls not strictly necessary.
  bool spare_blocks = false;
};

/// Watches nothing. An observer sees each pixel tested, and the list before each iteration.
struct Unobserved {
  void tested() {}
  void front(std::vector<PixelBlock>& /*blocks*/) {}
};

/// The constrained Euclidean distance transform by pixel blocks (thesis paper 3, sections 3 to 5).
/// Not exact: a region narrower than a pixel loses its block. Fronts are square, so a pixel may be written
/// many times. Departures: doubles with a tolerance stand for fixed point, and see BlockRules.
template <BlockRules rules = BlockRules{}, class Observer = Unobserved>
class BlockPropagation {
 public:
  BlockPropagation(ChainGrid& grid, Observer& observer)
      : grid_(grid), observer_(observer), diagonal_(grid.length({0, 0}, {1, 1})) {}

  void run() {
    for (const Index source : grid_.sources()) leave(source);
    std::vector<PixelBlock> front;
    while (!next_front_.empty()) {
      front.swap(next_front_);
      next_front_.clear();
      observer_.front(front);
      // Straight lines go first, so that few turns are made only to be overwritten.
      for (const PixelBlock& block : front) go_forward(block);
      for (const PixelBlock& block : front) go_sideways(block);
    }
  }

 private:
  /// Sums of roots that differ by less are equal.
  static constexpr double tolerance = 1e-9;

  bool blocked(Index place) const { return grid_[place].is_obstacle(); }

  static bool lies_between(const Fraction& slope, const Fraction& low, const Fraction& high) {
    return rules.closed_intervals ? !(slope < low) && !(high < slope) : low < slope && slope < high;
  }

  /// Moves a block one column on. Each run of pixels that it improves becomes a new block.
  void go_forward(const PixelBlock& block) {
    const Octant octant = block.octant;
    const StepSizes sizes = grid_.step_sizes(octant);
    const double base = grid_[block.origin].distance;
    const Index column = block.column + 1;
    Index place = block.origin + octant.offset(column, block.first);
    Fraction low = block.low;
    if (rules.square_obstacles && blocked(place - octant.minor)) low.raise_to({block.first, column - 1});

    Index run_start = block.first;
    const auto close_run = [&](Index end) {
      if (run_start < end) add({block.origin, octant, column, run_start, end - 1, low, block.high});
      run_start = end + 1;
    };
    for (Index row = block.first; row <= block.last + 1; ++row, place += octant.minor) {
      const bool forward = lies_between({row, column}, low, block.high);
      if (forward && extend(place, block.origin, base + sizes.length(column, row))) continue;
      close_run(row);
      if (blocked(place)) {
        if (rules.square_obstacles) low.raise_to({row + 1, column - 1});
      } else if (!forward && row > block.first && row <= block.last) {
        // In the shadow of an obstacle: the pixel behind it is a corner, though not an end of the block.
        const Index corner = place - octant.major;
        if (!is_shorter(corner, octant.major, sizes.major)) continue;
        turn(corner, octant, true, false);
        turn(corner, octant.across_axis(), true, false);
      }
    }
    close_run(block.last + 2);
  }

  /// Blocks of one origin share the pixels on axes and diagonals, so there an equal distance counts too.
  bool extend(Index place, Index origin, double distance) {
    observer_.tested();
    ChainGrid::Link& link = grid_[place];
    if (distance >= link.distance - tolerance && link.next != origin) return false;
    link = {distance, origin};
    return true;
  }

  // [blocks-sideways]
  /// Tries a turn from each end of a block into its three side neighbours.
  void go_sideways(const PixelBlock& block) {
    const Octant octant = block.octant;
    const StepSizes sizes = grid_.step_sizes(octant);
    const Index steep = block.origin + octant.offset(block.column, block.last);
    const Index flat = block.origin + octant.offset(block.column, block.first);

    const bool n1 = is_shorter_diagonally(steep, -octant.major, octant.minor);
    const bool n2 = is_shorter(steep, octant.minor, sizes.minor);
    const bool n3 = is_shorter_diagonally(steep, octant.major, octant.minor);
    const bool n4 = is_shorter(flat, octant.major, sizes.major);
    const bool n5 = is_shorter_diagonally(flat, octant.major, -octant.minor);
    const bool n6 = is_shorter(flat, -octant.minor, sizes.minor);
    if (!n1 && !n2 && !n3 && !n4 && !n5 && !n6) return;

    // Each neighbour lies on the border of two octants, and joins a block in both.
    const bool one_pixel = steep == flat;
    turn(steep, {-octant.major, octant.minor}, false, n1);
    turn(steep, {octant.minor, -octant.major}, n2, n1);
    turn(steep, {octant.minor, octant.major}, n2, n3);
    turn(steep, octant, n4 && one_pixel, n3);
    turn(flat, octant, n4 && !one_pixel, false);
    turn(flat, {octant.major, -octant.minor}, n4, n5);
    turn(flat, {-octant.minor, octant.major}, n6, n5);
    turn(flat, {-octant.minor, -octant.major}, n6, false);
  }
  // [/blocks-sideways]

  /// A source is a corner with eight side neighbours, each of which serves two octants.
  void leave(Index source) {
    for (const Octant& octant : grid_.octants()) {
      const Index ahead = source + octant.major;
      const bool on_axis = is_shorter(source, octant.major, grid_.step_sizes(octant).major);
      const bool on_diagonal = is_shorter_diagonally(source, octant.major, octant.minor);
      turn(source, octant, on_axis || grid_[ahead].next == source,
           on_diagonal || grid_[ahead + octant.minor].next == source);
    }
  }

  /// A turn must gain something: on equal distance it would only double the blocks.
  bool is_shorter(Index corner, Index step, double length) {
    observer_.tested();
    return grid_[corner].distance + (length + tolerance) < grid_[corner + step].distance;
  }

  bool is_shorter_diagonally(Index corner, Index one_way, Index other_way) {
    // One comparison covers both pixels beside the step, since obstacles hold a negative distance.
    const double beside = std::min(grid_[corner + one_way].distance, grid_[corner + other_way].distance);
    const bool clear = !rules.square_obstacles || beside >= 0;
    const bool shorter = is_shorter(corner, one_way + other_way, diagonal_);
    return clear && shorter;
  }

  /// Starts a link at `corner` to its neighbour on the octant's axis, on its diagonal, or both.
  void turn(Index corner, const Octant& octant, bool on_axis, bool on_diagonal) {
    if (!on_axis && !on_diagonal) return;
    const double base = grid_[corner].distance;
    if (on_axis) grid_[corner + octant.major] = {base + grid_.step_sizes(octant).major, corner};
    if (on_diagonal) grid_[corner + octant.offset(1, 1)] = {base + diagonal_, corner};
    const auto wall_at = [&](Index side) {
      return rules.square_obstacles && (blocked(corner + side) || blocked(corner + octant.major + side));
    };
    const bool along_wall = wall_at(octant.minor);
    // A wall leaves only the axis, which the block across it covers (the spare block of Figure 34).
    if (!rules.spare_blocks && along_wall && (octant.minor < 0 || !wall_at(-octant.minor))) return;
    add({corner, octant, 1, on_axis ? 0 : 1, on_diagonal ? 1 : 0, {0, 1}, {along_wall ? 0 : 1, 1}});
  }

  void add(PixelBlock block) {
    if constexpr (rules.join_pixels) {
      narrow_and_list(block);
    } else {
      for (const Index last = block.last; block.first <= last; ++block.first) {
        block.last = block.first;
        narrow_and_list(block);
      }
    }
  }

  void narrow_and_list(PixelBlock block) {
    if constexpr (rules.square_obstacles) {
      const Index start = block.origin + block.octant.offset(block.column, 0);
      for (Index row = block.last + 1; row <= block.last + rules.lookout; ++row) {
        if (!blocked(start + row * block.octant.minor)) continue;
        block.high.lower_to({row - 1, block.column + 1});
        break;
      }
    }
    if constexpr (rules.one_pixel_out) {
      block.low.raise_to({block.first - 1, block.column});
      block.high.lower_to({block.last + 1, block.column});
    }
    // Member by member, since a whole copy goes through the stack and stalls on the narrow stores.
    PixelBlock& listed = next_front_.emplace_back();
    listed.origin = block.origin;
    listed.octant = block.octant;
    listed.column = block.column;
    listed.first = block.first;
    listed.last = block.last;
    listed.low = block.low;
    listed.high = block.high;
  }

  ChainGrid& grid_;
  Observer& observer_;
  double diagonal_;
  std::vector<PixelBlock> next_front_;
};

template <BlockRules rules = BlockRules{}, class Observer = Unobserved>
void spread_blocks(ChainGrid& grid, Observer&& observer = {}) {
  BlockPropagation<rules, std::remove_reference_t<Observer>>(grid, observer).run();
}

}  // namespace distmap::detail::geodesic
