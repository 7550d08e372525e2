#include "skeleton/volume/flares.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <vector>

#include "skeleton/branches/least_first.hpp"

namespace distmap::detail::thinning {
namespace {

/// Behind a right-angled corner, half the width equals the distance from the corner. A limb has less than
/// this.
constexpr double least_flare = 0.75;

/// The cosines of the eight directions in which a cross-section is measured. They are written out, since
/// std::cos may differ between systems.
constexpr std::array<double, 8> cosines{1, 0.92388, 0.70711, 0.38268, 0, -0.38268, -0.70711, -0.92388};
constexpr std::array<double, 8> sines{0, 0.38268, 0.70711, 0.92388, 1, 0.92388, 0.70711, 0.38268};

/// A line's direction is taken between the voxels so many steps before and after.
constexpr Index span = 3;

/// Cross-sections lie further apart as they grow, so that all together cost no more than a few of the widest.
Index next_section(Index at) { return at + 1 + at / 16; }

using Direction = std::array<double, 3>;

Direction unit_cross_product(const Direction& one, const Direction& other) {
  Direction product{one[1] * other[2] - one[2] * other[1], one[2] * other[0] - one[0] * other[2],
                    one[0] * other[1] - one[1] * other[0]};
  const double length =
      std::sqrt(product[0] * product[0] + product[1] * product[1] + product[2] * product[2]);
  for (double& part : product) part /= length;
  return product;
}

class FlareCutter {
 public:
  FlareCutter(const Volume& volume, VolumeLines& lines) : volume_(volume), lines_(lines) {}

  void run() {
    const auto measure = [&](Index end) {
      return trace(end) ? std::optional(lines_.gap(points_.front(), points_.back())) : std::nullopt;
    };
    const auto cut = [&] {
      const Index length = std::ssize(places_) - 1;
      for (Index at = 0; at < length; at = next_section(at)) {
        if (half_width(at, needed_to_flare(at)) < needed_to_flare(at)) return false;
      }
      clear_up_to(length);
      lines_.tidy(places_[length - 1]);
      return true;
    };
    while (cut_least_first(lines_.free_ends(), measure, cut)) continue;
    for (const Index end : lines_.free_ends()) take_back(end);
  }

 private:
  /// Lists a line from its free end up to and with its junction, and returns whether it has one.
  bool trace(Index end) {
    places_.clear();
    points_.clear();
    for (Walk walk(lines_, end);; walk.go_on()) {
      places_.push_back(walk.place());
      points_.push_back(walk.point());
      if (!walk.can_go_on()) return walk.is_at_junction();
    }
  }

  void clear_up_to(Index length) {
    for (Index at = 0; at < length; ++at) lines_.clear(places_[at]);
  }

  double from_tip(Index at) const { return lines_.gap(points_[at], points_[0]); }

  /// The tip's ball touches the outline half a step before the background's centres.
  double needed_to_flare(Index at) const {
    return least_flare * (from_tip(at) + lines_.radius(places_[0]) - 0.5);
  }

  /// Ends the line where the object has stopped flaring.
  void take_back(Index end) {
    trace(end);
    Index best = 0;
    double most_gain = 1.5 * lines_.largest_step();
    for (Index at = 1; at + 1 < std::ssize(places_); at = next_section(at)) {
      const double width = half_width(at, from_tip(at) + lines_.radius(end));
      if (width < needed_to_flare(at)) break;
      const double gain = width - lines_.radius(end) - from_tip(at) / 2;
      if (gain <= most_gain) continue;
      most_gain = gain;
      best = at;
    }
    // The cross-section turns with the line a little before the line does.
    if (best > 0)
      clear_up_to(std::max<Index>(best, std::min<Index>(best + span - 1, std::ssize(places_) - 2)));
  }

  /// Half the longest chord across the line, but no more than `enough`.
  double half_width(Index at, double enough) const {
    const Point& before = points_[std::max<Index>(at - span, 0)];
    const Point& after = points_[std::min<Index>(at + span, std::ssize(points_) - 1)];
    Direction along{};
    int flattest = 0;
    for (int axis = 0; axis < 3; ++axis) {
      along[axis] = (after[axis] - before[axis]) * volume_.spacing()[axis];
      if (std::abs(along[axis]) < std::abs(along[flattest])) flattest = axis;
    }
    Direction aside{};
    aside[flattest] = 1;
    const Direction first = unit_cross_product(along, aside);
    const Direction second = unit_cross_product(along, first);
    double longest = 0;
    for (int turn = 0; turn < 8 && longest < 2 * enough; ++turn) {
      Direction across{};
      for (int axis = 0; axis < 3; ++axis)
        across[axis] = cosines[turn] * first[axis] + sines[turn] * second[axis];
      const double one_way = ray(places_[at], points_[at], across, 2 * enough);
      for (double& part : across) part = -part;
      longest = std::max(longest, one_way + ray(places_[at], points_[at], across, 2 * enough - one_way));
    }
    return std::min(longest / 2, enough);
  }

  /// How far the object goes from a voxel in one direction, but not much more than `enough`.
  double ray(Index place, const Point& start, Direction direction, double enough) const {
    const Grid& grid = volume_.grid();
    // Each stride moves one voxel along the axis that the ray crosses fastest.
    double fastest = 0;
    for (int axis = 0; axis < 3; ++axis) {
      direction[axis] /= volume_.spacing()[axis];
      fastest = std::max(fastest, std::abs(direction[axis]));
    }
    for (double strides = 1;; ++strides) {
      lines_.pace().advance();
      const double gone = (strides - 0.5) / fastest;
      if (gone >= enough) return gone;
      Index reached = place;
      for (int axis = 0; axis < 3; ++axis) {
        const double exact = strides * direction[axis] / fastest;
        const auto offset = static_cast<Index>(exact + std::copysign(0.5, exact));
        if (start[axis] + offset < 0 || start[axis] + offset >= grid.shape()[axis]) return gone;
        reached += offset * grid.stride(axis);
      }
      if (volume_.time(reached) == 0) return gone;
    }
  }

  const Volume& volume_;
  VolumeLines& lines_;
  std::vector<Index> places_;
  std::vector<Point> points_;
};

}  // namespace

void drop_flaring_branches(const Volume& volume, VolumeLines& lines) { FlareCutter(volume, lines).run(); }

}  // namespace distmap::detail::thinning
