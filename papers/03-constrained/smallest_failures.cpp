// Exhaustive searches for the smallest pictures on which the block versions go wrong.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "experiments.hpp"
#include "kit/oracles/path_oracle.hpp"
#include "score.hpp"
#include "sketches.hpp"

namespace distmap::paper03 {
namespace {

using namespace kit;

enum class Fault {
  too_long,
  illegal_link,
  illegal_unless_formal,     ///< In a picture where formal intervals give no illegal link.
  illegal_on_both_readings,  ///< Also under the generous reading of Figure 40.
};

struct Failure {
  Scene scene;
  Vertex pixel;
};

/// The exact version sifts the pictures, since it is faster than the oracle. `report` consults the oracle.
std::optional<Vertex> faulty_pixel(const Scene& scene, Version version, Fault fault,
                                   const FrontWatcher& reading = {}) {
  const Chains chains = transform(version, scene, reading);
  const std::optional<Chains> truth =
      fault == Fault::too_long ? std::optional(transform(Version::exact, scene)) : std::nullopt;
  for (Index place = 0; place < scene.terrain.size(); ++place) {
    const Vertex at = scene.vertex(place);
    if (truth) {
      if (chains.distance(at) > truth->distance(at) + same_length) return at;
    } else if (std::isfinite(chains.distance(at)) && !sees(scene.terrain, at, chains.next(at))) {
      const bool excused = (fault == Fault::illegal_unless_formal &&
                            faulty_pixel(scene, Version::formal, Fault::illegal_link)) ||
                           (fault == Fault::illegal_on_both_readings &&
                            !faulty_pixel(scene, version, Fault::illegal_link, seek_a_knights_move_away));
      return excused ? std::nullopt : std::optional(at);
    }
  }
  return std::nullopt;
}

/// Tries the shapes in order, each with ever more obstacles in every arrangement, from every single source.
std::optional<Failure> first_failure(const std::vector<Shape>& shapes, Index most_obstacles, Fault fault) {
  for (const Shape& shape : shapes) {
    for (Index obstacles = 1; obstacles <= std::min(most_obstacles, pixel_count(shape)); ++obstacles) {
      Scene scene{Mask(shape, 1)};
      std::fill_n(scene.terrain.begin(), obstacles, 0);
      do {
        for (Index place = 0; place < scene.terrain.size(); ++place) {
          if (scene.terrain[place] == 0) continue;
          scene.sources = {scene.vertex(place)};
          if (const auto pixel = faulty_pixel(scene, Version::as_described, fault))
            return Failure{scene, *pixel};
        }
      } while (std::next_permutation(scene.terrain.begin(), scene.terrain.end()));
    }
  }
  return std::nullopt;
}

/// A single row or column has no corner.
std::vector<Shape> shapes_by_area(Index largest) {
  std::vector<Shape> shapes;
  for (Index area = 4; area <= largest; ++area) {
    for (Index rows = 2; rows <= area / 2; ++rows) {
      if (area % rows == 0) shapes.emplace_back(rows, area / rows);
    }
  }
  return shapes;
}

/// Shades the pixels whose chains avoid the origin of the illegal link.
void shade_rivals(Drawing& drawing, const std::optional<Failure>& failure) {
  if (!failure) return;
  const Scene& scene = failure->scene;
  const Chains chains = transform(Version::as_described, scene);
  if (drawing.pixels.shape() != scene.terrain.shape()) return;
  for (Index place = 0; place < scene.terrain.size(); ++place) {
    if (!chains.reached(scene.vertex(place))) continue;
    const std::vector<Vertex> chain = chains.path_to(scene.vertex(place)).vertices;
    if (std::find(chain.begin(), chain.end(), chains.next(failure->pixel)) == chain.end())
      drawing.pixels[place] = tint(colour::orange);
  }
}

Drawing report(Table& table, const std::string& name, const std::optional<Failure>& searched) {
  if (!searched || !transform(Version::as_described, searched->scene).reached(searched->pixel) ||
      !transform(Version::exact, searched->scene).reached(searched->pixel)) {
    table.add({name, "no path to show", "", "", ""});
    return draw_scene(name, typed({"."}));
  }
  const Failure& failure = *searched;
  const Scene& scene = failure.scene;
  const Path found = transform(Version::as_described, scene).path_to(failure.pixel);
  const Path shortest = transform(Version::exact, scene).path_to(failure.pixel);
  table.add(
      {name, fmt::format("{}x{}", scene.rows(), scene.cols()),
       std::count(scene.terrain.begin(), scene.terrain.end(), 0), fixed(found.length, 4),
       fixed(visibility_graph_distances(scene.terrain, scene.sources)(failure.pixel.row, failure.pixel.col),
             4)});
  Drawing drawing = draw_scene(name, scene);
  add_forbidden_squares(drawing, scene);
  add_chain(drawing, shortest, {colour::blue, 2});
  add_chain(drawing, found, {colour::red, 2});
  return drawing;
}

}  // namespace

void smallest_failures(Results& results) {
  const Index most_obstacles = results.full() ? 40 : 3;
  results.fact("most-obstacles", results.full() ? "any number of" : "up to three");
  Table table({"fault", "picture", "obstacles", "length found", "shortest"});
  std::vector<KeyEntry> key = {{"found", colour::red}, {"shortest", colour::blue}};

  const auto tie = first_failure(shapes_by_area(40), most_obstacles, Fault::too_long);
  std::vector<Shape> wide = shapes_by_area(200);
  if (!results.full()) std::erase_if(wide, [](const Shape& shape) { return shape[0] > shape[1]; });
  const auto thin = first_failure(wide, 1, Fault::too_long);
  const Drawing tie_panel = report(table, "smallest error", tie);
  const Drawing thin_panel = report(table, "one obstacle", thin);
  results.figure("smallest-errors",
                 {.panels = {tie_panel, thin_panel}, .columns = 1, .width = 380, .key = key});

  std::vector<Shape> squares;
  for (Index side = 2; side <= 12; ++side) squares.emplace_back(side, side);
  const auto unseen = first_failure(shapes_by_area(40), 2, Fault::illegal_on_both_readings);
  const auto regrown = first_failure(squares, 2, Fault::illegal_unless_formal);
  Drawing unseen_panel = report(table, "short lookout", unseen);
  Drawing regrown_panel = report(table, "practical intervals", regrown);
  shade_rivals(unseen_panel, unseen);
  shade_rivals(regrown_panel, regrown);
  key.push_back({"held by a rival", tint(colour::orange)});
  results.figure("illegal-links", {.panels = {unseen_panel, regrown_panel}, .width = 500, .key = key});
  results.table("smallest-failures", table);
}

}  // namespace distmap::paper03
