// From ridge set to skeleton: width, cost, rotation, and what can be rebuilt from it.

#include <distmap/skeleton.hpp>

#include <algorithm>
#include <optional>

#include "classic/disks/local_maxima.hpp"
#include "classic/methods/registry.hpp"
#include "experiments.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "kit/oracles/topology.hpp"
#include "kit/pictures/skeletons.hpp"
#include "shapes.hpp"

namespace distmap::paper13 {
namespace {

std::int64_t count_common(const Mask& one, const Mask& other) {
  return (kit::count_object(one) + kit::count_object(other) - kit::count_differences(one, other)) / 2;
}

bool keeps_end_points(const Mask& ridge, const Mask& thinned) {
  for (Index row = 1; row + 1 < ridge.shape(0); ++row) {
    for (Index col = 1; col + 1 < ridge.shape(1); ++col) {
      int neighbours = 0;
      for (int bit = 0; bit < 8; ++bit) neighbours += ridge(row + row_step[bit], col + col_step[bit]);
      if (neighbours == 1 && ridge(row, col) != thinned(row, col)) return false;
    }
  }
  return true;
}

/// A superfluous pixel rounds a corner between two others, and the topology does not need it. A flood fill
/// judges that, since a second scan would share any blind spot of the operators.
bool has_superfluous_pixel(const Mask& set) {
  for (Index row = 1; row + 1 < set.shape(0); ++row) {
    for (Index col = 1; col + 1 < set.shape(1); ++col) {
      const bool at_corner =
          set(row - 1, col) + set(row + 1, col) > 0 && set(row, col - 1) + set(row, col + 1) > 0;
      if (set(row, col) != 0 && at_corner && kit::is_removable(set, row, col)) return true;
    }
  }
  return false;
}

/// The pixels that lie in some full square of the given side.
std::int64_t pixels_in_squares(const Mask& set, Index side) {
  Mask covered(set.shape());
  for (Index row = 0; row + side <= set.shape(0); ++row) {
    for (Index col = 0; col + side <= set.shape(1); ++col) {
      bool full = true;
      for (Index cell = 0; full && cell < side * side; ++cell)
        full = set(row + cell / side, col + cell % side) != 0;
      for (Index cell = 0; full && cell < side * side; ++cell)
        covered(row + cell / side, col + cell % side) = 1;
    }
  }
  return kit::count_object(covered);
}

void test_width(kit::Results& results, const std::vector<Mask>& shapes) {
  kit::Trials ends_kept;
  kit::Trials one_scan_does;
  std::int64_t ridge_pixels = 0;
  std::int64_t ridge_two_wide = 0;
  std::int64_t ridge_three_wide = 0;
  std::int64_t skeleton_pixels = 0;
  std::int64_t skeleton_two_wide = 0;
  for (const Mask& shape : shapes) {
    const RidgeStages stages = stages_of(shape);
    ends_kept.record(keeps_end_points(stages.ridge, stages.thinned));
    one_scan_does.record(!has_superfluous_pixel(stages.thinned));
    ridge_pixels += kit::count_object(stages.ridge);
    ridge_two_wide += pixels_in_squares(stages.ridge, 2);
    ridge_three_wide += pixels_in_squares(stages.ridge, 3);
    skeleton_pixels += kit::count_object(stages.pruned);
    skeleton_two_wide += pixels_in_squares(stages.pruned, 2);
  }
  results.measure("13-skeleton.end-points", ends_kept);
  results.measure("13-skeleton.one-scan", 100 - per_cent(one_scan_does.failures, one_scan_does.cases));
  results.measure("13-skeleton.ridge-width", per_cent(ridge_three_wide, ridge_pixels));
  results.measure("13-skeleton.unit-width", per_cent(skeleton_two_wide, skeleton_pixels));
  results.fact("per-cent-two-wide-before-thinning", kit::fixed(per_cent(ridge_two_wide, ridge_pixels), 0));
}

Mask pruned_by_connectivity_number(const Mask& ridge) {
  MarkedMap map(ridge.shape());
  map.set_anchors(ridge);
  std::vector<Index> ends;
  thin_in_one_scan(map, ends, EndTest::connectivity_number);
  prune_ends(map, ends, EndTest::connectivity_number);
  return map.marked();
}

void test_pruning(kit::Results& results, const std::vector<Mask>& shapes) {
  const auto is_spoilt = [](const Mask& shape) {
    const RidgeStages stages = stages_of(shape);
    return !kit::keeps_topology(stages.pruned, stages.ridge);
  };
  kit::Trials literal;
  kit::Trials by_number;
  for (const Mask& shape : shapes) {
    const RidgeStages stages = stages_of(shape);
    literal.record(kit::keeps_topology(stages.pruned, stages.ridge));
    by_number.record(kit::keeps_topology(pruned_by_connectivity_number(stages.ridge), stages.ridge));
  }
  results.measure("13-skeleton.topology", literal);
  results.measure("13-skeleton.connectivity-number", by_number);
  results.fact("per-cent-spoilt-by-literal-pruning",
               kit::fixed(per_cent(literal.failures, literal.cases), 0));
  const std::vector<Mask> smooth = clean_smooth_shapes();
  results.fact("smooth-spoilt-by-literal-pruning", std::count_if(smooth.begin(), smooth.end(), is_spoilt));

  const std::optional<Mask> found = kit::smallest_showing(shapes, [&](const Mask& shape) {
    return cleaned(shape) == shape && kit::topology_of(shape) == kit::Topology{1, 0} && is_spoilt(shape);
  });
  if (!found) return;
  const RidgeStages stages = stages_of(*found);
  const Mask spared = pruned_by_connectivity_number(stages.ridge);
  results.fact("pruning-pixels", kit::count_object(*found));
  results.figure("pruning", {.panels = {draw_thinned("thinned", *found, stages.thinned),
                                        draw_thinned("pruned by groups", *found, stages.pruned),
                                        draw_thinned("by connectivity number", *found, spared)},
                             .width = 500,
                             .key = {key_of_skeleton()}});
}

/// The visits that paths pay to pixels, in per cent of all visits. Each scan visits each object pixel
/// once. Visits to the background are left out, since we chose how much of that there is.
double share_of_paths(const std::vector<Mask>& shapes, int scans) {
  std::int64_t by_paths = 0;
  std::int64_t by_scans = 0;
  for (const Mask& shape : shapes) {
    MarkedMap map = three_scan_map(shape);
    by_paths += mark_ridge_points(map, {});
    by_scans += scans * kit::count_object(shape);
  }
  return per_cent(by_paths, by_paths + by_scans);
}

/// The same algorithm on the squares of another metric, so that its gradients stay true.
kit::Drifts drift_on(const char* method_name) {
  const detail::Method& method = detail::method_named(method_name);
  const auto thin = [&](const Mask& shape) {
    Array<std::int64_t> labels = method.costs(shape);
    for (std::int64_t& label : labels) label *= method.is_euclidean() ? 1 : label;
    return ridge_stages(MarkedMap(labels)).pruned;
  };
  return kit::drift_under_rotation(thin, kit::outlines());
}

void test_rotation(kit::Results& results) {
  kit::Table table({"map", "mean_drift", "per_cent_within_a_step", "largest_drift"});
  std::vector<double> means;
  for (const char* method : {"3-scan", "city-block", "chessboard"}) {
    const kit::Drift drift = drift_on(method).all();
    table.add({means.empty() ? "Euclidean" : method, kit::fixed(drift.mean(), 2),
               kit::fixed(drift.per_cent_near(), 1), kit::fixed(drift.largest, 1)});
    means.push_back(drift.mean());
  }
  results.table("rotation", table);
  results.measure("13-skeleton.rotation", means[0] < std::min(means[1], means[2]));
  results.measure("13-skeleton.centred",
                  kit::gap_to_medial_axis([](const Mask& shape) { return stages_of(shape).pruned; }));
}

void test_local_maxima(kit::Results& results) {
  kit::Table table({"shape", "maximal_disks", "per_cent_in_ridge_set", "per_cent_in_skeleton",
                    "per_cent_of_object_rebuilt"});
  bool loses_pixels = false;
  for (const kit::Outline& outline : kit::outlines()) {
    std::int64_t maxima = 0;
    std::int64_t in_ridge = 0;
    std::int64_t in_skeleton = 0;
    std::int64_t rebuilt = 0;
    std::int64_t pixels = 0;
    for (int degrees = 0; degrees <= 90; degrees += 10) {
      const Mask shape = cleaned(kit::sampled(outline, degrees));
      const RidgeStages stages = stages_of(shape);
      const Mask centres = detail::true_maxima(detail::method_named("exact").costs(shape));
      maxima += kit::count_object(centres);
      in_ridge += count_common(centres, stages.ridge);
      in_skeleton += count_common(centres, stages.pruned);
      rebuilt += kit::count_object(kit::painted_disks(shape, stages.ridge));
      pixels += kit::count_object(shape);
    }
    loses_pixels = loses_pixels || (in_ridge < maxima && rebuilt < pixels);
    table.add({outline.name, maxima, kit::fixed(per_cent(in_ridge, maxima), 1),
               kit::fixed(per_cent(in_skeleton, maxima), 1), kit::fixed(per_cent(rebuilt, pixels), 2)});
  }
  results.table("local-maxima", table);
  results.measure("13-skeleton.misses-maxima", loses_pixels);
}

}  // namespace

void skeletons(kit::Results& results) {
  const std::vector<Mask> shapes = random_shapes(3000);
  test_width(results, shapes);
  test_pruning(results, shapes);
  const double smooth_share = share_of_paths(clean_smooth_shapes(), 2);
  results.measure("13-skeleton.two-scans", smooth_share);
  results.fact("share-of-paths-in-smooth-shapes", kit::fixed(smooth_share, 0));
  const double share = share_of_paths(shapes, 2);
  results.measure("13-skeleton.two-scans-random", share);
  results.fact("share-of-paths-in-random-shapes", kit::fixed(share, 0));
  results.fact("share-of-paths-with-the-map", kit::fixed(share_of_paths(shapes, 2 + 3), 0));
  test_rotation(results);
  test_local_maxima(results);
}

void stages_on_image(kit::Results& results, const Mask& picture) {
  if (picture.rank() != 2)
    throw Error("ridge points need two axes, and the shape is " + to_string(picture.shape()));
  const Mask shape = cleaned(kit::with_rim(picture));
  const RidgeStages stages = stages_of(shape);
  Mask repaired(shape.shape());
  skeleton(shape, repaired, {.method = SkeletonMethod::ridge});

  kit::Table table({"stage", "pixels", "components", "holes", "end_points"});
  kit::Figure figure{.columns = 2};
  const auto add = [&](const char* name, const Mask& stage) {
    const kit::Topology found = kit::topology_of(stage);
    table.add({name, kit::count_object(stage), found.components, found.holes, kit::end_points(stage)});
    if (&stage != &shape) figure.panels.emplace_back(kit::draw_skeleton(name, shape, stage));
  };
  add("cleaned object", shape);
  add("strong ridge points", stages.strong);
  add("all ridge points", stages.ridge);
  add("published skeleton", stages.pruned);
  add("repaired skeleton", repaired);
  results.table("stages", table);
  results.figure("stages", std::move(figure));
}

}  // namespace distmap::paper13
