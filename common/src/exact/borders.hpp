#pragma once

#include <cstdint>

#include "exact/background_tiles.hpp"
#include "exact/buffer.hpp"
#include "exact/layout.hpp"
#include "exact/row_reader.hpp"

namespace distmap::detail::exact {

/// Lets pixels take their distance from just across a border: one between labels, or the picture's edge.
/// Each thread needs its own.
template <class T>
class Borders {
 public:
  Borders(const Job& job, const Layout& layout);

  bool lie_on(const Axis& axis) const { return axis.has_edge || job_.measure != Measure::to_background; }

  /// After a middle axis, for the lines that begin in one row. That row is at `origin` in the picture, and
  /// the next along the axis is `stride` on in `rows`.
  void cap_lines(const Axis& axis, Index origin, Line<T> rows, Index stride,
                 const BackgroundTiles* background = nullptr);

  /// After the last axis. All but the given columns must be background, at 0; with owners there can be none
  /// such. Returns the row's flags if distances are signed, and otherwise null.
  const std::uint8_t* cap_row(Index origin, Line<T> row, Columns columns);

  /// Before the last axis: makes a row's background the sites that they are, if it is of labels. Otherwise
  /// the solver would work on distances that nobody asks for.
  void clear_background(Index origin, Line<T> row);

 private:
  const Job& job_;
  const Layout& layout_;
  const Kernels<T>& kernels_ = kernels<T>();
  RowReader reader_;
  Buffer<std::int32_t> run_sites_;
  Step<T> along_;
};

extern template class Borders<std::int32_t>;
extern template class Borders<double>;

}  // namespace distmap::detail::exact
