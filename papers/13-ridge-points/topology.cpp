// The theorem that the paper states without proof: the ridge set has the object's components and holes.

#include <distmap/skeleton.hpp>

#include <fmt/core.h>

#include <optional>

#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/oracles/topology.hpp"
#include "kit/pictures/skeletons.hpp"
#include "shapes.hpp"
#include "window.hpp"

namespace distmap::paper13 {
namespace {

/// Whether an unmarked object pixel has four marked edge neighbours.
bool is_pinhole(const Mask& ridge, const Mask& shape, Index row, Index col) {
  return shape(row, col) != 0 && ridge(row, col) == 0 && ridge(row - 1, col) != 0 &&
         ridge(row + 1, col) != 0 && ridge(row, col - 1) != 0 && ridge(row, col + 1) != 0;
}

std::vector<Position> pinholes(const Mask& ridge, const Mask& shape) {
  std::vector<Position> found;
  for (Index row = 1; row + 1 < shape.shape(0); ++row) {
    for (Index col = 1; col + 1 < shape.shape(1); ++col) {
      if (is_pinhole(ridge, shape, row, col)) found.emplace_back(row, col);
    }
  }
  return found;
}

Mask repaired(const Mask& shape) {
  Mask result(shape.shape());
  skeleton(shape, result, {.method = SkeletonMethod::ridge, .threads = 1});
  return result;
}

struct Faults {
  kit::Trials no_gap;  ///< Nothing falls apart, vanishes or opens.
  kit::Trials no_false_loop;
  std::int64_t beyond_pinholes = 0;  ///< Still wrong once every loop round one pixel is filled.

