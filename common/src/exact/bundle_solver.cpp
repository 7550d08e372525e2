#include "exact/bundle_solver.hpp"

#include <algorithm>
#include <array>
#include <type_traits>

namespace distmap::detail::exact {
namespace {

/// Up to so many steps, the window beats a list of parabolas. Along rows its loads straddle cache lines.
constexpr Index window_steps_in_strips = 12;
constexpr Index window_steps_in_rows = 8;

/// The narrow window is tried where no distance is likely to pass the first of these. Up to the second, it
/// beats even a plane's shortlist.
constexpr double steps_to_try_narrow = 64;
constexpr double steps_to_prefer_narrow = 24;

}  // namespace

template <class T>
BundleSolver<T>::BundleSolver(const Axis& axis, bool in_strips)
    : axis_(axis), window_steps_(in_strips ? window_steps_in_strips : window_steps_in_rows) {
  const Index tiles = blocks_in(axis.length);
  const Index span = (tiles + 2) * block;
  costs_ = Buffer<T>(2 * span + 1);
  for (Index steps = 0; steps <= span; ++steps) {
    const double cost = std::min<double>(axis.weight * static_cast<double>(steps * steps), unreached<T>);
    costs_[span - steps] = costs_[span + steps] = static_cast<T>(cost);
  }
  if (in_strips) {
    strip_ = Buffer<T>(span * block);
    std::fill_n(strip_.data(), span * block, unreached<T>);
  }
  if (std::is_integral_v<T> && !in_strips && axis.weight == 1 && axis.length >= 2 * block)
    narrow_.emplace(axis.length, window_lines);
  heights_ = Buffer<T>::on_large_pages((tiles + 1) * block * block);
  positions_ = Buffer<std::int32_t>(span);
  ranges_ = Buffer<std::int32_t>(3 * (tiles + 1));
  bundle_ = {.length = axis.length,
             .costs = costs_.data() + span,
             .positions = positions_.data(),
             .heights = heights_.data(),
             .before = ranges_.data(),
             .first = ranges_.data() + tiles + 1,
             .last = ranges_.data() + 2 * (tiles + 1)};
}

template <class T>
void BundleSolver<T>::set_limit(T limit, double likely) {
  bundle_.limit = limit;
  bundle_.reach = std::min<Index>(step_on<T>(axis_, limit).reach, axis_.length - 1);
  tries_narrow_window_ = narrow_ && likely <= steps_to_try_narrow * steps_to_try_narrow;
  const T near = bundle_.costs[window_steps_];
  // After nothing but background, a plane's shortlist passes over more of it at no cost.
  is_short_ = likely > 0 && likely <= (narrow_ ? steps_to_prefer_narrow * steps_to_prefer_narrow : near);
  bundle_.highest_for_window = likely <= near || bundle_.reach <= window_steps_ ? unreached<T> : near;
}

template <class T>
void BundleSolver<T>::solve_strip(Index lines, T* result, Index pitch) {
  if (tile_kernels_.solve_strip(strip(), lines, bundle_, result, pitch) != lines_differ) return;
  for (Index line = 0; line < lines; ++line) solve_single(strip() + line, block, result + line, pitch);
}

/// The narrow window would pass over every pixel of it.
template <class T>
bool BundleSolver<T>::is_mostly_background() const {
  if (bundle_.contents.first == nullptr) return false;
  const Index tiles = blocks_in(axis_.length);
  return 3 * std::count(bundle_.contents.first, bundle_.contents.first + tiles, Content::object) < tiles;
}

template <class T>
T BundleSolver<T>::try_narrow_window(const T* rows, Index pitch, const RowResults<T>& results) {
  T peak = 0;
  if constexpr (std::is_integral_v<T>) {
    for (Index row = 0; row < block; row += window_lines) {
      std::array<Line<T>, window_lines> lines;
      for (Index line = 0; line < window_lines; ++line) lines[line] = results.line(row + line);
      const T highest = narrow_->solve(rows + row * pitch, pitch, lines.data());
      if (highest < 0) {
        tries_narrow_window_ = false;
        return lines_differ;
      }
      peak = std::max(peak, highest);
    }
  }
  return peak;
}

template <class T>
T BundleSolver<T>::solve_rows(T* rows, Index pitch, const RowResults<T>& results) {
  T highest = tries_narrow_window_ && !is_mostly_background() ? try_narrow_window(rows, pitch, results)
                                                              : lines_differ;
  if (highest == lines_differ) highest = tile_kernels_.solve_rows(rows, pitch, bundle_, results);
  if (highest != lines_differ) return highest;
  for (Index row = 0; row < block; ++row) {
    T* const values = results.roots[0] != nullptr ? heights_.data() : results.values + row * results.pitch;
    solve_single(rows + row * pitch, 1, values, 1);
    highest = std::max(highest, kernels_.highest(values, axis_.length));
    if (results.roots[0] != nullptr) kernels_.copy_line(values, axis_.length, results.line(row));
  }
  return highest;
}

template <class T>
T BundleSolver<T>::solve_listed(const Shortlist<T>& list, const ListedRows<T>& rows,
                                const RowResults<T>& results, T* scratch, Index pitch) {
  const Index count = list.count();
  tile_kernels_.rows_from_band(list.sites(), rows.first, rows.last, count, rows.step, scratch, pitch);
  kernels_.transpose(scratch, pitch, block, blocks_in(count) * block, heights_.data(), block);
  if (rows.first == rows.band.first) {
    std::copy_n(list.columns(), count, positions_.data());
    const Index tiles = blocks_in(axis_.length);
    std::fill_n(bundle_.before, tiles + 1, static_cast<std::int32_t>(count));
    for (Index which = count - 1; which >= 0; --which)
      bundle_.before[positions_[which] / block] = static_cast<std::int32_t>(which);
    for (Index tile = tiles - 1; tile >= 0; --tile)
      bundle_.before[tile] = std::min(bundle_.before[tile], bundle_.before[tile + 1]);
  }
  return tile_kernels_.solve_listed(rows, bundle_, results);
}

template <class T>
void BundleSolver<T>::solve_single(const T* heights, Index stride, T* result, Index result_stride) {
  const Index length = axis_.length;
  if (!single_)
    single_.emplace(Single{{length, axis_.weight}, Buffer<double>(length), Buffer<double>(length)});
  for (Index x = 0; x < length; ++x) {
    const T height = heights[x * stride];
    single_->heights[x] = height < bundle_.limit ? static_cast<double>(height) : unreached<double>;
  }
  single_->solver.envelope(single_->heights.data(), {single_->values.data()});
  for (Index x = 0; x < length; ++x)
    result[x * result_stride] = static_cast<T>(std::min<double>(single_->values[x], unreached<T>));
}

template class BundleSolver<std::int32_t>;
template class BundleSolver<double>;

}  // namespace distmap::detail::exact
