#include "sketches.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>
#include <utility>

namespace distmap::paper03 {

using namespace kit;

Drawing draw_scene(std::string title, const Scene& scene, Array<Colour> floor) {
  if (floor.size() == 0) floor = Array<Colour>(scene.terrain.shape(), colour::white);
  for (Index place = 0; place < floor.size(); ++place) {
    if (scene.terrain[place] == 0) floor[place] = obstacle_colour;
  }
  Drawing drawing = draw_pixels(std::move(title), std::move(floor));
  const double radius = std::max(0.15, static_cast<double>(scene.cols()) / 80);
  for (const Vertex& source : scene.sources) {
    drawing.circles.push_back({point_of(source), radius, colour::ink, {.colour = colour::white}});
  }
  return drawing;
}

void add_forbidden_squares(Drawing& drawing, const Scene& scene) {
  for (Index place = 0; place < scene.terrain.size(); ++place) {
    if (scene.terrain[place] != 0) continue;
    const Point centre = point_of(scene.vertex(place));
    const double top = std::max(centre.row - 1, drawing.top_left.row);
    const double left = std::max(centre.col - 1, drawing.top_left.col);
    const double bottom = std::min(centre.row + 1, drawing.bottom_right.row);
    const double right = std::min(centre.col + 1, drawing.bottom_right.col);
    drawing.polygons.insert(
        drawing.polygons.begin(),
        {{{top, left}, {top, right}, {bottom, right}, {bottom, left}}, colour::light_grey, {.width = 0}});
    Drawing::Polygon pixel = outline_of({place / scene.cols(), place % scene.cols()}, {.width = 0});
    pixel.fill = obstacle_colour;
    drawing.polygons.push_back(pixel);
  }
}

void add_chain(Drawing& drawing, const Path& path, Pen pen) {
  for (std::size_t i = 1; i < path.vertices.size(); ++i) {
    drawing.arrow(point_of(path.vertices[i]), point_of(path.vertices[i - 1]), pen);
  }
}

Drawing draw_regions(std::string title, const Scene& scene, const Chains& chains) {
  Array<Index> owners(scene.terrain.shape(), -1);
  std::map<Index, std::set<Index>> neighbours;
  for (Index place = 0; place < owners.size(); ++place) {
    const Vertex at = scene.vertex(place);
    if (std::isinf(chains.distance(at))) continue;
    const Vertex next = chains.next(at);
    owners[place] = next.row * scene.cols() + next.col;
    for (const Index other : {place - (at.row > 0 ? scene.cols() : 0), place - (at.col > 0 ? 1 : 0)}) {
      if (owners[other] < 0) continue;
      neighbours[owners[place]].insert(owners[other]);
      neighbours[owners[other]].insert(owners[place]);
    }
  }
  // Each region takes the next colour in turn that no neighbour has.
  constexpr std::array inks = {colour::blue,   colour::orange, colour::green, colour::purple,
                               colour::yellow, colour::sky,    colour::red};
  constexpr int palette = inks.size();
  std::map<Index, int> hues;
  int hue = 0;
  for (const auto& [owner, others] : neighbours) {
    const auto taken = [&](Index other) { return hues.contains(other) && hues[other] == hue % palette; };
    for (int tries = 0; tries < palette && std::any_of(others.begin(), others.end(), taken); ++tries) ++hue;
    hues[owner] = hue++ % palette;
  }
  Array<Colour> floor(owners.shape(), colour::white);
  for (Index place = 0; place < owners.size(); ++place) {
    if (owners[place] >= 0) floor[place] = blend(inks[hues[owners[place]]], colour::white, 0.55);
  }
  Drawing drawing = draw_scene(std::move(title), scene, std::move(floor));
  for (const auto& [owner, own_hue] : hues) {
    if (chains.distance(scene.vertex(owner)) == 0) continue;
    drawing.circles.push_back({point_of(scene.vertex(owner)),
                               static_cast<double>(scene.cols()) / 130,
                               inks[own_hue],
                               {.width = 0.6}});
  }
  return drawing;
}

Scene one_obstacle() {
  Scene scene{Mask(Shape{12, 12}, 1), {{0, 0}}};
  scene.terrain(lone_obstacle.row, lone_obstacle.col) = 0;
  return scene;
}

Colour colour_of_origin(const Vertex& origin) {
  if (origin == Vertex{0, 0}) return colour::blue;
  return origin.row < lone_obstacle.row ? colour::green : colour::purple;
}

std::vector<KeyEntry> origin_key() {
  return {{"from the source", colour::blue},
          {"from the upper corner", colour::green},
          {"from the lower corner", colour::purple}};
}

Drawing draw_origins(std::string title, const Scene& scene, const ChainGrid& grid) {
  Array<Colour> floor(scene.terrain.shape(), colour::white);
  std::set<Index> corners;
  for (Index place = 0; place < floor.size(); ++place) {
    const Index next = grid[grid.place_of(scene.vertex(place))].next;
    if (next < 0) continue;
    floor[place] = tint(colour_of_origin(grid.vertex_at(next)));
    if (grid[next].distance > 0) corners.insert(next);
  }
  Drawing drawing = draw_scene(std::move(title), scene, std::move(floor));
  for (const Index corner : corners) {
    const Vertex at = grid.vertex_at(corner);
    drawing.circles.push_back({point_of(at), 0.28, colour_of_origin(at), {}});
  }
  return drawing;
}

}  // namespace distmap::paper03
