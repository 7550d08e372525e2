// All the skeletons of this chapter and of the one on ridge points, side by side.

#include <distmap/skeleton.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "alpha_readings.hpp"
#include "classic/methods/registry.hpp"
#include "classic/skeleton/ridge_stages.hpp"
#include "experiments.hpp"
#include "keys.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "kit/pictures/skeletons.hpp"
#include "published_method.hpp"

namespace distmap::paper08 {
namespace {

/// The same thinning in a simple metric. There a disk is covered just if a neighbour in the metric is higher.
Mask thinned_in_metric(const Mask& shape, const std::string& metric) {
  MarkedMap map(detail::method_named(metric).costs(shape));
  const Height* const heights = map.heights();
  for (Index place = 0; place < map.grid().size(); ++place) {
    bool is_maximum = heights[place] != 0;
    for (int bit = 0; bit < 8 && is_maximum; bit += metric == "city-block" ? 2 : 1) {
      is_maximum = heights[place + map.steps()[bit]] <= heights[place];
    }
    if (is_maximum) map.marks()[place] = anchor;
  }
  return stages_of(std::move(map)).thin;
}

kit::Thinning command(SkeletonMethod method) {
  return [method](const Mask& shape) {
    Mask result(shape.shape());
    skeleton(shape, result, {.method = method, .threads = 1, .tolerance = 0});
    return result;
  };
}

struct Contender {
  std::string name;
  kit::Thinning thin;
};

/// A depth of 3 is Kruse's cure for noise, which the paper mentions but does not use: anchors that near to
/// the background are ignored.
kit::Thinning through_alpha_points(unsigned tie_rule, Height depth) {
  return [=](const Mask& shape) {
    MarkedMap map = with_alpha_anchors(shape, tie_rule);
    for (Index place = 0; place < map.grid().size(); ++place) {
      if (map.heights()[place] <= depth * depth) map.marks()[place] = cleared;
    }
    return stages_of(std::move(map)).thin;
  };
}

std::vector<Contender> contenders() {
  return {
      {"city block", [](const Mask& shape) { return thinned_in_metric(shape, "city-block"); }},
      {"chessboard", [](const Mask& shape) { return thinned_in_metric(shape, "chessboard"); }},
      {"local maxima", [](const Mask& shape) { return stages_of(anchored(shape, Anchors::maxima)).thin; }},
      {"alpha", [](const Mask& shape) { return stages_of(anchored(shape, Anchors::alpha)).thin; }},
      {"ridge points", [](const Mask& shape) { return ridge_stages(three_scan_map(shape)).pruned; }},
      {"distmap anchor", command(SkeletonMethod::anchor)},
      {"distmap alpha", command(SkeletonMethod::alpha)},
      {"distmap ridge", command(SkeletonMethod::ridge)}};
}

/// Cut down to the shape and a narrow rim, so that its pixels come out as large as they can.
kit::Drawing draw_closely(std::string title, const Mask& shape, const Mask& skeleton) {
  const Index side = shape.shape(0);
  Index spare = side;
  for (Index place = 0; place < shape.size(); ++place) {
    if (shape[place] != 0)
      spare = std::min({spare, place / side, place % side, side - 1 - place / side, side - 1 - place % side});
  }
  const Array<kit::Colour> all = kit::draw_skeleton("", shape, skeleton).pixels;
  Array<kit::Colour> pixels({side - 2 * spare, side - 2 * spare});
  for (Index row = 0; row < pixels.shape(0); ++row)
    std::copy_n(&all(row + spare, spare), pixels.shape(1), &pixels(row, 0));
  kit::Drawing drawing = kit::draw_pixels(std::move(title), std::move(pixels));
  drawing.framed = false;
  return drawing;
}

void draw_gallery(kit::Results& results) {
  // The last two contenders look like their published forms.
  std::vector<Contender> drawn = contenders();
  drawn.resize(6);
  kit::Figure squares{.columns = 3, .width = 480, .key = {keys::object(), keys::skeleton()}};
  kit::Figure key_shapes{.columns = 3, .width = 540, .key = squares.key};
  for (const Contender& contender : drawn) {
    for (const int degrees : {0, 20, 45}) {
      const Mask shape = kit::sampled(kit::outlines()[0], degrees);
      squares.panels.emplace_back(
          draw_closely(fmt::format("{}, {}°", contender.name, degrees), shape, contender.thin(shape)));
    }
    const Mask shape = kit::sampled(kit::outlines()[3], 30);
    key_shapes.panels.emplace_back(draw_closely(contender.name, shape, contender.thin(shape)));
  }
  results.figure("rotation", std::move(squares));
  results.figure("key-shape", std::move(key_shapes));
}

/// By a method's name, its drifts on each outline.
using DriftsByMethod = std::map<std::string, std::vector<kit::Drifts>>;

/// The square comes first. Its corners have the angle alpha, of which the paper itself warns.
constexpr std::size_t without_square = 1;

/// Over the outlines from the given one on.
kit::Drifts total(const std::vector<kit::Drifts>& drifts, std::size_t first = 0) {
  kit::Drifts all;
  for (std::size_t outline = first; outline < drifts.size(); ++outline) all.add(drifts[outline]);
  return all;
}

DriftsByMethod compare_all(kit::Results& results) {
  kit::Table table(
      {"skeleton", "square", "triangle", "ellipse", "key", "all", "per_cent_within_a_step", "largest"});
  std::vector<Contender> rows = contenders();
  rows.insert(rows.begin() + 3,
              {"true maxima", [](const Mask& shape) { return stages_of(with_true_maxima(shape)).thin; }});
  DriftsByMethod drifts;
  for (const Contender& contender : rows) {
    std::vector<kit::Cell> row{contender.name};
    for (const kit::Outline& outline : kit::outlines()) {
      drifts[contender.name].push_back(kit::drift_under_rotation(contender.thin, {outline}));
      row.emplace_back(kit::fixed(drifts[contender.name].back().all().mean(), 2));
    }
    const kit::Drift all = total(drifts[contender.name]).all();
    row.insert(row.end(),
               {kit::fixed(all.mean(), 2), kit::fixed(all.per_cent_near(), 1), kit::fixed(all.largest, 1)});
    table.add(row);
  }
  results.table("rotation", table);
  return drifts;
}

double steadier_simple_metric(const DriftsByMethod& drifts, std::size_t first) {
  return std::min(total(drifts.at("city block"), first).all().mean(),
                  total(drifts.at("chessboard"), first).all().mean());
}

/// The paper's own demonstration: a square at 0 and at 45 degrees.
void turn_the_square(kit::Results& results) {
  const std::vector<Contender> all = contenders();
  const auto drift_of = [&](int contender) {
    return kit::drift_between(all[contender].thin, kit::outlines()[0], 0, 45).largest;
  };
  results.measure("08-rotation.figure-2",
                  kit::Range{std::min(drift_of(0), drift_of(1)), std::max(drift_of(0), drift_of(1))});
  results.measure("08-rotation.maxima.square", drift_of(2));
}

void judge_maxima(kit::Results& results, const DriftsByMethod& drifts) {
  const kit::Drifts own = total(drifts.at("local maxima"));
  results.measure("08-rotation.maxima.largest", own.all().largest);
  results.measure("08-rotation.maxima.steadier", own.all().mean() < steadier_simple_metric(drifts, 0));

  const kit::Drifts city_block = total(drifts.at("city block"));
  kit::Series ours{.name = "local maxima"};
  kit::Series rival{.name = "city block"};
  int wins = 0;
  for (int angle = 0; angle < kit::Drifts::angles; ++angle) {
    ours.x.push_back(angle * kit::Drifts::degrees_apart);
    ours.y.push_back(own.from_angle[angle].mean());
    rival.y.push_back(city_block.from_angle[angle].mean());
    wins += ours.y.back() < rival.y.back() ? 1 : 0;
  }
  rival.x = ours.x;
  results.fact("angles", kit::Drifts::angles);
  results.fact("angles-where-maxima-lead", wins);
  results.figure("reference-angle",
                 {.panels = {kit::Plot{.x_label = "angle that the others are compared with, in degrees",
                                       .y_label = "mean drift in pixels",
                                       .series = {ours, rival}}},
                  .width = 520});
}

/// Our copy does not show how large the paper's shapes were.
void vary_the_size(kit::Results& results) {
  kit::Table table({"pixels_across", "city_block", "chessboard", "local_maxima", "local_maxima_largest"});
  const std::vector<Contender> all = contenders();
  for (const int per_cent : {20, 30, 50, 70, 100}) {
    std::vector<kit::Outline> shapes = kit::outlines();
    for (kit::Outline& shape : shapes) shape = kit::scaled(shape, per_cent / 100.0);
    const auto drift_of = [&](int contender) {
      return kit::drift_under_rotation(all[contender].thin, shapes).all();
    };
    const kit::Drift own = drift_of(2);
    table.add({per_cent, kit::fixed(drift_of(0).mean(), 2), kit::fixed(drift_of(1).mean(), 2),
               kit::fixed(own.mean(), 2), kit::fixed(own.largest, 1)});
  }
  results.table("rotation-by-size", table);
}

void judge_alpha(kit::Results& results, const DriftsByMethod& drifts) {
  const std::vector<kit::Outline> shapes(kit::outlines().begin() + without_square, kit::outlines().end());
  kit::Table table({"ties", "mean", "largest", "largest_without_shallow_anchors"});
  constexpr std::array<const char*, tie_rules> names{"the library's rule", "its rows reversed",
                                                     "its columns reversed", "both reversed"};
  kit::Trials steadier;
  std::vector<double> largest;
  for (unsigned rule = 0; rule < tie_rules; ++rule) {
    const kit::Drift drift = kit::drift_under_rotation(through_alpha_points(rule, 0), shapes).all();
    const kit::Drift deep = kit::drift_under_rotation(through_alpha_points(rule, 3), shapes).all();
    table.add({names[rule], kit::fixed(drift.mean(), 2), kit::fixed(drift.largest, 1),
               kit::fixed(deep.largest, 1)});
    steadier.record(drift.mean() < steadier_simple_metric(drifts, without_square));
    largest.push_back(drift.largest);
  }
  results.table("alpha-ties", table);
  results.measure("08-rotation.alpha.steadier", steadier);
  std::sort(largest.begin(), largest.end());
  results.measure("08-rotation.alpha.largest", kit::Range{largest.front(), largest.back()});
}

/// Whether a method drifts less than both simple metrics on each outline.
kit::Trials steadier_on_each_outline(const DriftsByMethod& drifts, const std::string& name) {
  kit::Trials trials;
  for (std::size_t outline = 0; outline < kit::outlines().size(); ++outline) {
    const auto mean = [&](const std::string& method) { return drifts.at(method)[outline].all().mean(); };
    trials.record(mean(name) < std::min(mean("city block"), mean("chessboard")));
  }
  return trials;
}

/// A case is one outline at one angle. A skeleton that loses its branches at a single angle fails here,
/// though the mean over all angles could hide it.
kit::Trials within_a_pixel_from_each_angle(const std::vector<kit::Drifts>& outlines) {
  kit::Trials trials;
  for (const kit::Drifts& outline : outlines) {
    for (const kit::Drift& drift : outline.from_angle) trials.record(drift.mean() <= 1);
  }
  return trials;
}

}  // namespace

void rotation(kit::Results& results) {
  const DriftsByMethod drifts = compare_all(results);
  draw_gallery(results);
  turn_the_square(results);
  judge_maxima(results, drifts);
  vary_the_size(results);
  judge_alpha(results, drifts);
  results.measure("08-rotation.true-maxima.steadier", steadier_on_each_outline(drifts, "true maxima"));
  results.measure("08-rotation.firm.steadier", steadier_on_each_outline(drifts, "distmap anchor"));
  results.measure("08-rotation.firm.every-angle",
                  within_a_pixel_from_each_angle(drifts.at("distmap anchor")));
}

void compare_on_image(kit::Results& results, const Mask& picture) {
  if (picture.rank() != 2)
    throw Error("a skeleton needs two axes, and the shape is " + to_string(picture.shape()));
  const Mask shape = kit::with_rim(picture);
  kit::Table table({"skeleton", "pixels", "end_points", "blocks", "keeps_topology"});
  kit::Figure figure{.columns = 2};
  for (const Contender& contender : contenders()) {
    const Mask result = contender.thin(shape);
    table.add({contender.name, kit::count_object(result), kit::end_points(result), kit::blocks(result),
               kit::keeps_topology(result, shape)});
    figure.panels.emplace_back(kit::draw_skeleton(contender.name, shape, result));
  }
  results.table("skeletons", table);
  results.figure("skeletons", std::move(figure));
}

}  // namespace distmap::paper08
