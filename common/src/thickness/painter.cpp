#include "thickness/painter.hpp"

#include <algorithm>
#include <limits>

#include "exact/row_reader.hpp"

namespace distmap::detail::local_thickness {

template <class T>
Painter<T>::Painter(const Volume<T>& volume, const Centres<T>& centres)
    : volume_(volume), gatherer_(volume, centres), stores_(volume.tiling().cuts.size() + 1) {
  const Partition& leaves = volume.tiling().leaves;
  for (Index pixel = 0; pixel < layer_pixels; ++pixel) {
    leaf_.rows[pixel] = static_cast<T>(pixel >> leaves.shifts[2]);
    leaf_.cols[pixel] = static_cast<T>(pixel & (leaves.side(2) - 1));
  }
}

template <class T>
void Painter<T>::paint_tile(Index number) {
  const Box tile = volume_.tiling().tiles.box(number);
  corner_ = tile.first;
  const Triple last{tile.last[0] - corner_[0], tile.last[1] - corner_[1], tile.last[2] - corner_[2]};
  paint_box({{0, 0, 0}, last}, gatherer_.gather(tile), 0, 0);
}

template <class T>
void Painter<T>::paint_box(const Box& box, const Balls<T>& candidates, float floor, std::size_t depth) {
  Balls<T> balls = stores_[depth].with_room(candidates.count);
  const T covering = kernels_.narrow(candidates, box, volume_.metric(), balls);
  floor = std::max(floor, static_cast<float>(covering));
  if (balls.count == 0 || balls.diameters[0] <= floor) return fill(box, floor);
  if (depth == volume_.tiling().cuts.size()) return paint_leaf(box, balls, floor);

  const auto [axis, half_side] = volume_.tiling().cuts[depth];
  Box lower = box;
  Box upper = box;
  upper.first[axis] += half_side;
  lower.last[axis] = std::min(box.last[axis], upper.first[axis] - 1);
  paint_box(lower, balls, floor, depth + 1);
  if (upper.first[axis] <= upper.last[axis]) paint_box(upper, balls, floor, depth + 1);
}

template <class T>
void Painter<T>::paint_leaf(const Box& box, const Balls<T>& balls, float floor) {
  const Index stride = volume_.result_stride(2);
  const Index width = volume_.tiling().leaves.side(2);
  const auto for_each_pixel = [&](auto visit) {
    float* const first = result_at(box.first);
    for (Index layer = 0; layer <= box.last[0] - box.first[0]; ++layer) {
      for (Index row = 0; row <= box.last[1] - box.first[1]; ++row) {
        float* const result = first + layer * volume_.result_stride(0) + row * volume_.result_stride(1);
        T* const painted = &leaf_.diameters[layer][row * width];
        for (Index col = 0; col <= box.last[2] - box.first[2]; ++col)
          visit(result[col * stride], painted[col]);
      }
    }
  };
  // Painting ends when no pixel can rise, so those that no ball holds are set out of reach.
  constexpr T out_of_reach = std::numeric_limits<T>::infinity();
  for (auto& layer : leaf_.diameters) layer.fill(out_of_reach);
  for_each_pixel(
      [&](float& result, T& painted) { painted = result == 0 ? out_of_reach : std::max(result, floor); });
  kernels_.paint(balls, box.first, volume_.metric(), leaf_);
  for_each_pixel([](float& result, T& painted) { result = result == 0 ? 0 : static_cast<float>(painted); });
}

template <class T>
void Painter<T>::fill(const Box& box, float diameter) const {
  if (diameter == 0) return;
  exact::with_stride(volume_.result_stride(2), [&](auto stride) {
    for (Index layer = box.first[0]; layer <= box.last[0]; ++layer) {
      for (Index row = box.first[1]; row <= box.last[1]; ++row) {
        float* const result = result_at({layer, row, box.first[2]});
        for (Index col = 0; col <= box.last[2] - box.first[2]; ++col) result[col * stride] = diameter;
      }
    }
  });
}

template class Painter<float>;
template class Painter<double>;

}  // namespace distmap::detail::local_thickness
