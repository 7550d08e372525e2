#include "geodesic/cones.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "geodesic/bucket_ring.hpp"

namespace distmap::detail::geodesic {
namespace {

/// A slope times 2^42, rounded down. Two different fractions whose terms fit the longest side differ by more
/// than 2 such units, so comparisons are exact, and adding or taking 1 makes a bound open.
using Slope = std::int64_t;
constexpr int slope_bits = 42;
constexpr Slope diagonal = Slope{1} << slope_bits;

Slope slope(Index row, Index column) { return row * diagonal / column; }
Index round_down(Slope scaled) { return scaled >> slope_bits; }
Index round_up(Slope scaled) { return (scaled + diagonal - 1) >> slope_bits; }
double real(Slope scaled) { return static_cast<double>(scaled) / static_cast<double>(diagonal); }

/// The rays from `origin` with slopes from `low` to `high`. No obstacle up to `column` meets any of them.
struct Cone {
  Index origin = 0;
  double base = 0;  ///< The origin's distance when the cone was made.
  Slope low = 0;
  Slope high = 0;
  Octant octant;
  std::int32_t column = 0;
};

/// Whether the segment between two free pixels stays clear of obstacles.
bool in_sight(const ChainGrid& grid, Index from, Index to) {
  const Vertex start = grid.vertex_at(from);
  const Vertex end = grid.vertex_at(to);
  Index columns = std::abs(end.col - start.col);
  Index rows = std::abs(end.row - start.row);
  Index major = end.col < start.col ? -1 : 1;
  Index minor = grid.place_of({start.row + (end.row < start.row ? -1 : 1), start.col}) - from;
  if (rows > columns) {
    std::swap(rows, columns);
    std::swap(major, minor);
  }
  const auto blocked = [&](Index place) { return grid[place].is_obstacle(); };
  // The segment is `rise / columns` above `place`. It needs every corner of each unit square that it enters.
  Index place = from;
  for (Index column = 0, rise = 0; column < columns; ++column, place += major) {
    if (blocked(place + major)) return false;
    if (rows > 0 && (blocked(place + minor) || blocked(place + major + minor))) return false;
    rise += rows;
    if (rise < columns) continue;
    rise -= columns;
    place += minor;
    if (rise > 0 && (blocked(place + minor) || blocked(place + major + minor))) return false;
  }
  return true;
}

class ConeSearch {
 public:
  ConeSearch(ChainGrid& grid, const std::function<void(std::int64_t)>& report)
      : grid_(grid),
        report_(report),
        queue_(static_cast<Index>(grid.length({-1, -1}, {grid.rows(), grid.cols()})) + 3) {}

  std::int64_t run(std::optional<Index> goal) {
    // Sources claim their surroundings before any cone waits, so that a crowd of them cannot flood the queue.
    if (grid_.sources().size() > 1) leave_sources([](const Cone&) {});
    leave_sources([&](const Cone& cone) { drop_beaten(cone, [&](const Cone& part) { wait(part); }); });

    while (!queue_.empty()) {
      const Cone cone = queue_.pop();
      if (goal && grid_[*goal].distance < static_cast<double>(queue_.clock())) break;
      if (cone.base != grid_[cone.origin].distance) continue;  // A shorter way to its corner was found.
      const Index until = cone.column + std::clamp(cone.column / 2, shortest_stride, longest_stride);
      drop_beaten(cone,
                  [&](const Cone& part) { advance(part, until, [&](const Cone& rest) { wait(rest); }); });
    }
    return visits_;
  }

 private:
  /// Columns covered in one turn. Running ahead of the clock risks only wasted work, never a wrong result.
  static constexpr std::int32_t shortest_stride = 4;
  static constexpr std::int32_t longest_stride = 16;
  static constexpr std::int64_t visits_a_report = 1 << 18;

  bool blocked(Index place) const { return grid_[place].is_obstacle(); }

  template <class Keep>
  void leave_sources(Keep keep) {
    for (const Index source : grid_.sources()) {
      for (const Octant& octant : grid_.octants()) {
        // A source on the octant's axis is nearer to all of it.
        if (grid_[source + octant.major].distance <= 0) continue;
        advance({source, 0, 0, diagonal, octant}, shortest_stride, keep);
      }
    }
  }

