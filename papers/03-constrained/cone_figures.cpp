// Sketches of the exact version. Cones are drawn from the obstacles' corners, and pixels from a run.

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "experiments.hpp"
#include "kit/figures/rulers.hpp"
#include "sketches.hpp"

namespace distmap::paper03 {
namespace {

using namespace kit;

/// The rays from `origin` between two slopes, as far as the drawing's right edge.
void add_cone(Drawing& drawing, const Vertex& origin, double low, double high, Colour hue) {
  const Point tip = point_of(origin);
  const double edge = drawing.bottom_right.col;
  const auto end_of = [&](double slope) { return Point{tip.row + slope * (edge - tip.col), edge}; };
  drawing.polygons.push_back({{tip, end_of(low), end_of(high)}, tint(hue), {hue}});
}

void dot_the_pixels_of(Drawing& drawing, const Scene& scene, const Chains& chains, const Vertex& origin,
                       Colour hue) {
  for (Index place = 0; place < scene.terrain.size(); ++place) {
    const Vertex at = scene.vertex(place);
    if (at != origin && chains.reached(at) && chains.next(at) == origin)
      drawing.circles.push_back({point_of(at), 0.14, hue, {hue}});
  }
}

Drawing bare_floor(const std::string& title, const Scene& scene) {
  Drawing drawing = draw_scene(title, scene);
  add_forbidden_squares(drawing, scene);
  return drawing;
}

double slope_to(const Vertex& at) { return static_cast<double>(at.row) / static_cast<double>(at.col); }

Figure cones_round_an_obstacle() {
  const Scene scene = one_obstacle();
  const Chains chains = transform(Version::exact, scene);
  const Vertex source = scene.sources.front();
  const Vertex upper{lone_obstacle.row - 1, lone_obstacle.col + 1};
  const Vertex lower{lone_obstacle.row + 1, lone_obstacle.col - 1};

  Drawing of_source = bare_floor("the source's cone is cut in two", scene);
  add_cone(of_source, source, 0, slope_to(upper), colour::blue);
  add_cone(of_source, source, slope_to(lower), 1, colour::blue);

  // This shadow reaches from the ray round to the obstacle's wall, which runs straight down.
  Drawing of_upper = bare_floor("one corner's cones", scene);
  add_cone(of_upper, upper, slope_to(upper), 1, colour::green);
  const Point tip = point_of(upper);
  const Point far = of_upper.bottom_right;
  of_upper.polygons.push_back({{tip, {tip.row + far.col - tip.col, far.col}, far, {far.row, tip.col}},
                               tint(colour::green),
                               {colour::green}});
  dot_the_pixels_of(of_upper, scene, chains, upper, colour::green);

  Drawing of_lower = bare_floor("the other corner's cone", scene);
  add_cone(of_lower, lower, 0, slope_to(lower), colour::purple);
  dot_the_pixels_of(of_lower, scene, chains, lower, colour::purple);

  return {.panels = {of_source, of_upper, of_lower, draw_origins("the finished map", scene, chains.grid)},
          .columns = 2,
          .width = 480,
          .key = origin_key()};
}

Figure thin_cone() {
  const Scene scene =
      typed({"S....#.......", ".............", ".............", "......#......", "............."});
  Figure figure{
      .columns = 1, .width = 440, .key = {{"pixel that points straight at the source", colour::blue}}};
  for (const Version version : {Version::as_described, Version::exact}) {
    Drawing drawing = bare_floor(version == Version::exact ? "by cones" : "by pixel blocks", scene);
    add_cone(drawing, scene.sources.front(), slope_to({1, 4}), slope_to({2, 7}), colour::blue);
    dot_the_pixels_of(drawing, scene, transform(version, scene), scene.sources.front(), colour::blue);
    figure.panels.emplace_back(with_rulers(drawing));
  }
  return figure;
}

/// The distance from a vertex along the gap between two pixels, and its chord. Heights are exaggerated.
void add_distance_curve(Drawing& drawing, const std::string& name, double base, Point vertex, Colour hue) {
  constexpr int pieces = 20;
  std::vector<Point> curve;
  for (int piece = 0; piece <= pieces; ++piece) {
    const double along = static_cast<double>(piece) / pieces;
    curve.push_back({-base - std::hypot(along - vertex.row, vertex.col), along});
  }
  drawing.lines.push_back({curve, {hue, 2.5}});
  drawing.lines.push_back({{curve.front(), curve.back()}, {hue, 1.2, true}});
  drawing.labels.push_back({{curve.back().row, 1.16}, name, hue});
}

Figure chords() {
  Drawing drawing{.title = "distance along the gap",
                  .top_left = {-1.42, -0.1},
                  .bottom_right = {-0.72, 1.32},
                  .framed = false};
  add_distance_curve(drawing, "the cone", 0.12, {0.3, 1}, colour::blue);
  add_distance_curve(drawing, "the rival", -0.08, {0.4, 1}, colour::red);
  drawing.lines.push_back({{{-1.4, 0}, {-0.82, 0}, {-0.82, 1}, {-1.4, 1}}, {colour::grey}});
  drawing.labels.push_back({{-0.77, 0}, "pixel a"});
  drawing.labels.push_back({{-0.77, 1}, "pixel b"});
  return {.panels = {drawing}, .width = 400};
}

}  // namespace

void cone_figures(Results& results) {
  results.figure("cones", cones_round_an_obstacle());
  results.figure("thin-cone", thin_cone());
  results.figure("chords", chords());
}

}  // namespace distmap::paper03
