#pragma once

#include <cstdint>
#include <optional>

#include "exact/tile_pass.hpp"

namespace distmap::detail::exact {

/// One thread's workspace for a job with whole weights and no map of nearest pixels.
///
/// A distance grows by at most a step from one slab to the next. So each slab gives the next a limit, and
/// parabolas above that are never tried. A slab is solved in int32 if its distances fit, and otherwise in
/// doubles.
class TileSolver {
 public:
  static bool suits(const Job& job, const Layout& layout);

  TileSolver(const Job& job, const Layout& layout, const Bands& bands);

  /// Solves the slabs from `first` up to `end`, which begin a group. Slab 0 may be that of another
  /// picture.
  void solve(Index first, Index end);

 private:
  double solve_within(Index first, Index end, double limit);

  const Job& job_;
  const Layout& layout_;
  const Bands& bands_;
  std::optional<TilePass<std::int32_t>> narrow_;
  std::optional<TilePass<double>> wide_;
  Index last_slab_ = 0;
  std::optional<double> highest_;  ///< In the last slab.
};

}  // namespace distmap::detail::exact
