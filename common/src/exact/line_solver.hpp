#pragma once

#include <optional>
#include <vector>

#include "exact/buffer.hpp"
#include "exact/kernels.hpp"
#include "exact/narrow_window.hpp"

namespace distmap::detail::exact {

/// Each level of sampling costs one step a parabola. Lines that would need more than four take the stack,
/// which keeps the worst case linear.
inline constexpr Index longest_sampled_line = block * block * block * block;

/// Finds min over j of `heights[j] + weight * (x - j)^2`, for every x, on one axis's lines. The lowest j
/// wins a tie. Heights and results are aligned, distinct, and have margins as a Buffer does.
template <class T>
class LineSolver {
 public:
  LineSolver(Index length, double weight);

  /// Solves the line by the window, if that suits it. Returns whether it did.
  bool try_window(const T* heights, Line<T> result);

  /// Solves any line.
  void envelope(const T* heights, Line<T> result);

  /// The same for a line of up to `longest_sampled_line`, given the parabolas that serve any pixel but their
  /// own, and perhaps some more.
  void envelope(const T* heights, const Parabolas<T>& parabolas, Line<T> result);

  /// Lists the positions whose parabolas touch the envelope, if only between two pixels.
  void list_envelope(const T* heights, std::vector<std::int32_t>& positions);

 private:
  const std::int32_t* locate_by_levels(const Parabolas<T>& parabolas);
  const std::int32_t* locate_by_stack();
  void keep_envelope();

  const Kernels<T>& kernels_ = kernels<T>();
  Index length_;
  Buffer<T> positions_;
  Buffer<T> heights_;
  Parabolas<T> parabolas_;
  Buffer<std::int32_t> coarse_;
  Buffer<std::int32_t> fine_;

  std::optional<NarrowWindow> window_;
  int pause_ = 0;       ///< Lines to go until the window is tried again.
  int next_pause_ = 1;  ///< Doubles with each failure in a row.
};

extern template class LineSolver<std::int32_t>;
extern template class LineSolver<double>;

}  // namespace distmap::detail::exact
