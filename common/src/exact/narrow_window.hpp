#pragma once

#include <algorithm>
#include <cstdint>

#include "exact/buffer.hpp"
#include "exact/kernels.hpp"

namespace distmap::detail::exact {

/// Solves lines of weight 1 in 16-bit lanes, if their distances are short. Each call returns the highest
/// value, or -1 if it gave up.
class NarrowWindow {
 public:
  /// `lines` is 1 or `window_lines`.
  NarrowWindow(Index length, Index lines)
      : kernel_(lines == 1 ? kernels<std::int32_t>().window : kernels<std::int32_t>().window_of_lines),
        length_(length),
        scratch_(window_margin + lines * narrow_pitch(length)) {
    std::fill_n(scratch_.data(), window_margin + lines * narrow_pitch(length), 0xffff);
  }

  std::int32_t solve(const std::int32_t* heights, Index pitch, const Line<std::int32_t>* results) {
    return kernel_(heights, pitch, length_, scratch_.data() + window_margin, results);
  }

 private:
  CommonKernels::Window kernel_;
  Index length_;
  Buffer<std::uint16_t> scratch_;
};

}  // namespace distmap::detail::exact
