// Section 5: how many disks a long straight strip needs.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "experiments.hpp"
#include "kit/pictures/disk_pictures.hpp"
#include "strip_counts.hpp"

namespace distmap::paper09 {
namespace {

kit::Range standard_counts(Index first_height, double slope) {
  kit::Range range{HUGE_VAL, 0};
  for (Index height = first_height; height <= 30; height += 2) {
    const double count = counts_of(height, slope).standard;
    range = {std::min(range.low, count), std::max(range.high, count)};
  }
  return range;
}

void diagonal_strips(kit::Results& results) {
  results.measure("09-strips.standard.diagonal-odd", counts_of(3, 1).standard);
  results.measure("09-strips.standard.diagonal-even", counts_of(4, 1).standard);
  results.measure("09-strips.standard.diagonal-odd-wide", standard_counts(3, 1));
  results.measure("09-strips.standard.diagonal-even-wide", standard_counts(4, 1));

  Index diagonals = 3;
  while (diagonals < 30 && counts_of(diagonals, 1).standard < 1.5) ++diagonals;
  results.fact("first-wide-diagonal", diagonals);
  const auto draw = [](Index count) {
    return draw_reduction(fmt::format("{} diagonals", count), strip(count, 1, 30));
  };
  results.figure("diagonals",
                 {.panels = {draw(diagonals - 2), draw(diagonals)}, .width = 480, .key = reduction_key()});
}

void reduction_by_width(kit::Results& results) {
  const auto formula = [](Index d) { return 2 * std::lround(std::ceil(std::sqrt(d + 1))) - 1; };
  kit::Table table({"width_in_pixels", "measured", "formula,_d_in_pixels", "formula,_d_between_centres"});
  for (const Index width : {3, 5, 9, 11, 17, 25, 27}) {
    const double reduction = counts_of(width, 0).reduction;
    table.add({width, kit::fixed(reduction, 2), formula(width), formula(width - 1)});
    results.measure(fmt::format("09-strips.reduction.width-{}", width), reduction);
  }
  results.table("reduction", table);

  kit::Trials between_centres;
  for (Index width = 3; width < 30; width += 2)
    between_centres.record(std::lround(counts_of(width, 0).reduction) == formula(width - 1));
  results.measure("09-strips.reduction.between-centres", between_centres);
}

void reduction_by_angle(kit::Results& results) {
  constexpr Index width = 15;
  kit::Plot plot{.x_label = "angle of the strip, in degrees", .y_label = "standard set over optimized set"};
  std::vector<double> swings;
  for (const Metric metric : {Metric::euclidean, Metric::chessboard, Metric::city_block}) {
    kit::Series& series = plot.series.emplace_back(kit::Series{name_of(metric)});
    for (int degrees = 0; degrees <= 45; degrees += 3) {
      series.x.push_back(degrees);
      series.y.push_back(counts_of(height_of(width, slope_of(degrees)), slope_of(degrees), metric).reduction);
    }
    const auto [least, most] = std::minmax_element(series.y.begin(), series.y.end());
    results.fact(name_of(metric) + "-least", kit::fixed(*least, 1));
    results.fact(name_of(metric) + "-most", kit::fixed(*most, 1));
    swings.push_back(*most / *least);
  }
  results.measure("09-strips.euclidean-steadier", swings[0] < std::min(swings[1], swings[2]));
  results.measure("09-strips.chessboard.along", plot.series[1].y.front());
  results.measure("09-strips.chessboard.diagonal", plot.series[1].y.back());
  results.measure("09-strips.city-block.along", plot.series[2].y.front());
  results.measure(
      "09-strips.city-block.diagonal",
      plot.series[2].y.back() >= *std::max_element(plot.series[2].y.begin(), plot.series[2].y.end()));
  results.figure("angles", {.panels = {plot}, .width = 480});
}

void nothing_to_gain(kit::Results& results) {
  kit::Trials thin;
  for (const Index height : {1, 2}) {
    for (const double slope : {0.0, 0.3, 1.0}) {
      const Mask shape = strip(height, slope, 60);
      thin.record(std::ssize(optimized_set(standard_set(shape), shape.shape())) == height * 60);
    }
  }
  results.measure("09-strips.thin", thin);

  kit::Trials round;
  std::int64_t first_failure = 0;
  for (std::int64_t squared = 1; squared <= 400; ++squared) {
    const Mask disk = kit::digital_disk(squared);
    // Several squared radii give the same pixels, and a distance map holds only the largest of them.
    if (disk == kit::digital_disk(squared + 1)) continue;
    round.record(standard_set(disk).size() == 1);
    if (round.failures > 0 && first_failure == 0) first_failure = squared;
  }
  results.measure("09-strips.single-disk", round);
  results.fact("first-disk-with-extras", first_failure);
}

}  // namespace

void strips(kit::Results& results) {
  results.measure("09-strips.standard.odd", standard_counts(3, 0));
  results.measure("09-strips.standard.even", standard_counts(4, 0));
  diagonal_strips(results);
  reduction_by_width(results);
  reduction_by_angle(results);
  nothing_to_gain(results);

  const Mask level = strip(9, 0, 40);
  kit::Drawing with_circles = draw_reduction("nine pixels wide", level);
  for (const Disk& disk : optimized_set(standard_set(level), level.shape())) {
    if (disk.col > 4 && disk.col < 35)
      with_circles.circles.push_back(kit::circle_of(disk, {kit::colour::blue, 1}));
  }
  results.figure("strip", {.panels = {with_circles}, .width = 480, .key = reduction_key()});
}

}  // namespace distmap::paper09
