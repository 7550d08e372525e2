#include "intervals.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "classic/scan/directions.hpp"

namespace distmap::paper01 {

using namespace detail;

double angle_of(const Position& offset) {
  return std::atan2(static_cast<double>(-offset[0]), static_cast<double>(offset[1])) * 180 / std::numbers::pi;
}

bool Interval::contains(double angle) const {
  constexpr double rounding = 1e-9;
  return std::fmod(angle - from + 720 + rounding, 360) <= width() + 2 * rounding;
}

Interval interval_of(const Loop& scan) {
  const Cone cone(scan);
  Interval interval;
  for (const Neighbourhood& mask : masks_of({scan})) {
    for (const Neighbour& step : turned_half_round(mask)) {
      // A step ends the interval if the slightest turn takes it out of the cone.
      const Index row = step.offset[0];
      const Index col = step.offset[1];
      if (!cone.contains({10000 * row + col, 10000 * col - row})) interval.from = angle_of(step.offset);
      if (!cone.contains({10000 * row - col, 10000 * col + row})) interval.to = angle_of(step.offset);
    }
  }
  if (interval.to < interval.from) interval.from -= 360;
  return interval;
}

double degrees_covered(const ScanPlan& plan) {
  std::vector<Interval> intervals;
  std::vector<double> ends{0, 360};
  for (const Loop& scan : plan) {
    intervals.push_back(interval_of(scan));
    for (const double end : {intervals.back().from, intervals.back().to})
      ends.push_back(std::fmod(end + 720, 360));
  }
  std::sort(ends.begin(), ends.end());
  double covered = 0;
  for (std::size_t arc = 1; arc < ends.size(); ++arc) {
    const auto holds_arc = [&](const Interval& one) { return one.contains((ends[arc - 1] + ends[arc]) / 2); };
    if (std::any_of(intervals.begin(), intervals.end(), holds_arc)) covered += ends[arc] - ends[arc - 1];
  }
  return covered;
}

}  // namespace distmap::paper01
