// One small picture, taken through the definition, the parallel method, the two scans and 8SSED.
#include <array>
#include <cmath>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "classic/field/chamfer_field.hpp"
#include "classic/field/vector_field.hpp"
#include "classic/parallel/engine.hpp"
#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"
#include "core/positions.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/figures/rulers.hpp"
#include "kit/pictures/pictures.hpp"
#include "maps.hpp"

namespace distmap::paper00 {
namespace {

using namespace detail;

constexpr int example_width = 460;

std::vector<Position> example_sites() { return {{1, 1}, {3, 4}}; }
Mask example_picture() { return kit::with_sites({5, 6}, example_sites()); }

void name_the_sites(kit::Drawing& drawing) {
  drawing.labels.push_back({kit::centre_of(example_sites()[0]), "A", kit::colour::white});
  drawing.labels.push_back({kit::centre_of(example_sites()[1]), "B", kit::colour::white});
}

std::vector<kit::KeyEntry> key_of_sites(const std::string& words) {
  return {{words + " A", cell_colour(0)}, {words + " B", cell_colour(1)}};
}

void example_definition(kit::Results& results) {
  const Mask picture = example_picture();
  const Position pixel{4, 0};
  kit::Drawing sites = kit::draw_picture("two sites and a vector", picture);
  name_the_sites(sites);
  sites.circles.push_back({kit::centre_of(pixel), 0.1, kit::colour::ink});
  sites.arrow(kit::centre_of(pixel), {1.5, 1 - 0.5 / 3}, {.width = 2});

  kit::Drawing cells =
      draw_cells("the Voronoi cells", owners_by_8ssed(picture, example_sites()), example_sites());
  name_the_sites(cells);

  const Array<std::int64_t> squared = true_map(picture);
  kit::Drawing distances = kit::draw_numbers("the distance map", squared);
  for (Index place = 0; place < squared.size(); ++place)
    distances.labels[place].text = kit::fixed(std::sqrt(squared[place]), squared[place] == 0 ? 0 : 1);
  results.figure("example", {.panels = {kit::with_rulers(sites), kit::with_rulers(cells),
                                        kit::with_rulers(kit::draw_numbers("squared distances", squared)),
                                        kit::with_rulers(distances)},
                             .columns = 2,
                             .width = example_width,
                             .key = key_of_sites("nearest to")});
}

void example_iterations(kit::Results& results) {
  const kit::Colour changed = kit::tint(kit::colour::green);
  ParallelMachine<ChamferField<>> machine({.masks = {city_block()}});
  machine.start(example_picture());
  kit::Figure figure{.columns = 2, .width = example_width, .key = {{"changed in this iteration", changed}}};
  for (int iteration = 1; iteration <= 4; ++iteration) {
    const auto before = costs_of(machine.field());
    machine.iterate();
    const auto after = costs_of(machine.field());
    kit::Drawing drawing = kit::draw_numbers("after iteration " + std::to_string(iteration), after);
    for (Index place = 0; place < after.size(); ++place) {
      if (after[place] != before[place]) drawing.pixels[place] = changed;
    }
    figure.panels.emplace_back(kit::with_rulers(std::move(drawing)));
  }
  results.figure("iterations", figure);
}

/// The map as a scan arrives at a pixel. It visits each pixel once, so those behind it have their values from
/// after the scan, and the others still have those from before.
kit::Drawing draw_arrival(std::size_t scan, const Position& pixel, const Neighbourhood& mask,
                          Array<std::int64_t> before, const Array<std::int64_t>& after) {
  const Index here = pixel[0] * after.shape(1) + pixel[1];
  const auto is_behind = [&](Index place) { return scan == 0 ? place < here : place > here; };
  for (Index place = 0; place < after.size(); ++place) {
    if (is_behind(place)) before[place] = after[place];
  }
  kit::Drawing drawing =
      kit::draw_numbers("scan " + std::to_string(scan + 1) + " arrives at (" + std::to_string(pixel[0]) +
                            ", " + std::to_string(pixel[1]) + ")",
                        before);
  for (Index place = 0; place < after.size(); ++place) {
    if (is_behind(place) && after[place] != 0) drawing.pixels[place] = kit::colour::light_grey;
  }
  for (const Neighbour& neighbour : mask)
    drawing.pixels(pixel[0] + neighbour.offset[0], pixel[1] + neighbour.offset[1]) = kit::colour::sky;
  drawing.polygons.push_back(kit::outline_of(pixel, {.colour = kit::colour::ink, .width = 2.5}));
  return kit::with_rulers(std::move(drawing));
}

void example_scans(kit::Results& results) {
  const ScanPlan plan = two_scan_plan(city_block());
  const std::array<Position, 2> stops{Position{3, 2}, Position{2, 3}};
  Scanner<ChamferField<>> scanner(plan);
  scanner.start(example_picture());
  kit::Figure figure{
      .columns = 2,
      .width = example_width,
      .key = {{"the scan's mask", kit::colour::sky}, {"already visited", kit::colour::light_grey}}};
  for (const std::size_t scan : {0, 1}) {
    const auto before = costs_of(scanner.field());
    scanner.run_scan(scan);
    const auto after = costs_of(scanner.field());
    figure.panels.emplace_back(draw_arrival(scan, stops.at(scan), masks_of(plan)[scan], before, after));
    figure.panels.emplace_back(
        kit::with_rulers(kit::draw_numbers("after scan " + std::to_string(scan + 1), after)));
  }
  results.figure("two-scans", figure);
}

void example_offer(kit::Results& results) {
  const kit::Point site{0, 0};
  const kit::Point neighbour{0, 2};
  const kit::Point pixel{1, 3};
  kit::Drawing drawing = kit::draw_picture("", kit::with_sites({2, 4}, {{0, 0}}));
  drawing.pixels(0, 2) = kit::tint(kit::colour::sky);
  drawing.arrow(pixel, neighbour, {.colour = kit::colour::green, .width = 2.5});
  drawing.arrow(neighbour, {0, 0.5}, {.colour = kit::colour::blue, .width = 2.5});
  drawing.arrow(pixel, {0.5 / 3, 0.5}, {.colour = kit::colour::purple, .width = 2.5});
  drawing.labels = {{site, "site", kit::colour::white}, {{-0.25, 2}, "neighbour"}, {{1.25, 3}, "pixel"}};
  results.figure("offer", {.panels = {drawing},
                           .width = 340,
                           .key = {{"the step to the neighbour, (−1, −1)", kit::colour::green},
                                   {"the neighbour's vector, (0, −2)", kit::colour::blue},
                                   {"their sum, the offer, (−1, −3)", kit::colour::purple}}});
}

void example_vectors(kit::Results& results) {
  const Mask picture = example_picture();
  Scanner<VectorField<2>> scanner(plan_8ssed());
  scanner.start(picture);
  kit::Figure figure{.columns = 1, .width = 300, .key = key_of_sites("points to")};
  for (const std::size_t scan : {0, 1}) {
    scanner.run_scan(scan);
    kit::Drawing drawing = draw_cells(scan == 0 ? "after the scan down" : "after the scan up",
                                      owners_in(scanner.field(), example_sites()), example_sites());
    name_the_sites(drawing);
    for_each_position(picture.shape(), [&](const Position& pixel) {
      const auto held = scanner.field().peek(scanner.field().grid().place_of(pixel));
      // The engine stores the vector from the site, and the book shows the one to it.
      const std::string vector = std::to_string(-held.vector[0]) + ',' + std::to_string(-held.vector[1]);
      if (held.cost == 0) return;
      drawing.labels.push_back(
          {kit::centre_of(pixel), held.cost >= unreached ? "∞" : vector, kit::colour::ink, 1});
    });
    figure.panels.emplace_back(kit::with_rulers(std::move(drawing)));
  }
  results.figure("vectors", figure);

  kit::Figure masks{.columns = 2, .width = 320};
  const std::array titles{"down, sweep 1 →", "down, sweep 2 ←", "up, sweep 1 ←", "up, sweep 2 →"};
  for (const Neighbourhood& mask : masks_of(plan_8ssed()))
    masks.panels.emplace_back(draw_vector_mask(titles.at(masks.panels.size()), mask));
  results.figure("8ssed-masks", masks);
}

/// The corner's nearest site is the middle one, which holds neither of the corner's straight neighbours.
void example_failure(kit::Results& results) {
  const std::vector<Position> sites{{1, 1}, {0, 3}, {3, 0}};
  const Mask picture = kit::with_sites({4, 4}, sites);
  kit::Figure figure{.width = 400};
  for (const bool diagonals : {false, true}) {
    Scanner<VectorField<2>> scanner(diagonals ? plan_8ssed() : plan_4ssed());
    kit::Drawing drawing =
        kit::draw_numbers(diagonals ? "8SSED: right" : "4SSED: wrong", costs_of(scanner.run(picture)));
    drawing.pixels = draw_cells("", owners_in(scanner.field(), sites), sites).pixels;
    drawing.polygons.push_back(kit::outline_of({3, 3}, {.colour = kit::colour::ink, .width = 2.5}));
    figure.panels.emplace_back(kit::with_rulers(std::move(drawing)));
  }
  results.figure("smallest-failure", figure);
}

}  // namespace

void worked_example(kit::Results& results) {
  example_definition(results);
  example_iterations(results);
  example_scans(results);
  example_offer(results);
  example_vectors(results);
  example_failure(results);
}

}  // namespace distmap::paper00
