// The pictures of sections 4 and 5, on stand-ins: fronts, regions and chains.

#include <fmt/format.h>

#include <cmath>

#include "experiments.hpp"
#include "kit/figures/rulers.hpp"
#include "kit/oracles/path_oracle.hpp"
#include "score.hpp"
#include "sketches.hpp"

namespace distmap::paper03 {
namespace {

using namespace kit;

/// Holds the chains of a figure to the paths of the visibility graph, which the paper expects them to equal.
class ChainComparison {
 public:
  ChainComparison(const Scene& scene, const Chains& chains)
      : scene_(scene), chains_(chains), truth_(visibility_graph_distances(scene.terrain, scene.sources)) {}

  /// Records whether the pixel's chain is legal, and its length and stored distance are the shortest.
  /// Of equally short paths any will do. Returns the oracle's.
  Path compare(const Vertex& end) {
    Path shortest = oracle_path(scene_, truth_, end);
    const Path found = chain_to(end);
    bool legal = true;
    for (std::size_t i = 1; i < found.vertices.size(); ++i)
      legal = legal && sees(scene_.terrain, found.vertices[i - 1], found.vertices[i]);
    trials_.record(legal && std::abs(found.length - shortest.length) <= same_length &&
                   std::abs(chains_.distance(end) - shortest.length) <= same_length);
    same_vertices_ += found.vertices == shortest.vertices ? 1 : 0;
    return shortest;
  }

  /// The oracle's path is broad and pale, and the chain lies over it.
  void compare_and_draw(Drawing& drawing, const Vertex& end) {
    Drawing::Line broad{.pen = {tint(colour::green), 7}};
    for (const Vertex& vertex : compare(end).vertices) broad.points.push_back(point_of(vertex));
    drawing.lines.insert(drawing.lines.begin(), broad);
    add_chain(drawing, chain_to(end), {colour::blue, 1.4});
  }

  void report(Results& results, Table& table, int figure) const {
    const Score whole = score_chains(scene_, chains_, truth_);
    results.measure(fmt::format("03-pixel-blocks.figure-{}", figure), trials_);
    table.add({figure, trials_.cases, trials_.cases - trials_.failures, same_vertices_, whole.pixels,
               whole.inexact, whole.illegal, fixed(whole.largest_error(), 3)});
  }

 private:
  Path chain_to(const Vertex& end) const {
    return chains_.reached(end) ? chains_.path_to(end) : Path{ChainGrid::unreached, {}};
  }

