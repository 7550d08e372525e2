// Topology, width and reconstruction, for both kinds of anchor and both connectivities.

#include <distmap/skeleton.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "experiments.hpp"
#include "keys.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "kit/pictures/skeletons.hpp"
#include "published_method.hpp"
#include "skeleton/unit_width.hpp"
#include "widths.hpp"

namespace distmap::paper08 {
namespace {

/// Our variant of the post-processing, which goes back to an earlier layer when a removal frees a pixel
/// there.
Mask thinned_with_returns(const Mask& shape, const Mask& linked, Connectivity connectivity) {
  MarkedMap map(shape, {.threads = 1});
  map.set_anchors(linked);
  reduce_to_unit_width(map, connectivity);
  return map.marked();
}

struct Record {
  kit::Trials topology;
  kit::Trials wide_before;
  kit::Trials wide_after;
  kit::Trials wide_with_returns;
  kit::Trials no_block_after;
  kit::Trials rebuilds_before;
  kit::Trials no_dead_link;
  kit::Trials removed_at_once;  ///< A case is a removed pixel.
  kit::Trials done_at_once;     ///< A case is a layer.
};

Record record_of(const std::vector<Mask>& shapes, Anchors anchors, Connectivity connectivity) {
  Record record;
  for (const Mask& shape : shapes) {
    const Stages stages = stages_of(anchored(shape, anchors), connectivity);
    record.topology.record(kit::keeps_topology(stages.linked, shape, neighbours_of(connectivity)) &&
                           kit::keeps_topology(stages.thin, shape, neighbours_of(connectivity)));
    record.wide_before.record(is_one_pixel_wide(stages.linked, connectivity));
    record.wide_after.record(is_one_pixel_wide(stages.thin, connectivity));
    record.wide_with_returns.record(
        is_one_pixel_wide(thinned_with_returns(shape, stages.linked, connectivity), connectivity));
    record.no_block_after.record(kit::blocks(stages.thin) == 0);
    record.rebuilds_before.record(kit::painted_disks(shape, stages.linked) == shape);
    record.no_dead_link.record(kit::count_object(dead_links(stages.linked, stages.anchors, connectivity)) ==
                               0);
    record.removed_at_once.cases += kit::count_differences(shape, stages.linked);
    record.removed_at_once.failures += stages.work.late_removals;
    record.done_at_once.cases += stages.work.layers;
    record.done_at_once.failures += stages.work.late_layers;
  }
  return record;
}

void widen_to_share_passed(kit::Range& range, const kit::Trials& trials) {
  const double share = 100 - 100 * static_cast<double>(trials.failures) / static_cast<double>(trials.cases);
  range = {std::min(range.low, share), std::max(range.high, share)};
}

void test_random_shapes(kit::Results& results, const std::vector<Mask>& shapes) {
  results.fact("random-shapes", shapes.size());
  kit::Table table({"anchors", "neighbours", "wrong_topology", "not_rebuilt_before", "with_dead_links",
                    "too_wide_before", "too_wide_after", "any_block_after"});
  kit::Trials with_returns;
  kit::Range first_pass{100, 0};
  kit::Range second_pass{100, 0};
  for (const Anchors anchors : {Anchors::maxima, Anchors::alpha}) {
    for (const Connectivity connectivity : {Connectivity::eight, Connectivity::four}) {
      const Record record = record_of(shapes, anchors, connectivity);
      const int neighbours = connectivity == Connectivity::four ? 4 : 8;
      table.add({name_of(anchors), neighbours, record.topology.failures, record.rebuilds_before.failures,
                 record.no_dead_link.failures, record.wide_before.failures, record.wide_after.failures,
                 record.no_block_after.failures});
      const std::string id = fmt::format("08-properties.{}-{}.", name_of(anchors), neighbours);
      results.measure(id + "topology", record.topology);
      results.measure(id + "thin", record.wide_after);
      if (anchors == Anchors::maxima) results.measure(id + "reconstruction", record.rebuilds_before);
      if (anchors == Anchors::alpha && neighbours == 4)
        results.measure(id + "no-post-processing", record.wide_before);
      with_returns.cases += record.wide_with_returns.cases;
      with_returns.failures += record.wide_with_returns.failures;
      widen_to_share_passed(first_pass, record.removed_at_once);
      widen_to_share_passed(second_pass, record.done_at_once);
    }
  }
  results.table("properties", table);
  results.measure("08-properties.thin-with-returns", with_returns);
  results.measure("08-properties.first-pass", first_pass);
  results.measure("08-properties.second-pass", second_pass);
}

void show_four_connected_block(kit::Results& results, const std::vector<Mask>& shapes) {
  const auto linked = [](const Mask& shape) {
    return stages_of(anchored(shape, Anchors::alpha), Connectivity::four);
  };
  const auto is_too_wide = [&](const Mask& shape) {
    return !is_one_pixel_wide(linked(shape).linked, Connectivity::four);
  };
  const std::vector<Mask> smooth = kit::smooth_shapes();
  results.fact("smooth-too-wide", std::count_if(smooth.begin(), smooth.end(), is_too_wide));
  const std::optional<Mask> wide = kit::smallest_showing(shapes, is_too_wide);
  if (!wide) return;
  const Stages stages = linked(*wide);
  results.fact("four-connected-pixels", kit::count_object(*wide));
  results.figure("four-connected", {.panels = {kit::draw_skeleton("", *wide, stages.linked, stages.anchors)},
                                    .width = 240,
                                    .key = {keys::object(), keys::anchor(), keys::link()}});
}

void show_block_left_over(kit::Results& results, const std::vector<Mask>& shapes) {
  const std::optional<Mask> found = kit::smallest_showing(shapes, [](const Mask& shape) {
    return !is_one_pixel_wide(stages_of(anchored(shape, Anchors::maxima)).thin, Connectivity::eight);
  });
  if (!found) return;
  const Mask& shape = *found;
  const Stages stages = stages_of(anchored(shape, Anchors::maxima));
  results.fact("block-left-over-pixels", kit::count_object(shape));
  results.figure(
      "block-left-over",
      {.panels = {kit::draw_skeleton("linked", shape, stages.linked, stages.anchors),
                  kit::draw_skeleton("post-processed", shape, stages.thin),
                  kit::draw_skeleton("with returns", shape,
                                     thinned_with_returns(shape, stages.linked, Connectivity::eight))},
       .width = 480,
       .key = {keys::object(), keys::anchor(), keys::skeleton()}});
}

void test_position(kit::Results& results) {
  for (const Anchors anchors : {Anchors::maxima, Anchors::alpha}) {
    results.measure(
        "08-properties." + name_of(anchors) + "-8.position",
        kit::gap_to_medial_axis([&](const Mask& shape) { return stages_of(anchored(shape, anchors)).thin; }));
  }
}

/// The library's skeleton meets a stricter standard than the paper's: it has no pixel to spare anywhere.
void test_library(kit::Results& results, const std::vector<Mask>& shapes) {
  kit::Trials trials;
  for (const Mask& shape : shapes) {
    Mask result(shape.shape());
    skeleton(shape, result, {.threads = 1, .tolerance = 0});
    trials.record(kit::keeps_topology(result, shape) && kit::spare_pixels(result) == 0);
  }
  results.measure("08-properties.library", trials);
}

/// Triangles at three angles and a larger one, shapes with holes, and a long one.
Mask assortment() {
  Mask picture({150, 220});
  const auto add = [&](const kit::Outline& outline, double scale, double degrees, Index row, Index col) {
    const Mask part = kit::sampled(kit::scaled(outline, scale), degrees);
    detail::for_each_position(part.shape(), [&](const Position& pixel) {
      if (part.at(pixel) != 0)
        picture(row + pixel[0] - part.shape(0) / 2, col + pixel[1] - part.shape(1) / 2) = 1;
    });
  };
  const kit::Outline& square = kit::outlines()[0];
  const kit::Outline& triangle = kit::outlines()[1];
  const kit::Outline frame{
      "", [&](kit::Point point) {
        return square.holds(point) && !triangle.holds({2.2 * point.row, 2.2 * point.col});
      }};
  add(frame, 0.65, 10, 30, 32);
  for (Index turn = 0; turn < 3; ++turn)
    add(triangle, 0.5, 20 * static_cast<double>(turn), 30, 90 + 50 * turn);
  add(triangle, 1, 10, 112, 55);
  add(kit::outlines()[3], 1, 65, 100, 160);
  return picture;
}

/// The middle of the large triangle, where single pixels need enlarging to be seen.
constexpr Index inset_top = 92;
constexpr Index inset_left = 30;
constexpr Index inset_side = 40;

kit::Drawing inset_of(const kit::Drawing& whole) {
  Array<kit::Colour> pixels({inset_side, inset_side});
  for (Index place = 0; place < pixels.size(); ++place)
    pixels[place] = whole.pixels(inset_top + place / inset_side, inset_left + place % inset_side);
  return kit::draw_pixels(whole.title, std::move(pixels));
}

kit::Drawing::Polygon frame_of_inset() {
  const kit::Point first = kit::centre_of(inset_top, inset_left);
  const kit::Point last = kit::centre_of(inset_top + inset_side, inset_left + inset_side);
  return {{first, {first.row, last.col}, last, {last.row, first.col}}, {}, {}};
}

void figures_13_to_15(kit::Results& results) {
  const Mask picture = assortment();
  kit::Figure whole{.columns = 1, .width = 600, .key = {keys::object(), keys::skeleton()}};
  kit::Figure enlarged{.columns = 2, .width = 480, .key = {keys::object(), keys::anchor(), keys::skeleton()}};
  for (const Anchors anchors : {Anchors::maxima, Anchors::alpha}) {
    const Stages stages = stages_of(anchored(picture, anchors));
    const bool maxima = anchors == Anchors::maxima;
    const std::string name = maxima ? "local maxima" : "α-skeleton";
    kit::Drawing skeleton = kit::draw_skeleton("through the " + name, picture, stages.thin);
    enlarged.panels.emplace_back(inset_of(kit::draw_skeleton(name, picture, stages.anchors, stages.anchors)));
    enlarged.panels.emplace_back(inset_of(kit::draw_skeleton("linked and thinned", picture, stages.thin)));
    skeleton.polygons.push_back(frame_of_inset());
    whole.panels.emplace_back(std::move(skeleton));
    const bool in_pieces = kit::topology_of(stages.anchors).components > kit::topology_of(picture).components;
    results.measure(maxima ? "08-properties.figure-14" : "08-properties.figure-15",
                    in_pieces && is_one_pixel_wide(stages.anchors, Connectivity::eight) != maxima &&
                        kit::keeps_topology(stages.thin, picture) &&
                        is_one_pixel_wide(stages.thin, Connectivity::eight));
  }
  results.figure("assortment", std::move(whole));
  results.figure("assortment-enlarged", std::move(enlarged));
}

}  // namespace

void properties(kit::Results& results) {
  std::vector<Mask> shapes = random_shapes(results.full() ? 10000 : 1000);
  test_random_shapes(results, shapes);
  test_library(results, shapes);
  // The chapter describes the examples, so a longer run must not change them.
  shapes.resize(1000);
  show_four_connected_block(results, shapes);
  show_block_left_over(results, shapes);
  test_position(results);
  figures_13_to_15(results);
}

}  // namespace distmap::paper08
