// Section 3: how long the list grows when each pixel carries its own direction interval.

#include <set>
#include <tuple>

#include "experiments.hpp"
#include "kit/oracles/path_oracle.hpp"
#include "kit/timing/timing.hpp"
#include "score.hpp"

namespace distmap::paper03 {
namespace {

using namespace kit;

enum class Duplicates { kept, dropped };

/// List entries for each pixel of the front, at distances 1 to `reach` from a source on an empty floor.
Series entries_a_pixel(std::string name, Version version, Duplicates duplicates, Index reach) {
  Series series{.name = std::move(name), .mark = Mark::line};
  const Scene scene{Mask(Shape{2 * reach + 1, 2 * reach + 1}, 1), {{reach, reach}}};
  transform(version, scene, [&](const ChainGrid& grid, std::vector<PixelBlock>& front) {
    if (duplicates == Duplicates::dropped) drop_duplicates(grid, front);
    const auto distance = static_cast<double>(series.x.size() + 1);
    series.x.push_back(distance);
    series.y.push_back(static_cast<double>(front.size()) / (8 * distance));
  });
  return series;
}

/// The power of the distance by which a series grows over its second half.
double late_exponent(const Series& series) {
  const auto half = static_cast<Index>(series.x.size() / 2);
  return growth_exponent({series.x.begin() + half, series.x.end()},
                         {series.y.begin() + half, series.y.end()});
}

/// Lists a pixel once in each octant, as if only a strictly shorter distance counted as an update.
void keep_first_entries(const ChainGrid& /*grid*/, std::vector<PixelBlock>& front) {
  std::set<std::tuple<Index, Index, Index, Index, Index>> listed;
  std::erase_if(front, [&](const PixelBlock& entry) {
    return !listed.emplace(entry.origin, entry.octant.major, entry.octant.minor, entry.column, entry.first)
                .second;
  });
}

/// Figure 24: on an empty floor every pixel should get a straight line, and that takes all the entries.
void entries_are_needed(Results& results) {
  const Scene scene{Mask(Shape{25, 25}, 1), {{12, 12}}};
  const Array<double> truth = visibility_graph_distances(scene.terrain, scene.sources);
  const auto inexact = [&](const FrontWatcher& watcher) {
    return score_lengths(transform(Version::pixelwise, scene, watcher).distances(), truth).inexact;
  };
  const std::int64_t with_one_entry = inexact(keep_first_entries);
  results.measure("03-pixelwise.figure-24", inexact(drop_duplicates) == 0 && with_one_entry > 0);
  results.fact("inexact-with-one-entry", with_one_entry);
}

}  // namespace

void pixelwise(Results& results) {
  const Series all = entries_a_pixel("pixelwise", Version::pixelwise, Duplicates::kept, 24);
  const Series distinct =
      entries_a_pixel("pixelwise, identical entries merged", Version::pixelwise, Duplicates::dropped, 64);
  const Series blocks = entries_a_pixel("pixel blocks", Version::as_described, Duplicates::kept, 64);

  Table table({"distance", "pixelwise", "identical entries merged", "pixel blocks"});
  for (const std::size_t distance : {4, 8, 16, 24, 32, 64}) {
    table.add({distance, distance <= all.y.size() ? fixed(all.y[distance - 1], 1) : "",
               fixed(distinct.y[distance - 1], 1), fixed(blocks.y[distance - 1], 3)});
  }
  results.table("pixelwise", table);
  results.figure("pixelwise", {.panels = {Plot{.x_label = "distance from the source",
                                               .y_label = "list entries for each pixel of the front",
                                               .log_x = true,
                                               .log_y = true,
                                               .series = {all, distinct, blocks}}},
                               .width = 480});
  results.measure("03-pixelwise.growth", late_exponent(distinct));
  results.measure("03-pixelwise.blocks", 8 * blocks.x.back() * blocks.y.back());
  entries_are_needed(results);
  results.fact("unmerged-growth-a-step", fixed(all.y.back() / all.y[all.y.size() - 2], 1));
}

}  // namespace distmap::paper03
