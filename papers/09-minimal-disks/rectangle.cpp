// Sections 2 and 4: the disks themselves, and the worked example.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "classic/methods/registry.hpp"
#include "disks/digital_disk.hpp"
#include "experiments.hpp"
#include "greedy.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/pictures/disk_pictures.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper09 {
namespace {

/// The edge of the continuous disk of radius 4 round (4, 4), for a metric with these costs of a step.
kit::Drawing::Polygon octagon(double straight, double diagonal) {
  const double axis = 4;
  const double slant = 4 * straight / diagonal;
  return {.corners = {{4 - axis, 4},
                      {4 - slant, 4 + slant},
                      {4, 4 + axis},
                      {4 + slant, 4 + slant},
                      {4 + axis, 4},
                      {4 + slant, 4 - slant},
                      {4, 4 - axis},
                      {4 - slant, 4 - slant}},
          .pen = {kit::colour::blue, 1.5}};
}

void metric_disks(kit::Results& results) {
  kit::Figure figure{.columns = 2, .width = 340};
  for (const char* name : {"city-block", "chessboard", "chamfer-3-4", "exact"}) {
    const detail::Method& method = detail::method_named(name);
    const auto costs = method.costs(kit::with_sites({9, 9}, {{4, 4}}));
    Mask disk(costs.shape());
    std::transform(costs.begin(), costs.end(), disk.begin(), [&](std::int64_t cost) {
      return cost < (method.is_euclidean() ? 16 : 4 * method.chamfer_unit);
    });
    kit::Drawing drawing =
        kit::draw_centres(method.is_euclidean() ? "Euclidean" : name, disk, {{{{4, 4, 16}}}});
    if (method.is_euclidean()) {
      drawing.circles = {kit::circle_of({4, 4, 16}, {kit::colour::blue, 1.5})};
    } else {
      drawing.polygons = {octagon(static_cast<double>(costs(4, 5)), static_cast<double>(costs(5, 5)))};
    }
    figure.panels.emplace_back(std::move(drawing));
  }
  results.figure("metrics", figure);
}

void euclidean_disks(kit::Results& results) {
  kit::Figure figure{.columns = 4, .width = 460};
  std::string in_a_box_of_seven;
  // A squared radius makes a new disk if the next one takes in more pixels.
  for (std::int64_t squared = 1; squared <= 20; ++squared) {
    const Mask disk = kit::union_of({{5, 5, squared}}, {11, 11});
    if (disk == kit::union_of({{5, 5, squared + 1}}, {11, 11})) continue;
    figure.panels.emplace_back(kit::draw_centres(std::to_string(squared), disk, {{{{5, 5, squared}}}}));
    if (detail::half_chord(squared, 0) == 3)
      in_a_box_of_seven += (in_a_box_of_seven.empty() ? "" : ", ") + std::to_string(squared);
  }
  results.figure("disks", figure);
  results.measure("09-rectangle.figure-2", in_a_box_of_seven);
}

bool is_needed(const Disk& disk, const Array<std::int64_t>& counts) {
  const std::vector<Index> places = pixels_of(disk, counts.shape());
  return std::any_of(places.begin(), places.end(), [&](Index place) { return counts[place] == 1; });
}

kit::Drawing numbers_with_centres(const char* title, const Array<std::int64_t>& numbers,
                                  const std::vector<kit::Centres>& sets) {
  Array<std::string> words(numbers.shape());
  std::transform(numbers.begin(), numbers.end(), words.begin(),
                 [](std::int64_t number) { return std::to_string(number); });
  return kit::draw_words(title, words, kit::draw_centres("", Mask(numbers.shape(), 1), sets).pixels);
}

/// The counts that each disk of the first row meets when its turn comes. All the disks are equally large.
kit::Figure first_turns(const std::vector<Disk>& standard, const std::vector<Disk>& optimized,
                        const Shape& shape) {
  kit::Figure figure{
      .columns = 2,
      .width = 440,
      .key = {{"must stay", kit::tint(kit::colour::purple)}, {"may go", kit::tint(kit::colour::green)}}};
  std::vector<Disk> present = standard;
  for (const Disk& disk : standard) {
    if (disk.row != standard.front().row) break;
    const bool stays = std::find(optimized.begin(), optimized.end(), disk) != optimized.end();
    const kit::Colour colour = stays ? kit::colour::purple : kit::colour::green;
    kit::Drawing drawing =
        kit::draw_numbers(fmt::format("({}, {}) {}", disk.row, disk.col, stays ? "stays" : "goes"),
                          cover_counts(present, shape));
    for (const Index place : pixels_of(disk, shape)) drawing.pixels[place] = kit::tint(colour);
    drawing.polygons.push_back(kit::outline_of({disk.row, disk.col}, {colour, 2.5}));
    figure.panels.emplace_back(std::move(drawing));
    if (!stays) std::erase(present, disk);
  }
  return figure;
}

/// Figure 7: the first disk that must stay and the last that may go, over the counts.
kit::Figure two_disks(const std::vector<Disk>& standard, const Array<std::int64_t>& counts) {
  kit::Drawing drawing = kit::draw_numbers("", counts);
  const auto shade = [&](const Disk& disk, kit::Colour colour) {
    for (const Index place : pixels_of(disk, counts.shape())) drawing.pixels[place] = kit::tint(colour);
    drawing.polygons.push_back(kit::outline_of({disk.row, disk.col}, {colour, 2.5}));
  };
  const auto needed = [&](const Disk& disk) { return is_needed(disk, counts); };
  const auto stays = std::find_if(standard.begin(), standard.end(), needed);
  const auto goes = std::find_if_not(standard.rbegin(), standard.rend(), needed);
  if (stays != standard.end()) shade(*stays, kit::colour::purple);
  if (goes != standard.rend()) shade(*goes, kit::colour::green);
  return {.panels = {drawing},
          .width = 380,
          .key = {{"must stay", kit::tint(kit::colour::purple)}, {"may go", kit::tint(kit::colour::green)}}};
}

/// The paper lets equal disks come in any order.
void try_other_orders(kit::Results& results, std::vector<Disk> disks, const Shape& shape) {
  constexpr int orders = 1000;
  kit::Random random(9);
  std::map<std::size_t, int> orders_by_size;
  for (int order = 0; order < orders; ++order) {
    disks = shuffled(disks, random);
    ++orders_by_size[optimized_set(disks, shape).size()];
  }
  results.fact("rectangle-orders", orders);
  results.fact("rectangle-fewest", orders_by_size.begin()->first);
  results.fact("rectangle-orders-with-fewest", orders_by_size.begin()->second);
  results.fact("rectangle-most", orders_by_size.rbegin()->first);
}

}  // namespace

