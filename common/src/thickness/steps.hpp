#pragma once

#include <vector>

namespace distmap::detail::local_thickness {

/// A spacing as multiples of one unit. Whether a pixel lies on a ball's rim or just within changes its
/// thickness by a jump, so ties must not be left to rounding. Whole multiples decide them exactly.
struct Steps {
  /// An empty spacing is 1 on each of the `rank` axes.
  Steps(const std::vector<double>& spacing, int rank);

  std::vector<double> multiples;
  double unit = 1;
  bool are_whole = true;

  /// In double precision, squared lengths that differ by less than this share of their size are equal.
  double tolerance() const;
};

}  // namespace distmap::detail::local_thickness
