// Sections 3 to 5: the note's worked examples, one for each fault of the sequential algorithm.
#include <algorithm>

#include "classic/field/vector_field.hpp"
#include "classic/scan/classic_plans.hpp"
#include "core/positions.hpp"
#include "dta.hpp"
#include "experiments.hpp"
#include "fields.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/figures/rulers.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "maps.hpp"

namespace distmap::paper10 {
namespace {

using namespace detail;

Array<std::int64_t> map_by(const std::string& variant, const Mask& picture) {
  return variant_named(variant).costs(picture);
}

void draw_masks(kit::Results& results) {
  kit::Figure figure{.width = 360};
  for (const Neighbourhood& mask : masks_of(two_scan_plan(chessboard()))) {
    kit::Drawing drawing = kit::draw_mask(figure.panels.empty() ? "first scan" : "second scan", mask);
    drawing.labels.clear();
    for (const Neighbour& neighbour : mask) {
      const auto axes = static_cast<int>(std::abs(neighbour.offset[0]) + std::abs(neighbour.offset[1]));
      const std::int64_t constant = increment(axes, 0);
      const std::string rule =
          std::to_string(increment(axes, 1) - constant) + "L−" + std::to_string(-constant);
      drawing.labels.push_back({kit::centre_of(neighbour.offset[0] + 1, neighbour.offset[1] + 1), rule});
    }
    figure.panels.emplace_back(std::move(drawing));
  }
  results.figure("masks", figure);
}

/// The nearest site by king's moves is not the nearest site.
void figure_2(kit::Results& results) {
  const Mask picture = kit::with_sites({5, 4}, {{0, 0}, {1, 3}});
  const auto truth = kit::brute_force_squared(picture);
  const auto steps = method_named("chessboard").costs(picture);
  const auto found = map_by("dta", picture);
  results.measure("10-counterexamples.figure-2.truth", truth(4, 0));
  results.measure("10-counterexamples.figure-2.step-number", steps(4, 0));
  results.measure("10-counterexamples.figure-2.result", found(4, 0));
  results.measure("10-counterexamples.figure-2.diagonal-offer", found(3, 1) + increment(2, steps(4, 0)));
  results.measure("10-counterexamples.figure-2.repaired", map_by("carried", picture)(4, 0));
  kit::Drawing step_numbers = kit::draw_numbers("the step number L", steps);
  step_numbers.polygons.push_back(kit::outline_of({4, 0}, {.colour = kit::colour::ink, .width = 2.5}));
  results.figure("wrong-step-number", {.panels = {kit::with_rulers(step_numbers),
                                                  kit::with_rulers(draw_against("DTA", found, truth)),
                                                  kit::with_rulers(kit::draw_numbers("the truth", truth))},
                                       .width = 480,
                                       .key = fault_key()});
}

/// What the rule offers after one more step, to a pixel that is right so far.
std::int64_t offer_after(std::int32_t down, std::int32_t across, int axes_moved) {
  const CarriedSteps::Value value{down * down + across * across, std::max(std::abs(down), std::abs(across))};
  return CarriedSteps::extended(value, {.weight = axes_moved}).cost;
}

void excess_of_a_diagonal_step(kit::Results& results) {
  const VectorField<2>::Step diagonal{.offset = {1, 1}, .squared_length = 2};
  const VectorField<2>::Step sideways{.offset = {0, 1}, .squared_length = 1};
  kit::Trials excess;
  kit::Trials along_the_longer_axis;
  for (std::int32_t x = 0; x <= 100; ++x) {
    for (std::int32_t y = 0; y <= x; ++y) {
      const VectorField<2>::Value value{{y, x}, x * x + y * y};
      excess.record(offer_after(y, x, 2) - VectorField<2>::extended(value, diagonal).cost == 2 * x - 2 * y);
      along_the_longer_axis.record(offer_after(y, x, 1) == VectorField<2>::extended(value, sideways).cost);
    }
  }
  results.measure("10-counterexamples.excess", excess);
  results.measure("10-counterexamples.straight-step", along_the_longer_axis);
}

/// Tries all eight steps into each pixel, and keeps those for which the rule gives the true value.
void valid_paths(kit::Results& results) {
  constexpr std::int32_t drawn = 5;
  constexpr std::int32_t tried = 40;
  kit::Drawing drawing =
      kit::draw_picture("", kit::with_sites({2 * drawn + 1, 2 * drawn + 1}, {{drawn, drawn}}));
  kit::Trials diagonal_first;
  for_each_position({2 * tried + 1, 2 * tried + 1}, [&](const Position& pixel) {
    const auto y = static_cast<std::int32_t>(pixel[0] - tried);
    const auto x = static_cast<std::int32_t>(pixel[1] - tried);
    if (x == 0 && y == 0) return;
    std::vector<Position> sources;
    for (const Neighbour& neighbour : chessboard()) {
      const auto from_y = static_cast<std::int32_t>(y + neighbour.offset[0]);
      const auto from_x = static_cast<std::int32_t>(x + neighbour.offset[1]);
      if (offer_after(from_y, from_x, from_y != y && from_x != x ? 2 : 1) == x * x + y * y) {
        sources.emplace_back(from_y, from_x);
      }
    }
    // On the path that goes diagonally first, the pixel before is this one, pulled into the next smaller
    // square.
    const std::int32_t ring = std::max(std::abs(x), std::abs(y)) - 1;
    diagonal_first.record(sources ==
                          std::vector<Position>{{std::clamp(y, -ring, ring), std::clamp(x, -ring, ring)}});
    if (ring >= drawn) return;
    for (const Position& source : sources) {
      drawing.arrow(kit::centre_of(source[0] + drawn, source[1] + drawn),
                    kit::centre_of(y + drawn, x + drawn), {.colour = kit::colour::blue});
    }
  });
  results.measure("10-counterexamples.figure-4", diagonal_first);
  results.figure("paths", {.panels = {drawing}, .width = 340});
}

/// The only valid path is cut by the other site's cell.
void figure_5(kit::Results& results) {
  const Mask picture = figure_5_picture();
  const auto truth = kit::brute_force_squared(picture);
  const auto found = map_by("carried", picture);
  const auto with_four_sweeps = map_by("carried-4-sweeps", picture);
  results.measure("10-counterexamples.figure-5.result", found(3, 5));
  results.measure("10-counterexamples.figure-5.four-sweeps", with_four_sweeps(3, 5));
  results.fact("figure-5-truth", truth(3, 5));
  std::vector<Position> path{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {3, 5}};
  kit::Drawing alone = kit::draw_numbers(
      "the upper site alone", map_by("carried-4-sweeps", kit::with_sites(picture.shape(), {path.front()})));
  for (const Position& pixel : path) {
    if (pixel != path.front()) alone.pixels.at(pixel) = kit::tint(kit::colour::green);
  }
  kit::Drawing both = draw_against("both sites", with_four_sweeps, truth);
  both.polygons.push_back(kit::outline_of({3, 4}, {.colour = kit::colour::ink, .width = 2.5}));
  results.figure("cut-path",
                 {.panels = {kit::with_rulers(alone), kit::with_rulers(both)},
                  .width = 480,
                  .key = {{"the only right path", kit::tint(kit::colour::green)}, fault_key().front()}});
}

/// Two scans do not serve all directions, even from one site.
void figure_7(kit::Results& results) {
  constexpr Index middle = 4;
  const Mask picture = kit::with_sites({2 * middle + 1, 2 * middle + 1}, {{middle, middle}});
  const auto truth = kit::brute_force_squared(picture);
  const auto as_described = map_by("dta", picture);
  const auto carried = map_by("carried", picture);
  results.measure("10-counterexamples.single-site.unreached", faults_of(as_described, truth).unreached > 0);
  results.measure("10-counterexamples.figure-7", faults_of(carried, truth).too_large > 0);
  results.fact("one-way", carried(middle - 1, middle + 2));
  results.fact("other-way", carried(middle + 1, middle - 2));
  results.measure("10-counterexamples.no-metric",
                  carried(middle - 1, middle + 2) != carried(middle + 1, middle - 2));
  results.figure(
      "single-site",
      {.panels = {draw_against("DTA", as_described, truth), draw_against("L carried", carried, truth),
                  draw_against("L carried, four sweeps", map_by("carried-4-sweeps", picture), truth)},
       .columns = 2,
       .width = 460,
       .key = fault_key()});

  kit::Trials mended;
  for_each_position({15, 15}, [&](const Position& site) {
    const Mask single = kit::with_sites({15, 15}, {site});
    for (const char* name : {"carried-3-scans", "carried-4-sweeps"}) {
      mended.record(map_by(name, single) == kit::brute_force_squared(single));
    }
  });
  results.measure("10-counterexamples.single-site.more-scans", mended);
}

}  // namespace

void counterexamples(kit::Results& results) {
  draw_masks(results);
  figure_2(results);
  excess_of_a_diagonal_step(results);
  valid_paths(results);
  figure_5(results);
  figure_7(results);
}

}  // namespace distmap::paper10
