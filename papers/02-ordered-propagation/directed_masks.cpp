// Section 3: which neighbours a pixel on the front needs.
#include <fmt/core.h>

#include <algorithm>

#include "classic/field/chamfer_field.hpp"
#include "classic/field/vector_field.hpp"
#include "classic/propagation/engine.hpp"
#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "proof_figure.hpp"
#include "trace.hpp"

namespace distmap::paper02 {
namespace {

using namespace detail;
using TracedField = VectorField<2, Lengths::multiplied, Trace>;

void signed_map(kit::Results& results) {
  const Mask picture = kit::with_sites({7, 7}, {{1, 4}, {4, 2}});
  Csed<VectorField<2>> csed;
  const auto& field = csed.run(picture);
  Array<std::string> words(picture.shape());
  std::string lengths;
  std::string vectors;
  for_each_position(picture.shape(), [&](const Position& pixel) {
    const auto value = field.peek(field.grid().place_of(pixel));
    // The engine's vector points from the site to the pixel, and the book's the other way.
    words.at(pixel) = fmt::format("{},{}", -value.vector[0], -value.vector[1]);
    const char* gap = lengths.empty() ? "" : pixel[1] == 0 ? " / " : " ";
    lengths += fmt::format("{}{}", gap, value.cost);
    // The paper's figure prints (x, y), with y upwards.
    vectors += fmt::format("{}({},{})", gap, -value.vector[1], value.vector[0]);
  });
  results.measure("02-directed-masks.figure-1", lengths);
  results.measure("02-directed-masks.figure-1-signs", vectors);
  results.figure("signed-map", {.panels = {kit::draw_words("vector (row, column) to the nearest site", words,
                                                           kit::draw_picture("", picture).pixels),
                                           kit::draw_numbers("its squared length", costs_of(field))},
                                .columns = 1,
                                .width = 320});
}

void masks_figure(kit::Results& results) {
  const DirectedMasks rule;
  kit::Figure figure{.panels = {kit::draw_mask("a site", rule.masks().front())},
                     .columns = 4,
                     .width = 420,
                     .key = {{"the pixel", kit::colour::grey}, {"gets its offer", kit::colour::sky}}};
  for (const auto& [down, right] : {std::pair{1, 1}, {0, 3}, {1, 3}, {3, 3}, {3, 1}, {3, 0}}) {
    const VectorField<2>::Value value{.vector = {down, right}};
    kit::Drawing drawing =
        kit::draw_mask(fmt::format("({}, {})", -down, -right), rule.masks()[DirectedMasks::choose(value)]);
    const double scale = 1.3 / std::max(down, right);
    drawing.arrow({1, 1}, {1 - scale * down, 1 - scale * right});
    figure.panels.emplace_back(drawing);
  }
  results.figure("masks", figure);
}

/// The eight neighbours and the knight's moves, which are the nearest pixels on no ray. They replace the
/// fork.
DirectedMasks large_first_mask() {
  Neighbourhood round_a_site = compass();
  for (const Neighbour& step : chamfer_5_7_11()) {
    if (reach_of({step}) == 2) round_a_site.push_back({step.offset});
  }
  return DirectedMasks({.round_a_site = round_a_site, .fork_at_first_diagonal = false});
}

void other_masks_figure(kit::Results& results) {
  const DirectedMasks wide({.wide_along_axes = true});
  const VectorField<2>::Value on_the_axis{.vector = {0, 3}};
  results.figure(
      "other-masks",
      {.panels = {kit::draw_mask("large, at a site", large_first_mask().masks().front()),
                  kit::draw_mask("wide, for (0, -3)", wide.masks()[DirectedMasks::choose(on_the_axis)], 2)},
       .width = 320,
       .key = {{"the pixel", kit::colour::grey}, {"gets its offer", kit::colour::sky}}});
}

/// The direction that each pixel round a site remembers.
kit::Drawing draw_directions(const char* title, const Neighbourhood& mask) {
  const Mask picture = kit::with_sites({11, 11}, {{5, 5}});
  Propagator<ChamferField<Directions::kept>, DirectedChamferMasks, Buckets> chamfer{
      DirectedChamferMasks(mask)};
  const auto& field = chamfer.run(picture);
  Array<std::string> words(picture.shape());
  Array<kit::Colour> colours(picture.shape(), kit::colour::ink);
  for_each_position(picture.shape(), [&](const Position& pixel) {
    if (picture.at(pixel) == 0) return;
    const int direction = field.peek(field.grid().place_of(pixel)).direction;
    words.at(pixel) = std::to_string(direction);
    colours.at(pixel) = direction % 2 == 0 ? kit::tint(kit::colour::blue) : kit::colour::white;
  });
  return kit::draw_words(title, words, colours);
}

void chamfer_figures(kit::Results& results) {
  results.figure("directions",
                 {.panels = {draw_directions("chamfer 3-4", chamfer_3_4()),
                             draw_directions("chamfer 5-7-11", chamfer_5_7_11())},
                  .width = 500,
                  .key = {{"on a ray", kit::tint(kit::colour::blue)}, {"in a wedge", kit::colour::white}}});
  const DirectedChamferMasks rule(chamfer_5_7_11());
  kit::Figure figure{.columns = 3,
                     .width = 380,
                     .key = {{"the pixel", kit::colour::grey}, {"gets its offer", kit::colour::sky}}};
  for (std::uint8_t direction = 0; direction <= 8; ++direction) {
    const ChamferField<Directions::kept>::Value far_out{.cost = 100, .direction = direction};
    figure.panels.emplace_back(
        kit::draw_mask(fmt::format("direction {}", direction), rule.masks()[rule.choose(far_out)], 2));
  }
  results.figure("chamfer-masks", figure);
}

void paths_figure(kit::Results& results) {
  const Mask picture = kit::with_sites({13, 13}, {{6, 6}});
  const auto euclidean = [&](const char* title, bool fork) {
    Csed<TracedField> csed(DirectedMasks({.fork_at_first_diagonal = fork}));
    auto& field = csed.run(picture);
    return draw_moves(title, picture, field.grid(), field.counter());
  };
  const Mask quadrant = kit::with_sites({9, 9}, {{0, 0}});
  Propagator<ChamferField<Directions::kept, Trace>, DirectedChamferMasks, Buckets> chamfer{
      DirectedChamferMasks(chamfer_5_7_11())};
  auto& field = chamfer.run(quadrant);
  results.figure("paths",
                 {.panels = {euclidean("CSED", true), euclidean("without the fork", false)}, .width = 500});
  results.figure("chamfer-paths",
                 {.panels = {draw_moves("", quadrant, field.grid(), field.counter())}, .width = 300});
}

/// The step on which the appendix's proof rests. With a site at the origin, a rival site that takes
/// (1, 1) from it also takes every pixel beyond.
kit::Trials losing_the_first_diagonal_loses_the_quadrant(int reach) {
  kit::Trials trials;
  for (int rival_row = -reach; rival_row <= reach; ++rival_row) {
    for (int rival_col = -reach; rival_col <= reach; ++rival_col) {
      const auto rival_takes = [&](int row, int col) {
        return (row - rival_row) * (row - rival_row) + (col - rival_col) * (col - rival_col) <
               row * row + col * col;
      };
      if (!rival_takes(1, 1)) continue;
      for (int row = 1; row <= reach; ++row) {
        for (int col = 1; col <= reach; ++col) trials.record(rival_takes(row, col));
      }
    }
  }
  return trials;
}

/// Calls `visit` with every picture of the shape that has a site.
template <class Visit>
void for_each_picture(const Shape& shape, Visit visit) {
  Mask picture(shape);
  for (Index bits = 1; bits < Index{1} << picture.size(); ++bits) {
    for (Index place = 0; place < picture.size(); ++place) picture[place] = ((bits >> place) & 1) == 0;
    visit(picture);
  }
}

void theorem(kit::Results& results) {
  results.measure("02-directed-masks.lemma", losing_the_first_diagonal_loses_the_quadrant(64));

  Csed<VectorField<2>> csed;
  CsedWithoutThreshold<VectorField<2>> square;
  ExactCsed<VectorField<2>> exact;
  Csed<VectorField<2>> without_a_fork(large_first_mask());
  kit::Trials trials;
  kit::Trials large_mask_trials;
  const auto check = [&](const Mask& picture) {
    const auto truth = kit::brute_force_squared(picture);
    large_mask_trials.record(costs_of(without_a_fork.run(picture)) == truth);
    trials.record(costs_of(csed.run(picture)) == truth && costs_of(square.run(picture)) == truth &&
                  costs_of(exact.run(picture)) == truth);
  };
  for_each_picture(results.full() ? Shape{4, 5} : Shape{4, 4}, check);
  // Small pictures have few long rays, so every pair of sites in a larger one is added.
  constexpr Index side = 12;
  for (Index first = 0; first < side * side; ++first) {
    for (Index second = 0; second <= first; ++second) {
      check(kit::with_sites({side, side}, {{first / side, first % side}, {second / side, second % side}}));
    }
  }
  results.measure("02-directed-masks.theorem", trials);
  results.measure("02-directed-masks.large-first-mask", large_mask_trials);
}

/// The listing forks only in iteration 1, in which the threshold holds every diagonal pixel back.
void printed_fork(kit::Results& results) {
  Csed<VectorField<2>> as_printed(DirectedMasks({.fork_at_first_diagonal = false}));
  const auto costs = costs_of(as_printed.run(kit::with_sites({2, 3}, {{0, 0}})));
  results.measure("02-directed-masks.printed-fork", std::count(costs.begin(), costs.end(), infinite_cost));
}

void chamfer_masks(kit::Results& results) {
  kit::Random random(2);
  kit::Trials trials;
  for (const Neighbourhood& mask : {chamfer_3_4(), chamfer_5_7_11(), chamfer_7x7()}) {
    Propagator<ChamferField<Directions::kept>, DirectedChamferMasks, Buckets> directed{
        DirectedChamferMasks(mask)};
    Scanner<ChamferField<>> raster(two_scan_plan(mask));
    for (int trial = 0; trial < 500; ++trial) {
      const Mask picture = kit::any_picture(2, 48, random);
      trials.record(costs_of(directed.run(picture)) == costs_of(raster.run(picture)));
    }
  }
  results.measure("02-directed-masks.chamfer", trials);
}

}  // namespace

void directed_masks(kit::Results& results) {
  signed_map(results);
  masks_figure(results);
  other_masks_figure(results);
  chamfer_figures(results);
  paths_figure(results);
  results.figure("proof", proof_figure());
  theorem(results);
  printed_fork(results);
  chamfer_masks(results);
}

}  // namespace distmap::paper02