void rectangle(kit::Results& results) {
  metric_disks(results);
  euclidean_disks(results);

  const Mask shape({4, 8}, 1);
  const std::vector<Disk> standard = covering_disks(shape, {.outside = Outside::background});
  const std::vector<Disk> optimized = optimized_set(standard, shape.shape());
  const Array<std::int64_t> counts = cover_counts(standard, shape.shape());
  std::string rows;
  for (Index place = 0; place < counts.size(); ++place) {
    if (place > 0) rows += place % shape.shape(1) == 0 ? " / " : " ";
    rows += std::to_string(counts[place]);
  }
  results.measure("09-rectangle.standard", standard.size());
  results.measure("09-rectangle.optimized", optimized.size());
  results.measure("09-rectangle.cover-counts", rows);
  results.measure("09-rectangle.needed",
                  std::count_if(standard.begin(), standard.end(),
                                [&](const Disk& disk) { return is_needed(disk, counts); }));
  try_other_orders(results, standard, shape.shape());

  Array<std::int64_t> squared(shape.shape());
  squared_distance(shape, squared, {.outside = Outside::background});
  const kit::Centres all{standard, kit::colour::sky};
  results.figure(
      "rectangle",
      {.panels = {numbers_with_centres("the standard set", squared, {all}),
                  numbers_with_centres("the optimized set", squared, {all, {optimized, kit::colour::ink}})},
       .width = 440,
       .key = reduction_key()});
  results.figure("turns", first_turns(standard, optimized, shape.shape()));
  results.figure("two-disks", two_disks(standard, counts));
}

}  // namespace distmap::paper09
