// Sections 3.2 and 4: how far nine metrics are from the Euclidean one. Also runs --image.
#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <tuple>

#include "core/positions.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/pictures/pictures.hpp"
#include "maps.hpp"
#include "nine_metrics.hpp"

namespace distmap::paper00 {
namespace {

using namespace detail;

/// By symmetry, one quadrant shows all.
Mask corner_site(Index radius) { return kit::with_sites({radius + 1, radius + 1}, {{0, 0}}); }

struct Errors {
  kit::Range ratio{1e9, 0};  ///< Of the found distance to the true one.
  double pixels = 0;

  double largest_share() const { return std::max(1 - ratio.low, ratio.high - 1); }
  /// What is left of it under the best scale factor.
  double scaled_share() const { return (ratio.high - ratio.low) / (ratio.high + ratio.low); }
};

/// Over the pixels from half of `radius` to `radius` away from the corner.
Errors errors_within(const Array<double>& distances, Index radius) {
  Errors errors;
  for (Index row = 0; row <= radius; ++row) {
    for (Index col = 0; col <= radius; ++col) {
      const Index squared = row * row + col * col;
      if (squared > radius * radius || 4 * squared < radius * radius) continue;
      const double truth = std::sqrt(squared);
      const double ratio = distances(row, col) / truth;
      errors.ratio = {std::min(errors.ratio.low, ratio), std::max(errors.ratio.high, ratio)};
      errors.pixels = std::max(errors.pixels, std::abs(distances(row, col) - truth));
    }
  }
  return errors;
}

void draw_contours(kit::Results& results) {
  constexpr Index half = 54;
  constexpr double radius = 48;
  const Mask picture = kit::with_sites({2 * half + 1, 2 * half + 1}, {{half, half}});
  kit::Figure figure{.columns = 3, .width = 480};
  for (const Metric& metric : nine_metrics()) {
    const Array<double> distances = metric.distances(picture);
    kit::Drawing drawing = kit::draw_picture(metric.name, picture);
    for (Index place = 0; place < picture.size(); ++place) {
      if (distances[place] == 0 || distances[place] > radius) continue;
      const bool odd_band = std::lround(std::ceil(distances[place] / 12)) % 2 == 1;
      drawing.pixels[place] = odd_band ? kit::tint(kit::colour::sky) : kit::colour::sky;
    }
    drawing.circles.push_back(
        {kit::centre_of(half, half), radius, std::nullopt, {.colour = kit::colour::ink}});
    figure.panels.emplace_back(std::move(drawing));
  }
  results.figure("contours", figure);
}

/// One site cannot trouble a vector transform, so those get the worst pictures that we can build.
void vector_errors(kit::Results& results, kit::Plot& plot) {
  double largest = 0;
  for (const auto& [name, neighbours] :
       {std::pair{"4ssed", city_block()}, std::pair{"8ssed", chessboard()}}) {
    const Transform transform = method_named(name).make(Ties::replace);
    const auto traps = kit::traps_for(neighbours, 128, kit::Draws::kept);
    kit::Series& series = plot.series.emplace_back(kit::Series{.name = name});
    for (Index within = 16; within <= 128; within *= 2) {
      series.x.push_back(static_cast<double>(within));
      series.y.push_back(deepest_fall(transform, traps, within).error);
    }
    // A trap tries one pixel, and would miss a transform that errs in some other way.
    const double elsewhere =
        largest_error(transform, test_pictures(kit::traps_for(neighbours, 16), 100, 128));
    largest = std::max({largest, series.y.back(), elsewhere});
  }
  results.measure("00-metrics.class-b", largest);
}

void errors_of_the_nine(kit::Results& results) {
  constexpr Index radius = 512;
  const auto per_cent = [](double share) { return kit::fixed(100 * share, 1) + '%'; };
  kit::Table table({"metric", "too_small_by", "too_large_by", "after_the_best_scaling", "pixels_at_512"});
  kit::Plot plot{.x_label = "distance", .y_label = "largest error (pixels)", .log_x = true, .log_y = true};
  std::map<std::string, double> share;
  kit::Range growth = empty_range;
  for (const Metric& metric : nine_metrics()) {
    const Array<double> distances = metric.distances(corner_site(radius));
    const Errors errors = errors_within(distances, radius);
    share[metric.name] = errors.largest_share();
    table.add({metric.name, per_cent(1 - errors.ratio.low), per_cent(errors.ratio.high - 1),
               per_cent(errors.scaled_share()), kit::fixed(errors.pixels, 1)});
    if (metric.name == "8ssed") continue;
    const double power = std::log2(errors.pixels / errors_within(distances, radius / 2).pixels);
    widen(growth, power);
    if (metric.name != "city block" && metric.name != "chamfer 3-4" && metric.name != "chamfer 5-7-11")
      continue;
    kit::Series& series = plot.series.emplace_back(kit::Series{.name = metric.name});
    for (Index within = 16; within <= 128; within *= 2) {
      series.x.push_back(static_cast<double>(within));
      series.y.push_back(errors_within(distances, within).pixels);
    }
  }
  results.table("metrics", table);
  results.measure("00-metrics.class-c", growth);
  results.measure("00-metrics.octagonal",
                  std::max(share["octagonal 1:1"], share["octagonal 2:1"]) /
                      std::max({share["chamfer 2-3"], share["chamfer 3-4"], share["chamfer 1-√2"]}));
  results.measure("00-metrics.octagonal-gain", std::max(share["octagonal 1:1"], share["octagonal 2:1"]) /
                                                   std::min(share["city block"], share["chessboard"]));
  results.measure("00-metrics.larger-mask",
                  share["chamfer 5-7-11"] <
                      std::min({share["chamfer 2-3"], share["chamfer 3-4"], share["chamfer 1-√2"]}));
  vector_errors(results, plot);
  results.figure("classes", {.panels = {plot}, .width = 460});
}

void signs_on_the_diagonal(kit::Results& results) {
  for (const auto& [id, name] :
       {std::pair{"city-block", "city block"}, std::pair{"chessboard", "chessboard"}}) {
    const double found = metric_named(name).distances(corner_site(1))(1, 1);
    results.measure(std::string("00-metrics.sign.") + id, found > std::sqrt(2) ? "too large" : "too small");
  }
}

/// Each side of a contour is a piece of the map on which it is linear, so count the different slopes.
std::size_t sides_of_the_contour(const Neighbourhood& mask) {
  constexpr Index side = 61;
  const auto costs = chamfer_costs(mask, kit::with_sites({side, side}, {{side / 2, side / 2}}));
  std::set<std::pair<std::int64_t, std::int64_t>> slopes;
  for (Index row = 1; row + 1 < side; ++row) {
    for (Index col = 1; col + 1 < side; ++col) {
      const std::int64_t here = costs(row, col);
      const std::pair ahead{costs(row + 1, col) - here, costs(row, col + 1) - here};
      if (ahead == std::pair{here - costs(row - 1, col), here - costs(row, col - 1)}) slopes.insert(ahead);
    }
  }
  return slopes.size();
}

void best_diagonal_weight(kit::Results& results) {
  constexpr Index radius = 64;
  double least = 1;
  int best = 0;
  for (int weight = 1300; weight <= 1500; ++weight) {
    const Neighbourhood mask = symmetric_closure({{{0, 1}, 1000}, {{1, 1}, weight}});
    const double share = errors_within(chamfer_distances(mask, corner_site(radius)), radius).scaled_share();
    if (share < least) std::tie(least, best) = std::pair{share, weight};
  }
  results.measure("00-metrics.best-diagonal", best / 1000.0);
}

/// Two squares of nearly equal area, one standing on a corner.
void turned_squares(kit::Results& results) {
  constexpr Index half = 8;
  kit::Figure figure{.columns = 1, .width = 360};
  for (const bool turned : {false, true}) {
    Mask picture({2 * half + 1, 2 * half + 1});
    for_each_position(picture.shape(), [&](const Position& pixel) {
      const Index down = std::abs(pixel[0] - half);
      const Index across = std::abs(pixel[1] - half);
      picture.at(pixel) = (turned ? down + across <= 7 : std::max(down, across) <= 5) ? 1 : 0;
    });
    const auto costs = chamfer_costs(city_block(), picture);
    const std::string name = turned ? "turned" : "upright";
    results.fact(name + "-city-block", costs(half, half));
    results.fact(name + "-euclidean", kit::fixed(std::sqrt(true_map(picture)(half, half)), 1));
    kit::Drawing drawing = kit::draw_numbers(name, costs);
    std::erase_if(drawing.labels, [](const kit::Drawing::Label& label) { return label.text == "0"; });
    std::replace(drawing.pixels.begin(), drawing.pixels.end(), kit::colour::ink, kit::colour::grey);
    drawing.polygons.push_back(kit::outline_of({half, half}));
    figure.panels.emplace_back(std::move(drawing));
  }
  results.figure("squares", figure);
}

}  // namespace

void metrics(kit::Results& results) {
  turned_squares(results);
  draw_contours(results);
  errors_of_the_nine(results);
  signs_on_the_diagonal(results);
  results.measure("00-metrics.sides.city-block", sides_of_the_contour(city_block()));
  results.measure("00-metrics.sides.3x3", sides_of_the_contour(chamfer_3_4()));
  results.measure("00-metrics.sides.5x5", sides_of_the_contour(chamfer_5_7_11()));
  best_diagonal_weight(results);
}

void compare_on_image(kit::Results& results, const Mask& picture) {
  if (picture.rank() != 2) {
    throw Error("this paper's metrics take flat pictures, not shape " + to_string(picture.shape()));
  }
  const Array<double> truth = kit::roots_of(true_map(picture));
  const auto measured = static_cast<double>(picture.size() - std::count(picture.begin(), picture.end(), 0));
  kit::Table table({"metric", "max_error", "mean_error"});
  kit::Figure figure{.columns = 3};
  for (const Metric& metric : nine_metrics()) {
    const Array<double> distances = metric.distances(picture);
    double largest = 0;
    double sum = 0;
    for (Index place = 0; place < picture.size(); ++place) {
      largest = std::max(largest, std::abs(distances[place] - truth[place]));
      sum += std::abs(distances[place] - truth[place]);
    }
    table.add({metric.name, kit::fixed(largest, 3), kit::fixed(sum / measured, 3)});
    figure.panels.emplace_back(kit::draw_distances(metric.name, distances));
  }
  results.table("errors", table);
  results.figure("maps", figure);
}

}  // namespace distmap::paper00