  /// A cone is due at the least distance that it can still give. A corner's first cone is therefore due a
  /// whole tick after the corner's own distance, which by then is final.
  void wait(const Cone& cone) {
    const double step = grid_.step_sizes(cone.octant).length(1, real(cone.low));
    queue_.push(static_cast<Index>(cone.base + (cone.column + 1) * step), cone);
  }

  /// Carries a cone to column `until` and hands what is left of it to `keep`.
  template <class Keep>
  void advance(Cone cone, Index until, Keep keep) {
    if (visits_ >= next_report_) {
      next_report_ = visits_ + visits_a_report;
      if (report_) report_(visits_);
    }
    if (cone.column == 0 && blocked(cone.origin + cone.octant.minor))
      cone.high = std::min<Slope>(cone.high, 0);
    for (;;) {
      while (cone.low <= cone.high && cone.column < until) cross_column(cone);
      if (cone.low <= cone.high) keep(cone);
      if (split_off_.empty()) return;
      cone = split_off_.back();
      split_off_.pop_back();
    }
  }

  void cross_column(Cone& cone) {
    const Index column = ++cone.column;
    const StepSizes sizes = grid_.step_sizes(cone.octant);
    // These are all the rows at which an obstacle could touch the cone. Its own pixels are among them.
    const Index first = std::max<Index>(round_up((cone.low + 1) * (column - 1)) - 1, 0);
    const Index last = round_up(cone.high * (column + 1));
    Index lit_first = round_up(cone.low * column);
    const Index lit_last = round_down((cone.high + 1) * column - 1);
    visits_ += last - first + 1;

    Index place = cone.origin + cone.octant.offset(column, first);
    for (Index row = first; row <= last; ++row, place += cone.octant.minor) {
      ChainGrid::Link& link = grid_[place];
      if (link.is_obstacle()) {
        Cone below = cone;
        below.high = std::min(cone.high, slope(row - 1, column + 1));
        if (below.low <= below.high) split_off_.push_back(below);
        cone.low = row + 1 >= column ? diagonal + 1 : std::max(cone.low, slope(row + 1, column - 1));
        if (cone.low > cone.high) return;
        lit_first = round_up(cone.low * column);
      } else if (row >= lit_first && row <= lit_last) {
        const double distance = cone.base + sizes.length(column, row);
        if (distance < link.distance) {
          link = {distance, cone.origin};
          bend_at(place, cone.octant, column, row);
        }
      }
    }
  }

  /// If the ray to (column, row) grazes a corner there, queues the corner's shadow: the directions between
  /// the ray, which its own cone carries on, and the obstacle's wall. No other turn is taut.
  void bend_at(Index place, const Octant& octant, Index column, Index row) {
    const auto is_corner = [&](Index one_way, Index other_way) {
      return blocked(place + one_way + other_way) && !blocked(place + one_way) && !blocked(place + other_way);
    };
    const auto shade = [&](const Octant& into, Slope low, Slope high) {
      const double base = grid_[place].distance;
      queue_.push(static_cast<Index>(base) + 1, {place, base, low, high, into});
    };
    const auto shade_upwards = [&](const Octant& side) {
      if (row < column) shade(side, slope(row, column) + 1, diagonal);
      shade(side.across_diagonal(), 0, diagonal - 1);
    };
    if (is_corner(-octant.major, octant.minor)) shade_upwards(octant);
    if (row == 0) {
      if (is_corner(-octant.major, -octant.minor)) shade_upwards(octant.across_axis());
    } else if (is_corner(octant.major, -octant.minor)) {
      shade(octant, 0, slope(row, column) - 1);
    }
  }

