#pragma once

#include <string>
#include <vector>

#include "kit/figures/figure.hpp"

namespace distmap::overview {

enum class Kind { exact, approximate, other_distance };

struct Entry {
  std::string name;
  Kind kind = Kind::exact;
  double largest_error = 0;
  double nanoseconds = 0;
};

/// A row for each entry, with its time and its error on logarithmic axes, and a column for no error at all.
/// The entries come in order of time.
kit::Figure chart_of(const std::vector<Entry>& entries);

}  // namespace distmap::overview
