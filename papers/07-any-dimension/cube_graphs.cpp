#include <algorithm>

#include "algorithms.hpp"
#include "classic/field/costs.hpp"
#include "classic/scan/any_rank_plans.hpp"
#include "cover.hpp"
#include "cube.hpp"
#include "drawings.hpp"
#include "experiments.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper07 {
namespace {

using namespace detail;

const ScanOrder& in_memory_order() {
  static const ScanOrder order{{0, Way::rising}, {1, Way::rising}, {2, Way::rising}};
  return order;
}

/// Whether one scan carries a lone site to just the voxels in its cone. Paths to the rim of the picture might
/// have to leave it, so only the middle is compared.
bool reaches_its_cone(const Loop& scan) {
  const Cone cone(scan);
  const auto map = map_by({scan}, kit::with_sites({21, 21, 21}, {{10, 10, 10}}));
  bool agrees = true;
  for_each_position({13, 13, 13}, [&](const Position& at) {
    const bool reached = map(at[0] + 4, at[1] + 4, at[2] + 4) != infinite_cost;
    agrees &= reached == cone.contains({at[0] - 6, at[1] - 6, at[2] - 6});
  });
  return agrees;
}

/// A cone is convex, so it covers a chamber if it has the chamber's edges.
int chambers_covered(const ScanPlan& plan) {
  const std::vector<Cone> cones = cones_of(plan);
  int covered = 0;
  for (const Chamber& chamber : all_chambers(3)) {
    const auto covers = [&](const Cone& cone) {
      return std::all_of(chamber.begin(), chamber.end(),
                         [&](const Position& edge) { return cone.contains(edge); });
    };
    covered += std::any_of(cones.begin(), cones.end(), covers) ? 1 : 0;
  }
  return covered;
}

/// The fewest of the widest scans whose cones hold a sample of directions. No fewer can hold them all.
std::size_t scans_needed(Index reach) {
  Incidence incidence;
  for (const ScanOrder& order : all_orders(3)) {
    const Cone cone(widest_scan(order, reach));
    std::vector<bool>& row = incidence.emplace_back();
    for (const Face& face : faces()) {
      for_each_position({12, 12}, [&](const Position& at) {
        row.push_back(cone.contains(face.direction(2 * at[0] - 11, 2 * at[1] - 11, 12)));
      });
    }
  }
  return smallest_cover(incidence).size();
}

kit::Drawing cube_of_one_scan(const Loop& scan) {
  kit::Drawing cube = draw_cube("", {scan});
  add_reached_voxels(cube, {scan});
  return cube;
}

void draw_graphs(kit::Results& results) {
  results.figure("needle", {.panels = draw_needle(), .width = 480});
  for (const Index reach : {1, 2}) {
    const Loop scan = widest_scan(in_memory_order(), reach);
    kit::Drawing cube = cube_of_one_scan(scan);
    add_circles(cube);
    results.figure(reach == 1 ? "widest-3" : "widest-5",
                   {.panels = {draw_slices(scan, colour_of_scan(0)), cube}, .columns = 1, .width = 380});
  }
  const auto masks_of_plan = [](const ScanPlan& plan) {
    kit::Figure masks{.columns = 2, .width = 440};
    for (std::size_t scan = 0; scan < plan.size(); ++scan)
      masks.panels.emplace_back(draw_slices(plan[scan], colour_of_scan(scan)));
    return masks;
  };
  const ScanPlan four = plan_four_scan();
  results.figure("four-scan-masks", masks_of_plan(four));
  results.figure(
      "four-scan-cube",
      {.panels = {cube_of_one_scan(four[0]), draw_cube("all four scans", four)}, .columns = 1, .width = 380});
  const Loop corner = plan_corner(3, 1).front();
  results.figure("corner", {.panels = {draw_slices(corner, colour_of_scan(0)), cube_of_one_scan(corner)},
                            .columns = 1,
                            .width = 380});
  results.figure("fewest-3-masks", masks_of_plan(plan_fewest_scans(3)));
  results.figure("fewest-3-cube", {.panels = {draw_cube("", plan_fewest_scans(3))}, .width = 380});
  results.figure("fewest-4-masks", masks_of_plan(plan_fewest_scans(4)));
}

}  // namespace

void cube_graphs(kit::Results& results) {
  draw_graphs(results);
  const Loop widest_3 = widest_scan(in_memory_order(), 1);
  const Loop widest_5 = widest_scan(in_memory_order(), 2);
  kit::Table table({"mask", "neighbours", "faces", "whole_chambers", "circles"});
  kit::Trials confirmed;
  for (const Algorithm& one : std::vector<Algorithm>{{"corner", {plan_corner(3, 1).front()}},
                                                     {"4-scan", {plan_four_scan().front()}},
                                                     {"widest 3x3x3", {widest_3}},
                                                     {"widest 5x5x5", {widest_5}}}) {
    const Cone cone(one.plan.front());
    table.add({one.name, mask_members(one.plan) - 1, kit::fixed(faces_covered(cone), 3),
               chambers_covered(one.plan), kit::fixed(circles_covered(cone), 3)});
    confirmed.record(reaches_its_cone(one.plan.front()));
  }
  results.table("cones", table);
  for (const ScanPlan& plan : {plan_four_scan(), plan_corner(3, 3), plan_fewest_scans(3)}) {
    for (const Loop& scan : plan) confirmed.record(reaches_its_cone(scan));
  }
  results.measure("07-four-scans.confirmed", confirmed);

  results.measure("07-four-scans.cover", chambers_covered(plan_four_scan()) == 48);
  results.measure("07-four-scans.circles", circles_covered(Cone(widest_3)));
  results.measure("07-four-scans.circles-5", 3 * circles_covered(Cone(widest_5)) < 6);
  results.measure("07-four-scans.fewest", scans_needed(1));
  results.measure("07-four-scans.fewest-5", scans_needed(2));
  results.measure("07-four-scans.gain-5",
                  100 * (faces_covered(Cone(widest_5)) / faces_covered(Cone(widest_3)) - 1));

  kit::Trials same_graph;
  for (const int most_axes : {1, 2, 3}) {
    const ScanPlan plan = plan_corner(3, most_axes);
    for (const Loop& scan : plan) {
      // Six whole chambers and no more area than they have: just the octant.
      same_graph.record(chambers_covered({scan}) == 6 && faces_covered(Cone(scan)) < 6.0 / 8 + 1e-9);
    }
    same_graph.record(chambers_covered(plan) == 48);
  }
  results.measure("07-four-scans.corner", same_graph);
}

}  // namespace distmap::paper07
