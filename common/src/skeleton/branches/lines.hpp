#pragma once

#include <distmap/view.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <vector>

#include "core/grid.hpp"
#include "skeleton/pace.hpp"

namespace distmap::detail::thinning {

/// Indices along up to three axes.
using Point = std::array<std::int32_t, 3>;

inline Point moved(const Point& one, const Point& other) {
  return {one[0] + other[0], one[1] + other[1], one[2] + other[2]};
}

/// A bit for each of a pixel's steps.
using StepSet = std::uint32_t;

/// Unlike std::has_single_bit, this calls no function where the processor may lack a count of bits.
constexpr bool is_single(StepSet steps) { return steps != 0 && (steps & (steps - 1)) == 0; }

/// From a pixel to one of its neighbours.
struct Step {
  Index delta = 0;
  Point offset{};
  int axes = 0;      ///< Along how many it moves.
  StepSet back = 0;  ///< The opposite step.
};

/// A thin skeleton, flat or in a volume, as the cutting of branches sees it.
class Lines {
 public:
  Lines(const Lines&) = delete;
  Lines& operator=(const Lines&) = delete;
  virtual ~Lines() = default;

  const Grid& grid() const { return grid_; }
  /// The lowest of a set.
  const Step& step(StepSet steps) const { return steps_[std::countr_zero(steps)]; }
  Pace& pace() const { return pace_; }

  Point point_of(Index place) const;
  double largest_step() const { return std::max({spacing_[0], spacing_[1], spacing_[2]}); }
  /// In units of the smallest step, like all lengths here.
  double gap(const Point& one, const Point& other) const {
    const auto along = [&](int axis) { return (one[axis] - other[axis]) * spacing_[axis]; };
    return std::sqrt(along(0) * along(0) + along(1) * along(1) + along(2) * along(2));
  }

  virtual bool holds(Index place) const = 0;
  virtual StepSet around(Index place) const = 0;
  /// Of the disk or ball that a pixel of the picture stands for. Background has 0.
  virtual double radius(Index place) const = 0;
  /// Whether a pixel with these neighbours is neither needed nor an end.
  virtual bool is_spare(StepSet neighbours) const = 0;
  /// The pixels with exactly one neighbour.
  virtual std::vector<Index> free_ends() const = 0;

  /// Asks for the memory round a place that will soon be walked from.
  virtual void prefetch(Index /*place*/) const {}

  virtual void insert(Index place) = 0;
  virtual void clear(Index place) = 0;
  /// Makes the skeleton thin again after a branch was cleared up to `place`.
  virtual void tidy(Index place) = 0;

  bool is_free_end(Index place) const { return holds(place) && is_single(around(place)); }

 protected:
  /// `offsets` gives the step of each bit. `spacing` is in units of the smallest step, or empty.
  Lines(const Grid& grid, const std::vector<Position>& offsets, const std::vector<double>& spacing,
        Pace& pace);

 private:
  const Grid& grid_;
  std::vector<Step> steps_;
  std::array<double, 3> spacing_{1, 1, 1};
  Pace& pace_;
};

/// A walk along a line from its free end.
class Walk {
 public:
  Walk(const Lines& lines, Index end)
      : lines_(lines),
        place_(end),
        point_(lines.point_of(end)),
        ahead_(lines.is_free_end(end) ? lines.around(end) : 0) {}

  Index place() const { return place_; }
  const Point& point() const { return point_; }

  StepSet ahead() const { return ahead_; }
  bool can_go_on() const { return is_single(ahead_); }
  bool is_at_junction() const { return ahead_ != 0 && !can_go_on(); }

  const Step& go_on() {
    const Step& step = lines_.step(ahead_);
    place_ += step.delta;
    point_ = moved(point_, step.offset);
    ahead_ = lines_.around(place_) & ~step.back;
    lines_.pace().advance();
    return step;
  }

 private:
  const Lines& lines_;
  Index place_;
  Point point_;
  StepSet ahead_;
};

}  // namespace distmap::detail::thinning
