// Parting touching objects, one thread against one. Ours write into an array that already exists.

#include <distmap/separate.hpp>
#include <distmap/skeleton.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "bench.hpp"
#include "families.hpp"
#include "kit/pictures/pictures.hpp"
#include "memory.hpp"
#include "python.hpp"

namespace distmap::bench {
namespace {

using Parts = Array<std::uint32_t>;

/// The share of the object that lies in the peer's part which overlaps ours most.
double share_in_common(const Parts& ours, const Array<double>& theirs) {
  std::map<std::pair<std::uint32_t, double>, Index> overlaps;
  Index object = 0;
  for (Index place = 0; place < ours.size(); ++place) {
    if (ours[place] == 0) continue;
    ++object;
    if (theirs[place] != 0) ++overlaps[{ours[place], theirs[place]}];
  }
  std::map<std::uint32_t, Index> largest;
  for (const auto& [pair, pixels] : overlaps) largest[pair.first] = std::max(largest[pair.first], pixels);
  Index common = 0;
  for (const auto& [part, pixels] : largest) common += pixels;
  return static_cast<double>(common) / static_cast<double>(object);
}

struct Crowd {
  Shape shape;
  double coverage;
  double radius;
};

void race_recipes(Bench& bench, const std::vector<Crowd>& crowds) {
  // No two distances differ by just this much, where the peer's rule and ours would disagree.
  constexpr double depth = 1.55;
  kit::Table table(
      {"picture", "parts", "distmap", "peak_local_max", "reconstruction", "ratio", "% in common"});
  for (const Crowd& crowd : crowds) {
    const Mask mask = kit::blobs(crowd.shape, crowd.coverage, crowd.radius, 1);
    const std::string name = fmt::format("{}, {:g}% balls up to radius {:g}", size_name(crowd.shape),
                                         100 * crowd.coverage, crowd.radius);
    Parts parts(mask.shape());
    const double ours =
        bench.seconds({{"separate", [&] { separate(mask, parts, {.depth = depth, .threads = 1}); }}}, 5)
            .front();
    const PythonRun peaks = time_python("skimage_watershed", "from_peaks", {mask, crowd.radius / 2}, 2);
    const PythonRun deep = time_python("skimage_watershed", "from_deep_maxima", {mask, depth});
    const double ratio = std::min(peaks.seconds, deep.seconds) / ours;
    const Index count = *std::max_element(parts.begin(), parts.end());
    const double common = share_in_common(parts, deep.result);
    table.add({name, count, nanoseconds(ours, mask.size()), nanoseconds(peaks.seconds, mask.size()),
               nanoseconds(deep.seconds, mask.size()), kit::fixed(ratio, 1), kit::fixed(100 * common, 1)});
    // The peer leaves out an object that is lower than the depth, such as a sliver at the frame.
    bench.check(common > 0.9 &&
                    *std::max_element(deep.result.begin(), deep.result.end()) <= static_cast<double>(count),
                name + ": the parts are those of the recipe with the same markers");
    bench.at_least(name + ": separate against the faster recipe", ratio, 10);
  }
  bench.report("separate",
               "Nanoseconds a pixel. The last column compares with the markers from reconstruction.", table);
}

struct CutCost {
  double seconds = 0;  ///< A pixel.
  double bytes = 0;    ///< A pixel, with the input and the output.
};

CutCost cost_of_cut(Bench& bench, const std::string& operation, const Mask& mask) {
  Parts parts(mask.shape(), 1);
  Mask result(mask.shape(), 1);
  const auto run = [&] {
    if (operation == "separate") return separate(mask, parts, {.threads = 1});
    (operation == "join" ? join : split)(mask, result, 6, {.threads = 1});
  };
  const auto pixels = static_cast<double>(mask.size());
  const double bytes = (operation == "separate" ? 5 : 2) + peak_bytes_of(run) / pixels;
  return {bench.seconds({{operation, run}}, 2).front() / pixels, bytes};
}

void measure_cut_growth(Bench& bench, double pixels) {
  kit::Table table(
      {"operation", "picture", "size", "ns a pixel, a tenth the size", "ns a pixel", "bytes a pixel"});
  double most_bytes = 0;
  double most_growth = 0;
  for (const int rank : {2, 3}) {
    const auto shape_of = [&](double size) {
      return Shape::filled(rank, std::lround(std::pow(size, 1.0 / rank)));
    };
    for (const Family& family :
         {Family{"blobs", [](const Shape& shape) { return kit::blobs(shape, 0.4, 14, 1); }},
          family_named("ball"), family_named("points 50%"),
          Family{"points 10%", [](const Shape& shape) { return kit::random_points(shape, 0.1, 1); }}}) {
      const Mask small = family.draw(shape_of(pixels / 10));
      const Mask large = family.draw(shape_of(pixels));
      for (const std::string operation : {"separate", "join", "split"}) {
        if (rank == 3 && operation != "separate") continue;
        const CutCost before = cost_of_cut(bench, operation, small);
        const CutCost after = cost_of_cut(bench, operation, large);
        table.add({operation, family.name, size_name(large.shape()), nanoseconds(before.seconds, 1),
                   nanoseconds(after.seconds, 1), kit::fixed(after.bytes, 1)});
        most_bytes = std::max(most_bytes, after.bytes);
        most_growth = std::max(most_growth, after.seconds / before.seconds);
      }
    }
  }
  bench.report("separate-growth", "Time, and peak resident memory with input and output.", table);
  bench.at_most("bytes a pixel, at worst", most_bytes, 16);
  bench.at_most("time a pixel at ten times the pixels, at worst", most_growth, 2);
}

void run_separate(Bench& bench) {
  const Shape plane = Shape::filled(2, bench.quick() ? 700 : 2000);
  const Shape volume = Shape::filled(3, bench.quick() ? 70 : 160);
  race_recipes(bench, {{plane, 0.15, 14}, {plane, 0.5, 30}, {volume, 0.3, 12}});
  measure_cut_growth(bench, bench.quick() ? 4e5 : 4e6);
}

const Registration separate_suite("separate", run_separate);

}  // namespace
}  // namespace distmap::bench
