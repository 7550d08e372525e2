#pragma once

#include "classic/parallel/engine.hpp"
#include "fields.hpp"

/// Shih and Wu's two parallel algorithms.
namespace distmap::paper10 {

/// 2DIEA is Yamada's schedule on a field without vectors.
inline detail::ParallelMachine<ClockedSteps> iterated_erosions() {
  return detail::ParallelMachine<ClockedSteps>(detail::yamada_schedule());
}

/// 1DA: distances along the rows, squared, and then Shih and Wu's rule along the columns.
class RowsThenColumns {
 public:
  RowsThenColumns();

  /// Does the rows, and leaves `columns()` ready for its first iteration.
  void start(const MaskView& picture);
  ClockedSteps& run(const MaskView& picture);

  detail::ParallelMachine<detail::ChamferField<>>& rows() { return rows_; }
  detail::ParallelMachine<ClockedSteps>& columns() { return columns_; }

 private:
  detail::ParallelMachine<detail::ChamferField<>> rows_;
  detail::ParallelMachine<ClockedSteps> columns_;
};

/// 1DA as it must not be done: the columns by one scan down and one up, in place.
Array<std::int64_t> rows_then_columns_in_place(const Mask& picture);

}  // namespace distmap::paper10
