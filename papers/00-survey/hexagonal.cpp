// Sections 3.2, 3.3 and 4: distances on the hexagonal grid.
#include <cmath>

#include "classic/parallel/engine.hpp"
#include "classic/scan/engine.hpp"
#include "core/positions.hpp"
#include "experiments.hpp"
#include "hex_grid.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "maps.hpp"
#include "nine_metrics.hpp"

namespace distmap::paper00 {
namespace {

using namespace detail;

std::int64_t length_of(const Position& vector) { return hex_squared_length(vector[0], vector[1]); }

void formula(kit::Results& results) {
  kit::Trials trials;
  for (Index w = -50; w <= 50; ++w) {
    for (Index x = -50; x <= 50; ++x) {
      const auto [down, across] = hex_centre({w, x});
      trials.record(std::abs(down * down + across * across - static_cast<double>(hex_squared_length(w, x))) <
                    1e-9);
    }
  }
  results.measure("00-hexagonal.length", trials);
}

void honeycomb_error(kit::Results& results) {
  const Mask picture = kit::with_sites({101, 101}, {{50, 50}});
  const auto largest_share = [&](const Neighbourhood& mask, const Array<std::int64_t>& truth) {
    const Array<double> distances = chamfer_distances(mask, picture);
    double largest = 0;
    for (Index place = 0; place < picture.size(); ++place) {
      if (truth[place] > 0)
        largest = std::max(largest, std::abs(distances[place] / std::sqrt(truth[place]) - 1));
    }
    return largest;
  };
  const double share = largest_share(honeycomb(), hex_brute_force(picture));
  const auto truth = kit::brute_force_squared(picture);
  results.fact("honeycomb-error", kit::fixed(100 * share, 1) + '%');
  results.measure("00-hexagonal.honeycomb",
                  share < largest_share(city_block(), truth) && share < largest_share(chessboard(), truth));
}

kit::Drawing::Polygon hexagon(const Position& pixel, std::optional<kit::Colour> fill, kit::Pen pen) {
  const auto [row, col] = hex_centre(pixel);
  const double tip = 1 / std::sqrt(3);
  return {{{row - tip, col},
           {row - tip / 2, col + 0.5},
           {row + tip / 2, col + 0.5},
           {row + tip, col},
           {row + tip / 2, col - 0.5},
           {row - tip / 2, col - 0.5}},
          fill,
          pen};
}

/// The pixels that `shown` accepts, with their values, in the colours of their owners.
kit::Drawing draw_hexagons(std::string title, const Array<std::int64_t>& map, const Array<int>& owners,
                           const std::function<bool(const Position&)>& shown) {
  kit::Drawing drawing{.title = std::move(title), .top_left = {1e9, 1e9}, .framed = false};
  for_each_position(map.shape(), [&](const Position& pixel) {
    if (!shown(pixel)) return;
    const bool is_site = map.at(pixel) == 0;
    const kit::Point centre = hex_centre(pixel);
    drawing.polygons.push_back(hexagon(pixel, is_site ? kit::colour::ink : cell_colour(owners.at(pixel)),
                                       {.colour = kit::colour::white, .width = 1}));
    if (!is_site) drawing.labels.push_back({centre, std::to_string(map.at(pixel)), kit::colour::ink, 0.8});
    drawing.top_left = {std::min(drawing.top_left.row, centre.row - 0.7),
                        std::min(drawing.top_left.col, centre.col - 0.7)};
    drawing.bottom_right = {std::max(drawing.bottom_right.row, centre.row + 0.7),
                            std::max(drawing.bottom_right.col, centre.col + 0.7)};
  });
  return drawing;
}

void draw_maps(kit::Results& results) {
  constexpr Index radius = 4;
  const Mask picture = kit::with_sites({2 * radius + 1, 2 * radius + 1}, {{radius, radius}});
  const auto steps = chamfer_costs(honeycomb(), picture);
  const auto near = [&](const Position& pixel) { return steps.at(pixel) <= radius; };
  const Array<int> owners(picture.shape(), 0);
  results.figure("hexagonal", {.panels = {draw_hexagons("honeycomb distance", steps, owners, near),
                                          draw_hexagons("squared Euclidean distance",
                                                        costs_of(Scanner<HexField>(hex_plan()).run(picture)),
                                                        owners, near)},
                               .width = 500});
}

/// The survey's Figure 24.
void draw_axes(kit::Results& results) {
  const Position tip{2, 3};
  // The survey's w points up the page.
  const auto upright = [](kit::Point point) { return kit::Point{-point.row, point.col}; };
  const auto at = [&](Index w, Index x) { return upright(hex_centre({w, x})); };
  kit::Drawing drawing{.top_left = {-3.3, -1.2}, .bottom_right = {1.6, 5.7}, .framed = false};
  for_each_position({5, 9}, [&](const Position& cell) {
    const Position pixel{cell[0] - 1, cell[1] - 2};
    if (const double across = hex_centre(pixel).col; across < -0.6 || across > 5.1) return;
    const bool is_end = pixel == tip || pixel == Position{0, 0};
    kit::Drawing::Polygon outline = hexagon(pixel, is_end ? cell_colour(0) : kit::colour::white,
                                            {.colour = kit::colour::light_grey, .width = 1});
    for (kit::Point& corner : outline.corners) corner = upright(corner);
    drawing.polygons.push_back(std::move(outline));
  });
  drawing.arrow(at(0, 0), at(0, tip[1]), {.width = 2});
  drawing.arrow(at(0, tip[1]), at(tip[0], tip[1]), {.width = 2});
  drawing.arrow(at(0, 0), at(tip[0], tip[1]), {.colour = kit::colour::blue, .width = 2.5});
  drawing.labels = {{{0.3, 1.5}, "x = " + std::to_string(tip[1])},
                    {{-0.75, 4.1}, "w = " + std::to_string(tip[0])},
                    {{-1.25, 1.6}, "L = √" + std::to_string(length_of(tip)), kit::colour::blue}};
  results.figure("hexagonal-axes", {.panels = {drawing}, .width = 400});
}

/// With one site there are no narrow cells, so every vector must give the distance measured in the plane.
void one_site_anywhere(kit::Results& results) {
  const Shape shape{9, 12};
  Scanner<HexField> scanner(hex_plan());
  kit::Trials trials;
  for_each_position(shape, [&](const Position& site) {
    const Mask picture = kit::with_sites(shape, {site});
    trials.record(costs_of(scanner.run(picture)) == hex_brute_force(picture));
  });
  results.measure("00-hexagonal.one-site", trials);
}

void raster_errors(kit::Results& results, const std::vector<kit::Trap>& traps) {
  double largest = 0;
  for (const Ties ties : {Ties::replace, Ties::keep}) {
    const Transform transform = transform_of(Scanner<HexField>(hex_plan(), ties));
    for (const Mask& picture : test_pictures(traps, 100, 32)) {
      largest = std::max(largest,
                         kit::compare_squared(map_by(transform, picture), hex_brute_force(picture)).largest);
    }
  }
  results.measure("00-hexagonal.raster", largest);
}

void parallel_errors(kit::Results& results, const std::vector<kit::Trap>& traps) {
  ParallelMachine<HexField> machine({.masks = {honeycomb()}});
  const kit::Trap* nearest = nullptr;
  for (const kit::Trap& trap : traps) {
    if (nearest != nullptr && trap.truth >= nearest->truth) continue;
    const Mask picture = trap.picture();
    if (costs_of(machine.run(picture)).at(trap.victim) != hex_brute_force(picture).at(trap.victim))
      nearest = &trap;
  }
  results.measure("00-hexagonal.parallel", nearest != nullptr);
  if (nearest == nullptr) return;
  const auto map = costs_of(machine.run(nearest->picture()));
  results.fact("hex-truth", nearest->truth);
  results.fact("hex-found", map.at(nearest->victim));
  kit::Drawing drawing = draw_hexagons("", map, owners_in(machine.field(), nearest->sites),
                                       [](const Position&) { return true; });
  drawing.polygons.push_back(
      hexagon(nearest->victim, std::nullopt, {.colour = kit::colour::red, .width = 2.5}));
  results.figure("hexagonal-failure", {.panels = {drawing}, .width = 420});
}

}  // namespace

void hexagonal(kit::Results& results) {
  formula(results);
  honeycomb_error(results);
  draw_maps(results);
  draw_axes(results);
  one_site_anywhere(results);
  // Without draws, the parallel failure owes nothing to a tie rule.
  parallel_errors(results, kit::traps_for(honeycomb(), 30, kit::Draws::kept, length_of));
  raster_errors(results, kit::traps_for(honeycomb(), results.full() ? 80 : 30, kit::Draws::lost, length_of));
}

}  // namespace distmap::paper00
