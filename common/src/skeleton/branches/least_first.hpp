#pragma once

#include <functional>
#include <optional>
#include <queue>
#include <utility>
#include <vector>

#include "skeleton/branches/lines.hpp"

namespace distmap::detail::thinning {

/// Offers each branch for cutting, the least first. A junction that is left with two branches is none any
/// more, so the greater prong of a fork is judged as the end of its stem. `measure(end)` gives the size of a
/// branch that may be small enough. `cut()` is offered the one last measured, and returns whether it cut it.
/// This returns whether any was cut. `free_ends` is read before the first cut.
template <class Measure, class Cut>
bool cut_least_first(const std::vector<Index>& free_ends, const Measure& measure, const Cut& cut) {
  using End = std::pair<double, Index>;
  std::priority_queue<End, std::vector<End>, std::greater<>> ends;
  for (const Index end : free_ends) {
    if (const std::optional<double> size = measure(end)) ends.emplace(*size, end);
  }
  bool has_cut = false;
  while (!ends.empty()) {
    const auto [listed, end] = ends.top();
    ends.pop();
    const std::optional<double> size = measure(end);
    if (!size) continue;
    if (*size > listed) {
      // Its junction has gone, and it runs on to the next.
      ends.emplace(*size, end);
    } else if (cut()) {
      has_cut = true;
    }
  }
  return has_cut;
}

}  // namespace distmap::detail::thinning
