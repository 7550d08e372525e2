#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algorithms.hpp"
#include "classic/field/costs.hpp"
#include "classic/scan/separable_plans.hpp"
#include "core/positions.hpp"
#include "drawings.hpp"
#include "experiments.hpp"
#include "intervals.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper01 {
namespace {

using namespace detail;

std::string as_text(const Interval& interval) {
  return fmt::format("[{}°, {}°]", std::lround(interval.from), std::lround(interval.to));
}

/// Whether one scan carries a lone site to just the pixels in the scan's interval.
bool reaches_its_interval(const Loop& scan) {
  const auto map = map_by({scan}, kit::with_sites({61, 61}, {{30, 30}}));
  const Interval interval = interval_of(scan);
  bool agrees = true;
  // A path to the rim might have to leave the picture, so the rim is left out.
  for_each_position({51, 51}, [&](const Position& pixel) {
    const std::int64_t held = map(pixel[0] + 5, pixel[1] + 5);
    if (held != 0)
      agrees &= (held != infinite_cost) == interval.contains(angle_of({pixel[0] - 25, pixel[1] - 25}));
  });
  return agrees;
}

/// The widest interval of a single scan whose mask lies within the given reach.
double widest_interval(Index reach) {
  Neighbourhood square;
  for_each_position({2 * reach + 1, 2 * reach + 1}, [&](const Position& cell) {
    square.push_back({{cell[0] - reach, cell[1] - reach}});
  });
  return interval_of(single_scan({{0, Way::rising}, {1, Way::rising}}, earlier_half(square))).width();
}

/// Each mask reads the pixel to the left, and the row above as far to the right as `last`.
kit::Figure widening_masks() {
  constexpr Index reach = 3;
  kit::Figure figure{.columns = 2, .width = 400};
  for (Index last = 0; last <= reach; ++last) {
    Neighbourhood mask{{{0, -1}}};
    for (Index col = 0; col <= last; ++col) mask.push_back({{-1, col}});
    const Loop scan = single_scan({{0, Way::rising}, {1, Way::rising}}, mask);
    figure.panels.emplace_back(
        draw_scan(fmt::format("{:.0f}°", interval_of(scan).width()), scan, kit::colour::blue, reach));
  }
  return figure;
}

bool is_accepted(const Loop& scan) {
  try {
    validate({scan}, 2);
  } catch (const Error&) {
    return false;
  }
  return true;
}

}  // namespace

void directions(kit::Results& results) {
  kit::Table table({"algorithm", "scans", "intervals", "degrees_covered"});
  kit::Trials confirmed;
  for (const Algorithm& algorithm : all_algorithms()) {
    std::string intervals;
    std::string widths;
    for (const Loop& scan : algorithm.plan) {
      confirmed.record(reaches_its_interval(scan));
      intervals += (intervals.empty() ? "" : " ") + as_text(interval_of(scan));
      widths += (widths.empty() ? "" : ", ") + kit::fixed(interval_of(scan).width(), 0);
    }
    const double covered = degrees_covered(algorithm.plan);
    table.add({algorithm.name, algorithm.plan.size(), intervals, kit::fixed(covered, 1)});
    if (algorithm.name.starts_with("8ssed") && algorithm.name != "8ssed-simd") {
      results.measure("01-directions.widths." + algorithm.name, widths);
    }
    if (algorithm.name == "4ssed") continue;
    const int columns = algorithm.plan.size() == 3 ? 4 : 3;
    const int panel_width = reach_of(algorithm.plan) > 1 ? 170 : 115;
    results.figure("plan-" + algorithm.name,
                   {.panels = draw_plan(algorithm.plan), .columns = columns, .width = panel_width * columns});
  }
  results.table("intervals", table);
  results.measure("01-directions.confirmed", confirmed);
  for (const Algorithm& algorithm : new_algorithms()) {
    results.measure("01-directions.covers." + algorithm.name, degrees_covered(algorithm.plan));
  }
  results.measure("01-directions.figure-19", as_text(interval_of(plan_4h_8ssed_simd().front())));
  results.measure("01-directions.figure-21", as_text(interval_of(plan_three_scan().front())));

  kit::Trials below_half;
  for (Index reach = 1; reach <= 8; ++reach) below_half.record(widest_interval(reach) < 180);
  results.measure("01-directions.below-half", below_half);
  results.figure("widening", widening_masks());
  results.fact("widest-5x5", kit::fixed(widest_interval(2), 0));
  results.fact("widest-7x7", kit::fixed(widest_interval(3), 0));

  const Neighbourhood column_before{{{-1, -1}}, {{0, -1}}, {{1, -1}}};
  results.measure("01-directions.printed-mask",
                  is_accepted(single_scan({{0, Way::rising}, {1, Way::rising}}, column_before)));
}

}  // namespace distmap::paper01
