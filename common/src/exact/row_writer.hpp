#pragma once

#include <span>

#include "exact/buffer.hpp"
#include "exact/kernels.hpp"
#include "exact/layout.hpp"

namespace distmap::detail::exact {

/// Writes finished rows into the caller's arrays, of whatever type and stride. Each thread needs its own.
template <class T>
class RowWriter {
 public:
  RowWriter(const Job& job, const Layout& layout);

  /// The row itself, if the result is of roots and they lie side by side. Otherwise null.
  float* row_of_roots(const Offsets& start) const {
    if (job_.form != Form::root || layout_.last().stride.result != 1) return nullptr;
    return std::get<View<float>>(job_.result).data() + start.result;
  }

  /// `object` flags the row's pixels. It is only read for signed distances.
  void write_distances(const Offsets& start, const T* squares, const std::uint8_t* object);

  /// Follows each pixel's owners back from the last axis to the first. `owners` has a slab of them for each
  /// axis before the last.
  void write_nearest(Index slab, Index row, Line<T> line, std::span<const Buffer<std::int32_t>> owners);

 private:
  template <class Out>
  void write_as(Out* row, const T* squares, const std::uint8_t* object);

  const Job& job_;
  const Layout& layout_;
  const Kernels<T>& kernels_ = kernels<T>();
  Buffer<float> roots_;
  Buffer<Index> places_;
};

extern template class RowWriter<std::int32_t>;
extern template class RowWriter<double>;

}  // namespace distmap::detail::exact
