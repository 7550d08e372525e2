#include "exact/tile_pass.hpp"

#include <algorithm>
#include <numeric>

namespace distmap::detail::exact {
namespace {

/// On a middle axis up to this long, trying every pair of pixels beats tiles that are mostly empty.
constexpr Index very_short_axis = 8;

}  // namespace

Index slabs_a_group(const Layout& layout) {
  if (layout.rank() == 2) return band_height;
  // A group is held whole, so it must stay a small part of the picture.
  const Index fills_every_bundle = block / std::gcd(layout.rows, block);
  if (layout.rows < 4 * block && layout.first().length >= 16 * fills_every_bundle) return fills_every_bundle;
  return std::max<Index>(block / layout.rows, 1);
}

template <class T>
TilePass<T>::TilePass(const Job& job, const Layout& layout, const Bands& bands)
    : job_(job),
      layout_(layout),
      bands_(bands),
      borders_(job, layout),
      writer_(job, layout),
      pitch_(((blocks_in(layout.last().length) + 1) | 1) * block) {
  solvers_.reserve(layout.rank() - 1);
  for (int axis = 1; axis < layout.rank(); ++axis)
    solvers_.emplace_back(layout.axes[axis], axis < layout.rank() - 1);
  if (Shortlist<T>::suits(job, layout)) shortlist_.emplace(layout, bands);
  if (layout.rank() == 3 && layout.rows >= block && slabs_a_group(layout) == 1 &&
      job.measure != Measure::to_other_side)
    background_.emplace(job, layout, bands);

  const Index rows = layout.rank() == 2 ? block : blocks_in(slabs_a_group(layout) * layout.rows) * block;
  values_ = Buffer<T>::on_large_pages(block + rows * pitch_);
  std::fill_n(values_.data(), block, unreached<T>);
  for (Index row = 0; row < rows; ++row)
    std::fill(row_of_values(row) + layout.width(), row_of_values(row + 1), unreached<T>);
  if (borders_.lie_on(layout.last()) || writer_.row_of_roots({}) == nullptr)
    finished_ = Buffer<T>(block * pitch_);
  results_ = {.unit = layout.unit, .values = finished_.data(), .pitch = pitch_};
}

template <class T>
T TilePass<T>::solve(Index first, Index end, T limit, double likely) {
  for (BundleSolver<T>& solver : solvers_) solver.set_limit(limit, likely);
  next_slab_ = first;
  next_row_ = 0;
  return layout_.rank() == 2 ? solve_band(first, end - 1, limit) : solve_slabs(first, end, limit);
}

template <class T>
T TilePass<T>::solve_band(Index first_row, Index last_row, T limit) {
  const Step<T> across = step_on<T>(layout_.first(), limit);
  const BandRow band = bands_.row(first_row / band_height, 0);
  BundleSolver<T>& solver = solvers_.back();
  bool is_listed = false;
  if (shortlist_ && !solver.expects_short_distances()) {
    shortlist_->draw_up(first_row / band_height, across.reach);
    is_listed = solver.prefers_list(shortlist_->count());
  }
  T peak = 0;
  for (Index row = first_row; row <= last_row; row += block) {
    const Index rows = std::min(block, last_row + 1 - row);
    aim_at_next(rows);
    T highest = lines_differ;
    if (is_listed)
      highest = solver.solve_listed(*shortlist_, {band, row, last_row, across, shortlist_->needs_own()},
                                    results_, row_of_values(0), pitch_);
    if (highest == lines_differ) {
      is_listed = false;
      tile_kernels_.rows_from_band(band, row, last_row, layout_.width(), across, row_of_values(0), pitch_);
      for (Index line = 0; line < block; ++line)
        borders_.clear_background(starts_[line].picture, {row_of_values(line)});
      highest = solver.solve_rows(row_of_values(0), pitch_, results_);
    }
    peak = std::max(peak, finish_rows(rows, {0, layout_.last().length}, highest));
  }
  return peak;
}

// [slab]
template <class T>
T TilePass<T>::solve_slabs(Index first, Index end, T limit) {
  const Step<T> across = step_on<T>(layout_.first(), limit);
  if (background_) background_->move_to(first);
  Index rows = 0;
  for (Index slab = first; slab < end; ++slab, rows += layout_.rows) {
    for (int middle = 1; middle < layout_.rank() - 1; ++middle) solve_middle_axis(middle, slab, across, rows);
  }
  // The spare rows of the last bundle repeat a real one.
  for (Index row = rows; row % block != 0; ++row)
    std::copy_n(row_of_values(rows - 1), layout_.width(), row_of_values(row));
  T peak = 0;
  for (Index row = 0; row < rows; row += block) {
    const Index lines = std::min(block, rows - row);
    aim_at_next(lines);
    if (background_) solvers_.back().set_contents(background_->of_rows(row));
    const T highest = solvers_.back().solve_rows(row_of_values(row), pitch_, results_);
    const Columns object = background_ ? background_->object_of(row) : Columns{0, layout_.last().length};
    peak = std::max(peak, finish_rows(lines, object, highest));
  }
  return peak;
}
// [/slab]

template <class T>
void TilePass<T>::solve_middle_axis(int middle, Index slab, Step<T> across, Index first_row) {
  const Axis& axis = layout_.axes[middle];
  for (Index outer = 0; outer < layout_.rows; outer += axis.length * axis.rows_apart) {
    for (Index row = outer; row < outer + axis.rows_apart; ++row) {
      // The lines that begin in this row. The first middle axis takes their heights straight from the bands.
      T* const lines = row_of_values(first_row + row);
      if (axis.length <= very_short_axis) {
        solve_short_lines(middle, slab, row, across, lines);
      } else {
        solve_strips(middle, slab, row, across, lines);
      }
      if (borders_.lie_on(axis))
        borders_.cap_lines(axis, layout_.start_of(slab, row).picture, {lines}, axis.rows_apart * pitch_,
                           background_ ? &*background_ : nullptr);
    }
  }
}

template <class T>
void TilePass<T>::solve_short_lines(int middle, Index slab, Index row, Step<T> across, T* lines) {
  const Axis& axis = layout_.axes[middle];
  const Index stride = axis.rows_apart * pitch_;
  if (middle == 1) {
    for (Index at = 0; at < axis.length; ++at)
      kernels_.column_distances(bands_.row(slab / band_height, row + at * axis.rows_apart), slab,
                                layout_.width(), across, {lines + at * stride});
  }
  const Step<T> step = step_on<T>(axis);
  for (Index x = 0; x < layout_.last().length; x += block)
    kernels_.solve_short({lines + x}, stride, axis.length, step);
}

template <class T>
void TilePass<T>::solve_strips(int middle, Index slab, Index row, Step<T> across, T* lines) {
  const Axis& axis = layout_.axes[middle];
  BundleSolver<T>& solver = solvers_[middle - 1];
  const Index stride = axis.rows_apart * pitch_;
  const Index band_stride = axis.rows_apart * Bands::words_a_column * layout_.pitch;
  for (Index x = 0; x < layout_.last().length; x += block) {
    if (middle == 1) {
      if (background_) solver.set_contents(background_->of_strip(x));
      solver.read_strip(bands_.row(slab / band_height, row) + x, band_stride, slab, across);
    } else {
      for (Index at = 0; at < axis.length; ++at)
        std::copy_n(lines + at * stride + x, block, solver.strip() + at * block);
    }
    solver.solve_strip(std::min(block, layout_.last().length - x), lines + x, stride);
  }
}

/// Says where the next bundle of rows goes. Spare rows write the last one again.
template <class T>
void TilePass<T>::aim_at_next(Index rows) {
  float* const roots = results_.values == nullptr ? writer_.row_of_roots({}) : nullptr;
  // The usual case: the rows are evenly spaced.
  const bool is_even = layout_.rank() == 2 || (layout_.rank() == 3 && next_row_ + rows <= layout_.rows);
  const Offsets first = layout_.start_of(next_slab_, next_row_);
  const Offsets stride = layout_.axes[layout_.rank() - 2].stride;
  for (Index line = 0; line < block; ++line) {
    const Index on = std::min(line, rows - 1);
    const Index row = next_row_ + on;
    const Offsets start = is_even ? first.plus(on, stride)
                                  : layout_.start_of(next_slab_ + row / layout_.rows, row % layout_.rows);
    if (roots != nullptr) {
      results_.roots[line] = roots + start.result;
    } else {
      starts_[line] = start;
    }
  }
  next_slab_ += (next_row_ + rows) / layout_.rows;
  next_row_ = (next_row_ + rows) % layout_.rows;
}

/// Writes the rows that did not go straight to the caller. Returns their highest value, which borders lower.
template <class T>
T TilePass<T>::finish_rows(Index rows, Columns object_columns, T highest) {
  if (results_.values == nullptr) return highest;
  const bool capped = borders_.lie_on(layout_.last());
  if (capped) highest = 0;
  for (Index line = 0; line < rows; ++line) {
    T* const values = results_.values + line * pitch_;
    const std::uint8_t* object = borders_.cap_row(starts_[line].picture, {values}, object_columns);
    if (capped)
      highest = std::max(highest, kernels_.highest(values + object_columns.begin,
                                                   object_columns.end - object_columns.begin));
    writer_.write_distances(starts_[line], values, object);
  }
  return highest;
}

template class TilePass<std::int32_t>;
template class TilePass<double>;

}  // namespace distmap::detail::exact
