// Section 7.3: Voronoi diagrams and sketch completion, two uses of a map that knows each pixel's site.
#include <algorithm>
#include <cmath>
#include <map>

#include "classic/field/vector_field.hpp"
#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"
#include "core/positions.hpp"
#include "ellipse.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/oracles/topology.hpp"
#include "kit/pictures/pictures.hpp"
#include "maps.hpp"
#include "nine_metrics.hpp"

namespace distmap::paper00 {
namespace {

using namespace detail;
using CountedPlane = VectorField<2, Lengths::multiplied, Counted>;

kit::Drawing voronoi(kit::Results& results) {
  const Shape shape{96, 96};
  const std::vector<Position> sites{{18, 25}, {30, 74}, {60, 42}, {80, 80}};
  const Mask picture = kit::with_sites(shape, sites);
  const Array<int> owners = owners_by_8ssed(picture, sites);
  const auto truth = kit::brute_force_squared(picture);
  kit::Trials trials;
  for_each_position(shape, [&](const Position& pixel) {
    const Position& site = sites.at(std::max(owners.at(pixel), 0));
    trials.record(kit::squared_length({pixel[0] - site[0], pixel[1] - site[1]}) == truth.at(pixel));
  });
  results.measure("00-applications.voronoi.cells", trials);

  const auto tests = [](const Mask& each) {
    return static_cast<double>(Scanner<CountedPlane>(plan_8ssed()).run(each).counter().tests);
  };
  results.measure("00-applications.voronoi.cost", tests(kit::random_points(shape, 0.1, 7)) / tests(picture));
  return draw_cells("Voronoi cells", owners, sites);
}

/// The visible parts of an edge: as sites, the pixels on its inner side and those on its outer side.
struct Sketch {
  Mask inner;
  Mask outer;
};

/// Of every `period` arcs, two are lost.
Sketch sketch_of(const Mask& object, int period, int shift) {
  const auto to_inside = true_map(object);
  const auto to_outside = true_map(kit::inverted(object));
  Sketch sketch{Mask(object.shape(), 1), Mask(object.shape(), 1)};
  for_each_position(object.shape(), [&](const Position& pixel) {
    if ((arc_of(pixel, 30) + shift) % period < 2) return;
    if (to_outside.at(pixel) == 1 || to_outside.at(pixel) == 2) sketch.inner.at(pixel) = 0;
    if (to_inside.at(pixel) == 1 || to_inside.at(pixel) == 2) sketch.outer.at(pixel) = 0;
  });
  return sketch;
}

// [complete]
/// The object is whatever lies nearer to the inner side. A tie counts as half.
Array<double> completed(const Sketch& sketch, const Metric& metric) {
  const Array<double> to_inner = metric.distances(sketch.inner);
  Array<double> shares = metric.distances(sketch.outer);
  std::transform(to_inner.begin(), to_inner.end(), shares.begin(), shares.begin(),
                 [](double inner, double outer) { return inner < outer    ? 1
                                                         : inner == outer ? 0.5
                                                                          : 0; });
  return shares;
}
// [/complete]

/// One piece with no hole, which has not leaked through a gap to the picture's border.
bool is_one_closed_object(const Array<double>& shares) {
  Mask object(shares.shape());
  bool leaks = false;
  for_each_position(shares.shape(), [&](const Position& pixel) {
    object.at(pixel) = shares.at(pixel) > 0 ? 1 : 0;
    for (const int axis : {0, 1})
      leaks = leaks || (object.at(pixel) == 1 && (pixel[axis] == 0 || pixel[axis] == shares.shape(axis) - 1));
  });
  return !leaks && kit::topology_of(object) == kit::Topology{.components = 1, .holes = 0};
}

kit::Drawing sketch_completion(kit::Results& results) {
  constexpr int period = 5;
  const Mask object = ellipse();
  const auto area = static_cast<double>(std::count(object.begin(), object.end(), 0));
  kit::Table table({"metric", "least_wrong", "most_wrong"});
  std::map<std::string, double> mean;
  kit::Trials closed;
  for (const char* name : {"city block", "chessboard", "chamfer 3-4", "8ssed"}) {
    kit::Range wrong = empty_range;
    for (int shift = 0; shift < period; ++shift) {
      const Array<double> shares = completed(sketch_of(object, period, shift), metric_named(name));
      double pixels = 0;
      for (Index place = 0; place < object.size(); ++place)
        pixels += std::abs(1 - object[place] - shares[place]);
      widen(wrong, 100 * pixels / area);
      if (std::string(name) == "8ssed") closed.record(is_one_closed_object(shares));
      mean[name] += pixels / period;
    }
    table.add({name, kit::fixed(wrong.low, 1) + '%', kit::fixed(wrong.high, 1) + '%'});
  }
  results.table("sketch", table);
  results.measure("00-applications.sketch.completes", closed);
  results.measure("00-applications.sketch.metric",
                  mean["8ssed"] / std::min(mean["city block"], mean["chessboard"]));

  const Sketch sketch = sketch_of(object, period, 0);
  const Array<double> shares = completed(sketch, metric_named("8ssed"));
  Array<kit::Colour> pixels(object.shape());
  for (Index place = 0; place < object.size(); ++place) {
    pixels[place] = kit::blend(kit::colour::white, kit::tint(kit::colour::sky), shares[place]);
    if (sketch.inner[place] == 0) pixels[place] = kit::colour::blue;
    if (sketch.outer[place] == 0) pixels[place] = kit::colour::ink;
  }
  return kit::draw_pixels("a sketch completed", std::move(pixels));
}

}  // namespace

void applications(kit::Results& results) {
  kit::Figure figure{.width = 480};
  figure.panels.emplace_back(voronoi(results));
  figure.panels.emplace_back(sketch_completion(results));
  results.figure("applications", figure);
}

}  // namespace distmap::paper00
