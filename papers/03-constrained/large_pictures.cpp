// How errors spread in large pictures. The oracle is too slow for these, so the exact version stands in.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "experiments.hpp"
#include "score.hpp"
#include "sketches.hpp"

namespace distmap::paper03 {
namespace {

using namespace kit;

constexpr std::array<Index, 3> large_sides = {64, 256, 1024};

using ScoresBySide = std::array<Score, large_sides.size()>;
using ScoresByFamily = std::map<std::string, ScoresBySide>;

Drawing draw_errors(const std::string& family) {
  const Scene scene = family_named(family).draw(256, 1);
  const Array<double> found = transform(Version::as_described, scene).distances();
  const Array<double> truth = transform(Version::exact, scene).distances();
  Array<Colour> floor(found.shape(), colour::white);
  for (Index place = 0; place < floor.size(); ++place) {
    if (found[place] > truth[place] + same_length) floor[place] = tint(colour::orange);
    if (found[place] > truth[place] + negligible_error) floor[place] = colour::red;
    if (found[place] < truth[place] - same_length) floor[place] = tint(colour::blue);
    if (found[place] < truth[place] - negligible_error) floor[place] = colour::blue;
  }
  return draw_scene(family, scene, std::move(floor));
}

struct LargeSummary {
  Score all;
  /// Per cent of the pixels at the largest side, from the worst family to the best.
  Range exact{100, 0};
  Range nearly_exact{100, 0};
};

LargeSummary tabulate(Results& results, const std::string& name, const ScoresByFamily& scores) {
  std::vector<Cell> header = {"pictures"};
  for (const Index side : large_sides) header.emplace_back(fmt::format("inexact at {}, %", side));
  header.emplace_back(fmt::format("off by over {} at {}, %", negligible_error, large_sides.back()));
  header.insert(header.end(), {"most too short", "most too long"});
  Table table(header);
  LargeSummary summary;
  for (const Family& family : families()) {
    std::vector<Cell> row = {family.name};
    Score all_sides;
    for (const Score& found : scores.at(family.name)) {
      row.emplace_back(fixed(found.percent(found.inexact), 1));
      all_sides += found;
    }
    const Score& largest = scores.at(family.name).back();
    row.insert(row.end(), {fixed(largest.percent(largest.noticeable), 1), fixed(all_sides.too_short, 3),
                           fixed(all_sides.too_long, 3)});
    table.add(row);
    const auto widen = [&](Range& range, std::int64_t wrong) {
      const double share = largest.percent(largest.pixels - wrong);
      range = {std::min(range.low, share), std::max(range.high, share)};
    };
    widen(summary.exact, largest.inexact);
    widen(summary.nearly_exact, largest.noticeable);
    summary.all += all_sides;
  }
  results.table(name, table);
  return summary;
}

}  // namespace

void large_pictures(Results& results) {
  const Index fewest_pictures = results.full() ? 8 : 2;
  results.fact("large-pictures-of-a-kind", fewest_pictures);
  ScoresByFamily described;
  ScoresByFamily repaired;
  for (const Family& family : families()) {
    for (std::size_t size = 0; size < large_sides.size(); ++size) {
      const Index side = large_sides[size];
      for (Index seed = 1; seed <= large_sides.back() / side * fewest_pictures; ++seed) {
        const Scene scene = family.draw(side, seed);
        const Array<double> truth = transform(Version::exact, scene).distances();
        described[family.name][size] +=
            score_lengths(transform(Version::as_described, scene).distances(), truth);
        repaired[family.name][size] += score_lengths(transform(Version::repaired, scene).distances(), truth);
      }
    }
  }
  const LargeSummary theirs = tabulate(results, "large-pictures", described);
  results.measure("03-pixel-blocks.exact-share.large", theirs.exact);
  results.measure("03-pixel-blocks.nearly-exact", theirs.nearly_exact);
  results.measure("03-pixel-blocks.largest-error", theirs.all.largest_error());
  results.measure("03-pixel-blocks.largest-detour", theirs.all.too_long);
  const LargeSummary ours = tabulate(results, "large-pictures-repaired", repaired);
  results.measure("03-pixel-blocks.repaired.nearly-exact", ours.nearly_exact);
  results.measure("03-pixel-blocks.repaired.largest-error", ours.all.largest_error());
  results.figure("inherited-errors",
                 {.panels = {draw_errors("dense scatter"), draw_errors("sparse scatter")},
                  .width = 520,
                  .key = {{fmt::format("too long by up to {}", negligible_error), tint(colour::orange)},
                          {"too long by more", colour::red},
                          {fmt::format("too short by up to {}", negligible_error), tint(colour::blue)},
                          {"too short by more", colour::blue}}});
}

}  // namespace distmap::paper03
