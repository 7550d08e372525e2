#pragma once

#include <functional>

namespace distmap::detail {

/// The progress function for a step that takes the work from one share of the whole to another. It is empty
/// if `whole` is, which must outlive it. A finished step reports exactly `to`, so the share never falls.
inline std::function<void(double)> part_of(const std::function<void(double)>& whole, double from, double to) {
  if (!whole) return {};
  return [&whole, from, to](double done) { whole(done < 1 ? from + done * (to - from) : to); };
}

}  // namespace distmap::detail
