// Section 6: obstacles as points.

#include <algorithm>
#include <cmath>

#include "experiments.hpp"
#include "kit/oracles/path_oracle.hpp"
#include "kit/pictures/obstacle_maps.hpp"
#include "kit/timing/timing.hpp"
#include "point_geometry.hpp"
#include "score.hpp"
#include "sketches.hpp"
#include "stepwise.hpp"

namespace distmap::paper03 {
namespace {

using namespace kit;

/// The true shortest paths in this geometry. They turn on the obstacle points themselves.
Chains taut_paths(const Scene& scene) {
  return transform(Version::exact, {inner_obstacles(scene.terrain), scene.sources});
}

/// Between every two pixels, the shortest legal chain that turns only at free pixels (Floyd and Warshall).
Array<double> best_free_chains(const Scene& scene) {
  const Index size = scene.terrain.size();
  Array<double> lengths(Shape{size, size}, ChainGrid::unreached);
  for (Index from = 0; from < size; ++from) {
    for (Index to = 0; to < size; ++to) {
      const Vertex a = scene.vertex(from);
      const Vertex b = scene.vertex(to);
      if (scene.terrain[from] == 0 || scene.terrain[to] == 0 || crosses_wall(scene.terrain, a, b)) continue;
      lengths(from, to) = detail::geodesic::StepSizes{}.length(a.row - b.row, a.col - b.col);
    }
  }
  for (Index via = 0; via < size; ++via) {
    for (Index from = 0; from < size; ++from) {
      const double so_far = lengths(from, via);
      const double* onward = &lengths(via, 0);
      double* known = &lengths(from, 0);
      for (Index to = 0; to < size; ++to) known[to] = std::min(known[to], so_far + onward[to]);
    }
  }
  return lengths;
}

/// The chain that `best_free_chains` found, with the longest links that will do.
Path best_free_chain(const Scene& scene, const Array<double>& lengths, Index from, Index to) {
  Path path{lengths(from, to), {scene.vertex(from)}};
  while (from != to) {
    Index best = from;
    for (Index next = 0; next < scene.terrain.size(); ++next) {
      if (lengths(from, next) + lengths(next, to) > lengths(from, to) + same_length) continue;
      if (crosses_wall(scene.terrain, scene.vertex(from), scene.vertex(next))) continue;
      if (lengths(from, next) > lengths(from, best)) best = next;
    }
    path.vertices.push_back(scene.vertex(from = best));
  }
  return path;
}

struct Excess {
  double over_free_chain = 0;
  double over_taut_path = 0;
  Score simplified;  ///< Against the best free chains.
  Score full;        ///< The algorithm of section 5, against the shortest paths of its own geometry.
  Drawing worst;     ///< The pair of pixels with the largest excess over a free chain.
};

/// The largest errors between any two pixels.
Excess largest_excess(std::string title, Scene scene) {
  const Array<double> free_chains = best_free_chains(scene);
  Excess excess;
  Index worst_from = 0;
  Index worst_to = 0;
  for (Index from = 0; from < scene.terrain.size(); ++from) {
    if (scene.terrain[from] == 0) continue;
    scene.sources = {scene.vertex(from)};
    const Array<double> found = transform(Version::point_obstacles, scene).distances();
    const Array<double> taut = taut_paths(scene).distances();
    Array<double> best(found.shape());
    std::copy_n(&free_chains(from, 0), best.size(), best.begin());
    excess.simplified += score_lengths(found, best);
    excess.full += score_lengths(transform(Version::as_described, scene).distances(),
                                 transform(Version::exact, scene).distances());
    for (Index to = 0; to < found.size(); ++to) {
      if (std::isinf(found[to])) continue;
      excess.over_taut_path = std::max(excess.over_taut_path, found[to] - taut[to]);
      if (found[to] - free_chains(from, to) <= excess.over_free_chain + same_length) continue;
      excess.over_free_chain = found[to] - free_chains(from, to);
      worst_from = from;
      worst_to = to;
    }
  }
  scene.sources = {scene.vertex(worst_from)};
  excess.worst = draw_scene(std::move(title), {Mask(scene.terrain.shape(), 1), scene.sources});
  for (Index place = 0; place < scene.terrain.size(); ++place) {
    if (scene.terrain[place] != 0) continue;
    excess.worst.circles.push_back({point_of(scene.vertex(place)), 0.14, obstacle_colour, {.width = 0}});
  }
  add_chain(excess.worst, best_free_chain(scene, free_chains, worst_from, worst_to), {colour::blue, 2});
  add_chain(excess.worst, transform(Version::point_obstacles, scene).path_to(scene.vertex(worst_to)),
            {colour::red, 2});
  return excess;
}

void errors_at_turns(Results& results) {
  const Index side = results.full() ? 32 : 16;
  Scene corner{Mask(Shape{side, side}, 1)};
  for (Index row = side / 3; row < side; ++row) {
    for (Index col = side / 3; col < side; ++col) corner.terrain(row, col) = 0;
  }
  // Four thick walls, from the top and the bottom in turn.
  Scene slalom{Mask(Shape{12, 29}, 1)};
  for (Index col = 0; col < slalom.cols(); ++col) {
    if (col % 6 < 3 || col >= 24) continue;
    for (Index row = 0; row < 8; ++row) slalom.terrain(col / 6 % 2 == 0 ? row : 11 - row, col) = 0;
  }
  const Excess once = largest_excess("one corner", corner);
  const Excess often = largest_excess("four walls", slalom);
  results.measure("03-simplified.one-turn", once.over_free_chain);
  results.measure("03-simplified.within-a-pixel", often.over_free_chain);
  Trials worse;
  for (const Excess* excess : {&once, &often}) {
    worse.record(excess->simplified.inexact > excess->full.inexact &&
                 excess->simplified.largest_error() > excess->full.largest_error());
  }
  results.measure("03-simplified.larger-errors", worse);
  results.fact("one-turn-over-taut", fixed(once.over_taut_path, 2));
  results.fact("slalom-over-taut", fixed(often.over_taut_path, 2));
  results.figure("simplified-turns",
                 {.panels = {once.worst, often.worst},
                  .columns = 1,
                  .width = 380,
                  .key = {{"found", colour::red}, {"best chain through free pixels", colour::blue}}});
}

Mask magnified(const Mask& terrain, Index factor) {
  Mask large(Shape{terrain.shape(0) * factor, terrain.shape(1) * factor});
  for (Index row = 0; row < large.shape(0); ++row) {
    for (Index col = 0; col < large.shape(1); ++col) large(row, col) = terrain(row / factor, col / factor);
  }
  return large;
}

struct Errors {
  double sum = 0;
  double sum_of_lengths = 0;
  double largest = 0;

