// The appendix: why no rival site can block the fork.
#include "proof_figure.hpp"

#include <cmath>
#include <numbers>

#include "core/positions.hpp"
#include "kit/figures/drawings.hpp"

namespace distmap::paper02 {
namespace {

constexpr kit::Point own_site{1, 1};
constexpr kit::Point fork_pixel{2, 2};
/// Between the pixels, where no site can be.
constexpr kit::Point rival_site{2, 0.7};
constexpr Index sketch_rows = 7;
constexpr Index sketch_cols = 8;

double distance_between(kit::Point a, kit::Point b) { return std::hypot(a.row - b.row, a.col - b.col); }

void add_dot(kit::Drawing& drawing, kit::Point centre, kit::Colour colour) {
  drawing.circles.push_back({centre, 0.17, colour, {colour}});
}

/// Shades the pixels that depend on the fork: those of its quadrant that lie on no ray from the site.
template <class IsLost>
kit::Drawing sketch(const char* title, IsLost is_lost) {
  Array<kit::Colour> pixels({sketch_rows, sketch_cols}, kit::colour::white);
  detail::for_each_position(pixels.shape(), [&](const Position& pixel) {
    const kit::Point centre = kit::centre_of(pixel);
    if (centre.row <= own_site.row || centre.col <= own_site.col || pixel[0] == pixel[1]) return;
    pixels.at(pixel) = is_lost(centre) ? kit::tint(kit::colour::red) : kit::tint(kit::colour::blue);
  });
  kit::Drawing drawing = kit::draw_pixels(title, std::move(pixels));
  add_dot(drawing, own_site, kit::colour::ink);
  add_dot(drawing, fork_pixel, kit::colour::blue);
  return drawing;
}

kit::Drawing sketch_with_rival() {
  kit::Drawing drawing = sketch("a rival that blocks it", [](kit::Point pixel) {
    return distance_between(pixel, rival_site) < distance_between(pixel, own_site);
  });
  add_dot(drawing, rival_site, kit::colour::red);
  const auto border_at = [](double col) {
    const double slope = (own_site.col - rival_site.col) / (rival_site.row - own_site.row);
    return kit::Point{
        (own_site.row + rival_site.row) / 2 + slope * (col - (own_site.col + rival_site.col) / 2), col};
  };
  drawing.lines.push_back({{border_at(-0.5), border_at(sketch_cols - 0.5)}, {.dashed = true}});
  return drawing;
}

kit::Drawing sketch_with_slivers() {
  using std::numbers::pi;
  kit::Drawing drawing = sketch("where such a rival must lie", [](kit::Point) { return false; });
  const double radius = distance_between(own_site, fork_pixel);
  drawing.circles.push_back({fork_pixel, radius, std::nullopt, {}});
  constexpr int arc_steps = 16;
  // The parts of the circle to the left of the site, and above it.
  for (const double start : {0.75 * pi, 1.25 * pi}) {
    std::vector<kit::Point> arc;
    for (int step = 0; step <= arc_steps; ++step) {
      const double angle = start + pi / 2 * step / arc_steps;
      arc.push_back({fork_pixel.row + radius * std::sin(angle), fork_pixel.col + radius * std::cos(angle)});
    }
    drawing.polygons.push_back({arc, kit::colour::red, {.width = 0}});
  }
  return drawing;
}

}  // namespace

kit::Figure proof_figure() {
  return {.panels = {sketch("the pixels that need the fork", [](kit::Point) { return false; }),
                     sketch_with_rival(), sketch_with_slivers()},
          .columns = 2,
          .width = 460,
          .key = {{"site", kit::colour::ink},
                  {"fork", kit::colour::blue},
                  {"rival", kit::colour::red},
                  {"the site's pixels", kit::tint(kit::colour::blue)},
                  {"the rival's pixels", kit::tint(kit::colour::red)}}};
}

}  // namespace distmap::paper02
