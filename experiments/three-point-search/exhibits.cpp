#include "exhibits.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "kit/three_point/three_point_report.hpp"

namespace distmap::three_point {
namespace {

kit::Pixel flat(const Point& point) { return {point[1], point[2]}; }

/// Later slices lie further back: up and to the right.
kit::Point projected(const Point& point) { return {point[1] - 0.31 * point[0], point[2] + 0.43 * point[0]}; }

/// Moves the sites and the wrong pixel into the smallest cube at the origin, and returns its last index.
int crop(Failure& failure) {
  auto& [a, b, c] = failure.sites;
  int last = 0;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const auto [least, most] = std::minmax({a[axis], b[axis], c[axis], failure.pixel[axis]});
    for (Point* point : {&a, &b, &c, &failure.pixel}) (*point)[axis] -= least;
    last = std::max(last, most - least);
  }
  return last;
}

kit::Drawing draw_in_cube(const std::string& title, Failure failure) {
  const int last = crop(failure);
  const double radius = 0.033 * last;
  kit::Drawing drawing{.title = fmt::format("{}: {} for {}", title, failure.found, failure.truth),
                       .top_left = {projected({last, 0, 0}).row - 2 * radius, -2 * radius},
                       .bottom_right = {last + 2 * radius, projected({last, 0, last}).col + 2 * radius},
                       .framed = false};
  const auto line = [&](const Point& from, const Point& to, kit::Pen pen) {
    drawing.lines.push_back({{projected(from), projected(to)}, pen});
  };
  for_each_point({2, 2, 2}, [&](const Point& unit) {
    const Point corner{unit[0] * last, unit[1] * last, unit[2] * last};
    for (std::size_t axis = 0; axis < 3; ++axis) {
      Point other = corner;
      other[axis] = last;
      if (other != corner) line(corner, other, {kit::colour::light_grey});
    }
  });
  // A stalk down to the floor shows how far back a point lies.
  const auto mark = [&](const Point& point, kit::Colour colour) {
    line(point, {point[0], last, point[2]}, {kit::colour::grey, 0.8});
    drawing.circles.push_back({projected(point), radius, colour, {colour}});
  };
  for (const Point& site : failure.sites) {
    mark(site, kit::colour::ink);
    const int squared = squared_between(site, failure.pixel);
    if (squared == failure.truth) drawing.arrow(projected(failure.pixel), projected(site));
    if (squared == failure.found) {
      drawing.arrow(projected(failure.pixel), projected(site), {.colour = kit::colour::red, .dashed = true});
    }
  }
  mark(failure.pixel, kit::colour::red);
  return drawing;
}

}  // namespace

std::string text_of(const Point& point, int axes) { return to_string(per_axis(point, axes)); }

std::string text_of(const Sites& sites, int axes) {
  return text_of(sites[0], axes) + ' ' + text_of(sites[1], axes) + ' ' + text_of(sites[2], axes);
}

kit::Drawing draw_failure(const std::string& title, const Failure& failure, int axes) {
  if (axes == 3) return draw_in_cube(title, failure);
  const auto& [a, b, c] = failure.sites;
  return kit::draw_failure(title,
                           {{flat(a), flat(b), flat(c)}, flat(failure.pixel), failure.truth, failure.found});
}

kit::Figure failure_figure(std::vector<kit::Panel> drawings, int columns, int axes) {
  kit::Figure figure{.panels = std::move(drawings),
                     .columns = columns,
                     .key = {{"sites, and the true vector", kit::colour::ink},
                             {"the wrong pixel, and vectors of the length found", kit::colour::red}}};
  if (axes == 2) figure.key.push_back({"ties", kit::colour::light_grey});
  return figure;
}

}  // namespace distmap::three_point
