// Section 7: whether the work is in proportion to the pixels.

#include <algorithm>

#include "experiments.hpp"
#include "kit/oracles/path_oracle.hpp"
#include "kit/timing/timing.hpp"
#include "versions.hpp"

namespace distmap::paper03 {
namespace {

using namespace kit;

Scene line_of_sources(Index side, std::uint64_t /*seed*/) {
  Scene scene{Mask(Shape{side, side}, 1)};
  for (Index col = 0; col < side; ++col) scene.sources.push_back({col / 3, col});
  return scene;
}

/// Pixels examined for each pixel reached, against the pixels of the picture.
/// Single pictures vary widely, so a point is a mean over pictures, and over more if they are small.
Series work(const Family& family, Version version, const std::vector<Index>& sides, Index fewest_pictures) {
  Series series{family.name};
  for (const Index side : sides) {
    std::int64_t tests = 0;
    std::int64_t reached = 0;
    for (Index seed = 1; seed <= sides.back() / side * fewest_pictures; ++seed) {
      const Scene scene = family.draw(side, seed);
      const Chains chains = transform(version, scene);
      const Array<double> distances = chains.distances();
      tests += chains.tests;
      reached += distances.size() - std::count(distances.begin(), distances.end(), ChainGrid::unreached);
    }
    series.x.push_back(static_cast<double>(side * side));
    series.y.push_back(static_cast<double>(tests) / static_cast<double>(reached));
  }
  return series;
}

double whole_power(const Series& series) { return 1 + growth_exponent(series.x, series.y); }

/// Shows whether a rise slows. No verdict uses it, since it leans on the sizes with the fewest pictures.
double late_power(const Series& series) {
  return 1 + growth_exponent({series.x.end() - 3, series.x.end()}, {series.y.end() - 3, series.y.end()});
}

void count_work(Results& results) {
  const std::vector<Index> sides = results.full() ? std::vector<Index>{128, 256, 512, 1024, 2048}
                                                  : std::vector<Index>{128, 256, 512, 1024};
  Plot blocks{"pixel blocks as described", "pixels", "tests a pixel", true, true};
  Plot exact{"our exact version", "pixels", "visits a pixel", true, true};
  Table table({"pictures", "tests a pixel, smallest size", "tests a pixel, largest size", "power",
               "power, three largest sizes"});
  Table ours({"pictures", "as described", "repaired", "exact"});
  const auto add = [&](const Family& family, const std::vector<Index>& at, Index pictures) {
    const Series& described = blocks.series.emplace_back(work(family, Version::as_described, at, pictures));
    exact.series.push_back(work(family, Version::exact, at, pictures));
    const double power = whole_power(described);
    table.add({family.name, fixed(described.y.front(), 1), fixed(described.y.back(), 1), fixed(power, 2),
               fixed(late_power(described), 2)});
    ours.add({family.name, fixed(power, 2),
              fixed(whole_power(work(family, Version::repaired, at, pictures)), 2),
              fixed(whole_power(exact.series.back()), 2)});
    return power;
  };
  for (const Family& family : families()) {
    std::string id = family.name;
    std::replace(id.begin(), id.end(), ' ', '-');
    results.measure("03-pixel-blocks.linear." + id, add(family, sides, results.full() ? 1 : 2));
  }
  results.measure("03-pixel-blocks.linear.line-of-sources",
                  add({"line of sources", line_of_sources}, {64, 128, 256}, 1));
  results.table("growth-of-ours", ours);
  results.table("growth", table);
  results.figure("growth", {.panels = {blocks, exact}, .columns = 1, .width = 460});
}

void time_against_dijkstra(Results& results) {
  Table table({"pictures", "as described", "repaired", "exact"});
  for (const Family& family : families()) {
    const Scene scene = family.draw(400, 1);
    const auto timings = time_side_by_side(
        {{"Dijkstra", [&] { grid_dijkstra(scene.terrain, scene.sources); }},
         {"as described", [&] { run_described_uncounted(scene); }},
         {"repaired",
          [&] { const PathMap map(scene.terrain, scene.sources, {.method = PathMethod::blocks}); }},
         {"exact", [&] { const PathMap map(scene.terrain, scene.sources); }}},
        3);
    table.add({family.name, fixed(timings[1].fastest / timings[0].fastest, 2),
               fixed(timings[2].fastest / timings[0].fastest, 2),
               fixed(timings[3].fastest / timings[0].fastest, 2)});
  }
  results.table("against-dijkstra", table, Basis::wall_clock);
}

}  // namespace

void growth(Results& results) {
  count_work(results);
  time_against_dijkstra(results);
}

}  // namespace distmap::paper03
