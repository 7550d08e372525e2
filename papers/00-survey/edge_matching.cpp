// Section 7.2: finding a template among edges, by climbing on their distance map.
#include <algorithm>
#include <array>
#include <cstdlib>

#include "core/positions.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/skeletons.hpp"
#include "maps.hpp"
#include "matcher.hpp"
#include "nine_metrics.hpp"

namespace distmap::paper00 {
namespace {

constexpr Index scene_side = 128;
constexpr Index pattern_half = 17;
constexpr std::array<Index, 3> starts_a_side{1, 2, 4};

/// The border of a shape at a third of its size, as sites.
Mask border_of(const kit::Outline& outline) {
  const auto holds = [&](Index row, Index col) {
    return outline.holds(kit::centre_of(3 * (row - pattern_half), 3 * (col - pattern_half)));
  };
  Mask border({2 * pattern_half + 1, 2 * pattern_half + 1});
  detail::for_each_position(border.shape(), [&](const Position& pixel) {
    const Index row = pixel[0];
    const Index col = pixel[1];
    const bool is_deep =
        holds(row - 1, col) && holds(row + 1, col) && holds(row, col - 1) && holds(row, col + 1);
    border.at(pixel) = holds(row, col) && !is_deep ? 0 : 1;
  });
  return border;
}

struct Scene {
  Mask edges;
  Mask pattern;
  Position hidden_at;
};

/// Four borders at random places, each with a fifth of its pixels lost, and some specks. One is sought.
Scene scene_of(std::size_t sought, kit::Random& random) {
  Scene scene{.edges = kit::random_points({scene_side, scene_side}, 0.001, random.next())};
  for (std::size_t number = 0; number < kit::outlines().size(); ++number) {
    const Mask border = border_of(kit::outlines()[number]);
    const Index top = random.below(scene_side - 2 * pattern_half);
    const Index left = random.below(scene_side - 2 * pattern_half);
    for (const Position& pixel : sites_of(border)) {
      if (random.chance(0.8)) scene.edges(top + pixel[0], left + pixel[1]) = 0;
    }
    if (number != sought) continue;
    scene.pattern = border;
    scene.hidden_at = {top, left};
  }
  return scene;
}

/// From the middles of the cells of a grid.
std::vector<std::vector<Position>> climbs_of(Matcher& matcher, Index a_side) {
  std::vector<std::vector<Position>> paths;
  detail::for_each_position({a_side, a_side}, [&](Position start) {
    for (const int axis : {0, 1})
      start[axis] = (2 * start[axis] + 1) * matcher.placements()[axis] / (2 * a_side);
    paths.push_back(matcher.climb(start));
  });
  return paths;
}

struct MatchTally {
  std::array<kit::Trials, starts_a_side.size()> found{};
  kit::Trials optimum_is_right;
  double work = 0;  ///< The most placements tried from the largest grid, as a share of all.

  void add(const Scene& scene, Array<double> map) {
    Matcher matcher(std::move(map), scene.pattern);
    const Position best = matcher.best_anywhere();
    const auto all = static_cast<double>(matcher.placements()[0] * matcher.placements()[1]);
    const double optimum = matcher.mismatch(best);
    optimum_is_right.record(best == scene.hidden_at);
    for (std::size_t grid = 0; grid < found.size(); ++grid) {
      const std::int64_t before = matcher.placements_tried();
      const auto paths = climbs_of(matcher, starts_a_side.at(grid));
      work = std::max(work, static_cast<double>(matcher.placements_tried() - before) / all);
      found.at(grid).record(std::any_of(paths.begin(), paths.end(), [&](const std::vector<Position>& path) {
        return matcher.mismatch(path.back()) == optimum;
      }));
    }
  }
};

/// What correlation scores: 0 on an edge, and 1 anywhere else.
Array<double> misses_of(const Mask& edges) {
  Array<double> misses(edges.shape());
  std::copy(edges.begin(), edges.end(), misses.begin());
  return misses;
}

void draw_climbs(kit::Results& results, const Scene& scene) {
  const Array<double> map = metric_named("8ssed").distances(scene.edges);
  Matcher matcher(map, scene.pattern);
  const Position best = matcher.best_anywhere();
  kit::Drawing climbs = kit::draw_picture("sixteen climbs", scene.edges);
  for (const Position& pixel : sites_of(scene.pattern))
    climbs.pixels(best[0] + pixel[0], best[1] + pixel[1]) = kit::colour::blue;
  for (const std::vector<Position>& path : climbs_of(matcher, starts_a_side.back())) {
    const kit::Colour colour = path.back() == best ? kit::colour::blue : kit::colour::red;
    kit::Drawing::Line line{.pen = {.colour = colour, .width = 1.5}};
    for (const Position& placement : path)
      line.points.push_back(kit::centre_of(placement[0] + pattern_half, placement[1] + pattern_half));
    climbs.circles.push_back({line.points.front(), 1.2, colour, {.colour = colour}});
    if (path.size() > 1) climbs.lines.push_back(std::move(line));
  }
  results.figure("matching", {.panels = {kit::draw_picture("the edges", scene.edges),
                                         kit::draw_distances("their distance map", map), climbs},
                              .width = 520,
                              .key = {{"the best match, and climbs that reach it", kit::colour::blue},
                                      {"climbs that stop elsewhere", kit::colour::red}}});
}

}  // namespace

void edge_matching(kit::Results& results) {
  kit::Random random(9);
  std::vector<Scene> scenes;
  for (std::size_t number = 0; number < 100; ++number)
    scenes.push_back(scene_of(number % kit::outlines().size(), random));
  results.fact("scenes", scenes.size());
  draw_climbs(results, scenes[1]);

  kit::Table table({"map", "1_start", "4_starts", "16_starts", "best_match_is_the_true_place"});
  const auto tally_of = [&](const std::string& name, const auto& map_of) {
    MatchTally tally;
    for (const Scene& scene : scenes) tally.add(scene, map_of(scene.edges));
    std::vector<kit::Cell> row{name};
    for (const kit::Trials& trials : {tally.found[0], tally.found[1], tally.found[2], tally.optimum_is_right})
      row.emplace_back(kit::fixed(per_cent_held(trials), 0) + '%');
    table.add(row);
    return tally;
  };
  kit::Range by_metric{100, 0};
  for (const std::string name : {"city block", "chessboard", "chamfer 3-4", "8ssed"}) {
    const MatchTally tally = tally_of(name, metric_named(name).distances);
    widen(by_metric, per_cent_held(tally.found.back()));
    if (name != "8ssed") continue;
    results.measure("00-matching.finds", per_cent_held(tally.found.back()));
    results.measure("00-matching.work", tally.work);
  }
  tally_of("none", misses_of);
  results.table("matching", table);
  results.measure("00-matching.metric", by_metric.high - by_metric.low);
}

}  // namespace distmap::paper00
