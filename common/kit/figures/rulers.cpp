#include "kit/figures/rulers.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace distmap::kit {

Drawing with_rulers(Drawing drawing) {
  const Index rows = drawing.pixels.shape(0);
  const Index cols = drawing.pixels.shape(1);
  Array<Colour> padded({rows + 1, cols + 1}, colour::white);
  for (Index row = 0; row < rows; ++row) std::copy_n(&drawing.pixels(row, 0), cols, &padded(row + 1, 1));
  drawing.pixels = std::move(padded);
  drawing.top_left = {-1.5, -1.5};
  drawing.framed = false;

  // White hides the grid under the numbers.
  const auto [bottom, right] = drawing.bottom_right;
  drawing.polygons.insert(
      drawing.polygons.begin(),
      {{{{-1.5, -1.5}, {-1.5, right}, {-0.5, right}, {-0.5, -0.5}, {bottom, -0.5}, {bottom, -1.5}},
        colour::white,
        {colour::white}},
       {{{-0.5, -0.5}, {-0.5, right}, {bottom, right}, {bottom, -0.5}}, {}, {colour::grey, 0.8}}});
  const Colour faint = blend(colour::grey, colour::ink, 0.2);
  for (Index row = 0; row < rows; ++row)
    drawing.labels.push_back({centre_of(row, -1), std::to_string(row), faint, 0.9});
  for (Index col = 0; col < cols; ++col)
    drawing.labels.push_back({centre_of(-1, col), std::to_string(col), faint, 0.9});
  return drawing;
}

}  // namespace distmap::kit
