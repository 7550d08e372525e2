// Sections 4 and 6: the reduction on stand-ins for the paper's shapes. Also runs --image.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "experiments.hpp"
#include "greedy.hpp"
#include "kit/pictures/disk_pictures.hpp"
#include "kit/timing/timing.hpp"
#include "stand_ins.hpp"

namespace distmap::paper09 {
namespace {

double share_kept(const Mask& shape) {
  const std::vector<Disk> standard = standard_set(shape);
  return static_cast<double>(optimized_set(standard, shape.shape()).size()) /
         static_cast<double>(standard.size());
}

/// The pictures' sizes are lost, so the share is found for all from `smallest` to four times that.
template <class Draw>
kit::Series share_by_size(const std::string& name, int smallest, Draw draw) {
  kit::Series series{name};
  for (int size = smallest; size <= 4 * smallest; size += smallest / 4) {
    series.x.push_back(size);
    series.y.push_back(share_kept(draw(size)));
  }
  return series;
}

/// One guess at a lost picture, of which the paper tells the kind of shape and the size of the standard set.
struct LostPicture {
  std::string name;
  std::string stand_in;
  Index standard_disks = 0;
  Mask (*draw)(kit::Random&) = nullptr;
  bool calibrated = false;  ///< Chosen to reach the printed share, so no test may lean on it.
};

Mask random_bar(kit::Random& random) {
  const Index width = random.between(4, 10);
  return bar_with_a_bump(width, random.between(2 * width, 5 * width));
}

template <int Corners, Turns Turning>
Mask four_random_polygons(kit::Random& random) {
  const double side = random.real(10, 24);
  return random_polygons(4, Corners, side, random, Turning);
}

/// The shares that stay, in rising order, of the stand-ins whose standard set is within 5% of the paper's.
std::vector<double> shares_of_look_alikes(const LostPicture& lost) {
  kit::Random random(9);
  std::vector<double> shares;
  for (int attempt = 0; attempt < 2000 && shares.size() < 100; ++attempt) {
    const Mask shape = lost.draw(random);
    if (20 * std::abs(std::ssize(standard_set(shape)) - lost.standard_disks) <= lost.standard_disks)
      shares.push_back(share_kept(shape));
  }
  // No look-alike at all meets no claim.
  if (shares.empty()) return {0};
  std::sort(shares.begin(), shares.end());
  return shares;
}

void compare_look_alikes(kit::Results& results) {
  const std::vector<LostPicture> guesses{
      {"bar", "any width and length", 24, random_bar},
      {"triangles", "any angles", 140, four_random_polygons<3, Turns::independent>},
      {"triangles", "equal steps from level", 140, four_random_polygons<3, Turns::in_equal_steps>, true},
      {"squares", "any angles", 99, four_random_polygons<4, Turns::independent>},
      {"squares", "equal steps from level", 99, four_random_polygons<4, Turns::in_equal_steps>, true}};
  kit::Table table({"picture", "drawn_with", "stand-ins", "least_share", "median_share", "greatest_share"});
  std::map<std::string, kit::Range> ranges;
  std::vector<double> all;
  for (const LostPicture& lost : guesses) {
    const std::vector<double> shares = shares_of_look_alikes(lost);
    kit::Range& range = ranges.try_emplace(lost.name, kit::Range{1, 0}).first->second;
    range = {std::min(range.low, shares.front()), std::max(range.high, shares.back())};
    if (!lost.calibrated) all.insert(all.end(), shares.begin(), shares.end());
    table.add({lost.name, lost.stand_in, shares.size(), kit::fixed(shares.front(), 2),
               kit::fixed(kit::quantile(shares, 0.5), 2), kit::fixed(shares.back(), 2)});
  }
  for (const auto& [name, range] : ranges) results.measure("09-shapes." + name, range);
  results.measure("09-shapes.typical", kit::quantile(all, 0.5));
  results.table("look-alikes", table);
}

std::size_t kept_in(Metric metric, const Mask& shape) {
  return optimized_set(standard_set(shape, metric), shape.shape(), metric).size();
}

void add_metric_rows(kit::Table& table, const std::string& name, const Mask& shape) {
  for (const Metric metric : {Metric::euclidean, Metric::chessboard, Metric::city_block}) {
    const std::vector<Disk> standard = standard_set(shape, metric);
    const std::size_t kept = optimized_set(standard, shape.shape(), metric).size();
    table.add({name, name_of(metric), standard.size(), kept,
               kit::fixed(static_cast<double>(kept) / static_cast<double>(standard.size()), 2)});
  }
}

/// The shape is painted from the disks, so that a pixel which they missed would show.
kit::Drawing draw_union(const std::string& title, const kit::Centres& centres, const Shape& shape) {
  kit::Drawing drawing = kit::draw_centres(fmt::format("{}: {} disks", title, centres.disks.size()),
                                           kit::union_of(centres.disks, shape), {centres});
  for (const Disk& disk : centres.disks)
    drawing.circles.push_back(kit::circle_of(disk, {kit::colour::blue, 0.7}));
  return drawing;
}

kit::Figure both_unions(const Mask& shape) {
  const std::vector<Disk> standard = standard_set(shape);
  const std::vector<Disk> kept = optimized_set(standard, shape.shape());
  return {.panels = {draw_union("the standard set", {standard, kit::colour::sky}, shape.shape()),
                     draw_union("the optimized set", {kept, kit::colour::ink}, shape.shape())},
          .columns = 1,
          .width = 440,
          .key = reduction_key()};
}

kit::Table metric_table() { return kit::Table({"picture", "metric", "standard", "optimized", "share"}); }

}  // namespace

void shapes(kit::Results& results) {
  const auto triangles = [](int side) { return four_polygons(3, side); };
  const auto squares = [](int side) { return four_polygons(4, side); };
  const auto bar = [](int width) { return bar_with_a_bump(width, 3 * width); };
  const kit::Plot plot{.x_label = "side, or width of the bar, in pixels",
                       .y_label = "share of the disks that stay",
                       .series = {share_by_size("triangles", 12, triangles),
                                  share_by_size("squares", 12, squares), share_by_size("bar", 4, bar)}};
  results.figure("shares", {.panels = {plot}, .width = 480});

  kit::Trials bigger_is_better;
  for (const kit::Series& series : plot.series) bigger_is_better.record(series.y.back() < series.y.front());
  results.measure("09-shapes.bigger-gains-more", bigger_is_better);
  compare_look_alikes(results);

  kit::Trials euclidean_is_smallest;
  for (int side = 20; side <= 48; side += 4) {
    for (const Mask& shape : {triangles(side), squares(side)}) {
      euclidean_is_smallest.record(
          kept_in(Metric::euclidean, shape) <
          std::min(kept_in(Metric::chessboard, shape), kept_in(Metric::city_block, shape)));
    }
  }
  results.measure("09-shapes.euclidean-smallest", euclidean_is_smallest);

  kit::Table table = metric_table();
  add_metric_rows(table, "triangles", triangles(20));
  add_metric_rows(table, "squares", squares(20));
  add_metric_rows(table, "bar", bar(8));
  results.table("metrics", table);
  results.figure("polygons", {.panels = {draw_reduction("triangles", triangles(20)),
                                         draw_reduction("squares", squares(20))},
                              .columns = 1,
                              .width = 400,
                              .key = reduction_key()});
  results.figure("bar", both_unions(bar(8)));
}

void compare_on_image(kit::Results& results, const Mask& picture) {
  if (picture.rank() != 2) throw Error("disks need a flat picture, not shape " + to_string(picture.shape()));
  kit::Table table = metric_table();
  add_metric_rows(table, "yours", picture);
  results.table("metrics", table);
  results.figure("disks", {.panels = {draw_reduction("your picture", picture)}, .key = reduction_key()});
}

}  // namespace distmap::paper09
