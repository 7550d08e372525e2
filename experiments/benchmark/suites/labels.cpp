// Morphology on labels beside fastmorph, one thread against one. Both sides allocate their result.

#include <fmt/format.h>
#include <distmap/morphology.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <string>
#include <utility>
#include <vector>

#include "bench.hpp"
#include "families.hpp"
#include "kit/pictures/pictures.hpp"
#include "python.hpp"

namespace distmap::bench {
namespace {

using kit::fixed;
using Labels = Array<std::uint32_t>;

struct Operation {
  const char* name;
  void (*run)(const LabelView&, const WritableLabelView&, double, const MorphologyOptions&);
};

const std::array<Operation, 5> operations{{{"erode", erode_labels},
                                           {"opening", opening_labels},
                                           {"dilate", dilate_labels},
                                           {"closing", closing_labels},
                                           {"smooth", smooth_labels}}};

Labels changed(const Operation& operation, const Labels& labels, double radius,
               const MorphologyOptions& options) {
  Labels result(labels.shape());
  operation.run(labels.view(), result.view(), radius, options);
  return result;
}

/// Touching cells round random seeds, within blobs that cover most of the picture.
Labels cells(const Shape& shape, std::uint32_t count) {
  kit::Random random(count);
  Labels seeds(shape);
  for (std::uint32_t label = 1; label <= count; ++label) seeds[random.below(seeds.size())] = label;
  Labels labels = changed(operations[2], seeds, std::numeric_limits<double>::infinity(), {});
  const Mask tissue = kit::blobs(shape, 0.8, static_cast<double>(shape[1]) / 10, 1);
  for (Index place = 0; place < labels.size(); ++place) labels[place] *= tissue[place] != 0 ? 1U : 0U;
  return labels;
}

/// Its dilation settles ties otherwise, so there only the pixels reached are compared.
bool agrees(const std::string& operation, const Labels& ours, const Array<double>& theirs) {
  return std::equal(ours.begin(), ours.end(), theirs.begin(), theirs.end(),
                    [&](std::uint32_t our, double their) {
                      return operation == "dilate" ? (our == 0) == (their == 0) : our == their;
                    });
}

/// No distance equals these radii, for fastmorph's erosion keeps a pixel at the radius and ours does not.
void race(Bench& bench, const Labels& labels, const std::vector<double>& spacing, double radius,
          kit::Table& table) {
  const MorphologyOptions options{.spacing = spacing, .outside = Outside::background, .threads = 1};
  for (const Operation& operation : operations) {
    const std::string name = operation.name;
    if (name == "smooth") continue;
    Labels result;
    const double ours =
        bench.seconds({{"distmap", [&] { result = changed(operation, labels, radius, options); }}})[0];
    std::vector<Argument> arguments{labels, radius};
    arguments.insert(arguments.end(), spacing.begin(), spacing.end());
    const PythonRun theirs = time_python("fastmorph_labels", name, arguments, 2);
    const std::string picture =
        fmt::format("{}, spacing {:g}", size_name(labels.shape()), fmt::join(spacing, " "));
    const std::string what = fmt::format("{} of {}, radius {:g}", name, picture, radius);
    // Its closing does the same work, but also erodes labels that touch.
    if (name != "closing")
      bench.check(agrees(name, result, theirs.result), what + " agrees with fastmorph's");
    bench.at_least(what + ": ratio", theirs.seconds / ours, 5);
    table.add({picture, name, fixed(radius, 1), nanoseconds(ours, labels.size()),
               nanoseconds(theirs.seconds, labels.size()), fixed(theirs.seconds / ours, 1)});
  }
}

void measure_growth(Bench& bench, const Labels& few, const Labels& many, kit::Table& table) {
  // The same borders with few labels, which tells the cost of more labels from that of more border.
  Labels recoloured = many;
  for (std::uint32_t& label : recoloured) label = label == 0 ? 0 : 1 + label % 16;
  for (const Operation& operation : operations) {
    std::vector<kit::Contender> contenders;
    for (const Labels* labels : {&few, &std::as_const(recoloured), &many}) {
      contenders.push_back({"", [&operation, labels] { changed(operation, *labels, 3.3, {.threads = 1}); }});
    }
    const std::vector<double> seconds = bench.seconds(contenders);
    table.add({size_name(few.shape()), operation.name, nanoseconds(seconds[0], few.size()),
               nanoseconds(seconds[1], few.size()), nanoseconds(seconds[2], few.size())});
    bench.at_most(
        fmt::format("{} of {}: time with 10000 labels over 16", operation.name, size_name(few.shape())),
        seconds[2] / seconds[1], 1.5);
  }
}

void run(Bench& bench) {
  const Shape flat = Shape::filled(2, bench.quick() ? 400 : 2000);
  const Shape solid = bench.quick() ? Shape{30, 60, 60} : Shape{100, 256, 256};
  kit::Table races({"picture", "operation", "radius", "distmap", "fastmorph", "ratio"});
  race(bench, cells(flat, 600), {1, 1}, 5.3, races);
  const Labels volume = cells(solid, 600);
  race(bench, volume, {1, 1, 1}, 3.3, races);
  race(bench, volume, {2.5, 0.75, 0.75}, 6.1, races);
  bench.report("labels", "Nanoseconds a pixel, on 600 touching cells.", races);

  kit::Table growth(
      {"size", "operation", "16 cells", "10000 cells with 16 labels", "10000 cells and labels"});
  for (const Shape& shape : {flat, solid})
    measure_growth(bench, cells(shape, 16), cells(shape, 10000), growth);
  bench.report("labels-growth", "Nanoseconds a pixel, at radius 3.3.", growth);
}

const Registration suite("labels", run);

}  // namespace
}  // namespace distmap::bench