  const Scene& scene_;
  const Chains& chains_;
  Array<double> truth_;
  Trials trials_;
  std::int64_t same_vertices_ = 0;
};

const std::vector<KeyEntry> chain_key = {{"chain by pixel blocks", colour::blue},
                                         {"path by the visibility graph", tint(colour::green)}};

void write_link(Drawing& drawing, const Vertex& at, const Vertex& next, double distance) {
  const Point centre = point_of(at);
  drawing.labels.push_back({{centre.row - 0.2, centre.col},
                            fmt::format("{},{}", next.row - at.row, next.col - at.col),
                            colour::blue,
                            0.8});
  drawing.labels.push_back({{centre.row + 0.2, centre.col}, fixed(distance, 2), colour::ink, 0.8});
}

void small_map(Results& results, Table& table) {
  const Scene scene = typed({"S......", "...#...", "...#...", ".###...", "......."});
  const Chains chains = transform(Version::as_described, scene);
  ChainComparison comparison(scene, chains);
  Drawing numbers = draw_scene("the map, by pixel blocks", {scene.terrain});
  Drawing expected = draw_scene("by the visibility graph", {scene.terrain});
  Drawing arrows = draw_scene("the vectors as arrows", scene);
  add_forbidden_squares(arrows, scene);
  for (Index place = 0; place < scene.terrain.size(); ++place) {
    const Vertex at = scene.vertex(place);
    if (scene.terrain[place] == 0) continue;
    const Path shortest = comparison.compare(at);
    write_link(expected, at, shortest.vertices.size() > 1 ? shortest.vertices.rbegin()[1] : at,
               shortest.length);
    if (!chains.reached(at)) continue;
    write_link(numbers, at, chains.next(at), chains.distance(at));
    if (chains.next(at) != at) arrows.arrow(point_of(at), point_of(chains.next(at)), {colour::blue});
  }
  results.figure("small-map",
                 {.panels = {with_rulers(arrows), with_rulers(numbers)}, .columns = 1, .width = 380});
  results.figure("small-map-reference", {.panels = {with_rulers(expected)}, .width = 380});
  comparison.report(results, table, 45);
}

/// Walls, blocks and a round pillar.
Mask floor_plan() {
  Mask terrain(Shape{90, 120}, 1);
  struct Box {
    Index top, left, bottom, right;
  };
  for (const Box& box : {Box{0, 30, 48, 31},
                         {62, 12, 70, 50},
                         {20, 52, 34, 64},
                         {48, 66, 89, 66},
                         {48, 66, 48, 100},
                         {10, 88, 30, 90},
                         {28, 88, 30, 108}}) {
    for (Index row = box.top; row <= box.bottom; ++row) {
      for (Index col = box.left; col <= box.right; ++col) terrain(row, col) = 0;
    }
  }
  for (Index row = -8; row <= 8; ++row) {
    for (Index col = -8; col <= 8; ++col) {
      if (row * row + col * col < 60) terrain(68 + row, 94 + col) = 0;
    }
  }
  return terrain;
}

void one_source(Results& results, Table& table) {
  const Scene scene{floor_plan(), {{12, 12}}};
  Array<Colour> fronts(scene.terrain.shape(), colour::white);
  int iteration = 0;
  const Chains chains =
      transform(Version::as_described, scene, [&](const ChainGrid& grid, std::vector<PixelBlock>& front) {
        if (++iteration % 8 != 0) return;
        for (const PixelBlock& block : front) {
          for (Index row = block.first; row <= block.last; ++row) {
            const Vertex at = grid.vertex_at(block.origin + block.octant.offset(block.column, row));
            fronts(at.row, at.col) = iteration % 16 == 0 ? colour::blue : colour::sky;
          }
        }
      });
  Drawing chain = draw_scene("one chain", scene);
  ChainComparison comparison(scene, chains);
  comparison.compare_and_draw(chain, {84, 74});
  const Drawing distances = draw_scene("distances", scene, draw_distances("", chains.distances()).pixels);
  results.figure("regions", {.panels = {draw_regions("regions", scene, chains),
                                        draw_scene("every eighth front", scene, fronts)},
                             .width = 520});
  results.figure("one-source", {.panels = {chain, distances}, .width = 520, .key = chain_key});
  comparison.report(results, table, 47);
}

void line_of_sight(Results& results) {
  const Scene scene{floor_plan(), {{56, 56}}};
  const Chains chains = transform(Version::as_described, scene);
  Array<Colour> floor(scene.terrain.shape(), colour::light_grey);
  for (Index place = 0; place < floor.size(); ++place) {
    const Vertex at = scene.vertex(place);
    if (std::isfinite(chains.distance(at)) && chains.next(at) == scene.sources.front())
      floor[place] = tint(colour::blue);
  }
  results.figure("sight", {.panels = {draw_scene("", scene, floor)},
                           .width = 400,
                           .key = {{"in sight", tint(colour::blue)}, {"in shadow", colour::light_grey}}});
}

void several_sources(Results& results, Table& table) {
  const Scene scene{floor_plan(), {{12, 12}, {82, 30}, {18, 100}, {56, 76}}};
  const Chains chains = transform(Version::as_described, scene);
  Drawing drawing = draw_scene("chains", scene);
  ChainComparison comparison(scene, chains);
  for (Index row = 6; row < scene.rows(); row += 16) {
    for (Index col = 6; col < scene.cols(); col += 18) {
      if (scene.terrain(row, col) != 0) comparison.compare_and_draw(drawing, {row, col});
    }
  }
  results.figure(
      "several-sources",
      {.panels = {drawing, draw_regions("regions", scene, chains)}, .width = 520, .key = chain_key});
  comparison.report(results, table, 49);
}

}  // namespace

void examples(Results& results) {
  Table table({"figure", "chains drawn", "legal and shortest", "same vertices", "pixels in the map",
               "inexact", "illegal links", "largest error"});
  small_map(results, table);
  line_of_sight(results);
  one_source(results, table);
  several_sources(results, table);
  results.table("examples", table);
}

}  // namespace distmap::paper03
