#include "opening.hpp"

#include <distmap/distance.hpp>

#include <cstdint>
#include <cstdlib>

#include "kit/figures/drawings.hpp"

namespace distmap::overview {

kit::Figure opening_figure() {
  Mask picture({150, 220}, 1);
  for (Index row = 0; row < picture.shape(0); ++row) {
    for (Index col = 0; col < picture.shape(1); ++col) {
      const auto is_within = [&](Index centre_row, Index centre_col, Index radius) {
        return (row - centre_row) * (row - centre_row) + (col - centre_col) * (col - centre_col) <=
               radius * radius;
      };
      const bool blob = is_within(100, 48, 20) || is_within(82, 74, 15);
      const bool bar = col >= 135 && col <= 195 && std::abs(2 * row + col - 400) <= 5;
      const bool dots = is_within(24, 30, 4) || is_within(30, 140, 4) || is_within(52, 192, 4);
      if (blob || bar || dots) picture(row, col) = 0;
    }
  }
  Array<std::int64_t> squared(picture.shape());
  squared_distance(picture, squared.view());
  return {.panels = {kit::draw_picture("the sites", picture),
                     kit::draw_distances("the distance map: lighter is further", kit::roots_of(squared))},
          .width = 640};
}

}  // namespace distmap::overview
