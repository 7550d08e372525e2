#pragma once

#include "exact/buffer.hpp"
#include "exact/kernels.hpp"
#include "exact/layout.hpp"

namespace distmap::detail::exact {

/// Calls `body` with the stride, as a constant where it is 1, so that the compiler can use vectors there.
template <class Body>
void with_stride(Index stride, Body body) {
  if (stride == 1) {
    body(std::integral_constant<Index, 1>());
  } else {
    body(stride);
  }
}

/// Turns rows of the picture, of whatever type and stride, into a flag a pixel. Each thread needs its own,
/// and each call replaces the flags of the one before. A row is named by the offset of its first pixel.
class RowReader {
 public:
  RowReader(const Job& job, const Layout& layout);

  /// From here on, a row is only so long.
  void shorten_to(Index length) { along_.length = length; }

  /// Whether the picture's pixels serve as flags as they stand.
  bool has_own_flags() const { return bytes_ == 1 && along_.stride.picture == 1; }

  /// 0 for background. These may be the caller's own pixels, with nothing readable after them.
  const std::uint8_t* object(Index row);

  /// 0 where a border parts the row at `position` on the axis from the row before it. `origin` is the row at
  /// position 0. The borders at 0 and at the axis's length are those with the outside.
  const std::uint8_t* links_across(const Axis& axis, Index origin, Index position);

  /// 0 where a border parts a pixel from the one before it in the row. There is one more flag than pixels.
  const std::uint8_t* links_along(Index row);

 private:
  void link_to_outside(const Axis& axis, Index pixels, Index count, std::uint8_t* flags) const;
  void link(Index pixels, Index others, Index count, std::uint8_t* flags) const;
  void compare(Test test, Index pixels, Index others, Index count, std::uint8_t* flags) const;

  const Job& job_;
  const CommonKernels& kernels_ = kernels<std::int32_t>();
  const std::uint8_t* pixels_ = nullptr;
  int bytes_ = 1;
  Axis along_;
  Buffer<std::uint8_t> flags_;
};

}  // namespace distmap::detail::exact
