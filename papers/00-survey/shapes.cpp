// Section 7.2: what a map of plain distances says about a shape.
#include <distmap/geodesic.hpp>
#include <distmap/skeleton.hpp>

#include <algorithm>
#include <cmath>

#include "core/positions.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/skeletons.hpp"
#include "nine_metrics.hpp"

namespace distmap::paper00 {
namespace {

using namespace detail;

// [maxima]
/// The object pixels that have no deeper neighbour. The shape must have a rim of background.
Mask local_maxima(const Neighbourhood& steps, const Mask& shape) {
  const auto map = chamfer_costs(steps, shape);
  Mask maxima(shape.shape(), 0);
  for_each_position(shape.shape(), [&](const Position& pixel) {
    const auto is_deeper = [&](const Neighbour& step) {
      return map(pixel[0] + step.offset[0], pixel[1] + step.offset[1]) > map.at(pixel);
    };
    if (shape.at(pixel) != 0 && std::none_of(steps.begin(), steps.end(), is_deeper)) maxima.at(pixel) = 1;
  });
  return maxima;
}
// [/maxima]

/// The union of the diamonds, or squares, that reach from each local maximum to the background.
Mask rebuilt_from_maxima(const Neighbourhood& steps, const Mask& shape) {
  const auto map = chamfer_costs(steps, shape);
  const Mask maxima = local_maxima(steps, shape);
  Mask rebuilt(shape.shape(), 0);
  for_each_position(shape.shape(), [&](const Position& centre) {
    if (maxima.at(centre) == 0) return;
    for_each_position(shape.shape(), [&](const Position& pixel) {
      const Index down = std::abs(pixel[0] - centre[0]);
      const Index across = std::abs(pixel[1] - centre[1]);
      if ((steps.size() == 4 ? down + across : std::max(down, across)) < map.at(centre))
        rebuilt.at(pixel) = 1;
    });
  });
  return rebuilt;
}

void maxima_hold_the_shape(kit::Results& results) {
  kit::Random random(8);
  kit::Trials trials;
  for (int trial = 0; trial < 100; ++trial) {
    const Mask shape = kit::with_rim(kit::any_picture(2, 24, random));
    for (const Neighbourhood& steps : {city_block(), chessboard()})
      trials.record(rebuilt_from_maxima(steps, shape) == shape);
  }
  results.measure("00-shapes.local-maxima", trials);
}

Mask square_of(Index side, Index rim) { return kit::with_rim(Mask({side, side}, 1), rim); }

Mask with_pixel_flipped(Mask shape, const Position& pixel) {
  shape.at(pixel) ^= 1U;
  return shape;
}

kit::Drawing draw_maxima(std::string title, const Neighbourhood& steps, const Mask& shape) {
  return kit::draw_skeleton(std::move(title), shape, local_maxima(steps, shape));
}

kit::Drawing draw_thinned(std::string title, const Mask& shape, SkeletonMethod method) {
  Mask lines(shape.shape());
  skeleton(shape, lines, {.method = method, .tolerance = 0});
  return kit::draw_skeleton(std::move(title), shape, lines);
}

void draw_skeletons(kit::Results& results) {
  kit::Figure axes{.columns = 2, .width = 380};
  for (const kit::Outline& outline : kit::outlines())
    axes.panels.emplace_back(draw_thinned("", kit::sampled(outline, 0), SkeletonMethod::anchor));
  results.figure("medial-axes", axes);

  const Mask square = square_of(7, 1);
  results.figure("maxima",
                 {.panels = {draw_maxima("a square", chessboard(), square),
                             draw_maxima("less a corner", chessboard(), with_pixel_flipped(square, {1, 1})),
                             draw_maxima("with a dent", chessboard(), with_pixel_flipped(square, {1, 4})),
                             draw_maxima("with a hole", chessboard(), with_pixel_flipped(square, {4, 4}))},
                  .width = 460});

  const Mask upright = square_of(15, 4);
  Mask turned(upright.shape());
  for_each_position(turned.shape(), [&](const Position& pixel) {
    turned.at(pixel) = std::abs(pixel[0] - 11) + std::abs(pixel[1] - 11) <= 10 ? 1 : 0;
  });
  results.figure(
      "fickle-skeletons",
      {.panels = {draw_maxima("upright", city_block(), upright), draw_maxima("turned", city_block(), turned),
                  draw_thinned("a clean edge", upright, SkeletonMethod::ridge),
                  draw_thinned("one pixel more", with_pixel_flipped(upright, {3, 11}),
                               SkeletonMethod::ridge)},
       .columns = 2,
       .width = 380});
}

/// A pattern of lines is a maze whose corridors are one pixel wide.
void draw_line_pattern(kit::Results& results) {
  const Mask lines = kit::from_rows({"...........",  //
                                     ".#.....###.",  //
                                     ".#.....#...",  //
                                     ".#######...",  //
                                     "....#......",  //
                                     "....#......",  //
                                     "....####...",  //
                                     "..........."});
  const std::vector<Vertex> ends{{1, 1}, {1, 9}, {6, 7}};
  kit::Figure figure{.width = 480};
  for (const bool nearest : {true, false}) {
    Array<std::string> words(lines.shape());
    Array<kit::Colour> colours(lines.shape(), kit::colour::white);
    for_each_position(lines.shape(), [&](const Position& pixel) {
      if (lines.at(pixel) == 0) return;
      std::vector<double> lengths;
      lengths.reserve(ends.size());
      for (const Vertex& end : ends) lengths.push_back(PathMap(lines, {end}).distance({pixel[0], pixel[1]}));
      const auto [least, most] = std::minmax_element(lengths.begin(), lengths.end());
      words.at(pixel) = kit::fixed(nearest ? *least : *most, 0);
      colours.at(pixel) = kit::tint(kit::colour::sky);
    });
    figure.panels.emplace_back(
        kit::draw_words(nearest ? "to the nearest end" : "to the farthest end", words, colours));
  }
  results.figure("line-pattern", figure);
}

}  // namespace

void shapes(kit::Results& results) {
  maxima_hold_the_shape(results);
  draw_skeletons(results);
  draw_line_pattern(results);
}

}  // namespace distmap::paper00
