// The pictures of sections 3, 4 and 6, drawn from the running algorithms: entries of the list and their
// intervals of directions.

#include <fmt/format.h>

#include <cmath>
#include <cstdint>
#include <numeric>
#include <optional>
#include <utility>

#include "experiments.hpp"
#include "kit/figures/rulers.hpp"
#include "sketches.hpp"

namespace distmap::paper03 {
namespace {

using namespace kit;

/// A place given in a block's own octant.
Point in_octant(const ChainGrid& grid, const PixelBlock& block, double column, double row) {
  const auto unit = [](Index step) {
    const double sign = step < 0 ? -1 : 1;
    return std::abs(step) == 1 ? Point{0, sign} : Point{sign, 0};
  };
  const Point origin = point_of(grid.vertex_at(block.origin));
  const Point major = unit(block.octant.major);
  const Point minor = unit(block.octant.minor);
  return {origin.row + column * major.row + row * minor.row,
          origin.col + column * major.col + row * minor.col};
}

/// The interval as a wedge that ends at the given column.
void add_wedge(Drawing& drawing, const ChainGrid& grid, const PixelBlock& block, double reach) {
  const auto end_of = [&](const detail::geodesic::Fraction& bound) {
    return in_octant(grid, block, reach,
                     reach * static_cast<double>(bound.rise) / static_cast<double>(bound.run));
  };
  // Beneath the obstacles and the bars.
  drawing.polygons.insert(drawing.polygons.begin(),
                          {{in_octant(grid, block, 0, 0), end_of(block.low), end_of(block.high)},
                           tint(colour::blue),
                           {colour::blue}});
}

void add_bar(Drawing& drawing, const ChainGrid& grid, const PixelBlock& block, Colour hue) {
  const auto column = static_cast<double>(block.column);
  const double first = static_cast<double>(block.first) - 0.36;
  const double last = static_cast<double>(block.last) + 0.36;
  drawing.polygons.push_back(
      {{in_octant(grid, block, column - 0.3, first), in_octant(grid, block, column + 0.3, first),
        in_octant(grid, block, column + 0.3, last), in_octant(grid, block, column - 0.3, last)},
       hue,
       {hue}});
}

/// The block as a bar on the wedge of its interval.
void add_block(Drawing& drawing, const ChainGrid& grid, const PixelBlock& block, Colour hue) {
  if (!(block.high < block.low)) add_wedge(drawing, grid, block, static_cast<double>(block.column) + 1.2);
  add_bar(drawing, grid, block, hue);
}

/// The corners' intervals overlap, so their blocks get a panel of their own, without wedges.
void blocks_meet_an_obstacle(Results& results) {
  const Scene scene = one_obstacle();
  Figure figure{.columns = 2, .width = 480, .key = origin_key()};
  transform(Version::as_described, scene,
            [&, column = 0](const ChainGrid& grid, std::vector<PixelBlock>& front) mutable {
              ++column;
              if (column != 5 && column != 6 && column != 9) return;
              Drawing of_source = draw_scene(fmt::format("at column {}", column), scene);
              add_forbidden_squares(of_source, scene);
              Drawing of_corners = draw_origins("the corners' blocks", scene, grid);
              for (const PixelBlock& block : front) {
                if (grid[block.origin].distance > 0) {
                  add_bar(of_corners, grid, block, colour_of_origin(grid.vertex_at(block.origin)));
                } else if (heads_right_and_down(block)) {
                  add_block(of_source, grid, block, colour::blue);
                }
              }
              figure.panels.emplace_back(with_rulers(of_source));
              if (column == 9) figure.panels.emplace_back(with_rulers(of_corners));
            });
  results.figure("blocks", figure);
}

/// Two sketches that name the variables of the listing.
void name_the_variables(Results& results) {
  Scene scene{Mask(Shape{10, 11}, 1), {{0, 0}}};
  scene.terrain(lone_obstacle.row, lone_obstacle.col) = 0;
  Drawing shadow = draw_scene("", scene);
  add_forbidden_squares(shadow, scene);
  const Point centre = point_of(lone_obstacle);
  for (const double side : {-1.0, 1.0}) {
    const Point corner{centre.row + side, centre.col - side};
    shadow.lines.push_back({{{0, 0}, {10.5 * corner.row / corner.col, 10.5}}, {colour::blue, 1.5}});
    shadow.circles.push_back({corner, 0.14, colour::blue, {colour::blue}});
  }
  shadow.labels = {{centre, "j, k", colour::white},
                   {{1.3, 7.9}, "(j − 1, k + 1)"},
                   {{4.8, 3.9}, "(j + 1, k − 1)"},
                   {{5, 9}, "shadow"}};
  results.figure("shadow", {.panels = {shadow}, .width = 380});

  const ChainGrid grid(scene.terrain, scene.sources);
  const PixelBlock block{grid.sources().front(),
                         {1, static_cast<std::int32_t>(grid.place_of({1, 0}) - grid.place_of({0, 0}))},
                         6,
                         2,
                         5,
                         {1, 4},
                         {7, 8}};
  Drawing names = draw_scene("", {Mask(scene.terrain.shape(), 1), scene.sources});
  add_wedge(names, grid, block, 10.5);
  for (Index row = block.first; row <= block.last + 1; ++row)
    names.polygons.push_back(outline_of({row, block.column + 1}, {}));
  add_bar(names, grid, block, colour::blue);
  names.labels = {{{1.1, 0.3}, "origin"}, {{0, 6}, "block.k"}, {{1, 7}, "k"},       {{2, 5}, "first"},
                  {{5, 4.8}, "last"},     {{4, 7}, "j"},       {{1.8, 9.6}, "low"}, {{9, 9}, "high"}};
  results.figure("variables", {.panels = {names},
                               .width = 380,
                               .key = {{"the block", colour::blue}, {"its interval", tint(colour::blue)}}});
}

/// The blocks in the list after an iteration. `hue_of` gives no colour to those that are left out. The
/// pixels that a second source holds are shaded.
template <class HueOf>
Drawing draw_blocks(std::string title, Version version, const Scene& scene, int iteration, HueOf hue_of) {
  Drawing drawing = draw_scene(std::move(title), scene);
  if (version != Version::point_obstacles) add_forbidden_squares(drawing, scene);
  for (Index place = 0; place < scene.terrain.size() && version == Version::point_obstacles; ++place) {
    if (scene.terrain[place] != 0) continue;
    drawing.pixels[place] = colour::white;
    drawing.circles.push_back({point_of(scene.vertex(place)), 0.2, obstacle_colour, {obstacle_colour}});
  }
  transform(version, scene, [&](const ChainGrid& grid, std::vector<PixelBlock>& front) {
    if (--iteration != 0) return;
    for (Index place = 0; place < scene.terrain.size() && scene.sources.size() > 1; ++place) {
      if (grid[grid.place_of(scene.vertex(place))].next != grid.place_of(scene.sources.back())) continue;
      drawing.pixels[place] = tint(colour::orange);
      if (scene.vertex(place) == scene.sources.back()) continue;
      // A dot as well, since the wedge hides the pixels beneath it.
      drawing.circles.push_back({point_of(scene.vertex(place)), 0.1, colour::orange, {colour::orange}});
    }
    for (const PixelBlock& block : front) {
      if (const std::optional<Colour> hue = hue_of(grid, block)) add_block(drawing, grid, block, *hue);
    }
  });
  return drawing;
}

/// Blue for one octant of the scene's first source.
auto one_octant_of(const Scene& scene) {
  return [source = scene.sources.front()](const ChainGrid& grid, const PixelBlock& block) {
    const bool shown = block.origin == grid.place_of(source) && heads_right_and_down(block);
    return shown ? std::optional(colour::blue) : std::nullopt;
  };
}

void entries_of_one_pixel(Results& results) {
  const Scene scene{Mask(Shape{7, 9}, 1), {{0, 0}}};
  constexpr Index column = 4;
  constexpr Index row = 2;
  Figure figure{.columns = 2, .width = 420};
  transform(Version::pixelwise, scene, [&](const ChainGrid& grid, std::vector<PixelBlock>& front) {
    drop_duplicates(grid, front);
    for (const PixelBlock& entry : front) {
      if (!heads_right_and_down(entry) || entry.column != column || entry.first != row) continue;
      const auto in_lowest_terms = [](const detail::geodesic::Fraction& bound) {
        const Index common = std::gcd(bound.rise, bound.run);
        return fmt::format("{}/{}", bound.rise / common, bound.run / common);
      };
      Drawing drawing = draw_scene(in_lowest_terms(entry.low) + " to " + in_lowest_terms(entry.high), scene);
      add_wedge(drawing, grid, entry, 8.5);
      drawing.polygons.push_back(outline_of({row, column}, {colour::ink, 2}));
      figure.panels.emplace_back(drawing);
    }
  });
  results.figure("entries", figure);
}

void first_blocks(Results& results) {
  Figure figure{.columns = 2, .width = 360};
  const auto panel = [&](const char* title, const std::vector<std::string>& rows) {
    const Scene scene = typed(rows);
    Drawing drawing = draw_scene(title, scene);
    add_forbidden_squares(drawing, scene);
    bool first = true;
    transform(Version::as_described, scene, [&](const ChainGrid& grid, std::vector<PixelBlock>& front) {
      if (!std::exchange(first, false)) return;
      for (const PixelBlock& block : front) add_wedge(drawing, grid, block, 2.5);
    });
    figure.panels.emplace_back(drawing);
  };
  panel("no obstacle", {".....", ".....", "..S..", ".....", "....."});
  panel("beside the source", {".....", ".....", "..S#.", ".....", "....."});
  panel("at its corner", {".....", "...#.", "..S..", ".....", "....."});
  panel("a knight's move away", {"...#.", ".....", "..S..", ".....", "....."});
  results.figure("first-blocks", figure);
}

void fronts_meet(Results& results) {
  const Scene scene{Mask(Shape{11, 12}, 1), {{0, 0}, {9, 2}}};
  results.figure("rival",
                 {.panels = {draw_blocks("practical", Version::as_described, scene, 9, one_octant_of(scene)),
                             draw_blocks("formal", Version::formal, scene, 9, one_octant_of(scene))},
                  .width = 480,
                  .key = {{"block", colour::blue},
                          {"its interval", tint(colour::blue)},
                          {"held by the rival", tint(colour::orange)}}});
}

void show_point_obstacles(Results& results) {
  Scene scene{Mask(Shape{11, 12}, 1), {{0, 0}}};
  scene.terrain(2, 6) = scene.terrain(3, 6) = 0;
  results.figure("point-obstacles",
                 {.panels = {draw_blocks("squares", Version::as_described, scene, 9, one_octant_of(scene)),
                             draw_blocks("points", Version::point_obstacles, scene, 9, one_octant_of(scene))},
                  .width = 480});
}

}  // namespace

void intervals(Results& results) {
  entries_of_one_pixel(results);
  first_blocks(results);
  name_the_variables(results);
  blocks_meet_an_obstacle(results);
  fronts_meet(results);
  show_point_obstacles(results);
}

}  // namespace distmap::paper03
