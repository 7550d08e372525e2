// Local thickness beside PoreSpy and the package localthickness, on one thread.

#include <distmap/thickness.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <set>
#include <string>
#include <vector>

#include "bench.hpp"
#include "core/positions.hpp"
#include "families.hpp"
#include "kit/pictures/pictures.hpp"
#include "memory.hpp"
#include "python.hpp"
#include "rough_ball.hpp"

namespace distmap::bench {
namespace {

/// Blurred noise above its mean: a maze of pores and walls, as in foam or bone. They are about as wide as
/// the blur's window.
Mask sponge(Index side, Index window) {
  kit::Random random(1);
  Array<float> field({side, side, side});
  for (float& value : field) value = static_cast<float>(random.real(-1, 1));
  std::vector<double> sums(side + window + 1);
  for (int pass = 0; pass < 9; ++pass) {
    const Index stride = field.strides()[pass % 3];
    detail::for_each_line(field.shape(), pass % 3, [&](const Position& start) {
      float* const line = &field.at(start);
      for (Index at = 0; at < side + window; ++at)
        sums[at + 1] = sums[at] + line[(at < side ? at : at - side) * stride];
      for (Index at = 0; at < side; ++at)
        line[at * stride] = static_cast<float>(sums[at + window] - sums[at]);
    });
  }
  const double mean = std::accumulate(field.begin(), field.end(), 0.0) / static_cast<double>(field.size());
  Mask mask(field.shape());
  std::transform(field.begin(), field.end(), mask.begin(), [&](float value) { return value > mean; });
  return mask;
}

/// The space between overlapping grains.
Mask sandstone(Index side, double grain) {
  return kit::inverted(kit::blobs({side, side, side}, 0.6, grain, 1));
}

double time_thickness(Bench& bench, const Mask& mask, Array<float>& result) {
  return bench.seconds({{"thickness", [&] { thickness(mask, result, {.threads = 1}); }}}, 2).front();
}

/// It has a virtual environment of its own.
PythonRun time_porespy(const std::string& function, const std::vector<Argument>& arguments) {
  return time_python("porespy_thickness", function, arguments, 1, "build/porespy/bin/python");
}

/// PoreSpy's exact method makes one distance transform for each distinct radius, which takes up to hours.
/// With `samples` below their number, only that many are run, evenly spread, and the time is scaled up.
PythonRun porespy_exact(const Mask& mask, Index samples) {
  Array<float> distances(mask.shape());
  distance(mask, distances);
  std::set<float> distinct(distances.begin(), distances.end());
  distinct.erase(0);
  const std::vector<float> all(distinct.begin(), distinct.end());
  Array<float> radii({std::min(samples, std::ssize(all))});
  for (Index at = 0; at < radii.size(); ++at) radii[at] = all[(2 * at + 1) * all.size() / (2 * radii.size())];
  PythonRun run = time_porespy("exact", {mask, distances, radii});
  run.seconds *= static_cast<double>(all.size()) / static_cast<double>(radii.size());
  return run;
}

/// The mean size of a peer's error over the object, in diameters.
double mean_error(const Array<float>& diameters, const Array<double>& radii) {
  double sum = 0;
  double count = 0;
  for (Index place = 0; place < diameters.size(); ++place) {
    if (diameters[place] == 0) continue;
    sum += std::abs(2 * radii[place] - diameters[place]);
    ++count;
  }
  return sum / count;
}

void check_against_porespy(Bench& bench) {
  const Mask mask = sponge(bench.quick() ? 40 : 64, 10);
  Array<float> ours(mask.shape());
  thickness(mask, ours);
  const Array<double> radii = porespy_exact(mask, mask.size()).result;
  bench.check(std::equal(ours.begin(), ours.end(), radii.begin(), radii.end(),
                         [](float diameter, double radius) { return diameter == 2 * radius; }),
              "the thickness is twice that of PoreSpy's exact method, on every voxel");
}

/// Without `all_peers`, two are left out that would take minutes.
void race_peers(Bench& bench, const std::string& name, const Mask& mask, bool all_peers, kit::Table& table) {
  Array<float> ours(mask.shape());
  const double seconds = time_thickness(bench, mask, ours);
  const std::string volume = fmt::format("{}, {}", name, size_name(mask.shape()));
  const auto add = [&](const char* method, const PythonRun& run, bool is_exact) {
    table.add({volume, method, kit::fixed(seconds, 3), kit::fixed(run.seconds, 1),
               kit::fixed(run.seconds / seconds, 1),
               is_exact ? "" : kit::fixed(mean_error(ours, run.result), 2)});
    return run.seconds / seconds;
  };
  bench.at_least(volume + ": lead over PoreSpy's exact method",
                 add("PoreSpy, exact (estimated)", porespy_exact(mask, 5), true), 10);
  double lead = add("localthickness, half scale",
                    time_python("localthickness_radii", "approximate", {mask, 0.5}), false);
  if (all_peers) {
    lead = std::min(
        lead, add("localthickness", time_python("localthickness_radii", "approximate", {mask, 1.0}), false));
    add("PoreSpy, whole radii", time_porespy("whole_radii", {mask}), false);
  }
  bench.at_least(volume + ": lead over localthickness", lead, 1);
}

void measure_growth(Bench& bench, Index side) {
  struct Kind {
    std::string name;
    std::function<Mask(Index)> draw;
    std::vector<double> spacing{};
  };
  const std::vector<Kind> kinds{
      {"more pores", [](Index n) { return sponge(n, 8); }},
      {"more pores, steps 2.5, 0.76, 0.76", [](Index n) { return sponge(n, 8); }, {2.5, 0.76, 0.76}},
      {"larger pores", [](Index n) { return sponge(n, n / 7); }},
      {"larger grains", [](Index n) { return sandstone(n, static_cast<double>(n) / 5); }},
      {"one ball",
       [](Index n) {
         return rough_ball({n, n, n}, 0);
       }},
      {"one rough ball",
       [](Index n) {
         return rough_ball({n, n, n}, 3);
       }},
      {"noise", [](Index n) {
         return kit::random_points({n, n, n}, 0.03, 1);
       }}};
  kit::Table table({"volume", "a tenth of the voxels", "all", "growth", "bytes a voxel"});
  for (const Kind& kind : kinds) {
    const Mask small = kind.draw(side * 464 / 1000);
    const Mask large = kind.draw(side);
    Array<float> few(small.shape());
    Array<float> many(large.shape());
    const ThicknessOptions options{.spacing = kind.spacing, .threads = 1};
    const std::vector<double> seconds = bench.seconds({{"small", [&] { thickness(small, few, options); }},
                                                       {"large", [&] { thickness(large, many, options); }}},
                                                      2);
    const auto voxels = static_cast<double>(large.size());
    const double growth = seconds[1] / voxels / (seconds[0] / static_cast<double>(small.size()));
    const double bytes = 5 + peak_bytes_of([&] { thickness(large, many, options); }) / voxels;
    table.add({kind.name, nanoseconds(seconds[0], small.size()), nanoseconds(seconds[1], large.size()),
               kit::fixed(growth, 2), kit::fixed(bytes, 1)});
    bench.at_most(kind.name + ": time a voxel at ten times the voxels", growth, 2.5);
    bench.at_most(kind.name + ": bytes a voxel", bytes, 16);
  }
  bench.report("thickness-growth",
               fmt::format("Nanoseconds a voxel up to side {}, and peak memory with input and output.", side),
               table);
}

void run(Bench& bench) {
  const Index side = bench.quick() ? 80 : 250;
  check_against_porespy(bench);
  kit::Table table({"volume", "peer", "our seconds", "its seconds", "lead", "its mean error"});
  race_peers(bench, "sponge", sponge(side, 8), true, table);
  race_peers(bench, "sandstone", sandstone(side, 12), true, table);
  race_peers(bench, "one ball", rough_ball({side / 2, side / 2, side / 2}, 0), true, table);
  race_peers(bench, "one ball", rough_ball({side, side, side}, 0), false, table);
  bench.report(
      "thickness",
      "Local thickness beside its peers. Errors are in voxels of diameter. The time of PoreSpy's exact "
      "method is scaled up from five of the radii.",
      table);
  measure_growth(bench, side);
}

const Registration suite("thickness", run);

}  // namespace
}  // namespace distmap::bench
