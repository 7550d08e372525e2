// Figures 28 to 32 and 35: the kinds of neighbour of a pixel and of a block, and what each is offered.
// Every drawing shows the octant in which columns run right and rows run down.

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "experiments.hpp"
#include "sketches.hpp"

namespace distmap::paper03 {
namespace {

using namespace kit;

constexpr Index sketch_rows = 7;
constexpr Index sketch_columns = 8;
const Colour block_colour = blend(colour::green, colour::white, 0.35);
const Colour forward_colour = blend(colour::blue, colour::white, 0.5);
const Colour either_colour = tint(colour::sky);
const Colour side_colour = blend(colour::orange, colour::white, 0.5);
constexpr Colour backward_colour = colour::light_grey;

/// The origin is the second pixel from the top, in the first column.
Vertex sketch_pixel(Index column, Index row) { return {1 + row, column}; }
Point sketch_point(Index column, Index row) { return point_of(sketch_pixel(column, row)); }

Scene open_floor() { return {Mask(Shape{sketch_rows, sketch_columns}, 1), {sketch_pixel(0, 0)}}; }

/// Colours the pixels round a block by the definitions of section 4.
Drawing draw_neighbours(std::string title, const Scene& scene, Index column, Index first, Index last) {
  Array<Colour> floor(scene.terrain.shape(), colour::white);
  const auto paint = [&](Index at_column, Index row, Colour hue) {
    const Vertex at = sketch_pixel(at_column, row);
    floor(at.row, at.col) = hue;
  };
  for (Index row = first - 1; row <= last + 1; ++row) {
    const bool in_block = row >= first && row <= last;
    const bool ahead_of_an_end = row == first || row == last + 1;
    paint(column - 1, row, row <= last ? backward_colour : side_colour);
    paint(column, row, in_block ? block_colour : side_colour);
    paint(column + 1, row, ahead_of_an_end ? either_colour : in_block ? forward_colour : side_colour);
  }
  return draw_scene(std::move(title), scene, std::move(floor));
}

/// Runs the transform, and draws the vectors that it leaves in a pixel and in one of its neighbours.
Drawing draw_update(std::string title, const Scene& scene, Index column, Index row, const Vertex& neighbour) {
  Drawing drawing = draw_neighbours(std::move(title), scene, column, row, row);
  const Chains chains = transform(Version::as_described, scene);
  const auto add_vector = [&](const Vertex& at, Colour hue) {
    if (chains.reached(at)) drawing.arrow(point_of(at), point_of(chains.next(at)), {hue, 2});
  };
  add_vector(sketch_pixel(column, row), colour::ink);
  add_vector(neighbour, colour::red);
  return drawing;
}

/// The two ways to the backward neighbour `goal`: through the centre, and through the other one.
Drawing draw_detour(std::string title, Index goal, Index other) {
  Drawing drawing = draw_neighbours(std::move(title), open_floor(), 5, 3, 3);
  drawing.lines.push_back(
      {{sketch_point(0, 0), sketch_point(5, 3), sketch_point(4, goal)}, {colour::red, 2}, true});
  drawing.lines.push_back(
      {{sketch_point(0, 0), sketch_point(4, other), sketch_point(4, goal)}, {colour::blue, 2}, true});
  return drawing;
}

/// A block of three pixels, with an arrow for the link that each side neighbour is offered.
Drawing draw_names() {
  const Vertex flat{1, 1};
  const Vertex steep{3, 1};
  const std::array<Vertex, 6> side_neighbours{{{4, 0}, {4, 1}, {4, 2}, {1, 2}, {0, 2}, {0, 1}}};
  Drawing drawing = draw_pixels("the origin is to the left", Array<Colour>(Shape{5, 3}, colour::white));
  for (Index row = flat.row; row <= steep.row; ++row) drawing.pixels(row, flat.col) = block_colour;
  drawing.labels = {{point_of(flat), "flat (c2)"}, {point_of(steep), "steep (c1)"}};
  for (std::size_t number = 0; number < side_neighbours.size(); ++number) {
    const Vertex& at = side_neighbours[number];
    drawing.pixels(at.row, at.col) = side_colour;
    drawing.labels.push_back({point_of(at), "n" + std::to_string(number + 1)});
    const Point from = point_of(at);
    const Point to = point_of(number < 3 ? steep : flat);
    const auto on_the_way = [&](double share) {
      return Point{from.row + share * (to.row - from.row), from.col + share * (to.col - from.col)};
    };
    drawing.arrow(on_the_way(0.22), on_the_way(0.62), {colour::ink, 1.5});
  }
  return drawing;
}

}  // namespace

void neighbours(Results& results) {
  const std::vector<KeyEntry> pixel_key = {{"centre", block_colour},
                                           {"forward if in the interval", either_colour},
                                           {"side", side_colour},
                                           {"backward", backward_colour}};
  Scene shadowed = open_floor();
  const Vertex obstacle = sketch_pixel(4, 3);
  shadowed.terrain(obstacle.row, obstacle.col) = 0;
  results.figure("pixel-neighbours",
                 {.panels = {draw_neighbours("three kinds", open_floor(), 5, 2, 2),
                             draw_update("a forward step", open_floor(), 5, 2, sketch_pixel(6, 3)),
                             draw_update("a side step", shadowed, 5, 2, sketch_pixel(5, 3))},
                  .columns = 2,
                  .width = 460,
                  .key = pixel_key});
  results.figure("backward",
                 {.panels = {draw_detour("to the upper one", 2, 3), draw_detour("to the lower one", 3, 2)},
                  .width = 480,
                  .key = {{"through the centre", colour::red}, {"through the other one", colour::blue}}});

  Drawing with_interval = draw_neighbours("", open_floor(), 5, 1, 3);
  // Of the two pale pixels, these rays make the upper a forward neighbour and the lower a side neighbour.
  for (const double slope : {1.0 / 8, 5.0 / 8}) {
    const Point origin = sketch_point(0, 0);
    with_interval.lines.push_back({{origin, {origin.row + 7.4 * slope, 7.4}}, {colour::ink}});
  }
  results.figure("block-neighbours", {.panels = {with_interval},
                                      .width = 340,
                                      .key = {{"block", block_colour},
                                              {"forward", forward_colour},
                                              {"forward or side", either_colour},
                                              {"side", side_colour},
                                              {"backward", backward_colour}}});
  results.figure("side-neighbours", {.panels = {draw_names()}, .width = 240});
}

}  // namespace distmap::paper03
