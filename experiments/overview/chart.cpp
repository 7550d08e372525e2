#include "chart.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "kit/figures/gnuplot_script.hpp"

namespace distmap::overview {
namespace {

// In screen pixels. The names lie left of column 0.
constexpr double room_for_names = 150;
constexpr double time_width = 170;
constexpr double no_error_column = 215;
constexpr double first_error_column = 250;
constexpr double width = 400;
constexpr double line_height = 18;

constexpr std::array kind_colours{kit::colour::blue, kit::colour::orange, kit::colour::purple};

/// A logarithmic scale that lays the values from `low` to `high` between two places.
struct Scale {
  double low;
  double high;
  double from;
  double to;

  double operator()(double value) const {
    return from + (to - from) * std::log(value / low) / std::log(high / low);
  }

  std::vector<double> ticks() const {
    std::vector<double> values;
    for (int power = -6; power <= 6; ++power) {
      const double value = std::pow(10, power);
      if (value >= low && value <= high) values.push_back(value);
    }
    return values;
  }
};

/// Polygons lie behind the points, and lines would not.
void add_rule(kit::Drawing& chart, kit::Point from, kit::Point to) {
  chart.polygons.push_back({{from, to, to}, {}, {kit::colour::light_grey, 0.8}});
}

kit::Drawing axes(const Scale& time, const Scale& error, double height) {
  kit::Drawing chart{
      .top_left = {-48, -room_for_names}, .bottom_right = {height, width + 14}, .framed = false};
  const auto tick = [&](double col, const std::string& text) {
    add_rule(chart, {-6, col}, {height, col});
    chart.labels.push_back({{-16, col}, text});
  };
  for (const double value : time.ticks()) tick(time(value), fmt::format("{:g}", value));
  for (const double value : error.ticks()) tick(error(value), fmt::format("{:g}", value));
  tick(no_error_column, "none");
  chart.labels.push_back({{-37, time_width / 2}, "nanoseconds a pixel"});
  chart.labels.push_back({{-37, (no_error_column + width) / 2}, "largest error, in pixels"});
  return chart;
}

}  // namespace

kit::Figure chart_of(const std::vector<Entry>& entries) {
  Scale error{0.01, 1, first_error_column, width};
  for (const Entry& entry : entries) {
    if (entry.largest_error > 0) error.low = std::min(error.low, entry.largest_error);
    error.high = std::max(error.high, entry.largest_error);
  }
  const Scale time{entries.front().nanoseconds / 1.3, entries.back().nanoseconds * 1.3, 0, time_width};
  kit::Drawing chart = axes(time, error, line_height * static_cast<double>(entries.size()));
  double row = line_height / 2;
  for (const Entry& entry : entries) {
    add_rule(chart, {row, 0}, {row, width});
    chart.labels.push_back({{row, -8 - kit::GnuplotScript::width_of(entry.name) / 2}, entry.name});
    const kit::Colour colour = kind_colours.at(static_cast<std::size_t>(entry.kind));
    for (const double col :
         {time(entry.nanoseconds), entry.largest_error > 0 ? error(entry.largest_error) : no_error_column}) {
      chart.circles.push_back({{row, col}, 5, colour, {kit::colour::white, 0.6}});
    }
    row += line_height;
  }
  return {.panels = {chart},
          .width = 580,
          .key = {{"exact", kind_colours[0]},
                  {"Euclidean, not proved exact", kind_colours[1]},
                  {"another distance", kind_colours[2]}}};
}

}  // namespace distmap::overview
