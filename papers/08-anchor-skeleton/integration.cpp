// The integrated algorithm against the basic one, and the cost of both.

#include <algorithm>
#include <optional>

#include "experiments.hpp"
#include "integrated.hpp"
#include "keys.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/skeletons.hpp"
#include "kit/timing/timing.hpp"

namespace distmap::paper08 {
namespace {

struct Agreement {
  kit::Trials anchors;
  kit::Trials skeleton;

  void record(const Integrated& found, const Mask& basic_anchors, const Mask& basic_skeleton) {
    anchors.record(found.anchors == basic_anchors);
    skeleton.record(found.linked == basic_skeleton);
  }
};

void compare_with_basic(kit::Results& results, const std::vector<Mask>& shapes, Anchors anchors,
                        kit::Table& table) {
  Agreement published;
  Agreement sorted;
  Agreement waiting;
  Agreement directed;
  Agreement directed_waiting;
  kit::Trials topology;
  kit::Trials rebuilt;
  for (const Mask& shape : shapes) {
    for (const Connectivity connectivity : {Connectivity::eight, Connectivity::four}) {
      Integration form{anchors, connectivity};
      Stages basic = basic_on_propagated_map(shape, form);
      const Integrated found = integrated_thinning(shape, form);
      published.record(found, basic.anchors, basic.linked);
      topology.record(kit::keeps_topology(found.linked, shape, neighbours_of(connectivity)));
      if (anchors == Anchors::maxima) rebuilt.record(kit::painted_disks(shape, found.linked) == shape);

      form.raster_order = true;
      sorted.record(integrated_thinning(shape, form), basic.anchors, basic.linked);
      form.waits = true;
      waiting.record(integrated_thinning(shape, form), basic.anchors, basic.linked);
      // The masks bear only on the anchors, so one connectivity is enough for them.
      if (connectivity == Connectivity::four) continue;
      form.directed = true;
      basic = basic_on_propagated_map(shape, form);
      directed_waiting.record(integrated_thinning(shape, form), basic.anchors, basic.linked);
      form.waits = false;
      directed.record(integrated_thinning(shape, form), basic.anchors, basic.linked);
    }
  }
  const auto add = [&](const char* form, const Agreement& agreement) {
    table.add({name_of(anchors), form, agreement.anchors.cases, agreement.anchors.failures,
               agreement.skeleton.failures});
  };
  add("as published", published);
  add("sorted", sorted);
  add("sorted and waiting", waiting);
  add("directed and sorted", directed);
  add("directed and sorted and waiting", directed_waiting);
  const std::string id = "08-integrated." + name_of(anchors);
  results.measure(id + ".topology", topology);
  if (anchors == Anchors::maxima) results.measure(id + ".reconstruction", rebuilt);
  results.measure(id + ".same-anchors", published.anchors);
  results.measure(id + ".same-skeleton", anchors == Anchors::maxima ? waiting.skeleton : sorted.skeleton);
  results.measure(id + ".directed-waiting", directed_waiting.skeleton);
}

/// A case is one way to lay the shape, which varies the ties, with one kind of mask.
kit::Trials misses_an_anchor(const Mask& shape) {
  kit::Trials trials;
  for (unsigned symmetry = 0; symmetry < symmetries; ++symmetry) {
    const Mask image = mirrored(shape, symmetry);
    const Mask all = anchored(image, Anchors::maxima).marked();
    const Integrated full = integrated_thinning(image);
    trials.record(!kit::is_inside(all, full.anchors) && kit::painted_disks(image, full.linked) != image);
    trials.record(!kit::is_inside(all, integrated_thinning(image, {.directed = true}).anchors));
  }
  return trials;
}

void show_missed_anchor(kit::Results& results, const std::vector<Mask>& shapes) {
  const auto basic = [](const Mask& shape) { return anchored(shape, Anchors::maxima).marked(); };
  const std::optional<Mask> found = kit::smallest_showing(shapes, [&](const Mask& candidate) {
    return integrated_thinning(candidate).anchors != basic(candidate);
  });
  results.measure("08-integrated.maxima.any-reading", found ? misses_an_anchor(*found) : kit::Trials{1, 1});
  if (!found) return;
  const Mask& shape = *found;
  const Array<std::int64_t> squared = kit::brute_force_squared(shape);
  Array<std::string> words(shape.shape());
  for (Index place = 0; place < shape.size(); ++place)
    words[place] = shape[place] != 0 ? std::to_string(squared[place]) : "";
  const Mask all = basic(shape);
  const Mask kept = integrated_thinning(shape).anchors;
  const Index missed = std::mismatch(all.begin(), all.end(), kept.begin()).first - all.begin();
  results.fact("missed-anchor-width", shape.shape(1) - 2);
  results.fact("missed-anchor-layer", squared[missed]);
  results.fact("missed-anchor-centre", *std::max_element(squared.begin(), squared.end()));
  const auto draw = [&](const char* title, const Mask& anchors) {
    kit::Drawing drawing =
        kit::draw_words(title, words, kit::draw_skeleton("", shape, anchors, anchors).pixels);
    const Mask rebuilt = kit::painted_disks(shape, anchors);
    detail::for_each_position(shape.shape(), [&](const Position& pixel) {
      if (rebuilt.at(pixel) != shape.at(pixel)) drawing.polygons.push_back(kit::outline_of(pixel));
    });
    return drawing;
  };
  results.figure("missed-anchor", {.panels = {draw("on the finished map", all), draw("integrated", kept)},
                                   .columns = 1,
                                   .width = 380,
                                   .key = {keys::object(), keys::anchor(), {"lost", kit::colour::red}}});
}

/// Teeth one pixel wide, which have no alpha points, and point the way that a layer is gone through.
Mask comb(Index side) {
  Mask picture({side, side});
  for (Index row = 0; row < side; ++row) {
    for (Index col = 0; col < side; ++col) picture(row, col) = row % 2 == 0 || col < 3 ? 1 : 0;
  }
  return kit::with_rim(picture);
}

void measure_growth(kit::Results& results) {
  kit::Table table(
      {"side", "disk_steps_a_pixel", "disk_most_listed", "disk_buckets_needed", "comb_steps_a_pixel"});
  std::vector<double> pixels;
  std::vector<double> sides;
  std::array<std::vector<double>, 4> costs;
  for (const Index side : {64, 96, 128, 192, 256}) {
    const Integrated disk = integrated_thinning(kit::with_rim(kit::inscribed_ball({side, side})));
    const Integrated teeth = integrated_thinning(comb(side), {.anchors = Anchors::alpha});
    sides.push_back(static_cast<double>(side + 2));
    pixels.push_back(sides.back() * sides.back());
    costs[0].push_back(static_cast<double>(disk.steps));
    costs[1].push_back(static_cast<double>(disk.use.most_listed));
    costs[2].push_back(static_cast<double>(teeth.steps));
    costs[3].push_back(static_cast<double>(disk.use.buckets_needed));
    table.add({side, kit::fixed(costs[0].back() / pixels.back(), 1), disk.use.most_listed,
               disk.use.buckets_needed, kit::fixed(costs[2].back() / pixels.back(), 1)});
  }
  results.table("growth", table);
  results.measure("08-integrated.linear.disk", kit::growth_exponent(pixels, costs[0]));
  results.measure("08-integrated.memory", kit::growth_exponent(pixels, costs[1]));
  results.measure("08-integrated.linear.comb", kit::growth_exponent(pixels, costs[2]));
  results.measure("08-integrated.buckets.growth", kit::growth_exponent(sides, costs[3]));
}

/// The two economies at the end of section 6. A disk that fills its picture needs the most buckets.
void test_economies(kit::Results& results) {
  std::vector<Mask> shapes;
  for (const kit::Outline& outline : kit::outlines()) {
    for (const double degrees : {0, 20, 45}) shapes.push_back(kit::sampled(outline, degrees));
  }
  for (Index side = 8; side <= 128; side += 8)
    shapes.push_back(kit::with_rim(kit::inscribed_ball({side, side})));
  kit::Trials same;
  for (const Mask& shape : shapes) {
    const Integrated ring = integrated_thinning(shape);
    const Integrated unbounded = integrated_thinning(shape, {.buckets = shape.size()});
    same.record(ring.anchors == unbounded.anchors && ring.linked == unbounded.linked &&
                ring.steps == unbounded.steps);
  }
  results.measure("08-integrated.buckets.modulo", same);

  double neighbours = 0;
  const std::vector<Mask> smooth = kit::smooth_shapes();
  for (const Mask& shape : smooth)
    neighbours += integrated_thinning(shape, {.directed = true}).neighbours_a_pixel;
  results.measure("08-integrated.directed-masks", neighbours / static_cast<double>(smooth.size()));
}

}  // namespace

void integration(kit::Results& results) {
  std::vector<Mask> shapes = random_shapes(results.full() ? 3000 : 300);
  kit::Table table({"anchors", "form", "runs", "other_anchors", "other_skeleton"});
  for (const Anchors anchors : {Anchors::maxima, Anchors::alpha})
    compare_with_basic(results, shapes, anchors, table);
  results.table("integrated", table);
  // The chapter describes the example, so a longer run must not change it.
  shapes.resize(300);
  show_missed_anchor(results, shapes);
  measure_growth(results);
  test_economies(results);
}

}  // namespace distmap::paper08