  void record(Mask ridge, const Mask& shape) {
    const bool right = kit::keeps_topology(ridge, shape);
    // A false loop encloses no background. With those filled, only gaps are left to go wrong.
    const Mask filled = right ? ridge : kit::with_false_loops_filled(ridge, shape);
    no_false_loop.record(filled == ridge);
    no_gap.record(right || kit::keeps_topology(filled, shape));
    if (right) return;
    for (const Position& pixel : pinholes(ridge, shape)) ridge.at(pixel) = 1;
    beyond_pinholes += kit::keeps_topology(ridge, shape) ? 0 : 1;
  }
};

Faults faults_of(const std::vector<Mask>& shapes, const RidgeReading& reading) {
  Faults faults;
  for (const Mask& shape : shapes) {
    MarkedMap map = three_scan_map(shape);
    mark_ridge_points(map, reading);
    faults.record(map.marked(), shape);
  }
  return faults;
}

RidgeReading reading_numbered(unsigned number) {
  return {.path_for_each_rise = (number & 1U) == 0,
          .sharp_turns = (number & 2U) != 0,
          .fork_at_ties = (number & 4U) != 0,
          .retest_marked = (number & 8U) == 0};
}

void test_window(kit::Results& results) {
  const int side = results.full() ? 5 : 4;
  const WindowSearch search = search_window(side);
  kit::Table table(
      {"shapes", "count", "wrong_ridge_set", "wrong_after_filling_every_pinhole", "spoilt_by_thinning"});
  for (const auto& [name, tally] : {std::pair{"all", search.all}, {"one clean component", search.admitted}}) {
    table.add({name, tally.shapes, tally.wrong_ridges, tally.beyond_pinholes, tally.spoilt_later});
  }
  results.table("window", table);
  results.fact("window", fmt::format("{0} × {0}", side));
  kit::Trials admitted{search.admitted.shapes, search.admitted.wrong_ridges};
  if (!results.full()) {
    const Mask replayed = failure_in_five_by_five();
    admitted.record(kit::keeps_topology(stages_of(replayed).ridge, replayed));
  }
  results.measure("13-topology.window", admitted);
  results.measure("13-skeleton.window", kit::Trials{search.all.shapes, search.all.spoilt_later});
  if (search.all.smallest_wrong != 0) {
    const Mask shape = mask_of(search.all.smallest_wrong, side);
    const RidgeStages stages = stages_of(shape);
    results.figure("smallest-in-window",
                   {.panels = {draw_labels("", shape, stages.strong, stages.ridge)}, .width = 240});
    kit::Table smallest({"window", "pixels"});
    smallest.add({side, kit::count_object(shape)});
    results.table("smallest-in-window", smallest);
  }
}

void test_readings(kit::Results& results, const std::vector<Mask>& shapes) {
  kit::Table table(
      {"reading", "shapes", "with_a_gap", "with_a_false_loop", "wrong_after_filling_every_pinhole"});
  const auto add = [&](const char* name, const RidgeReading& reading) {
    const Faults faults = faults_of(shapes, reading);
    table.add(
        {name, shapes.size(), faults.no_gap.failures, faults.no_false_loop.failures, faults.beyond_pinholes});
    return faults;
  };
  const Faults ours = add("ours", {});
  add("one path from each point", {.path_for_each_rise = false});
  add("paths may turn sharply", {.sharp_turns = true});
  add("paths fork at ties", {.fork_at_ties = true});
  add("only pair operators on marked pixels", {.retest_marked = false});
  add("without paths", {.left_out = RidgePart::paths});
  add("without the operators for label 1", {.left_out = RidgePart::fold_operators});
  add("without loop filling", {.left_out = RidgePart::loop_filling});
  results.table("readings", table);
  results.measure("13-topology.connected", ours.no_gap);
  results.measure("13-topology.no-false-loops", ours.no_false_loop);
  results.measure("13-topology.pinholes-filled", kit::Trials{std::ssize(shapes), ours.beyond_pinholes});

  kit::Trials smooth;
  for (const Mask& shape : clean_smooth_shapes())
    smooth.record(kit::keeps_topology(stages_of(shape).ridge, shape));
  results.fact("smooth-shapes", smooth.cases);
  results.fact("smooth-with-wrong-topology", smooth.failures);
  results.measure("13-topology.smooth", smooth);

  kit::Trials after_repair;
  for (const Mask& shape : shapes) {
    const Mask result = repaired(shape);
    after_repair.record(kit::keeps_topology(result, shape) && kit::spare_pixels(result) == 0);
  }
  results.measure("13-topology.repaired", after_repair);
}

/// Whether the pixel and a diagonal neighbour are level, between two lower pixels. Label 1 has no pairs.
bool is_in_diagonal_pair(const Array<std::int64_t>& labels, const Position& pixel) {
  const std::int64_t own = labels.at(pixel);
  for (int bit = 1; bit < 8 && own > 1; bit += 2) {
    const auto at = [&](Index steps) {
      return labels(pixel[0] + steps * row_step[bit], pixel[1] + steps * col_step[bit]);
    };
    if (at(-1) < own && at(1) == own && at(2) < own) return true;
  }
  return false;
}

/// A case is a false loop round a member of a diagonal pair, as it stands before the paper's loop filling.
kit::Trials loops_at_pairs_filled(const std::vector<Mask>& shapes) {
  kit::Trials filled;
  for (const Mask& shape : shapes) {
    const std::vector<Position> open =
        pinholes(stages_of(shape, {.left_out = RidgePart::loop_filling}).ridge, shape);
    if (open.empty()) continue;
    const Array<std::int64_t> labels = kit::brute_force_squared(shape);
    const Mask ridge = stages_of(shape).ridge;
    for (const Position& pixel : open) {
      if (is_in_diagonal_pair(labels, pixel)) filled.record(ridge.at(pixel) != 0);
    }
  }
  return filled;
}

/// Shrinks a failure that every reading shares, and draws it through to the repair.
void show_false_loop(kit::Results& results, const std::vector<Mask>& shapes, const std::string& name,
                     int holes) {
  const std::optional<Mask> found = kit::smallest_showing(shapes, [&](const Mask& candidate) {
    if (kit::topology_of(candidate) != kit::Topology{1, holes} || cleaned(candidate) != candidate)
      return false;
    for (unsigned number = 0; number < 16; ++number) {
      if (kit::topology_of(stages_of(candidate, reading_numbered(number)).ridge).holes <= holes) return false;
    }
    return true;
  });
  if (!found) return;
  const Mask& shape = *found;
  const RidgeStages stages = stages_of(shape);
  const Mask mended = repaired(shape);
  kit::Drawing ridge = draw_labels("ridge points", shape, stages.strong, stages.ridge);
  for (const Position& pixel : pinholes(stages.ridge, shape))
    ridge.polygons.push_back(kit::outline_of(pixel));
  results.figure(name, {.panels = {ridge, draw_thinned("published skeleton", shape, stages.pruned),
                                   draw_thinned("repaired", shape, mended)},
                        .width = 520,
                        .key = {key_of_strong(), {"enclosed", kit::colour::red}, key_of_skeleton()}});
  results.fact(name + "-pixels", kit::count_object(shape));
}

}  // namespace

void topology(kit::Results& results) {
  test_window(results);
  std::vector<Mask> shapes = random_shapes(results.full() ? 20000 : 3000);
  test_readings(results, shapes);
  // The chapter argues from these two pictures, so a longer search must not change them.
  shapes.resize(3000);
  results.measure("13-topology.loop-filling", loops_at_pairs_filled(shapes));
  show_false_loop(results, shapes, "false-loop", 1);
  show_false_loop(results, shapes, "false-loop-in-solid", 0);
}

}  // namespace distmap::paper13
