// Section 1: the constrained transforms that hold one number a pixel, and why vectors do not simply carry
// over.

#include <fmt/format.h>

#include <algorithm>

#include "classic/field/costs.hpp"
#include "experiments.hpp"
#include "kit/pictures/obstacle_maps.hpp"
#include "point_geometry.hpp"
#include "sketches.hpp"
#include "stepwise.hpp"

namespace distmap::paper03 {
namespace {

using namespace kit;
using detail::infinite_cost;

/// The obstacles are the blank cells of the printed Figure 11.
Scene figure_9() {
  return typed(
      {"........", "........", "..#.....", "..#.S...", "..#.....", "..####..", ".....#..", ".....#.."});
}

Drawing draw_steps(std::string title, const Scene& scene, const StepMap& map) {
  Drawing drawing = draw_scene(std::move(title), {scene.terrain});
  for (Index place = 0; place < map.costs.size(); ++place) {
    if (map.costs[place] == infinite_cost) continue;
    drawing.labels.push_back({point_of(scene.vertex(place)), std::to_string(map.costs[place])});
  }
  return drawing;
}

std::string as_text(const Array<std::int64_t>& costs) {
  std::string text;
  for (Index place = 0; place < costs.size(); ++place) {
    if (place > 0) text += place % costs.shape(1) == 0 ? " / " : " ";
    text += costs[place] == infinite_cost ? "#" : std::to_string(costs[place]);
  }
  return text;
}

void worked_example(Results& results) {
  const Scene scene = figure_9();
  const detail::Neighbourhood mask = detail::chessboard();
  const StepMap finished = by_parallel_iterations(scene, mask);
  const StepMap two_scans = by_raster_scans(scene, mask, 2);
  results.measure("03-chessboard.figure-11", as_text(finished.costs));
  results.measure("03-chessboard.figure-12", two_scans.costs != finished.costs);
  results.figure(
      "chessboard",
      {.panels = {draw_steps("one iteration", scene, by_parallel_iterations(scene, mask, 1)),
                  draw_steps("four iterations", scene, by_parallel_iterations(scene, mask, 4)),
                  draw_steps("finished", scene, finished), draw_steps("two raster scans", scene, two_scans)},
       .columns = 2,
       .width = 420});

  Figure vectors{.width = 460};
  std::int64_t first_crossing = 0;
  for (std::int64_t iteration = 1; iteration <= finished.rounds && first_crossing == 0; ++iteration) {
    Drawing drawing = draw_scene(fmt::format("iteration {}", iteration), scene);
    for (const auto& [pixel, source] : unrestricted_vectors(scene, iteration)) {
      const bool crosses =
          enters_a_pixel(scene.terrain, {2 * pixel.row, 2 * pixel.col}, {2 * source.row, 2 * source.col});
      if (crosses) first_crossing = iteration;
      drawing.lines.push_back(
          {{point_of(pixel), point_of(source)}, crosses ? Pen{colour::red, 2.5} : Pen{colour::blue}});
    }
    if (iteration > 1) vectors.panels.emplace_back(drawing);
  }
  results.measure("03-chessboard.figure-16", first_crossing);
  results.figure("unrestricted-vectors", vectors);
}

/// Upright walls that leave a gap at the bottom and the top in turn.
Scene meander(Index side) {
  Scene scene{Mask(Shape{side, side}, 1), {{0, 0}}};
  for (Index col = 1; col < side; col += 2) {
    for (Index row = 0; row < side; ++row) scene.terrain(row, col) = 0;
    scene.terrain(col % 4 == 1 ? side - 1 : 0, col) = 1;
  }
  return scene;
}

void meanders(Results& results) {
  Table table({"side", "longest path", "parallel iterations", "raster scans", "parallel visits",
               "raster visits", "contour visits"});
  Trials one_iteration_a_step;
  Trials one_scan_a_corridor;
  Trials one_visit_a_pixel;
  for (const Index side : {9, 17, 33, 65}) {
    const Scene scene = meander(side);
    const StepMap parallel = by_parallel_iterations(scene, detail::chessboard());
    const StepMap raster = by_raster_scans(scene, detail::chessboard());
    const StepMap contour = by_contour(scene, detail::chessboard());
    std::int64_t longest = 0;
    for (const std::int64_t cost : contour.costs)
      longest = cost == infinite_cost ? longest : std::max(longest, cost);
    table.add(
        {side, longest, parallel.rounds, raster.rounds, parallel.visits, raster.visits, contour.visits});
    one_iteration_a_step.record(parallel.rounds == longest);
    one_scan_a_corridor.record(raster.rounds >= (side + 1) / 2);
    one_visit_a_pixel.record(contour.visits == std::count(scene.terrain.begin(), scene.terrain.end(), 1));
  }
  results.table("meander", table);
  results.measure("03-chessboard.meander.parallel", one_iteration_a_step);
  results.measure("03-chessboard.meander.raster", one_scan_a_corridor);
  results.measure("03-chessboard.meander.contour", one_visit_a_pixel);

  Figure figure{.columns = 2, .width = 460};
  const Scene scene = meander(9);
  for (const int scans : {1, 2, 5}) {
    figure.panels.emplace_back(draw_steps(fmt::format("after scan {}", scans), scene,
                                          by_raster_scans(scene, detail::chessboard(), scans)));
  }
  results.figure("meander", figure);
}

void same_maps(Results& results) {
  Random random(303);
  Trials agree;
  for (int trial = 0; trial < 100; ++trial) {
    Scene scene{any_obstacle_map(24, random)};
    scene.sources = free_pixels(scene.terrain, 1 + trial % 3, random);
    for (const auto& mask : {detail::chessboard(), detail::chamfer_3_4()}) {
      const Array<std::int64_t> costs = by_contour(scene, mask).costs;
      agree.record(by_parallel_iterations(scene, mask).costs == costs &&
                   by_raster_scans(scene, mask).costs == costs);
    }
  }
  results.measure("03-chessboard.same-maps", agree);
}

/// The thickest straight wall that the mask gets through.
Index thickest_leak(const detail::Neighbourhood& mask) {
  constexpr Index thickest_tried = 8;
  for (Index thickness = 1; thickness <= thickest_tried; ++thickness) {
    const std::string row = "...." + std::string(thickness, '#') + "....";
    Scene scene = typed(std::vector(9, row));
    scene.sources = {{4, 0}};
    if (by_contour(scene, mask).costs(4, scene.cols() - 1) == infinite_cost) return thickness - 1;
  }
  return thickest_tried;
}

void draw_leaks(Results& results) {
  const auto panel = [](const char* title, const detail::Neighbourhood& mask, const char* row) {
    Scene scene = typed(std::vector<std::string>(5, row));
    scene.sources = {{2, 0}};
    return draw_steps(title, scene, by_contour(scene, mask));
  };
  results.figure("leaks", {.panels = {panel("3x3 mask", detail::chamfer_3_4(), "..#..."),
                                      panel("5x5 mask", detail::chamfer_5_7_11(), "..#..."),
                                      panel("7x7 mask", detail::chamfer_7x7(), "..##..")},
                           .width = 480});
}

}  // namespace

void chessboard(Results& results) {
  worked_example(results);
  meanders(results);
  same_maps(results);
  draw_leaks(results);
  results.measure("03-chessboard.leak.3x3", thickest_leak(detail::chamfer_3_4()));
  results.measure("03-chessboard.leak.5x5", thickest_leak(detail::chamfer_5_7_11()));
  results.measure("03-chessboard.leak.7x7", thickest_leak(detail::chamfer_7x7()));
}

}  // namespace distmap::paper03
