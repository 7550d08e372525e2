#pragma once

#include <optional>
#include <vector>

#include "exact/bands.hpp"
#include "exact/borders.hpp"
#include "exact/line_solver.hpp"
#include "exact/row_writer.hpp"
#include "exact/shortlist.hpp"

namespace distmap::detail::exact {

/// One thread's workspace, which takes a slab from the bands, through every axis, to the caller's arrays. It
/// solves a line at a time. That serves any job; TileSolver is faster on those that it suits.
template <class T>
class SlabSolver {
 public:
  SlabSolver(const Job& job, const Layout& layout, const Bands& bands);

  /// Solves the slabs from `first` up to `end`. Slab 0 may be that of another picture.
  void solve(Index first, Index end);

 private:
  /// The slab's values, with the owners along an axis before the last.
  Line<T> slab_with_owners(int axis) const { return {values_.data(), owners_[axis].data()}; }
  Line<T> line() const { return {line_values_.data(), line_owners_.data()}; }

  void solve_slab(Index slab);
  void solve_middle_axis(int middle, Index slab);
  void solve_block_of_lines(int middle, Line<T> lines, Index count);
  void solve_row(Index slab, Index row, Line<T> result);
  void finish_row(Index slab, Index row);

  const Job& job_;
  const Layout& layout_;
  const Bands& bands_;
  const Kernels<T>& kernels_ = kernels<T>();
  Step<T> across_ = step_on<T>(layout_.first());
  Borders<T> borders_;
  RowWriter<T> writer_;
  std::vector<LineSolver<T>> solvers_;  ///< One for each axis after the first.

  Buffer<T> values_;
  std::vector<Buffer<std::int32_t>> owners_;

  /// A block of lines on a middle axis, laid along memory; and its results, or those of one row.
  Index line_pitch_ = 0;
  Buffer<T> line_heights_;
  Buffer<T> line_values_;
  Buffer<std::int32_t> line_owners_;

  std::optional<Shortlist<T>> shortlist_;
};

extern template class SlabSolver<std::int32_t>;
extern template class SlabSolver<double>;

}  // namespace distmap::detail::exact
