// The passes on a small picture, and the stack on one of its columns.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "algorithms.hpp"
#include "experiments.hpp"
#include "first_pass.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/figures/rulers.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "pbedt.hpp"

namespace distmap::paper11 {
namespace {

constexpr Index example_column = 4;

Array<std::int64_t> squares_along_rows(const Mask& picture) {
  Array<Plain::Int> rows(picture.shape());
  count_steps_along(1, picture, rows);
  Array<std::int64_t> squares(picture.shape());
  std::transform(rows.begin(), rows.end(), squares.begin(),
                 [](int value) { return value >= infinity ? kit::no_distance : value; });
  return squares;
}

kit::Drawing draw_with_column(const char* title, const Array<std::int64_t>& map) {
  kit::Drawing drawing = kit::draw_numbers(title, map);
  for (Index row = 0; row < map.shape(0); ++row)
    drawing.pixels(row, example_column) = kit::colour::light_grey;
  return kit::with_rulers(std::move(drawing));
}

/// The line, its candidates up to `newest`, and the stack that PBEDT has made of them. The engine counts
/// positions from 1, and the drawing from 0.
kit::Drawing draw_stack(const std::vector<std::int64_t>& heights_squared, int newest) {
  const int length = length_of(heights_squared);
  std::vector<int> line(length, infinity);
  std::vector<kit::Colour> colours(length);
  for (int u = 0, number = 0; u <= newest; ++u) {
    if (heights_squared[u] == kit::no_distance) continue;
    line[u] = (u + 1) * (u + 1) + static_cast<int>(heights_squared[u]);
    colours[u] = kit::blend(kit::category(number == 3 ? 4 : number), kit::colour::white, 0.5);  // Not red.
    ++number;
  }
  Bisectors<int> bisectors(length);
  const auto stack = bisectors.verify(line, length);

  kit::Drawing drawing{.title = fmt::format("after candidate {}", newest),
                       .top_left = {-4, -1},
                       .bottom_right = {1.3, 11.8},
                       .framed = false};
  std::vector<kit::Colour> owners(length);
  for (std::size_t level = 0; level < stack.size(); ++level) {
    const int u = stack[level].site - 1;
    const int after = std::max(stack[level].after - 1, -1);
    std::fill(owners.begin() + after + 1, owners.end(), colours[u]);
    const double row = -static_cast<double>(level);
    drawing.polygons.push_back(
        {{{row - 0.5, 7.6}, {row - 0.5, 11.7}, {row + 0.5, 11.7}, {row + 0.5, 7.6}}, colours[u], {}});
    drawing.labels.push_back({{row, 9.65}, fmt::format("u = {}, after {}", u, after)});
  }
  drawing.labels.push_back({{0.95, 9.65}, "the stack"});
  for (int u = 0; u < length; ++u) {
    drawing.polygons.push_back(kit::outline_of({0, u}, {kit::colour::white, 1}));
    drawing.polygons.back().fill = owners[u];
    drawing.labels.push_back({kit::centre_of(0, u), fmt::format("{}", u)});
    if (line[u] == infinity) continue;
    const bool is_kept =
        std::any_of(stack.begin(), stack.end(), [&](const auto& segment) { return segment.site == u + 1; });
    const kit::Point place{-std::sqrt(heights_squared[u]), static_cast<double>(u)};
    drawing.circles.push_back({place, 0.25, is_kept ? colours[u] : kit::colour::white, {}});
    drawing.labels.push_back({{place.row - 0.6, place.col}, fmt::format("g = {}", heights_squared[u])});
  }
  return drawing;
}

}  // namespace

void worked_example(kit::Results& results) {
  const Algorithm algorithm = algorithm_named("pbedt");
  const Mask blobs = kit::inverted(kit::blobs({96, 96}, 0.12, 14, 2));
  results.figure(
      "axes", {.panels = {kit::draw_picture("sites in black", blobs),
                          kit::draw_distances("after the rows", kit::roots_of(squares_along_rows(blobs))),
                          kit::draw_distances("after the columns", kit::roots_of(algorithm.squared(blobs)))},
               .width = 500});

  const Mask picture = kit::with_sites({7, 7}, {{0, 5}, {3, 1}, {4, 6}, {6, 2}});
  const Array<std::int64_t> along_rows = squares_along_rows(picture);
  results.figure("passes", {.panels = {draw_with_column("after the rows", along_rows),
                                       draw_with_column("after the columns", algorithm.squared(picture))},
                            .width = 480});

  std::vector<std::int64_t> column(picture.shape(0));
  for (Index row = 0; row < picture.shape(0); ++row) column[row] = along_rows(row, example_column);
  kit::Figure figure{.columns = 1, .width = 400};
  for (int newest = 0; newest < length_of(column); ++newest) {
    if (column[newest] != kit::no_distance) figure.panels.emplace_back(draw_stack(column, newest));
  }
  results.figure("stack", figure);
}

}  // namespace distmap::paper11
