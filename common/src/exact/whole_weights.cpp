#include "exact/whole_weights.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace distmap::detail::exact {
namespace {

/// The most units in the lowest weight. With more, 32 bits would not hold a distance of 128 steps.
constexpr std::int64_t most_units = 1 << 17;
/// An exact ratio is worth this many, which leave room for 360 steps.
constexpr std::int64_t most_units_if_exact = 1 << 14;
/// What squaring and dividing two decimal steps can lose in doubles.
constexpr double rounding_error = 0x1p-50;
/// No single step may outweigh 32 bits.
constexpr double highest_weight = 0x1p29;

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

std::optional<WholeWeights> search(const std::vector<double>& weights) {
  const auto [lowest, highest] = std::minmax_element(weights.begin(), weights.end());
  std::vector<double> ratios;
  for (const double weight : weights) {
    if (weight != *lowest) ratios.push_back(weight / *lowest);
  }
  const auto most = static_cast<std::int64_t>(highest_weight * (*lowest / *highest));
  std::int64_t units = common_denominator(ratios, rounding_error, std::min(most, most_units_if_exact));
  if (units == 0) units = common_denominator(ratios, weight_tolerance, std::min(most, most_units));
  if (units == 0) return std::nullopt;
  WholeWeights whole{.unit = *lowest / static_cast<double>(units)};
  for (const double weight : weights) whole.weights.push_back(std::round(weight / whole.unit));
  return whole;
}

}  // namespace

std::optional<WholeWeights> whole_weights(const std::vector<double>& weights) {
  // A search can take as long as a small picture, and a program tends to keep to one spacing.
  thread_local std::vector<double> last_weights;
  thread_local std::optional<WholeWeights> last_found;
  if (weights != last_weights) {
    last_found = search(weights);
    last_weights = weights;
  }
  return last_found;
}

}  // namespace distmap::detail::exact
