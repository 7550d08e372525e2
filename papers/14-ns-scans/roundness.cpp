#include "roundness.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

#include "experiments.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper14 {
namespace {

using detail::dot;

/// Takes the squares of the radii, divided once, so that equal ratios give equal errors.
double error_of(Index outer_squared, Index inner_squared) {
  const double ratio = std::sqrt(static_cast<double>(outer_squared) / static_cast<double>(inner_squared));
  return (ratio - 1) / (ratio + 1);
}

/// The point that lies farthest along a direction is the sum of each step's farthest.
Position farthest_point(const detail::Neighbourhood& primes, const kit::Period& steps,
                        const Position& direction) {
  Position sum = Position::filled(direction.rank(), 0);
  for (const int neighbourhood : steps) {
    Position best = Position::filled(direction.rank(), 0);
    for (const detail::Neighbour& step : primes) {
      if (step.weight <= neighbourhood && dot(step.offset, direction) > dot(best, direction))
        best = step.offset;
    }
    sum = sum + best;
  }
  return sum;
}

/// Compares that with the ball of one period, as a breadth-first search finds it.
void check_farthest_points(const GridKind& grid, kit::Trials& trials) {
  constexpr Index reach = 6;
  const detail::Neighbourhood primes = detail::prime_vectors(grid.lattice, grid.rank);
  for (const kit::Period& period : kit::all_periods(grid.largest_neighbourhood, 3)) {
    const Map map = kit::search_b_paths(lone_site(grid, reach), period, {grid.lattice});
    Steps ball;
    detail::for_each_position(map.shape(), [&](const Position& cell) {
      if (detail::on_lattice(grid.lattice, cell) && map.at(cell) <= period.size())
        ball.push_back(cell - Position::filled(grid.rank, reach));
    });
    detail::for_each_position(Shape::filled(grid.rank, 5), [&](const Position& direction) {
      Index height = 0;
      for (const Position& point : ball) height = std::max(height, dot(point, direction));
      trials.record(dot(farthest_point(primes, period, direction), direction) == height);
    });
  }
}

}  // namespace

double radial_error(const GridKind& grid, const kit::Period& steps) {
  const detail::Neighbourhood primes = detail::prime_vectors(grid.lattice, grid.rank);
  const auto farthest = [&](const Position& direction) { return farthest_point(primes, steps, direction); };
  // Up to symmetry, these directions find every corner, and every face lies across one of these normals.
  const Steps to_corners = grid.rank == 2 ? Steps{{2, 1}} : Steps{{4, 2, 1}, {4, 3, 2}};
  const Steps normals = grid.rank == 2 ? Steps{{1, 0}, {1, 1}} : Steps{{1, 0, 0}, {1, 1, 0}, {1, 1, 1}};
  double error = 0;
  for (const Position& direction : to_corners) {
    const Position corner = farthest(direction);
    for (const Position& normal : normals) {
      const Index height = dot(farthest(normal), normal);
      error = std::max(error, error_of(dot(corner, corner) * dot(normal, normal), height * height));
    }
  }
  return error;
}

double measured_radial_error(const GridKind& grid, const kit::Period& period) {
  const Index reach = grid.rank == 2 ? 400 : 64;
  Position point = Position::filled(grid.rank, 0);
  const Mask picture = kit::with_sites(Shape::filled(grid.rank, reach + 1), {point});
  Map map(picture.shape());
  sequence_distance(picture, map, NeighbourhoodSequence::from_period(period), {grid.lattice});
  point[0] = reach;
  const Index radius = (map.at(point) - 1) / std::ssize(period) * std::ssize(period);
  Index outer = 0;
  Index inner = std::numeric_limits<Index>::max();
  detail::for_each_position(map.shape(), [&](const Position& at) {
    if (map.at(at) == radius) outer = std::max(outer, dot(at, at));
    if (map.at(at) > radius) inner = std::min(inner, dot(at, at));
  });
  return error_of(outer, inner);
}

kit::Period roundest_period(const GridKind& grid, int length) {
  std::map<kit::Period, double> by_terms;
  const auto error = [&](kit::Period steps) {
    std::sort(steps.begin(), steps.end());
    const auto known = by_terms.find(steps);
    return known != by_terms.end() ? known->second : by_terms[steps] = radial_error(grid, steps);
  };
  kit::Period best;
  std::pair<double, double> least{1, 0};
  for (const kit::Period& period : kit::all_periods(grid.largest_neighbourhood, length)) {
    if (std::ssize(period) != length) continue;
    std::pair<double, double> errors{error(period), 0};
    for (int steps = 1; steps < length; ++steps)
      errors.second += error({period.begin(), period.begin() + steps});
    if (errors < least) {
      least = errors;
      best = period;
    }
  }
  return best;
}

void find_roundest(kit::Results& results) {
  kit::Table table({"grid", "period", "sequence", "per_cent_error", "on_a_finite_ball"});
  kit::Trials farthest_points;
  for (const GridKind& grid : all_grids()) {
    check_farthest_points(grid, farthest_points);
    for (int length = 1; length <= 8; ++length) {
      const kit::Period period = roundest_period(grid, length);
      table.add({grid.name, length, kit::spelt(period), kit::fixed(100 * radial_error(grid, period), 2),
                 kit::fixed(100 * measured_radial_error(grid, period), 1)});
    }
  }
  results.measure("14-directions.polytope", farthest_points);
  results.table("roundest", table);
}

}  // namespace distmap::paper14
