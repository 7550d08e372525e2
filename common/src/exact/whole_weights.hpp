#pragma once

#include <vector>

namespace distmap::detail::exact {

/// The squared steps of the axes, as whole multiples of a unit.
struct WholeWeights {
  std::vector<double> weights;
  double unit = 1;
};

/// How far a whole weight may be from the true one, as a share of it. A root is then off by less than half
/// the step between two floats. So it rounds to the right float or its neighbour, and to the right one if a
/// float holds the true root.
inline constexpr double weight_tolerance = 0.99 * 0x1p-24;

/// Whole weights in the ratio of the given ones, as small as can be found. The ratio is exact where the steps
/// are simple, as 2.5 and 0.76 are, and otherwise within the tolerance.
WholeWeights whole_weights(const std::vector<double>& weights);

}  // namespace distmap::detail::exact
