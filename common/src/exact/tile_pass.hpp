#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "exact/background_tiles.hpp"
#include "exact/bands.hpp"
#include "exact/borders.hpp"
#include "exact/bundle_solver.hpp"
#include "exact/row_writer.hpp"
#include "exact/shortlist.hpp"

namespace distmap::detail::exact {

/// The slabs that are solved together: in a plane a band, and otherwise enough to fill the bundles of rows.
Index slabs_a_group(const Layout& layout);

/// Takes a group of slabs from the bands to the caller's arrays, a bundle of lines at a time, in values of
/// type T.
template <class T>
class TilePass {
 public:
  TilePass(const Job& job, const Layout& layout, const Bands& bands);

  /// Solves the slabs from `first` up to `end`, and returns their highest value. The result is right if that
  /// is below `limit`. `likely` is a guess at it.
  T solve(Index first, Index end, T limit, double likely);

  /// Must be called when the bands change.
  void forget() {
    if (shortlist_) shortlist_->forget();
    if (background_) background_->forget();
  }

 private:
  T* row_of_values(Index row) const { return values_.data() + block + row * pitch_; }

  T solve_band(Index first_row, Index last_row, T limit);
  T solve_slabs(Index first, Index end, T limit);
  void solve_middle_axis(int middle, Index slab, Step<T> across, Index first_row);
  void solve_short_lines(int middle, Index slab, Index row, Step<T> across, T* lines);
  void solve_strips(int middle, Index slab, Index row, Step<T> across, T* lines);
  void aim_at_next(Index rows);
  T finish_rows(Index rows, Columns object_columns, T highest);

  const Job& job_;
  const Layout& layout_;
  const Bands& bands_;
  const Kernels<T>& kernels_ = kernels<T>();
  const TileKernels<T>& tile_kernels_ = tile_kernels<T>();
  Borders<T> borders_;
  RowWriter<T> writer_;
  std::vector<BundleSolver<T>> solvers_;  ///< One for each axis after the first.
  std::optional<Shortlist<T>> shortlist_;
  std::optional<BackgroundTiles> background_;

  Index pitch_;       ///< With a block of unreached values between two rows.
  Buffer<T> values_;  ///< A slab, or in a plane a block of rows.
  Buffer<T> finished_;
  std::array<Offsets, block> starts_;
  RowResults<T> results_;
  Index next_slab_ = 0;
  Index next_row_ = 0;
};

extern template class TilePass<std::int32_t>;
extern template class TilePass<double>;

}  // namespace distmap::detail::exact
