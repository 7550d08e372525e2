#include "skeleton/bumps.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>

#include "skeleton/firm.hpp"

namespace distmap::detail::thinning {
namespace {

/// The least radius, in pixels, that a slope must gain. A shorter one cannot be told from the way into a
/// corner, and its link costs little.
constexpr double least_rise = 3;

/// A pixel and the radius of its disk.
struct Spot {
  Index row = 0;
  Index col = 0;
  double radius = 0;
};

Spot spot_at(const MarkedMap& map, Index place) {
  return {place / map.stride() - 1, place % map.stride() - 1, std::sqrt(map.heights()[place])};
}

double way_between(const Spot& one, const Spot& other) {
  const auto down = static_cast<double>(one.row - other.row);
  const auto right = static_cast<double>(one.col - other.col);
  return std::sqrt(down * down + right * right);
}

double reach_beyond(const Spot& cover, const Spot& disk) {
  return way_between(cover, disk) + disk.radius - cover.radius;
}

/// A direction, or zero.
struct Heading {
  double down = 0;
  double right = 0;
};

/// A unit vector, from the heights `span` away on each side, or at the frame. On a ridge, this points along
/// it.
Heading uphill(const MarkedMap& map, const Spot& at, Index span) {
  const auto height = [&](Index row, Index col) -> double {
    return map.heights()[map.place_of(std::clamp<Index>(row, 0, map.rows() - 1),
                                      std::clamp<Index>(col, 0, map.cols() - 1))];
  };
  const double down = height(at.row + span, at.col) - height(at.row - span, at.col);
  const double right = height(at.row, at.col + span) - height(at.row, at.col - span);
  if (down == 0 && right == 0) return {};
  const double scale = 1 / std::sqrt(down * down + right * right);
  return {down * scale, right * scale};
}

/// Outside the picture the radius is 0.
Spot spot_ahead(const MarkedMap& map, const Spot& from, const Heading& heading, double way) {
  const auto rounded = [](double value) { return static_cast<Index>(value + std::copysign(0.5, value)); };
  const Index row = from.row + rounded(heading.down * way);
  const Index col = from.col + rounded(heading.right * way);
  const bool is_inside = row >= 0 && row < map.rows() && col >= 0 && col < map.cols();
  map.advance();
  return {row, col, is_inside ? std::sqrt(map.heights()[map.place_of(row, col)]) : 0};
}

/// Strides uphill from `foot` for as long as the radius gains half of the way. Returns the top, unless the
/// foot's disk sticks out of one on the way by more than `limit`.
std::optional<Spot> top_of_slope(const MarkedMap& map, const Spot& foot, double limit) {
  Spot at = foot;
  Heading heading = uphill(map, at, 1);
  bool has_overshot = false;
  for (double stride = 2; stride >= 1;) {
    const Spot next = spot_ahead(map, at, heading, stride);
    const bool is_steep = next.radius - at.radius >= stride / 2;
    if (is_steep && reach_beyond(next, foot) <= limit) {
      at = next;
      heading = uphill(map, at, 1);
      // A stride within the disk cannot leap a gap in the object.
      if (!has_overshot && 2 * stride <= at.radius) stride *= 2;
    } else {
      if (is_steep && stride == 1) return std::nullopt;
      has_overshot = true;
      stride /= 2;
    }
  }
  return at;
}

/// Of the disks straight downhill from `tip`, the one that sticks out of it the most.
Spot furthest_downhill(const MarkedMap& map, const Spot& tip) {
  // A wide span sees both sides of the ridge, though the tip may lie a pixel off it.
  const Heading heading = uphill(map, tip, static_cast<Index>(tip.radius / 2));
  Spot furthest = tip;
  // A corner that is further off is sharp enough for anchors of its own.
  for (double way = 1; way <= std::numbers::sqrt2 * tip.radius; ++way) {
    const Spot next = spot_ahead(map, tip, heading, -way);
    if (next.radius == 0) break;
    if (reach_beyond(tip, next) > reach_beyond(tip, furthest)) furthest = next;
  }
  return furthest;
}

/// Of those that bear a `wanted` mark, or of all if that is `cleared`.
Index highest_neighbour(const MarkedMap& map, Index place, Mark wanted) {
  Index best = place;
  Height highest = 0;
  for (const Index step : map.steps()) {
    const bool counts = wanted == cleared || (map.marks()[place + step] & wanted) != 0;
    const Height height = counts ? map.heights()[place + step] : 0;
    best = height > highest ? place + step : best;
    highest = std::max(highest, height);
  }
  return best;
}

bool has_higher_anchor(const MarkedMap& map, Index place) {
  return map.heights()[highest_neighbour(map, place, anchor)] > map.heights()[place];
}

/// Makes anchors of the pixels uphill, as far as the next anchor or the top.
void anchor_uphill(MarkedMap& map, Index place) {
  // Wide enough to even out the steps of the outline, and to lead along a ridge and not to and fro across it.
  constexpr Index span = 4;
  Spot at = spot_at(map, place);
  Heading left_over;
  while (!has_higher_anchor(map, place)) {
    const Heading heading = uphill(map, at, span);
    const double longer = std::max(std::abs(heading.down), std::abs(heading.right));
    if (longer == 0) return;
    const Heading step{heading.down / longer + left_over.down, heading.right / longer + left_over.right};
    const Spot next = spot_ahead(map, at, step, 1);
    if (next.radius <= at.radius) return;
    left_over = {step.down - static_cast<double>(next.row - at.row),
                 step.right - static_cast<double>(next.col - at.col)};
    at = next;
    place = map.place_of(at.row, at.col);
    map.marks()[place] = anchor;
  }
}

}  // namespace

void join_steep_anchors(MarkedMap& map, Height lowest) {
  std::vector<Index> loose_ends;
  map.for_each_marked(anchor, [&](Index place) {
    const Height* const centre = map.heights() + place;
    if (*centre <= lowest) return;
    const bool is_firm = rises_gently(*centre, highest_beside(centre, map.stride()), 1, steepest) &&
                         rises_gently(*centre, highest_diagonal(centre, map.stride()), 2, steepest);
    if (!is_firm && !has_higher_anchor(map, place)) loose_ends.push_back(place);
  });
  for (const Index place : loose_ends) anchor_uphill(map, place);
}

std::vector<StandIn> clear_slight_anchors(MarkedMap& map, const Tolerance& tolerance) {
  std::vector<StandIn> stand_ins;
  map.for_each_marked(anchor, [&](Index place) {
    const Height* const centre = map.heights() + place;
    if (*centre > tolerance.most * tolerance.most) return;
    // Nothing rises from the middle of a stroke.
    const Index stride = map.stride();
    if (std::max({centre[-stride - 1], centre[1 - stride], centre[stride - 1], centre[stride + 1]}) <=
        *centre)
      return;
    const Spot foot = spot_at(map, place);
    const std::optional<Spot> top = top_of_slope(map, foot, first_share * tolerance.most);
    if (!top) return;
    const double taper = top->radius - foot.radius;
    const double reach = reach_beyond(*top, foot);
    if (taper < least_rise || reach > least_gain_of_a_corner * way_between(*top, foot)) return;
    if (reach > first_share * tolerance.for_taper(taper)) return;
    map.marks()[place] = cleared;
    stand_ins.push_back({.pixel = map.place_of(top->row, top->col), .dropped = place});
  });
  return stand_ins;
}

void settle_on_skeleton(const MarkedMap& map, std::vector<StandIn>& stand_ins) {
  for (StandIn& stand_in : stand_ins) {
    for (Index& at = stand_in.pixel; map.marks()[at] == cleared;) {
      const bool is_beside = map.marked_around(at) != 0;
      const Index next = highest_neighbour(map, at, is_beside ? any_mark : cleared);
      if (!is_beside && map.heights()[next] <= map.heights()[at]) break;
      at = next;
      map.advance();
    }
  }
  std::erase_if(stand_ins, [&](const StandIn& stand_in) { return map.marks()[stand_in.pixel] == cleared; });
}

void add_blunt_tips(const MarkedMap& map, const std::vector<Index>& ends, std::vector<StandIn>& stand_ins) {
  for (const Index end : ends) {
    // Such an end touches the outline, or all but.
    if (map.heights()[end] <= 4) continue;
    const Spot furthest = furthest_downhill(map, spot_at(map, end));
    const Index place = map.place_of(furthest.row, furthest.col);
    if (place != end) stand_ins.push_back({.pixel = end, .dropped = place});
  }
}

}  // namespace distmap::detail::thinning
