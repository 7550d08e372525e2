#include "exact/slab_solver.hpp"

namespace distmap::detail::exact {

template <class T>
SlabSolver<T>::SlabSolver(const Job& job, const Layout& layout, const Bands& bands)
    : job_(job),
      layout_(layout),
      bands_(bands),
      borders_(job, layout),
      writer_(job, layout),
      values_(layout.rows * layout.pitch),
      owners_(layout.rank() - 1) {
  solvers_.reserve(layout.rank() - 1);
  for (int axis = 1; axis < layout.rank(); ++axis) {
    const Index length = layout.axes[axis].length;
    solvers_.emplace_back(length, layout.axes[axis].weight);
    // The spare blocks take what the kernels write past the end of a line.
    if (axis < layout.rank() - 1) line_pitch_ = std::max(line_pitch_, ((blocks_in(length) + 1) | 1) * block);
  }
  const Index line_size = std::max(block * line_pitch_, layout.pitch);
  line_values_ = Buffer<T>(line_size);
  if (layout.rank() > 2) line_heights_ = Buffer<T>(block * line_pitch_);
  if (job.options.nearest) {
    line_owners_ = Buffer<std::int32_t>(line_size);
    for (Buffer<std::int32_t>& owners : owners_) owners = Buffer<std::int32_t>(layout.rows * layout.pitch);
  }
  if (Shortlist<T>::suits(job, layout)) shortlist_.emplace(layout, bands);
}

template <class T>
void SlabSolver<T>::solve(Index first, Index end) {
  if (first == 0 && shortlist_) shortlist_->forget();
  for (Index slab = first; slab < end; ++slab) solve_slab(slab);
}

template <class T>
void SlabSolver<T>::solve_slab(Index slab) {
  for (Index row = 0; row < layout_.rows; ++row) {
    kernels_.column_distances(bands_.row(slab / band_height, row), slab, layout_.width(), across_,
                              slab_with_owners(0) + row * layout_.pitch);
  }
  for (int middle = 1; middle < layout_.rank() - 1; ++middle) solve_middle_axis(middle, slab);
  for (Index row = 0; row < layout_.rows; ++row) finish_row(slab, row);
}

template <class T>
void SlabSolver<T>::solve_middle_axis(int middle, Index slab) {
  const Axis& axis = layout_.axes[middle];
  for (Index outer = 0; outer < layout_.rows; outer += axis.length * axis.rows_apart) {
    for (Index row = outer; row < outer + axis.rows_apart; ++row) {
      // The lines that begin in this row.
      const Line<T> lines = slab_with_owners(middle) + row * layout_.pitch;
      for (Index x = 0; x < layout_.last().length; x += block)
        solve_block_of_lines(middle, lines + x, std::min(block, layout_.last().length - x));
      if (borders_.lie_on(axis))
        borders_.cap_lines(axis, layout_.start_of(slab, row).picture, lines, axis.rows_apart * layout_.pitch);
    }
  }
}

template <class T>
void SlabSolver<T>::solve_block_of_lines(int middle, Line<T> lines, Index count) {
  const Axis& axis = layout_.axes[middle];
  const Index stride = axis.rows_apart * layout_.pitch;
  if (axis.length <= short_axis) {
    kernels_.solve_short(lines, stride, axis.length, step_on<T>(axis));
    return;
  }
  kernels_.transpose(lines.values, stride, axis.length, block, line_heights_.data(), line_pitch_);
  LineSolver<T>& solver = solvers_[middle - 1];
  for (Index offset = 0; offset < count * line_pitch_; offset += line_pitch_) {
    const T* heights = line_heights_.data() + offset;
    if (!solver.try_window(heights, line() + offset)) solver.envelope(heights, line() + offset);
  }
  kernels_.transpose(line_values_.data(), line_pitch_, block, axis.length, lines.values, stride);
  if (!lines.owners) return;
  kernels<std::int32_t>().transpose(line_owners_.data(), line_pitch_, block, axis.length, lines.owners,
                                    stride);
}

template <class T>
void SlabSolver<T>::solve_row(Index slab, Index row, Line<T> result) {
  const T* heights = values_.data() + row * layout_.pitch;
  LineSolver<T>& solver = solvers_.back();
  if (solver.try_window(heights, result)) return;
  if (const Parabolas<T>* listed = shortlist_ ? shortlist_->parabolas(slab) : nullptr) {
    solver.envelope(heights, *listed, result);
  } else {
    solver.envelope(heights, result);
  }
}

template <class T>
void SlabSolver<T>::finish_row(Index slab, Index row) {
  const Offsets start = layout_.start_of(slab, row);
  const bool capped = borders_.lie_on(layout_.last());
  if (float* roots = writer_.row_of_roots(start); roots && !capped && !job_.options.nearest) {
    solve_row(slab, row, {.roots = roots, .unit = layout_.unit});
    return;
  }
  solve_row(slab, row, line());
  const std::uint8_t* object = borders_.cap_row(start.picture, line(), {0, layout_.last().length});
  writer_.write_distances(start, line_values_.data(), object);
  if (job_.options.nearest) writer_.write_nearest(slab, row, line(), owners_);
}

template class SlabSolver<std::int32_t>;
template class SlabSolver<double>;

}  // namespace distmap::detail::exact
