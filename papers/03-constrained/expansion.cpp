// Figure 50: a square obstacle pixel becomes four points, for the simplified version.

#include <cmath>

#include "experiments.hpp"
#include "point_geometry.hpp"
#include "sketches.hpp"

namespace distmap::paper03 {
namespace {

using namespace kit;

/// Point (r, c) of the expanded picture is the upper left corner of pixel (r, c). In half pixels, the square
/// of a pixel is the 2x2 square of the oracle.
void same_sight_lines(Results& results) {
  Mask squares(Shape{12, 12}, 1);
  squares(5, 6) = 0;
  const Mask points = as_points(squares);
  Trials same;
  for (Index from = 0; from < points.size(); ++from) {
    for (Index to = 0; to < from; ++to) {
      if (points[from] == 0 || points[to] == 0) continue;
      const Vertex a{from / points.shape(1), from % points.shape(1)};
      const Vertex b{to / points.shape(1), to % points.shape(1)};
      same.record(crosses_wall(points, a, b) ==
                  enters_a_pixel(squares, {2 * a.row - 1, 2 * a.col - 1}, {2 * b.row - 1, 2 * b.col - 1}));
    }
  }
  results.measure("03-simplified.figure-50.equivalent", same);
}

/// Whether the simplified version gets from the first pixel to the last.
bool gets_across(const Mask& terrain) {
  const Chains chains = transform(Version::point_obstacles, {terrain, {{0, 0}}});
  return std::isfinite(chains.distance({terrain.shape(0) - 1, terrain.shape(1) - 1}));
}

Drawing draw_expansion(const char* title, const Mask& squares) {
  Drawing drawing = draw_scene(title, {squares});
  const Scene points{as_points(squares)};
  for (Index place = 0; place < points.terrain.size(); ++place) {
    const Point centre = point_of(points.vertex(place));
    if (points.terrain[place] != 0) continue;
    const Point corner{centre.row - 0.5, centre.col - 0.5};
    drawing.circles.push_back({corner, 0.16, colour::orange, {.width = 0}});
    const Vertex at = points.vertex(place);
    if (at.col > 0 && points.terrain(at.row, at.col - 1) == 0)
      drawing.lines.push_back({{corner, {corner.row, corner.col - 1}}, {colour::orange, 2}});
    if (at.row > 0 && points.terrain(at.row - 1, at.col) == 0)
      drawing.lines.push_back({{corner, {corner.row - 1, corner.col}}, {colour::orange, 2}});
  }
  return drawing;
}

}  // namespace

void expansion(Results& results) {
  same_sight_lines(results);
  const auto wall = [](const char* row) {
    return typed({".......", ".......", row, ".......", ".......", "......."}).terrain;
  };
  const Mask crack = wall("###.###");
  const Mask gap = wall("##..###");
  const Mask diagonal = typed({".....#.", "....#..", "...#...", "..#....", ".#.....", "#......"}).terrain;
  Trials joined;
  for (const Mask* terrain : {&crack, &diagonal})
    joined.record(gets_across(*terrain) && !gets_across(as_points(*terrain)));
  joined.record(gets_across(as_points(gap)));
  results.measure("03-simplified.figure-50.topology", joined);
  results.figure("expansion",
                 {.panels = {draw_expansion("one pixel", wall("...#...")), draw_expansion("a crack", crack),
                             draw_expansion("a wider gap", gap), draw_expansion("a diagonal", diagonal)},
                  .columns = 2,
                  .width = 420,
                  .key = {{"square pixels", obstacle_colour}, {"their points and walls", colour::orange}}});
}

}  // namespace distmap::paper03
