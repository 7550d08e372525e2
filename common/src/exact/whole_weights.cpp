#include "exact/whole_weights.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

namespace distmap::detail::exact {
namespace {

/// The most units in the lowest weight that are searched for. With more, 32 bits would not hold a distance of
/// 128 steps.
constexpr std::int64_t most_units = 1 << 17;
/// An exact ratio is worth this many, which leave room for 360 steps.
constexpr std::int64_t most_units_if_exact = 1 << 14;
/// What squaring and dividing two decimal steps can lose in doubles.
constexpr double rounding_error = 0x1p-50;
/// With this many, rounding each weight is within the tolerance. The sums then need doubles.
constexpr std::int64_t units_that_always_do = 1 << 24;

bool is_near_whole(double number, double tolerance) {
  // Adding 2^52 leaves no bits for a fraction. This is the search's inner loop, and std::round is a call.
  return std::abs(number + 0x1p52 - 0x1p52 - number) <= tolerance * number;
}

/// The least whole number up to `most` that makes each ratio whole, within the tolerance; or 0.
std::int64_t common_denominator(const std::vector<double>& ratios, double tolerance, std::int64_t most) {
  for (std::int64_t units = 1; units <= most; ++units) {
    const auto fits = [&](double ratio) {
      return is_near_whole(ratio * static_cast<double>(units), tolerance);
    };
    if (std::all_of(ratios.begin(), ratios.end(), fits)) return units;
  }
  return 0;
}

std::int64_t search_units(const std::vector<double>& ratios) {
  std::int64_t units = common_denominator(ratios, rounding_error, most_units_if_exact);
  if (units == 0) units = common_denominator(ratios, weight_tolerance, most_units);
  // Steps that are nearly equal, such as 1 and 0.9999998, end here.
  return units != 0 ? units : units_that_always_do;
}

/// A search can take as long as a small picture, and a program tends to keep to one spacing.
std::int64_t remembered_units(const std::vector<double>& ratios) {
  // No vector, since a thread's destructors would keep the library from being unloaded.
  using Key = std::array<double, 3>;
  thread_local Key last_ratios{};
  thread_local std::int64_t last_units = 1;
  Key key{};
  if (ratios.size() > key.size()) return search_units(ratios);
  std::copy(ratios.begin(), ratios.end(), key.begin());
  if (key != last_ratios) last_units = search_units(ratios);
  last_ratios = key;
  return last_units;
}

}  // namespace

WholeWeights whole_weights(const std::vector<double>& weights) {
  const double lowest = *std::min_element(weights.begin(), weights.end());
  std::vector<double> ratios;
  for (const double weight : weights) {
    if (weight != lowest) ratios.push_back(weight / lowest);
  }
  WholeWeights whole{.weights = weights, .unit = lowest / static_cast<double>(remembered_units(ratios))};
  for (double& weight : whole.weights) weight = std::round(weight / whole.unit);
  return whole;
}

}  // namespace distmap::detail::exact