  void add(double found, double truth) {
    sum += std::abs(found - truth);
    sum_of_lengths += truth;
    largest = std::max(largest, std::abs(found - truth));
  }
  double percent() const { return 100 * sum / sum_of_lengths; }
};

/// One floor of pillars, sampled ever more finely. Each method is held to the truth of its own geometry.
void resolutions(Results& results) {
  Table table({"side", "chessboard, %", "chamfer 3-4, %", "simplified, %", "blocks, %", "simplified, largest",
               "blocks, largest"});
  std::vector<Errors> simple_errors;
  std::vector<Errors> chamfer_errors;
  for (const Index factor : {3, 6, 12, 24}) {
    const Scene scene{magnified(pillars(24, 24, 6, 7), factor), {{0, 0}}};
    const Chains taut = taut_paths(scene);
    const Chains exact = transform(Version::exact, scene);
    const Chains simple = transform(Version::point_obstacles, scene);
    const Chains blocks = transform(Version::as_described, scene);
    const StepMap king = by_contour(scene, detail::chessboard());
    const StepMap chamfer = by_contour(scene, detail::chamfer_3_4());
    Errors of_king, of_chamfer, of_simple, of_blocks;
    for (Index place = 0; place < scene.terrain.size(); ++place) {
      if (scene.terrain[place] == 0) continue;
      const Vertex at = scene.vertex(place);
      of_king.add(static_cast<double>(king.costs[place]), taut.distance(at));
      of_chamfer.add(static_cast<double>(chamfer.costs[place]) / 3, taut.distance(at));
      of_simple.add(simple.distance(at), taut.distance(at));
      of_blocks.add(blocks.distance(at), exact.distance(at));
    }
    table.add({scene.rows(), fixed(of_king.percent(), 1), fixed(of_chamfer.percent(), 2),
               fixed(of_simple.percent(), 3), fixed(of_blocks.percent(), 4), fixed(of_simple.largest, 2),
               fixed(of_blocks.largest, 3)});
    simple_errors.push_back(of_simple);
    chamfer_errors.push_back(of_chamfer);
  }
  results.table("resolutions", table);
  results.measure("03-simplified.resolution",
                  simple_errors.back().percent() < simple_errors.front().percent() / 2 &&
                      chamfer_errors.back().percent() > chamfer_errors.front().percent() / 2);
}

void legality(Results& results) {
  Trials legal;
  for (const Family& family : families()) {
    for (int seed = 1; seed <= 10; ++seed) {
      const Scene scene = family.draw(48, seed);
      const Chains chains = transform(Version::point_obstacles, scene);
      for (Index place = 0; place < scene.terrain.size(); ++place) {
        const Vertex at = scene.vertex(place);
        if (std::isfinite(chains.distance(at)))
          legal.record(!crosses_wall(scene.terrain, at, chains.next(at)));
      }
    }
  }
  results.measure("03-simplified.legal", legal);
}

/// The obstacles are thick, so that both versions can be given the same geometry.
void speed(Results& results) {
  Table table({"pictures", "time of the simplified version over that of the full one"});
  std::vector<double> ratios;
  for (const char* name : {"maze", "caves", "dense scatter", "sparse scatter"}) {
    const Scene scene = from_the_centre(magnified(family_named(name).draw(96, 1).terrain, 3));
    const Scene inner{inner_obstacles(scene.terrain), scene.sources};
    const auto timings = time_side_by_side({{"simplified", [&] { run_simplified_uncounted(scene); }},
                                            {"blocks", [&] { run_described_uncounted(inner); }}},
                                           5);
    ratios.push_back(timings[0].fastest / timings[1].fastest);
    table.add({name, fixed(ratios.back(), 2)});
  }
  results.table("simplified-speed", table, Basis::wall_clock);
  results.measure("03-simplified.speed", quantile(ratios, 0.5));
}

}  // namespace

void simplified(Results& results) {
  errors_at_turns(results);
  resolutions(results);
  legality(results);
  speed(results);
}

}  // namespace distmap::paper03
