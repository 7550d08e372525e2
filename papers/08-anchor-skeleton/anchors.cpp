// The two kinds of anchor: what they look like, and the noise that each suffers from.

#include "skeleton/anchors.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "alpha_readings.hpp"
#include "classic/skeleton/layers.hpp"
#include "experiments.hpp"
#include "keys.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/skeletons.hpp"
#include "published_method.hpp"
#include "skeleton/alpha.hpp"
#include "widths.hpp"

namespace distmap::paper08 {
namespace {

constexpr unsigned upside_down = 3;

Mask alpha_points(const Mask& shape, unsigned tie_rule = 0) {
  return with_alpha_anchors(shape, tie_rule).marked();
}

/// Each object pixel gets an arrow towards its nearest background pixel, and the alpha-skeleton is orange.
kit::Drawing draw_alpha(std::string title, const Mask& shape, unsigned tie_rule = 0) {
  const Array<std::int32_t> nearest = nearest_background(shape, tie_rule);
  const Mask members = alpha_points(shape, tie_rule);
  kit::Drawing drawing = kit::draw_skeleton(std::move(title), shape, members, members);
  detail::for_each_position(shape.shape(), [&](const Position& pixel) {
    if (shape.at(pixel) == 0) return;
    const kit::Point from = kit::centre_of(pixel);
    const kit::Point way{nearest(0, pixel[0], pixel[1]) - from.row,
                         nearest(1, pixel[0], pixel[1]) - from.col};
    const double scale = 0.35 / std::hypot(way.row, way.col);
    drawing.arrow({from.row - scale * way.row, from.col - scale * way.col},
                  {from.row + scale * way.row, from.col + scale * way.col});
  });
  return drawing;
}

/// The paper gives this set no connectivity, so it is too wide only if it is so under both.
bool is_too_wide_either_way(const Mask& members) {
  return !is_one_pixel_wide(members, Connectivity::eight) && !is_one_pixel_wide(members, Connectivity::four);
}

bool has_alpha_block(const Mask& shape) { return is_too_wide_either_way(alpha_points(shape)); }

/// The fewest shapes with a block under any tie rule. Our copy does not show how the window is numbered, but
/// another numbering is the same as a mirrored shape.
std::int64_t fewest_with_alpha_block(const std::vector<Mask>& shapes) {
  std::int64_t fewest = std::ssize(shapes);
  for (unsigned rule = 0; rule < tie_rules; ++rule) {
    const auto has_block = [&](const Mask& shape) {
      return is_too_wide_either_way(alpha_points(shape, rule));
    };
    fewest = std::min<std::int64_t>(fewest, std::count_if(shapes.begin(), shapes.end(), has_block));
  }
  return fewest;
}

/// The four vectors of the window whose first pixel is given, written out.
kit::Drawing draw_window(const Mask& shape, Index top, Index left) {
  const Array<std::int32_t> nearest = nearest_background(shape, 0);
  Window window;
  for (int cell = 0; cell < 4; ++cell) {
    const Index row = top + cell / 2;
    const Index col = left + cell % 2;
    window[cell] = {nearest(0, row, col) - row, nearest(1, row, col) - col};
  }
  const int member = alpha_member(window, 0);
  Array<std::string> words({2, 2});
  Array<kit::Colour> colours({2, 2}, kit::colour::light_grey);
  for (int cell = 0; cell < 4; ++cell)
    words[cell] = fmt::format("N{} = ({}, {})", cell + 1, window[cell].row, window[cell].col);
  if (member != no_member) colours[member] = kit::colour::orange;
  kit::Drawing drawing = kit::draw_words(
      member == no_member ? "this window marks nothing" : fmt::format("this window marks N{}", member + 1),
      words, std::move(colours));
  // Cells that are wide and low suit the words.
  drawing.top_left.row /= 3;
  drawing.bottom_right.row /= 3;
  for (kit::Drawing::Label& label : drawing.labels) label.centre.row /= 3;
  return drawing;
}

/// Figure 4: the window, and its verdict at two places in a strip.
kit::Figure alpha_window() {
  const Mask strip = kit::with_rim(Mask({6, 10}, 1));
  kit::Figure figure{.columns = 2, .width = 480, .key = {keys::object(), keys::anchor()}};
  for (const double top : {0.5, 2.5}) {
    kit::Drawing drawing = draw_alpha(top < 1 ? "vectors agree" : "vectors oppose", strip);
    drawing.polygons.push_back(
        {{{top, 4.5}, {top, 6.5}, {top + 2, 6.5}, {top + 2, 4.5}}, std::nullopt, {.width = 3}});
    figure.panels.emplace_back(std::move(drawing));
  }
  for (const Index top : {1, 3}) figure.panels.emplace_back(draw_window(strip, top, 5));
  return figure;
}

void alpha_width(kit::Results& results, const std::vector<Mask>& shapes) {
  kit::Trials strips;
  for (Index width = 2; width <= 20; ++width) {
    const Mask members = alpha_points(kit::with_rim(Mask({width, 3 * width}, 1)));
    const Index col = 3 * width / 2;
    int across = 0;
    for (Index row = 0; row < members.shape(0); ++row) across += members(row, col);
    strips.record(across == 1 && (members((width + 1) / 2, col) != 0 || members(width / 2 + 1, col) != 0));
  }
  results.measure("08-properties.alpha.figure-5", strips);

  kit::Trials no_block;
  for (const Mask& shape : shapes) no_block.record(!has_alpha_block(shape));
  results.measure("08-properties.alpha.one-pixel-wide", no_block);
  results.figure("alpha", {.panels = {draw_alpha("odd width", kit::with_rim(Mask({5, 9}, 1))),
                                      draw_alpha("even width", kit::with_rim(Mask({4, 9}, 1)))},
                           .width = 480,
                           .key = {keys::object(), keys::anchor()}});
  if (const std::optional<Mask> shape = kit::smallest_showing(shapes, has_alpha_block)) {
    results.figure(
        "alpha-block",
        {.panels = {draw_alpha("", *shape)}, .width = 220, .key = {keys::object(), keys::anchor()}});
    results.fact("alpha-block-pixels", kit::count_object(*shape));
  }
  results.fact("alpha-shapes", shapes.size());
  results.fact("fewest-with-alpha-block", fewest_with_alpha_block(shapes));

  const std::vector<Mask> smooth = kit::smooth_shapes();
  results.fact("smooth-shapes", smooth.size());
  results.fact("smooth-with-alpha-block", std::count_if(smooth.begin(), smooth.end(), has_alpha_block));
  results.fact("alpha-points-on-a-line", kit::count_object(alpha_points(kit::with_rim(Mask({1, 20}, 1)))));
}

void alpha_ties(kit::Results& results, const std::vector<Mask>& shapes) {
  std::array<double, 2> members{};  // Within 2 of the background, and deeper.
  std::array<double, 2> unsure{};
  for (const Mask& shape : shapes) {
    const Mask one = alpha_points(shape);
    const Mask other = alpha_points(shape, upside_down);
    const Array<std::int64_t> squared = kit::brute_force_squared(shape);
    for (Index place = 0; place < shape.size(); ++place) {
      members[squared[place] > 4 ? 1 : 0] += one[place] | other[place];
      unsure[squared[place] > 4 ? 1 : 0] += one[place] ^ other[place];
    }
  }
  results.fact("unsure-near-border", kit::fixed(100 * unsure[0] / members[0], 0));
  results.fact("unsure-deeper", kit::fixed(100 * unsure[1] / members[1], 0));
  results.measure("08-properties.alpha.figure-6",
                  unsure[1] > 0 && unsure[0] / members[0] > unsure[1] / members[1]);

  const Mask corner = kit::with_rim(kit::from_rows({"..#####", ".######", "#######", "#######", "#######"}));
  results.figure("ties", {.panels = {draw_alpha("ties one way", corner),
                                     draw_alpha("ties the other way", corner, upside_down)},
                          .width = 480,
                          .key = {keys::object(), keys::anchor()}});
}

/// A turned rectangle, whose medial axis is a middle line and four bisectors.
void medial_axis(kit::Results& results) {
  const auto turned_point = [](double across, double along) {
    return kit::Point{12 + 0.96 * across - 0.28 * along, 18 + 0.28 * across + 0.96 * along};
  };
  Mask shape({25, 37});
  detail::for_each_position(shape.shape(), [&](const Position& pixel) {
    const kit::Point from_centre = kit::centre_of(pixel[0] - 12, pixel[1] - 18);
    shape.at(pixel) = std::abs(0.96 * from_centre.row + 0.28 * from_centre.col) < 6.9 &&
                      std::abs(0.96 * from_centre.col - 0.28 * from_centre.row) < 14.9;
  });
  kit::Drawing ideal =
      kit::draw_pixels("the medial axis", Array<kit::Colour>(shape.shape(), kit::colour::white));
  ideal.grid = false;
  ideal.polygons.push_back({{turned_point(-6.9, -14.9), turned_point(-6.9, 14.9), turned_point(6.9, 14.9),
                             turned_point(6.9, -14.9)},
                            kit::colour::light_grey,
                            {.width = 0}});
  const kit::Pen pen{kit::colour::blue, 2.5};
  ideal.lines.push_back({{turned_point(0, -8), turned_point(0, 8)}, pen});
  for (const double end : {-1.0, 1.0}) {
    ideal.lines.push_back(
        {{turned_point(-6.9, 14.9 * end), turned_point(0, 8 * end), turned_point(6.9, 14.9 * end)}, pen});
  }
  const Mask skeleton = stages_of(anchored(shape, Anchors::maxima)).thin;
  results.figure("medial-axis", {.panels = {ideal, kit::draw_skeleton("a skeleton", shape, skeleton)},
                                 .width = 520,
                                 .key = {keys::object(), keys::skeleton()}});
}

/// An ellipse's true medial axis is a piece of its long axis, so all else is due to sampling.
void stray_branches(kit::Results& results) {
  kit::Table table({"length", "local_maxima", "true_maxima", "alpha", "firm_maxima"});
  kit::Figure figure{.columns = 2, .width = 600, .key = {keys::object(), keys::skeleton()}};
  kit::Trials two_ends;
  for (const Index length : {40, 80, 160, 320, 640}) {
    Mask ellipse({length * 3 / 4, length});
    // Along and across the long axis, which rises by 7 in 24.
    const auto frame = [&](Index place) {
      const kit::Point pixel = kit::centre_of(place / length - length * 3 / 8, place % length - length / 2);
      return kit::Point{0.96 * (pixel.row + 0.3) + 0.28 * pixel.col,
                        0.96 * pixel.col - 0.28 * (pixel.row + 0.3)};
    };
    for (Index place = 0; place < ellipse.size(); ++place) {
      ellipse[place] =
          std::hypot(frame(place).row / 0.28, frame(place).col / 0.48) < static_cast<double>(length);
    }
    std::vector<kit::Cell> row{length};
    const auto add = [&](const char* title, MarkedMap map) {
      const Stages stages = stages_of(std::move(map));
      row.emplace_back(kit::end_points(stages.thin));
      if (length == 160) figure.panels.emplace_back(kit::draw_skeleton(title, ellipse, stages.thin));
      return kit::end_points(stages.thin);
    };
    add("local maxima", with_local_maxima(ellipse));
    add("true maxima", with_true_maxima(ellipse));
    add("α-skeleton", with_alpha_points(ellipse));
    two_ends.record(add("firm maxima", with_firm_maxima(ellipse)) == 2);
    table.add(row);
  }
  results.measure("08-rotation.firm.ellipse", two_ends);
  results.table("stray-branches", table);
  results.figure("stray-branches", std::move(figure));
}

}  // namespace

void anchors(kit::Results& results) {
  const std::vector<Mask> shapes = random_shapes(1000);
  medial_axis(results);
  results.figure("window", alpha_window());
  alpha_width(results, shapes);
  alpha_ties(results, shapes);
  stray_branches(results);
}

}  // namespace distmap::paper08