  /// Hands to `keep` each run of the cone's cross-section on which it may still be the shortest way.
  template <class Keep>
  void drop_beaten(const Cone& cone, Keep keep) {
    const Index column = cone.column;
    if (column == 0) return keep(cone);
    const Index first = round_down((cone.low + 1) * column);
    const Index last = round_up(cone.high * column);
    const Index start = cone.origin + cone.octant.offset(column, 0);
    const auto owns = [&](Index row) { return grid_[start + row * cone.octant.minor].next == cone.origin; };
    if (first >= last) {
      // A single ray, through a pixel. On a tie it can yield, since the pixel's owner goes on or bends there.
      if (owns(last)) keep(cone);
      return;
    }
    visits_ += last - first + 1;

    Index run_start = first;
    for (Index row = first; row <= last; ++row) {
      if (row < last && (owns(row) || owns(row + 1) || !is_beaten(cone, row))) continue;
      if (run_start < row) {
        Cone part = cone;
        if (run_start > first) part.low = slope(run_start, column);
        if (row < last) part.high = slope(row, column);
        keep(part);
      }
      run_start = row + 1;
    }
  }

  static double rounding(double distance) { return 1e-10 + 1e-13 * distance; }

  // [cones-beaten]
  /// Whether another path is shorter to every point of the cone between the pixels `row` and `row + 1`.
  bool is_beaten(const Cone& cone, Index row) {
    const Index column = cone.column;
    const StepSizes sizes = grid_.step_sizes(cone.octant);
    const Index lower = cone.origin + cone.octant.offset(column, row);
    const Index upper = lower + cone.octant.minor;
    const double at_lower = grid_[lower].distance;
    const double at_upper = grid_[upper].distance;

    // The cone covers the gap from `begin` to `end`, as shares of it.
    const double begin = std::max(0.0, real(cone.low * column - row * diagonal));
    const double end = std::min(1.0, real((cone.high + 1) * column - row * diagonal));
    const double base = cone.base - rounding(cone.base + static_cast<double>(column) * sizes.major);
    const double own_begin = base + sizes.length(column, static_cast<double>(row) + begin);
    const double own_end = base + sizes.length(column, static_cast<double>(row) + end);

    // One rival path goes to either pixel and walks along the gap.
    if (own_end > at_lower + end * sizes.minor || own_begin > at_upper + (1 - begin) * sizes.minor)
      return true;

    // A vertex that sees both pixels sees the whole gap, and its distance lies under its chord. Ours lies
    // at most `sag` under our own chord.
    const double width = (end - begin) * sizes.minor;
    const double sag = width * width / (8 * static_cast<double>(column) * sizes.major);
    const auto above_chord = [&](double from, double to) {
      return own_begin - sag > from + begin * (to - from) && own_end - sag > from + end * (to - from);
    };
    if (!above_chord(at_lower, at_upper)) return false;
    if (grid_[lower].next == grid_[upper].next) return true;
    if (!may_trace(column)) return false;
    const Index lower_vertex = grid_[lower].next;
    const Index upper_vertex = grid_[upper].next;
    return (above_chord(at_lower, straight(lower_vertex, upper)) && traced(lower_vertex, upper)) ||
           (above_chord(straight(upper_vertex, lower), at_upper) && traced(upper_vertex, lower));
  }
  // [/cones-beaten]

  /// Tracing a sight line costs its length, so a cone does it only each time that it has doubled its own.
  static bool may_trace(Index column) {
    const auto reached = static_cast<std::size_t>(column);
    return reached - std::bit_floor(reached) < longest_stride;
  }

  double straight(Index vertex, Index place) const {
    return grid_[vertex].distance + grid_.length(grid_.vertex_at(vertex), grid_.vertex_at(place));
  }

  bool traced(Index vertex, Index place) {
    visits_ += static_cast<Index>(grid_.length(grid_.vertex_at(vertex), grid_.vertex_at(place)));
    return in_sight(grid_, vertex, place);
  }

  ChainGrid& grid_;
  const std::function<void(std::int64_t)>& report_;
  BucketRing<Cone> queue_;
  std::vector<Cone> split_off_;
  std::int64_t visits_ = 0;
  std::int64_t next_report_ = 0;
};

}  // namespace

std::int64_t spread_cones(ChainGrid& grid, std::optional<Index> goal,
                          const std::function<void(std::int64_t)>& report) {
  return ConeSearch(grid, report).run(goal);
}

}  // namespace distmap::detail::geodesic
