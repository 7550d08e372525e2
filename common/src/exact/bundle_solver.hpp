#pragma once

#include <cstdint>
#include <optional>

#include "exact/buffer.hpp"
#include "exact/layout.hpp"
#include "exact/line_solver.hpp"
#include "exact/narrow_window.hpp"
#include "exact/shortlist.hpp"
#include "exact/tile_kernels.hpp"

namespace distmap::detail::exact {

/// Finds the lower envelopes of a block of lines on one axis, together. Only values below a limit come out
/// right; any other stands for something at or above it.
template <class T>
class BundleSolver {
 public:
  /// `in_strips` says that the axis is a middle one, whose lines lie side by side.
  BundleSolver(const Axis& axis, bool in_strips);

  /// `likely` is a guess at the highest result, and changes only the method.
  void set_limit(T limit, double likely);
  bool expects_short_distances() const { return is_short_; }

  /// Whether a plane's rows are best solved through a shortlist of so many columns.
  bool prefers_list(Index count) const { return count * (tries_narrow_window_ ? 4 : 2) <= axis_.length; }

  /// Holds for every bundle until the next call.
  void set_contents(TileContents contents) { bundle_.contents = contents; }

  /// Takes a block of heights for each position.
  T* strip() const { return strip_.data() + block * block; }
  /// Fills it with the distances along the first axis. The band's rows lie `pitch` apart.
  void read_strip(const BandRow& band, Index pitch, Index slab, Step<T> step) {
    tile_kernels_.strip_from_band(band, pitch, slab, step, bundle_, strip());
  }
  /// Solves the first `lines` of the strip, into rows that are `pitch` apart.
  void solve_strip(Index lines, T* result, Index pitch);

  /// Solves rows as TileKernels::solve_rows describes them. Returns the highest value.
  T solve_rows(T* rows, Index pitch, const RowResults<T>& results);

  /// Solves the rows of a plane through their band's shortlist. Returns the highest value, or
  /// `lines_differ` if they must go to `solve_rows`. It uses `scratch`, whose rows are `pitch` apart.
  T solve_listed(const Shortlist<T>& list, const ListedRows<T>& rows, const RowResults<T>& results,
                 T* scratch, Index pitch);

 private:
  /// For lines that have too little in common. Doubles hold the sums that an int32 would not.
  struct Single {
    LineSolver<double> solver;
    Buffer<double> heights;
    Buffer<double> values;
  };

  bool is_mostly_background() const;
  T try_narrow_window(const T* rows, Index pitch, const RowResults<T>& results);
  void solve_single(const T* heights, Index stride, T* result, Index result_stride);

  const Axis& axis_;
  const Kernels<T>& kernels_ = kernels<T>();
  const TileKernels<T>& tile_kernels_ = tile_kernels<T>();
  Index window_steps_;
  Buffer<T> costs_;
  Buffer<T> strip_;
  Buffer<T> heights_;
  Buffer<std::int32_t> positions_;
  Buffer<std::int32_t> ranges_;
  Bundle<T> bundle_{};
  std::optional<NarrowWindow> narrow_;
  bool is_short_ = false;
  bool tries_narrow_window_ = false;
  std::optional<Single> single_;
};

extern template class BundleSolver<std::int32_t>;
extern template class BundleSolver<double>;

}  // namespace distmap::detail::exact
