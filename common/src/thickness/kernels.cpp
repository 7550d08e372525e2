#include "thickness/kernels.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <type_traits>

#include "exact/kernels.hpp"

// The same targets as the exact transform has, whose helpers these kernels share.
#ifndef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#endif

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "thickness/kernels.cpp"
#include <hwy/foreach_target.h>
// This must follow foreach_target.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace distmap::detail::local_thickness::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using exact::block;
using exact::unreached;
static_assert(block == layer_pixels);

#include "exact/vector/lanes.hpp"

template <class T>
HWY_INLINE Vector<T> load(const T* from) {
  return hn::LoadU(Tag<T>(), from);
}

/// Stores the wanted lanes side by side, and rubbish after them.
template <class T>
HWY_INLINE void store_packed(Vector<T> values, hn::Mask<Tag<T>> wanted, T* to) {
  using Bits = std::conditional_t<std::is_same_v<T, float>, std::int32_t, T>;
  const Vector<Bits> bits =
      packed<Bits>(hn::BitCast(Tag<Bits>(), values), hn::RebindMask(Tag<Bits>(), wanted));
  hn::StoreU(hn::BitCast(Tag<T>(), bits), Tag<T>(), to);
}

template <class T>
HWY_INLINE Vector<T> squared_length(Vector<T> steps, T weight) {
  return weighted_square<T>(steps, all<T>(weight));
}

/// If the squared radius of a neighbour is greater by `rise`, its ball holds every pixel of this one that
/// lies fewer than (rise + weight) / (2 weight) whole steps away from it along that axis. This is the squared
/// length of that many steps, which any pixel that it misses must have gone.
template <class T>
HWY_INLINE Vector<T> way_to_escape(Vector<T> here, const T* before, const T* after, T weight, T tolerance) {
  const Vector<T> rise = hn::Sub(hn::Max(load(before), load(after)), here);
  const Vector<T> doubt = hn::Mul(here, all<T>(tolerance));
  const Vector<T> steps =
      hn::Floor(hn::Div(hn::Add(hn::Add(rise, doubt), all<T>(weight)), all<T>(2 * weight)));
  return hn::IfThenElseZero(hn::Gt(rise, hn::Mul(doubt, all<T>(4))), squared_length(steps, weight));
}

template <class T>
Index sift(const RowAndNeighbours<T>& row, Index length, const Metric<T>& metric, T least,
           std::int32_t* columns) {
  const auto [weights, tolerance] = metric;
  Index count = 0;
  for (Index col = 0; col < length; col += lanes<T>) {
    const Vector<T> here = load(row.here + col);
    const auto is_large = hn::Gt(here, all<T>(least));
    if (hn::AllFalse(Tag<T>(), is_large)) continue;
    Vector<T> way = way_to_escape(here, row.here + col - 1, row.here + col + 1, weights[2], tolerance);
    for (int axis = 0; axis < 2; ++axis) {
      way = hn::Add(
          way, way_to_escape(here, row.before[axis] + col, row.after[axis] + col, weights[axis], tolerance));
    }
    const auto is_needed = hn::And(is_large, hn::Lt(way, hn::Mul(here, all<T>(metric.limit_of(1)))));
    std::uint8_t bytes[8] = {};
    hn::StoreMaskBits(Tag<T>(), is_needed, bytes);
    for (unsigned bits = bytes[0] | unsigned{bytes[1]} << 8U; bits != 0; bits &= bits - 1)
      columns[count++] = static_cast<std::int32_t>(col + std::countr_zero(bits));
  }
  return count;
}

/// Adds one axis's part to the squared distances from the centres to a box's nearest and farthest pixels.
template <class T>
HWY_INLINE void add_axis(Vector<T> centres, T first, T last, T weight, Vector<T>& nearest,
                         Vector<T>& farthest) {
  const Vector<T> before = hn::Sub(all<T>(first), centres);
  const Vector<T> after = hn::Sub(centres, all<T>(last));
  nearest = hn::Add(nearest, squared_length(hn::Max(hn::Max(before, after), all<T>(0)), weight));
  farthest = hn::Add(farthest, squared_length(hn::Min(before, after), weight));
}

