#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "algorithms.hpp"
#include "chamfer.hpp"
#include "classic/scan/separable_plans.hpp"
#include "drawings.hpp"
#include "error_model.hpp"
#include "experiments.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper01 {
namespace {

using namespace detail;
constexpr double right_angle = std::numbers::pi / 2;
constexpr std::array<Index, 10> steps_of_table_1{0, 1, 2, 3, 4, 5, 6, 8, 10, 15};

double degrees(double radians) { return radians * 180 / std::numbers::pi; }

struct Observed {
  double phi = 0;
  double per_cent = 0;
};

/// Runs a plan on two sites that are `down` rows apart, at about the angle that lies `share` of the way
/// through the gap. Returns the largest relative error anywhere in the picture.
Observed run_on_two_sites(const ScanPlan& plan, Index k, double share, Index down) {
  const double q = std::atan(static_cast<double>(k));
  const auto depth = static_cast<double>(down);
  const Index across = std::lround(depth / std::tan(q + share * (right_angle - q)));
  const TwoSites model{static_cast<double>(k), std::atan2(depth, static_cast<double>(across)),
                       std::hypot(depth, static_cast<double>(across))};
  // The model serves only to choose a picture that is large enough.
  const Index rows = std::max(down, std::lround(model.to_first_error() * std::cos(q))) + 8;
  const Index left = std::lround(3 * model.to_first_error());
  const Mask picture = kit::with_sites({rows, left + across + k + 1}, {{0, left}, {down, left + across}});
  const auto map = map_by(plan, picture);

  double worst = 1;
  const auto square = [](Index value) { return value * value; };
  for (Index row = 0; row < rows; ++row) {
    for (Index col = 0; col < map.shape(1); ++col) {
      const Index truth =
          std::min(square(row) + square(col - left), square(row - down) + square(col - left - across));
      if (map(row, col) > truth)
        worst = std::max(worst, static_cast<double>(map(row, col)) / static_cast<double>(truth));
    }
  }
  return {model.phi, 100 * (std::sqrt(worst) - 1)};
}

Observed worst_run(const ScanPlan& plan, Index k, Index down) {
  Observed worst;
  for (const double share : {0.35, 0.5, 0.65}) {
    const Observed observed = run_on_two_sites(plan, k, share, down);
    if (observed.per_cent > worst.per_cent) worst = observed;
  }
  return worst;
}

kit::Plot error_by_angle(Index k) {
  const double q = std::atan(static_cast<double>(k));
  kit::Series model{.name = "model", .mark = kit::Mark::line, .colour = kit::colour::orange};
  for (int part = 1; part < 60; ++part) {
    const TwoSites sites{static_cast<double>(k), q + (right_angle - q) * part / 60};
    model.x.push_back(degrees(sites.phi));
    model.y.push_back(100 * sites.largest_relative_error());
  }
  kit::Series run{.name = "Quick-and-Dirty, run", .mark = kit::Mark::points, .colour = kit::colour::blue};
  for (int part = 2; part < 10; ++part) {
    const Observed observed = run_on_two_sites(plan_quick_and_dirty(k), k, part / 10.0, 120);
    run.x.push_back(degrees(observed.phi));
    run.y.push_back(observed.per_cent);
  }
  return {.title = fmt::format("k = {}", k),
          .x_label = "angle between the sites (degrees)",
          .y_label = "largest error (per cent)",
          .series = {model, run}};
}

kit::Drawing draw_model() {
  const std::vector<Position> sites{{4, 100}, {36, 108}};
  kit::Drawing drawing = draw_owners("", plan_quick_and_dirty(2), 2, {56, 120}, sites);
  const double to_f = TwoSites{2, std::atan2(32, 8), std::hypot(32, 8)}.to_first_error();
  const kit::Point f{4 + to_f / std::sqrt(5), 100 - 2 * to_f / std::sqrt(5)};
  for (const Position& site : sites) drawing.lines.push_back({{kit::centre_of(site), f}, {.dashed = true}});
  drawing.labels = {{{4, 105}, "A"}, {{36, 113}, "B"}, {{f.row - 4, f.col}, "F"}};
  return drawing;
}

/// The sides of the triangle that the two sites form with F, at the worst angle for each k.
void measure_triangle(kit::Results& results) {
  kit::Trials two_equal;
  kit::Trials three_equal;
  for (const Index k : steps_of_table_1) {
    const TwoSites sites = worst_sites(static_cast<double>(k));
    two_equal.record(std::abs(sites.relative_error(0)) < 1e-9);
    three_equal.record(std::abs(sites.to_first_error() - sites.apart) < 1e-3);
    if (k == 2) results.fact("long-side-of-triangle", kit::fixed(sites.to_first_error() / sites.apart, 2));
  }
  results.measure("01-quick-and-dirty.triangle.equal-distances", two_equal);
  results.measure("01-quick-and-dirty.triangle.equilateral", three_equal);
}

}  // namespace

void missing_directions(kit::Results& results) {
  const Index down = results.full() ? 320 : 160;
  results.fact("two-site-rows", down);
  kit::Table table({"k", "worst_angle", "model", "closed_form", "quick_run", "less_quick_run"});
  kit::Trials angle;
  kit::Trials any_spacing;
  kit::Trials closed_form;
  kit::Trials beats_chamfer;
  for (const Index k : steps_of_table_1) {
    const double q = std::atan(static_cast<double>(k));
    const TwoSites worst = worst_sites(static_cast<double>(k));
    const double model = 100 * worst.largest_relative_error();
    angle.record(std::abs(worst.phi - (right_angle + q) / 2) < 1e-5);
    any_spacing.record(std::abs(100 * worst_sites(worst.k, 1000).largest_relative_error() - model) < 1e-9);
    const Observed quick = worst_run(plan_quick_and_dirty(k), k, down);
    const Observed less_quick = worst_run(plan_less_quick_and_dirty(k), k, down);
    const double secant = 100 * (1 / std::cos((right_angle - q) / 2) - 1);
    closed_form.record(std::abs(secant - model) < 1e-9);
    if (k == 2) beats_chamfer.record(quick.per_cent < chamfer_error("chamfer-3-4").of_distance);
    if (k == 3) beats_chamfer.record(less_quick.per_cent < chamfer_error("chamfer-5-7-11").of_distance);
    table.add({k, kit::fixed(degrees(worst.phi), 2), kit::fixed(model, 4), kit::fixed(secant, 4),
               kit::fixed(quick.per_cent, 4), kit::fixed(less_quick.per_cent, 4)});
    results.measure(fmt::format("01-quick-and-dirty.model.k{}", k), model);
    results.measure(fmt::format("01-quick-and-dirty.run.k{}", k),
                    kit::Range{std::min(quick.per_cent, less_quick.per_cent),
                               std::max(quick.per_cent, less_quick.per_cent)});
  }
  results.table("missing-directions", table);
  results.measure("01-quick-and-dirty.angle", angle);
  results.measure("01-quick-and-dirty.spacing", any_spacing);
  results.measure("01-quick-and-dirty.closed-form", closed_form);
  results.measure("01-quick-and-dirty.beats-chamfer", beats_chamfer);
  measure_triangle(results);
  results.figure("error-by-angle",
                 {.panels = {error_by_angle(1), error_by_angle(3)}, .columns = 1, .width = 420});
  results.figure("missing-wedge",
                 {.panels = {draw_model()}, .width = 460, .key = {{"wrong", kit::colour::red}}});
}

}  // namespace distmap::paper01
