#include <algorithm>
#include <cmath>

#include "algorithms.hpp"
#include "classic/scan/separable_plans.hpp"
#include "drawings.hpp"
#include "experiments.hpp"
#include "intervals.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper01 {
namespace {

using namespace detail;

/// The largest error over pairs of sites that lie `4 * scale` apart along one axis, in sixteen directions.
double worst_of_pairs(const ScanPlan& plan, Index scale) {
  const Index middle = 16 * scale;
  double worst = 0;
  for (Index slant = -4; slant < 4; ++slant) {
    for (const Position& apart : {Position{4, slant}, Position{-slant, 4}}) {
      const Mask picture =
          kit::with_sites({2 * middle, 2 * middle},
                          {{middle, middle}, {middle + scale * apart[0], middle + scale * apart[1]}});
      worst = std::max(
          worst, kit::compare_squared(map_by(plan, picture), kit::brute_force_squared(picture)).largest);
    }
  }
  return worst;
}

void draw_failures(kit::Results& results) {
  const Shape shape{48, 64};
  const std::vector<Position> one{{12, 36}};
  const std::vector<Position> two{{12, 36}, {26, 50}};
  const ScanPlan plan = plan_two_scans();
  results.figure("two-scans", {.panels = {draw_owners("one site, scan 1", plan, 1, shape, one),
                                          draw_owners("one site, scan 2", plan, 2, shape, one),
                                          draw_owners("two sites, scan 1", plan, 1, shape, two),
                                          draw_owners("two sites, scan 2", plan, 2, shape, two)},
                               .columns = 2,
                               .width = 440,
                               .key = {{"wrong", kit::colour::red}}});
  const std::vector<Position> steep{{6, 50}, {24, 58}};
  results.figure("cut-in-four",
                 {.panels = {draw_owners("8SSED cut in four", plan_8ssed_cut_in_four(), 4, shape, steep),
                             draw_owners("3-scan, after two", plan_three_scan(), 2, shape, steep),
                             draw_owners("3-scan, after three", plan_three_scan(), 3, shape, steep)},
                  .width = 480,
                  .key = {{"wrong", kit::colour::red}}});

  std::vector<Position> sites{{24, 30}};
  kit::Figure cells{.columns = 2, .width = 400};
  for (const Position& next : {Position{16, 26}, {33, 32}, {14, 56}, {30, 4}}) {
    sites.push_back(next);
    cells.panels.emplace_back(
        draw_owners(std::to_string(sites.size()) + " sites", plan_three_scan(), 3, shape, sites));
  }
  results.figure("cells", cells);
}

}  // namespace

void gaps(kit::Results& results) {
  draw_failures(results);
  kit::Table table({"algorithm", "degrees_missing", "4_apart", "8_apart", "16_apart", "32_apart"});
  kit::Trials theorem;
  for (const Algorithm& algorithm : all_algorithms()) {
    const double missing = std::abs(360 - degrees_covered(algorithm.plan));
    std::vector<kit::Cell> row{algorithm.name, kit::fixed(missing, 0)};
    std::vector<double> errors;
    for (const Index scale : {1, 2, 4, 8}) {
      errors.push_back(worst_of_pairs(algorithm.plan, scale));
      row.emplace_back(kit::fixed(errors.back(), 2));
      if (missing < 1) theorem.record(errors.back() < 0.5);
    }
    table.add(row);
    if (algorithm.name == "two-scans" || algorithm.name == "8ssed-cut-in-four") {
      results.measure("01-directions.fails." + algorithm.name, errors[3] > 1 && errors[3] > 1.5 * errors[2]);
    }
  }
  results.table("gaps", table);
  results.measure("01-directions.theorem", theorem);
}

}  // namespace distmap::paper01