template <class T>
T narrow(const Balls<T>& balls, const Box& box, const Metric<T>& metric, Balls<T>& listed) {
  // Local copies, which the stores cannot be suspected of changing.
  const Balls<T> from = balls;
  const Balls<T> to = listed;
  const std::array<T, 3> weights = metric.weights;
  const std::array first{static_cast<T>(box.first[0]), static_cast<T>(box.first[1]),
                         static_cast<T>(box.first[2])};
  const std::array last{static_cast<T>(box.last[0]), static_cast<T>(box.last[1]),
                        static_cast<T>(box.last[2])};
  const Tag<T> tag;
  Index count = 0;
  T covering = 0;
  for (Index at = 0; at < from.count && covering == 0; at += lanes<T>) {
    const Vector<T> layers = load(from.centres[0] + at);
    const Vector<T> rows = load(from.centres[1] + at);
    const Vector<T> cols = load(from.centres[2] + at);
    const Vector<T> limits = load(from.limits + at);
    Vector<T> nearest = all<T>(0);
    Vector<T> farthest = all<T>(0);
    add_axis(layers, first[0], last[0], weights[0], nearest, farthest);
    add_axis(rows, first[1], last[1], weights[1], nearest, farthest);
    add_axis(cols, first[2], last[2], weights[2], nearest, farthest);
    auto holds_part = hn::Lt(nearest, limits);
    const auto holds_all = hn::Lt(farthest, limits);
    if (!hn::AllFalse(tag, holds_all)) {
      const Index lane = hn::FindFirstTrue(tag, holds_all);
      covering = from.diameters[at + lane];
      holds_part = hn::And(holds_part, hn::FirstN(tag, static_cast<std::size_t>(lane)));
    }
    store_packed(layers, holds_part, to.centres[0] + count);
    store_packed(rows, holds_part, to.centres[1] + count);
    store_packed(cols, holds_part, to.centres[2] + count);
    store_packed(limits, holds_part, to.limits + count);
    store_packed(load(from.diameters + at), holds_part, to.diameters + count);
    count += static_cast<Index>(hn::CountTrue(tag, holds_part));
  }
  hn::StoreU(all<T>(0), tag, to.limits + count);
  listed.count = count;
  return covering;
}

template <class T>
void paint(const Balls<T>& balls, const Triple& corner, const Metric<T>& metric, Leaf<T>& leaf) {
  const Tag<T> tag;
  const std::array<T, 3> weights = metric.weights;
  for (Index pixel = 0; pixel < layer_pixels; pixel += lanes<T>) {
    const Vector<T> rows = hn::Add(load(&leaf.rows[pixel]), all<T>(corner[1]));
    const Vector<T> cols = hn::Add(load(&leaf.cols[pixel]), all<T>(corner[2]));
    Vector<T> pixels[leaf_layers];
    for (int layer = 0; layer < leaf_layers; ++layer) pixels[layer] = load(&leaf.diameters[layer][pixel]);
    for (Index batch = 0; batch < balls.count; batch += lanes<T>) {
      const Vector<T> thinnest = hn::Min(hn::Min(pixels[0], pixels[1]), hn::Min(pixels[2], pixels[3]));
      if (hn::AllFalse(tag, hn::Lt(thinnest, all<T>(balls.diameters[batch])))) break;

      // What is left of each ball's limit on each layer.
      T rooms[leaf_layers][lanes<T>];
      for (int layer = 0; layer < leaf_layers; ++layer) {
        const Vector<T> apart = hn::Sub(load(balls.centres[0] + batch), all<T>(corner[0] + layer));
        hn::StoreU(hn::Sub(load(balls.limits + batch), squared_length(apart, weights[0])), tag, rooms[layer]);
      }
      for (Index lane = 0, end = std::min(lanes<T>, balls.count - batch); lane < end; ++lane) {
        const Index ball = batch + lane;
        const Vector<T> within =
            hn::Add(squared_length(hn::Sub(rows, all<T>(balls.centres[1][ball])), weights[1]),
                    squared_length(hn::Sub(cols, all<T>(balls.centres[2][ball])), weights[2]));
        const Vector<T> diameter = all<T>(balls.diameters[ball]);
        for (int layer = 0; layer < leaf_layers; ++layer) {
          const auto is_held = hn::Lt(within, all<T>(rooms[layer][lane]));
          pixels[layer] = hn::IfThenElse(is_held, hn::Max(pixels[layer], diameter), pixels[layer]);
        }
      }
    }
    for (int layer = 0; layer < leaf_layers; ++layer)
      hn::StoreU(pixels[layer], tag, &leaf.diameters[layer][pixel]);
  }
}

}  // namespace

Kernels<float> float_kernels() { return {sift<float>, narrow<float>, paint<float>}; }
Kernels<double> double_kernels() { return {sift<double>, narrow<double>, paint<double>}; }

}  // namespace distmap::detail::local_thickness::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace distmap::detail::local_thickness {

HWY_EXPORT(float_kernels);
HWY_EXPORT(double_kernels);

template <>
Kernels<float> kernels() {
  return HWY_DYNAMIC_DISPATCH(float_kernels)();
}
template <>
Kernels<double> kernels() {
  return HWY_DYNAMIC_DISPATCH(double_kernels)();
}

}  // namespace distmap::detail::local_thickness
#endif
