#pragma once

#include <distmap/view.hpp>

#include <functional>

#include "core/progress.hpp"

namespace distmap::detail::cuts {

/// One stretch of some work: the threads that it may use, and where it reports its own share from 0 to 1.
struct Stage {
  int threads = 0;
  std::function<void(double)> progress{};

  /// The stretch between two shares of this one, which must outlive it.
  Stage part(double from, double to) const { return {threads, part_of(progress, from, to)}; }

  void report(double share) const {
    if (progress) progress(share);
  }

  /// For a loop of small steps: reports at one in so many.
  void tick(Index step, Index steps) const {
    if (step % (Index{1} << 16) == 0) report(static_cast<double>(step) / static_cast<double>(steps));
  }
};

}  // namespace distmap::detail::cuts
