#include "thickness/steps.hpp"

#include <algorithm>
#include <cmath>

namespace distmap::detail::local_thickness {
namespace {

/// Files keep a spacing in single precision, or to six or seven digits.
constexpr double rounding_in_files = 1e-6;

/// Beyond these, any ratio would soon pass for a simple one.
constexpr int largest_denominator = 20;
constexpr double largest_multiple = 1000;

/// Some tens of rounding errors, where a squared length suffers about five.
constexpr double rounding_in_sums = 1e-14;

}  // namespace

Steps::Steps(const std::vector<double>& spacing, int rank) : multiples(rank, 1.0) {
  if (spacing.empty()) return;
  const double shortest = *std::min_element(spacing.begin(), spacing.end());
  for (int denominator = 1; denominator <= largest_denominator; ++denominator) {
    unit = shortest / denominator;
    are_whole = true;
    for (int axis = 0; axis < rank; ++axis) {
      const double multiple = spacing[axis] / unit;
      multiples[axis] = std::round(multiple);
      are_whole = are_whole && multiple <= largest_multiple &&
                  std::abs(multiple - multiples[axis]) <= rounding_in_files * multiple;
    }
    if (are_whole) return;
  }
  multiples = spacing;
  unit = 1;
}

double Steps::tolerance() const {
  const bool are_ones =
      std::all_of(multiples.begin(), multiples.end(), [](double step) { return step == 1; });
  return are_ones ? 0 : rounding_in_sums;
}

}  // namespace distmap::detail::local_thickness
