#include <algorithm>
#include <cmath>

#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "roundness.hpp"

namespace distmap::paper14 {
namespace {

namespace colour = kit::colour;

Map distances_from_middle(const GridKind& grid, const kit::Period& period, Index reach) {
  const Mask picture = lone_site(grid, reach);
  Map map(picture.shape());
  sequence_distance(picture, map, NeighbourhoodSequence::from_period(period), {grid.lattice});
  return map;
}

kit::Drawing draw_disks(std::string title, const kit::Period& period) {
  constexpr Index radius = 28;
  const Map map = distances_from_middle(grid_named("square"), period, radius + 2);
  Array<kit::Colour> pixels(map.shape(), colour::white);
  for (Index place = 0; place < map.size(); ++place) {
    if (map[place] <= radius) pixels[place] = (map[place] + 6) / 7 % 2 == 0 ? colour::blue : colour::sky;
  }
  return kit::draw_pixels(std::move(title), pixels);
}

/// The points of a ball as beads, seen from one side. Each is lit by the way that its part of the surface
/// faces, which is away from its neighbours in the ball.
kit::Drawing draw_beads(std::string title, const GridKind& grid, const kit::Period& period) {
  const Index radius = grid.lattice == Lattice::cartesian ? 12 : 8;
  const Index reach = grid.lattice == Lattice::cartesian ? radius + 2 : 2 * radius + 2;
  const Map map = distances_from_middle(grid, period, reach);
  const detail::Neighbourhood primes = detail::prime_vectors(grid.lattice, 3);
  Steps points;
  Steps outwards;
  Index farthest = 0;
  detail::for_each_position(map.shape(), [&](const Position& cell) {
    if (map.at(cell) > radius || map.at(cell) + 2 < radius) return;
    Position outward{0, 0, 0};
    for (const detail::Neighbour& step : primes) {
      if (map.at(cell + step.offset) > radius) outward = outward + step.offset;
    }
    points.push_back(cell - Position::filled(3, reach));
    outwards.push_back(outward);
    farthest = std::max(farthest, detail::dot(points.back(), points.back()));
  });

  constexpr Index side = 200;
  const double scale = 0.49 * side / (std::sqrt(static_cast<double>(farthest)) + 1);
  const double bead = scale * (grid.lattice == Lattice::cartesian ? 0.75 : 1.05);
  const auto along = [](const Position& point, const Position& axis) {
    return static_cast<double>(detail::dot(point, axis)) /
           std::sqrt(static_cast<double>(detail::dot(axis, axis)));
  };
  Array<kit::Colour> pixels({side, side}, colour::white);
  Array<double> nearest({side, side}, -1e9);
  for (std::size_t number = 0; number < points.size(); ++number) {
    const double row = side / 2.0 + scale * along(points[number], {-29, 10, 4});
    const double col = side / 2.0 + scale * along(points[number], {0, -2, 5});
    const double depth = scale * along(points[number], {2, 5, 2});
    const Position& outward = outwards[number];
    const double light = along(outward, {6, 5, -1}) /
                         std::sqrt(std::max(1.0, static_cast<double>(detail::dot(outward, outward))));
    for (auto y = static_cast<Index>(row - bead); static_cast<double>(y) <= row + bead; ++y) {
      for (auto x = static_cast<Index>(col - bead); static_cast<double>(x) <= col + bead; ++x) {
        const double down = static_cast<double>(y) - row;
        const double across = static_cast<double>(x) - col;
        const double height = std::sqrt(std::max(0.0, bead * bead - down * down - across * across));
        if (height == 0 || depth + height <= nearest(y, x)) continue;
        nearest(y, x) = depth + height;
        // Few shades keep the file small.
        const double brightness = std::round(24 * (0.55 + 0.4 * light) * (0.55 + 0.45 * height / bead)) / 24;
        pixels(y, x) = kit::blend(0x00223a, 0xa8e0ff, brightness);
      }
    }
  }
  return kit::draw_pixels(std::move(title), pixels);
}

}  // namespace

void draw_balls(kit::Results& results) {
  kit::Figure plane{.width = 480};
  kit::Figure space{.columns = 4, .width = 520};
  for (const GridKind& grid : all_grids()) {
    const int largest = grid.largest_neighbourhood;
    const kit::Period mixed = largest == 3 ? kit::Period{1, 2, 3} : kit::Period{1, 2};
    for (const kit::Period& period :
         {kit::Period{1}, kit::Period{largest}, mixed, roundest_period(grid, grid.rank == 2 ? 7 : 4)}) {
      const std::string title = (grid.rank == 2 ? "" : grid.name + " ") + "(" + kit::spelt(period) + ")";
      kit::Drawing ball = grid.rank == 2 ? draw_disks(title, period) : draw_beads(title, grid, period);
      ball.framed = false;
      (grid.rank == 2 ? plane : space).panels.emplace_back(ball);
    }
  }
  results.figure("disks", plane);
  results.figure("balls", space);
}

}  // namespace distmap::paper14
