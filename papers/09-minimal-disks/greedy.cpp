#include "greedy.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "classic/methods/registry.hpp"
#include "disks/digital_disk.hpp"
#include "kit/pictures/disk_pictures.hpp"

namespace distmap::paper09 {
namespace {

/// In the two simple metrics, a neighbour's disk contains a pixel's if its value is higher by the step.
std::vector<Disk> simple_local_maxima(const Array<std::int64_t>& map, const detail::Neighbourhood& steps) {
  std::vector<Disk> disks;
  detail::for_each_position(map.shape(), [&](const Position& pixel) {
    const auto is_higher = [&](const detail::Neighbour& step) {
      const Position other{pixel[0] + step.offset[0], pixel[1] + step.offset[1]};
      return detail::is_inside(map.shape(), other) && map.at(other) > map.at(pixel);
    };
    if (map.at(pixel) == 0 || std::any_of(steps.begin(), steps.end(), is_higher)) return;
    disks.push_back({static_cast<std::int32_t>(pixel[0]), static_cast<std::int32_t>(pixel[1]),
                     map.at(pixel) * map.at(pixel)});
  });
  return disks;
}

}  // namespace

std::string name_of(Metric metric) {
  return metric == Metric::euclidean    ? "euclidean"
         : metric == Metric::chessboard ? "chessboard"
                                        : "city-block";
}

std::vector<Disk> standard_set(const Mask& shape, Metric metric) {
  if (metric == Metric::euclidean) return covering_disks(shape, {.threads = 1});
  return simple_local_maxima(detail::method_named(name_of(metric)).costs(shape),
                             metric == Metric::chessboard ? detail::chessboard() : detail::city_block());
}

std::vector<Index> pixels_of(const Disk& disk, const Shape& shape, Metric metric) {
  const Index reach = detail::half_chord(disk.squared_radius, 0);
  std::vector<Index> places;
  for (Index row = std::max<Index>(disk.row - reach, 0); row <= std::min(disk.row + reach, shape[0] - 1);
       ++row) {
    const Index down = std::abs(row - disk.row);
    const Index half = metric == Metric::euclidean    ? detail::half_chord(disk.squared_radius, down)
                       : metric == Metric::chessboard ? reach
                                                      : reach - down;
    for (Index col = std::max<Index>(disk.col - half, 0); col <= std::min(disk.col + half, shape[1] - 1);
         ++col) {
      places.push_back(row * shape[1] + col);
    }
  }
  return places;
}

Array<std::int64_t> cover_counts(const std::vector<Disk>& disks, const Shape& shape, Metric metric) {
  Array<std::int64_t> counts(shape);
  for (const Disk& disk : disks) {
    for (const Index place : pixels_of(disk, shape, metric)) ++counts[place];
  }
  return counts;
}

std::vector<Disk> optimized_set(const std::vector<Disk>& disks, const Shape& shape, Metric metric) {
  Array<std::int64_t> counts = cover_counts(disks, shape, metric);
  std::vector<Disk> kept = disks;
  std::vector<std::size_t> turns(disks.size());
  std::iota(turns.begin(), turns.end(), 0);
  std::stable_sort(turns.begin(), turns.end(), [&](std::size_t a, std::size_t b) {
    return disks[a].squared_radius < disks[b].squared_radius;
  });
  // A disk can go if every one of its pixels is covered at least once more.
  for (const std::size_t turn : turns) {
    const std::vector<Index> places = pixels_of(disks[turn], shape, metric);
    if (std::any_of(places.begin(), places.end(), [&](Index place) { return counts[place] < 2; })) continue;
    for (const Index place : places) --counts[place];
    kept[turn].squared_radius = 0;
  }
  std::erase_if(kept, [](const Disk& disk) { return disk.squared_radius == 0; });
  return kept;
}

std::vector<Disk> shuffled(std::vector<Disk> disks, kit::Random& random) {
  for (Index last = std::ssize(disks) - 1; last > 0; --last)
    std::swap(disks[last], disks[random.below(last + 1)]);
  return disks;
}

std::vector<kit::KeyEntry> reduction_key() {
  return {{"centre of a standard disk", kit::colour::sky}, {"of one that is kept", kit::colour::ink}};
}

kit::Drawing draw_reduction(const std::string& title, const Mask& shape, Metric metric) {
  const std::vector<Disk> standard = standard_set(shape, metric);
  const std::vector<Disk> optimized = optimized_set(standard, shape.shape(), metric);
  return kit::draw_centres(fmt::format("{}: {} of {}", title, optimized.size(), standard.size()), shape,
                           {{standard, kit::colour::sky}, {optimized, kit::colour::ink}});
}

}  // namespace distmap::paper09
