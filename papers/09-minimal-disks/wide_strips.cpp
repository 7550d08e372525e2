// Section 5 expects the reduction to grow as the root of the width, in every direction.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "experiments.hpp"
#include "kit/timing/timing.hpp"
#include "strip_counts.hpp"

namespace distmap::paper09 {

void wide_strips(kit::Results& results) {
  kit::Plot plot{.x_label = "width of the strip, in pixels",
                 .y_label = "standard set over optimized set",
                 .log_x = true,
                 .log_y = true};
  kit::Table table({"degrees", "exponent_of_the_reduction", "of_the_standard_set", "of_the_optimized_set"});
  kit::Table other_fits({"degrees", "lower_height_alone", "upper_height_alone", "widths_from_17_on"});
  kit::Trials wider_gains_more;
  for (const int degrees : {0, 10, 20, 30, 45}) {
    kit::Series series{fmt::format("{} degrees", degrees)};
    std::vector<double> standard;
    std::vector<double> optimized;
    std::vector<double> lower;
    std::vector<double> upper;
    for (const Index width : {7, 11, 17, 27, 41, 61}) {
      // Odd and even heights behave differently, so each point is the mean of two neighbouring heights.
      const double slope = slope_of(degrees);
      const StripCounts one = counts_of(height_of(width, slope), slope);
      const StripCounts other = counts_of(height_of(width, slope) + 1, slope);
      standard.push_back((one.standard + other.standard) / 2);
      optimized.push_back((one.standard / one.reduction + other.standard / other.reduction) / 2);
      lower.push_back(one.reduction);
      upper.push_back(other.reduction);
      series.x.push_back(static_cast<double>(width));
      series.y.push_back(standard.back() / optimized.back());
    }
    const double exponent = kit::growth_exponent(series.x, series.y);
    results.measure(fmt::format("09-strips.growth.degrees-{}", degrees), exponent);
    wider_gains_more.record(series.y.back() > series.y.front());
    table.add({degrees, kit::fixed(exponent, 2), kit::fixed(kit::growth_exponent(series.x, standard), 2),
               kit::fixed(kit::growth_exponent(series.x, optimized), 2)});
    const auto from_17 = [](const std::vector<double>& all) {
      return std::vector<double>(all.begin() + 2, all.end());
    };
    other_fits.add({degrees, kit::fixed(kit::growth_exponent(series.x, lower), 2),
                    kit::fixed(kit::growth_exponent(series.x, upper), 2),
                    kit::fixed(kit::growth_exponent(from_17(series.x), from_17(series.y)), 2)});
    plot.series.push_back(series);
  }
  results.measure("09-strips.wider-gains-more", wider_gains_more);
  kit::Range over_level{HUGE_VAL, 0};
  for (auto slanted = plot.series.begin() + 1; slanted != plot.series.end(); ++slanted) {
    for (std::size_t width = 0; width < slanted->y.size(); ++width) {
      const double ratio = slanted->y[width] / plot.series.front().y[width];
      over_level = {std::min(over_level.low, ratio), std::max(over_level.high, ratio)};
    }
  }
  results.measure("09-strips.same-order", over_level);
  results.table("growth", table);
  results.table("other-fits", other_fits);
  results.figure("growth", {.panels = {plot}, .width = 480});
}

}  // namespace distmap::paper09
