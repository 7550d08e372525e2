#pragma once

#include <distmap/view.hpp>

#include <cstdint>

#include "cuts/stage.hpp"

/// Joining and splitting by thinning (thesis paper 8, section 7), with the dead links cleared. Two axes.
namespace distmap::detail::cuts {

/// Adds to the mask only what it needs to have the components and holes of `grown`, which holds it.
void bridge_within(const MaskView& mask, const MaskView& grown, const View<std::uint8_t>& result,
                   const Stage& stage);

/// Takes from the mask only what must go for it to have the components and holes of `cores`, which it holds.
void cut_between(const MaskView& mask, const MaskView& cores, const View<std::uint8_t>& result,
                 const Stage& stage);

/// The pixels inside a rim of one.
template <class T>
View<T> inside_rim(const View<T>& rimmed) {
  return {&rimmed(1, 1), {rimmed.shape(0) - 2, rimmed.shape(1) - 2}, rimmed.strides()};
}

inline Shape with_rim(const Shape& shape) { return {shape[0] + 2, shape[1] + 2}; }

void write_inverse(const MaskView& from, const View<std::uint8_t>& to);

}  // namespace distmap::detail::cuts
