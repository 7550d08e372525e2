// Dilation by a disk or ball, one thread against one. Erosion is the same code with the sides exchanged.

#include <fmt/core.h>
#include <distmap/morphology.hpp>

#include <algorithm>

#include "bench.hpp"
#include "families.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "memory.hpp"
#include "peers/morphology.hpp"
#include "python.hpp"
#include "race/race.hpp"

namespace distmap::bench {
namespace {

using kit::fixed;
using Operation = void (*)(const MaskView&, const View<std::uint8_t>&, double, const MorphologyOptions&);

/// Sparse enough that even the larger radii leave background.
Mask blobs_in(const Shape& shape) {
  return kit::blobs(shape, shape.rank() == 2 ? 0.2 : 0.03, shape.rank() == 2 ? 40 : 14, 1);
}

template <class T>
bool covers_the_same(const Array<T>& ours, const Array<double>& theirs) {
  return std::equal(ours.begin(), ours.end(), theirs.begin(), theirs.end(),
                    [](T our, double their) { return (our != 0) == (their != 0); });
}

/// Adds a row, and returns the lead over the faster of OpenCV's routes.
double race_opencv(Bench& bench, const std::string& name, const Mask& mask, int radius, kit::Table& table) {
  const Mask inverted = kit::inverted(mask);
  Array<float> workspace(mask.shape());
  std::vector<Mask> results(3, Mask(mask.shape()));
  std::vector<kit::Contender> contenders{
      {"distmap", [&] { dilate(mask, results[0], radius, {.threads = 1}); }},
      {"threshold", [&] { opencv_threshold_distance(inverted, workspace, results[1], radius); }}};
  // Its time grows with the disk's area, and it has long lost by here.
  const bool with_element = radius <= 60;
  if (with_element) contenders.push_back({"element", [&] { opencv_dilate(mask, results[2], radius); }});
  const std::vector<double> seconds = bench.seconds(contenders, radius < 60 ? 9 : 3);
  for (std::size_t peer = 1; peer < contenders.size(); ++peer) {
    bench.check(kit::count_differences(results[0], results[peer]) == 0,
                fmt::format("dilating {} by {} equals OpenCV's by {}", name, radius, contenders[peer].name));
  }
  const double ratio = *std::min_element(seconds.begin() + 1, seconds.end()) / seconds[0];
  table.add({name, radius, fixed(1e3 * seconds[0], 2), with_element ? fixed(1e3 * seconds[2], 2) : "",
             fixed(1e3 * seconds[1], 2), fixed(ratio, 1)});
  return ratio;
}

void race_in_2d(Bench& bench, const Shape& shape) {
  kit::Table table({"picture", "radius", "distmap", "OpenCV dilate", "OpenCV threshold", "ratio"});
  const Mask blobs = blobs_in(shape);
  for (const int radius : {5, 20, 60, 250, 600}) {
    const double ratio = race_opencv(bench, "blobs", blobs, radius, table);
    if (radius > 60) continue;
    bench.at_least(fmt::format("{}, radius {}: ratio", size_name(shape), radius), ratio, radius == 5 ? 2 : 5);
  }
  const Mask noise = kit::random_points(shape, 0.5, 2);
  for (const int radius : {5, 600}) race_opencv(bench, "noise", noise, radius, table);
  bench.report("morphology-2d",
               size_name(shape) + ", milliseconds a dilation. The ratio is to the faster of OpenCV's routes.",
               table);
}

/// Here OpenCV is at its best, so it is PyPI's as well as Debian's, and each side allocates its result.
void race_small_disks(Bench& bench, const Shape& shape) {
  std::vector<Case> cases;
  for (const Family& family : {Family{"blobs", blobs_in}, family_named("points 50%")}) {
    for (const double radius : {1.0, 1.5, 2.0, 3.0}) {
      for (const char* task : {"dilate", "erode"}) {
        cases.push_back({.picture = family.name,
                         .variant = fmt::format("{} by {:g}", task, radius),
                         .draw = [=] { return family.draw(shape); },
                         .task = task,
                         .radius = radius});
      }
    }
  }
  Outcomes outcomes = race(bench, "morphology-small", size_name(shape) + ", small disks.", cases);
  std::erase_if(outcomes,
                [](const Outcome& one) { return one.entry.task != "dilate" || one.entry.radius != 1; });
  judge_leads(bench, "dilation by 1", outcomes, {.lowest = 1});
}

void race_in_3d(Bench& bench, const Shape& shape) {
  kit::Table table({"spacing", "radius", "distmap", "scikit-image", "ratio"});
  const Mask mask = blobs_in(shape);
  Mask result(shape);
  const auto race = [&](double radius, double first_step) {
    const MorphologyOptions options{.spacing = {first_step, 1, 1}, .threads = 1};
    const double ours = bench.seconds({{"distmap", [&] { dilate(mask, result, radius, options); }}}, 5)[0];
    std::vector<Argument> arguments{mask, radius};
    if (first_step != 1) arguments.insert(arguments.end(), {first_step, 1.0, 1.0});
    const PythonRun theirs = time_python("skimage_morphology", "dilate", arguments, 2);
    const std::string spacing = fmt::format("{:g} 1 1", first_step);
    const std::string name = fmt::format("{}, spacing {}, radius {:g}", size_name(shape), spacing, radius);
    bench.check(covers_the_same(result, theirs.result), "the dilation equals SciPy's at " + name);
    bench.at_least(name + ": ratio", theirs.seconds / ours, 30);
    table.add({spacing, fixed(radius, 0), fixed(1e3 * ours, 2), fixed(1e3 * theirs.seconds, 0),
               fixed(theirs.seconds / ours, 0)});
  };
  for (const double radius : {5, 20, 60, 100}) race(radius, 1);
  for (const double radius : {20, 100}) race(radius, 2.5);
  bench.report("morphology-3d", size_name(shape) + ", milliseconds a dilation.", table);
}

void race_labels(Bench& bench, const Shape& shape) {
  const Mask mask = blobs_in(shape);
  Array<std::uint16_t> labels(shape);
  for (Index place = 0; place < mask.size(); ++place) {
    labels[place] = static_cast<std::uint16_t>(mask[place] * (1 + place % shape[1] / 50));
  }
  Array<std::uint16_t> grown(shape);
  kit::Table table({"radius", "distmap", "scikit-image", "ratio"});
  for (const double radius : {5, 60}) {
    const auto run = [&] {
      dilate_labels(std::as_const(labels).view(), grown.view(), radius, {.threads = 1});
    };
    const double ours = bench.seconds({{"distmap", run}})[0];
    const PythonRun theirs = time_python("skimage_morphology", "expand_labels", {labels, radius}, 2);
    // The two settle ties differently, so only the pixels reached are compared.
    bench.check(covers_the_same(grown, theirs.result), "labels reach what scikit-image's reach");
    table.add({fixed(radius, 0), fixed(1e3 * ours, 1), fixed(1e3 * theirs.seconds, 0),
               fixed(theirs.seconds / ours, 0)});
  }
  bench.report("morphology-labels", size_name(shape) + ", milliseconds to grow labels.", table);
}

void measure_costs(Bench& bench, const std::vector<Shape>& shapes) {
  kit::Table table({"size", "operation", "radius", "ns a pixel", "bytes a pixel"});
  double most = 0;
  for (const Shape& shape : shapes) {
    const Mask mask = blobs_in(shape);
    Mask result(shape, 1);
    for (const auto& entry :
         {std::pair<const char*, Operation>{"erode", erode}, {"close", closing}, {"smooth", smooth}}) {
      for (const double radius : {5, 600}) {
        const auto run = [&] { entry.second(mask, result, radius, {.threads = 1}); };
        const double bytes = peak_bytes_of(run) / static_cast<double>(mask.size());
        most = std::max(most, bytes);
        table.add({size_name(shape), entry.first, fixed(radius, 0),
                   nanoseconds(bench.seconds({{"distmap", run}})[0], mask.size()), fixed(bytes, 2)});
      }
    }
  }
  bench.report("morphology-costs", "Time, and peak resident memory beyond input and output.", table);
  bench.at_most("bytes a pixel beyond input and output", most, 3);
}

void run(Bench& bench) {
  const Shape flat = Shape::filled(2, bench.quick() ? 500 : 2000);
  const Shape solid = Shape::filled(3, bench.quick() ? 60 : 200);
  race_small_disks(bench, flat);
  race_in_2d(bench, flat);
  race_in_3d(bench, solid);
  race_labels(bench, flat);
  measure_costs(bench, {flat, solid});
}

const Registration suite("morphology", run);

}  // namespace
}  // namespace distmap::bench
