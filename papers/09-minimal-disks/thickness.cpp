// Beyond the paper: the largest disk over each pixel, and the few disks that can be that one.
#include <distmap/thickness.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "classic/disks/local_maxima.hpp"
#include "disks/uncovered_centres.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/pictures/disk_pictures.hpp"

namespace distmap::paper09 {
namespace {

/// A round body with limbs: a tapering one, an even one that ends in a knob, and a thin one.
Mask body_with_limbs() {
  struct Limb {
    kit::Point from;
    kit::Point to;
    double first_radius;
    double last_radius;
  };
  const std::vector<Limb> limbs{{{60.4, 50.3}, {60.4, 50.3}, 44, 44},
                                {{50, 70}, {16, 190}, 24, 2},
                                {{75, 70}, {92, 165}, 8, 8},
                                {{92, 170}, {92, 170}, 21, 21},
                                {{92, 170}, {44, 192}, 2.5, 2.5}};
  Mask shape({120, 200});
  for (Index place = 0; place < shape.size(); ++place) {
    const kit::Point pixel = kit::centre_of(place / shape.shape(1), place % shape.shape(1));
    for (const Limb& limb : limbs) {
      for (int step = 0; step <= 128 && shape[place] == 0; ++step) {
        const auto along = [&](double first, double last) { return first + (last - first) * step / 128; };
        const double down = pixel.row - along(limb.from.row, limb.to.row);
        const double across = pixel.col - along(limb.from.col, limb.to.col);
        if (std::sqrt(down * down + across * across) < along(limb.first_radius, limb.last_radius))
          shape[place] = 1;
      }
    }
  }
  return shape;
}

/// The distance map doubled, above the thickness, on one scale of colour.
kit::Figure thickness_figure(const Mask& shape) {
  Array<float> doubled(shape.shape());
  distance(shape, doubled);
  for (float& value : doubled) value *= 2;
  Array<float> diameters(shape.shape());
  thickness(shape, diameters);

  const double largest = *std::max_element(diameters.begin(), diameters.end());
  kit::Figure figure{.columns = 1, .width = 420};
  for (const auto& [title, map] : {std::pair("the diameter of the pixel's own disk", &doubled),
                                   std::pair("the diameter of the largest disk over it", &diameters)}) {
    Array<kit::Colour> colours(shape.shape());
    std::transform(map->begin(), map->end(), colours.begin(), [&](float value) {
      return value == 0 ? kit::colour::white : kit::shade(value / largest);
    });
    figure.panels.emplace_back(kit::draw_pixels(title, std::move(colours)));
  }
  for (const int diameter : {5, 20, 40, 60, 85})
    figure.key.push_back({std::to_string(diameter), kit::shade(diameter / largest)});
  return figure;
}

kit::Figure candidates_figure(const Mask& shape) {
  Array<std::int64_t> squared(shape.shape());
  squared_distance(shape, squared.view());
  const View<const std::int64_t> map = squared;
  const std::vector<Disk> standard = detail::disks_at(detail::local_maxima(map), map);
  const std::vector<Disk> left = detail::disks_at(detail::uncovered_centres(map), map);
  return {
      .panels = {kit::draw_centres(fmt::format("{} not covered by one neighbour", standard.size()), shape,
                                   {{standard}}),
                 kit::draw_centres(fmt::format("{} not covered by several", left.size()), shape, {{left}})},
      .columns = 1,
      .width = 420};
}

}  // namespace

void thickness_of_a_shape(kit::Results& results) {
  const Mask shape = body_with_limbs();
  results.figure("thickness", thickness_figure(shape));
  results.figure("candidates", candidates_figure(shape));
}

}  // namespace distmap::paper09
