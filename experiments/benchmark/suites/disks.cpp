// Disks and their reconstruction, beside our own distance transform of the same picture, on one thread.

#include <distmap/disks.hpp>

#include <fmt/core.h>

#include <algorithm>

#include "bench.hpp"
#include "families.hpp"
#include "kit/pictures/pictures.hpp"
#include "memory.hpp"
#include "rough_ball.hpp"

namespace distmap::bench {
namespace {

/// Seconds a pixel.
struct Times {
  double distance = 0;
  double disks = 0;
  double reconstruct = 0;
  double optimize = 0;
};

Times race(Bench& bench, const std::string& name, const Mask& mask, kit::Table& table) {
  Array<float> distances(mask.shape());
  Mask painted(mask.shape());
  std::vector<Disk> disks;
  std::vector<Disk> fewer;
  const std::vector<double> seconds =
      bench.seconds({{"distance", [&] { distance(mask, distances, {.threads = 1}); }},
                     {"disks", [&] { disks = covering_disks(mask, {.threads = 1}); }},
                     {"reconstruct", [&] { reconstruct(disks, painted); }},
                     {"optimize", [&] { fewer = covering_disks(mask, {.optimize = true, .threads = 1}); }}},
                    5);
  const std::string picture = fmt::format("{}, {}", name, size_name(mask.shape()));
  bench.check(painted == mask, "the disks give back " + picture);
  reconstruct(fewer, painted);
  bench.check(painted == mask, "the optimized disks give back " + picture);
  table.add({picture, nanoseconds(seconds[0], mask.size()), nanoseconds(seconds[1], mask.size()),
             nanoseconds(seconds[2], mask.size()), nanoseconds(seconds[3], mask.size()), disks.size(),
             fewer.size()});
  const auto pixels = static_cast<double>(mask.size());
  return {seconds[0] / pixels, seconds[1] / pixels, seconds[2] / pixels, seconds[3] / pixels};
}

/// Adds a row of peak bytes a pixel, with input and output. Returns the highest.
double measure_memory(const std::string& name, const Mask& mask, kit::Table& table) {
  const auto pixels = static_cast<double>(mask.size());
  std::vector<Disk> disks;
  Mask painted(mask.shape(), 1);
  const double finding = 1 + peak_bytes_of([&] { disks = covering_disks(mask, {.threads = 1}); }) / pixels;
  const auto list = static_cast<double>(disks.size() * sizeof(Disk));
  const double painting = 1 + (list + peak_bytes_of([&] { reconstruct(disks, painted); })) / pixels;
  const double optimizing =
      1 + peak_bytes_of([&] { covering_disks(mask, {.optimize = true, .threads = 1}); }) / pixels;
  table.add({name, kit::fixed(finding, 1), kit::fixed(painting, 1), kit::fixed(optimizing, 1)});
  return std::max({finding, painting, optimizing});
}

void run(Bench& bench) {
  const Index side = bench.quick() ? 500 : 2000;
  const Index tenth = side * 316 / 1000;
  kit::Table table(
      {"picture", "distance", "disks", "reconstruct", "disks --optimize", "count", "optimized count"});
  kit::Table memory({"picture", "disks", "reconstruct", "disks --optimize"});
  const std::vector<Family> kinds{{"blobs", [](const Shape& shape) { return kit::blobs(shape, 0.5, 40, 1); }},
                                  {"one disk", kit::inscribed_ball},
                                  {"ragged disk", [](const Shape& shape) { return rough_ball(shape, 3); }}};
  for (const auto& [name, draw] : kinds) {
    const Times small = race(bench, name, draw({tenth, tenth}), table);
    const Times large = race(bench, name, draw({side, side}), table);
    bench.at_most(name + ": most bytes a pixel of the three",
                  measure_memory(name, draw({side, side}), memory), 16);
    if (name == "blobs") {
      bench.at_most("blobs: disks over distance", large.disks / large.distance, 10);
      bench.at_most("blobs: reconstruct over distance", large.reconstruct / large.distance, 10);
    }
    bench.at_most(name + ": time a pixel of disks at ten times the pixels", large.disks / small.disks, 2);
    bench.at_most(name + ": time a pixel of reconstruct at ten times the pixels",
                  large.reconstruct / small.reconstruct, 2);
    bench.at_most(name + ": time a pixel of disks --optimize at ten times the pixels",
                  large.optimize / small.optimize, 2);
  }
  bench.report("disks", "Nanoseconds a pixel, and the number of disks.", table);
  bench.report("disks-memory", "Peak resident bytes a pixel on the larger pictures, with input and output.",
               memory);
}

const Registration suite("disks", run);

}  // namespace
}  // namespace distmap::bench
