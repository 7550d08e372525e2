// Section 5: how the work of brute force, parallel, raster and pyramid transforms grows, by counting.
#include <algorithm>
#include <cmath>

#include "classic/field/vector_field.hpp"
#include "classic/parallel/engine.hpp"
#include "classic/scan/any_rank_plans.hpp"
#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"
#include "core/positions.hpp"
#include "experiments.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/timing/timing.hpp"
#include "maps.hpp"
#include "pyramid.hpp"

namespace distmap::paper00 {
namespace {

using namespace detail;
using Field = VectorField<3, Lengths::multiplied, Counted>;

/// A map, and the number of candidates that were tried for it.
struct Work {
  Array<std::int64_t> map;
  std::int64_t tests = 0;
};

Work brute_force(const Mask& picture) {
  const std::vector<Position> sites = sites_of(picture);
  Work work{Array<std::int64_t>(picture.shape(), infinite_cost)};
  for_each_position(picture.shape(), [&](const Position& pixel) {
    std::int64_t& best = work.map.at(pixel);
    for (const Position& site : sites) {
      std::int64_t squared = 0;
      for (int axis = 0; axis < pixel.rank(); ++axis) {
        squared += (pixel[axis] - site[axis]) * (pixel[axis] - site[axis]);
      }
      best = std::min(best, squared);
      ++work.tests;
    }
  });
  return work;
}

Work work_in(Field& field) { return {costs_of(field), field.counter().tests}; }

Work in_parallel(const Mask& picture) {
  return work_in(ParallelMachine<Field>(yamada_schedule(picture.rank())).run(picture));
}

Work by_scans(const Mask& picture) {
  return work_in(Scanner<Field>(picture.rank() == 2 ? plan_8ssed() : plan_four_scan()).run(picture));
}

void on_a_pyramid(kit::Results& results) {
  const Shape shape{256, 256};
  const std::vector<Mask> pictures{kit::random_points(shape, 0.01, 1),
                                   kit::sloping_line(shape[0], shape[1], 0.4), kit::inscribed_ball(shape),
                                   kit::blobs(shape, 0.5, 12, 1)};
  kit::Table table(
      {"exchanges", "steps,_side_64", "steps,_side_128", "steps,_side_256", "largest_relative_error"});
  kit::Trials evenly;
  kit::Trials better;
  double previous = 0;
  for (const int exchanges : {1, 2, 4}) {
    const int small = pyramid_transform(kit::inscribed_ball({64, 64}), exchanges).steps;
    const int medium = pyramid_transform(kit::inscribed_ball({128, 128}), exchanges).steps;
    int large = 0;
    double share = 0;
    for (const Mask& picture : pictures) {
      const PyramidMap map = pyramid_transform(picture, exchanges);
      const auto truth = true_map(picture);
      large = std::max(large, map.steps);
      for (Index place = 0; place < picture.size(); ++place) {
        if (truth[place] > 0)
          share = std::max(share, std::sqrt(map.squared[place]) / std::sqrt(truth[place]) - 1);
      }
    }
    table.add({exchanges, small, medium, large, kit::fixed(100 * share, 1) + '%'});
    evenly.record(large - medium == medium - small);
    if (exchanges > 1) better.record(share < previous);
    previous = share;
  }
  results.table("pyramid", table);
  results.measure("00-pyramid.steps", evenly);
  results.measure("00-pyramid.error", better);
}

}  // namespace

void cost(kit::Results& results) {
  struct Algorithm {
    std::string name;
    Work (*run)(const Mask&);
    std::vector<Index> sides_2d;
    std::vector<Index> sides_3d;
  };
  kit::Figure figure{.columns = 1, .width = 440};
  kit::Trials right;
  for (const int rank : {2, 3}) {
    kit::Plot plot{"candidates tried in " + std::to_string(rank) + "-D", "side N", "", true, true};
    for (const Algorithm& algorithm :
         {Algorithm{"brute-force", brute_force, {16, 32, 64, 96}, {4, 8, 12, 20}},
          Algorithm{"parallel", in_parallel, {16, 32, 64, 160}, {4, 8, 20, 40}},
          Algorithm{"raster", by_scans, {16, 32, 64, 160}, {4, 8, 20, 40}}}) {
      kit::Series series{.name = algorithm.name};
      for (const Index side : rank == 2 ? algorithm.sides_2d : algorithm.sides_3d) {
        const Mask picture = kit::half_filled(Shape::filled(rank, side));
        const Work work = algorithm.run(picture);
        right.record(work.map == true_map(picture));
        series.x.push_back(static_cast<double>(side));
        series.y.push_back(static_cast<double>(work.tests));
      }
      results.measure("00-parallel.cost." + algorithm.name + '.' + std::to_string(rank) + "d",
                      kit::growth_exponent(series.x, series.y));
      plot.series.push_back(std::move(series));
    }
    figure.panels.emplace_back(std::move(plot));
  }
  results.figure("cost", figure);
  results.measure("00-parallel.cost.maps", right);
  on_a_pyramid(results);
}

}  // namespace distmap::paper00
