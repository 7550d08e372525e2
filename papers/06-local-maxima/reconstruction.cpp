// Section 4: the shape back from its local maxima. Also runs --image.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "classic/methods/registry.hpp"
#include "classic/scan/separable_plans.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/pictures/disk_pictures.hpp"
#include "kit/pictures/pictures.hpp"
#include "maxima.hpp"
#include "reverse_transform.hpp"

namespace distmap::paper06 {
namespace {

kit::Drawing draw_owners(const std::string& title, const ReverseMap& map) {
  std::map<Index, std::int64_t> numbers;
  Array<kit::Colour> pixels(map.disk.shape(), kit::colour::white);
  for (Index place = 0; place < pixels.size(); ++place) {
    if (map.disk[place] < 0) continue;
    const std::int64_t number = numbers.emplace(map.disk[place], numbers.size()).first->second;
    const kit::Colour base = kit::category(number % 6);
    pixels[place] = map.disk[place] == place
                        ? kit::colour::ink
                        : kit::blend(base, kit::colour::white, number % 12 < 6 ? 0.45 : 0.75);
  }
  return kit::draw_pixels(title, std::move(pixels));
}

kit::Drawing draw_depths(const std::string& title, Array<double> depths) {
  std::replace(depths.begin(), depths.end(), 0.0, HUGE_VAL);
  return kit::draw_distances(title, depths);
}

kit::Figure maps_of(const Array<std::int64_t>& squared, const ReverseMap& map) {
  return {
      .panels = {draw_depths("distance map", kit::roots_of(squared)), draw_depths("reverse map", map.depth),
                 draw_owners("the disk that each pixel chose", map)},
      .width = 540,
      .key = {{"maps: shallow", kit::shade(0.2)},
              {"deep", kit::shade(1)},
              {"third panel: a disk's centre", kit::colour::ink}}};
}

void explain(kit::Results& results) {
  kit::Figure masks{
      .width = 360,
      .key = {{"the pixel in hand", kit::colour::grey}, {"a neighbour that it reads", kit::colour::sky}}};
  for (const auto& mask : masks_of(detail::plan_three_scan())) {
    masks.panels.emplace_back(kit::draw_mask(fmt::format("scan {}", masks.panels.size() + 1), mask));
  }
  results.figure("masks", masks);

  const auto squared = squared_map(framed(kit::blobs({48, 48}, 0.45, 11, 3)));
  const ReverseMap map = reverse_transform(local_disks(squared), squared.shape());
  results.figure("maps", maps_of(squared, map));
  double gap = 0;
  for (Index place = 0; place < squared.size(); ++place)
    gap = std::max(gap, std::sqrt(squared[place]) - map.depth[place]);
  results.measure("06-reconstruction.values-differ", gap > 0.01);
  results.fact("largest-gap", kit::fixed(gap, 2));
}

/// Three background pixels, the nearest of which 8SSED misses at one pixel.
void inexact_map(kit::Results& results) {
  const Mask shape = kit::with_sites({8, 14}, {{1, 13}, {5, 12}, {7, 11}});
  const auto squared = detail::method_named("8ssed").costs(shape);
  const Mask result = reverse_transform(local_disks(squared), shape.shape()).shape();
  results.measure("06-reconstruction.inexact-map-adds-pixels", !only_in(result, shape).empty());
  results.fact("pixels-added", only_in(result, shape).size());
}

}  // namespace

void reconstruction(kit::Results& results) {
  explain(results);
  inexact_map(results);
}

void compare_on_image(kit::Results& results, const Mask& picture) {
  if (picture.rank() != 2) throw Error("disks need a flat picture, not shape " + to_string(picture.shape()));
  const auto squared = squared_map(picture);
  const std::vector<Disk> disks = local_disks(squared);
  const std::vector<Disk> maximal = maximal_disks(squared);
  const ReverseMap map = reverse_transform(disks, picture.shape());
  kit::Table table({"local_maxima", "maximal_disks", "lost_by_three_scans", "lost_by_separable"});
  table.add({disks.size(), maximal.size(), only_in(picture, map.shape()).size(),
             only_in(picture, kit::union_of(disks, picture.shape())).size()});
  results.table("disks", table);
  results.figure("maps", maps_of(squared, map));
  results.figure("maxima",
                 {.panels = {kit::draw_centres("maximal disks (blue) and extra ones (red)", picture,
                                               {{disks, kit::colour::red}, {maximal, kit::colour::blue}})}});
}

}  // namespace distmap::paper06
