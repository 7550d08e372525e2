#include "exact/row_writer.hpp"

#include "exact/row_reader.hpp"

namespace distmap::detail::exact {
namespace {

/// In place of a place in the slab: the pixel's site lies on the axes already passed, or there is none.
constexpr Index site_found = -1;
constexpr Index no_site = -2;

}  // namespace

template <class T>
RowWriter<T>::RowWriter(const Job& job, const Layout& layout) : job_(job), layout_(layout) {
  if (layout.last().stride.result != 1) roots_ = Buffer<float>(layout.pitch);
  if (job.options.nearest) places_ = Buffer<Index>(layout.pitch);
}

template <class T>
void RowWriter<T>::write_distances(const Offsets& start, const T* squares, const std::uint8_t* object) {
  std::visit([&](const auto& result) { write_as(result.data() + start.result, squares, object); },
             job_.result);
}

template <class T>
template <class Out>
void RowWriter<T>::write_as(Out* row, const T* squares, const std::uint8_t* object) {
  const Index length = layout_.last().length;
  // Only a float result is ever in another unit.
  const auto scale = static_cast<std::conditional_t<std::is_same_v<Out, float>, double, T>>(layout_.unit);
  with_stride(layout_.last().stride.result, [&](auto stride) {
    if (job_.form == Form::squared) {
      for (Index x = 0; x < length; ++x) {
        row[x * stride] = squares[x] == unreached<T> ? unreached<Out> : static_cast<Out>(squares[x] * scale);
      }
    } else if constexpr (std::is_same_v<Out, float>) {
      kernels_.copy_line(squares, length, {.roots = stride == 1 ? row : roots_.data(), .unit = layout_.unit});
      for (Index x = 0; stride != 1 && x < length; ++x) row[x * stride] = roots_[x];
    }
    if constexpr (std::is_signed_v<Out>) {
      if (job_.measure != Measure::to_other_side) return;
      if constexpr (std::is_same_v<Out, float>) {
        if (stride == 1) return kernels_.sign_roots(row, object, length);
      }
      for (Index x = 0; x < length; ++x) row[x * stride] *= object[x] == 0 ? Out{-1} : Out{1};
    }
  });
}

template <class T>
void RowWriter<T>::write_nearest(Index slab, Index row, Line<T> line,
                                 std::span<const Buffer<std::int32_t>> owners) {
  const View<std::int32_t>& nearest = *job_.options.nearest;
  const Index length = layout_.last().length;
  const Index stride = layout_.last().stride.nearest;
  const Index pitch = layout_.pitch;
  std::int32_t* const start = nearest.data() + layout_.start_of(slab, row).nearest;
  Index* const places = places_.data();

  // Writes the positions on one axis. `follow(x)` gives that of a pixel whose site is still to be found.
  const auto write_axis = [&](int number, Index own, auto follow) {
    std::int32_t* const positions = start + number * nearest.stride(0);
    for (Index x = 0; x < length; ++x) {
      positions[x * stride] = places[x] >= 0         ? follow(x)
                              : places[x] == no_site ? -1
                                                     : static_cast<std::int32_t>(own);
    }
  };
  // Moves a pixel's place from `own` to its owner, which is `step` places along for each position.
  const auto move_to = [&](std::int32_t owner, Index x, Index own, Index step) {
    places[x] = owner < 0 ? site_found : places[x] + (owner - own) * step;
    return owner < 0 ? final_owner(owner) : owner;
  };

  for (Index x = 0; x < length; ++x) places[x] = line.values[x] == unreached<T> ? no_site : row * pitch + x;
  for (const int number : layout_.dropped) write_axis(number, 0, [](Index) { return 0; });
  if (layout_.last().number == Axis::added) return;
  write_axis(layout_.last().number, 0, [&](Index x) { return move_to(line.owners[x], x, x, 1); });
  for (int middle = layout_.rank() - 2; middle > 0; --middle) {
    const Axis& axis = layout_.axes[middle];
    const std::int32_t* const owner_at = owners[middle].data();
    const Index own = Layout::position_of(row, axis);
    const Index step = axis.rows_apart * pitch;
    write_axis(axis.number, own, [&](Index x) { return move_to(owner_at[places[x]], x, own, step); });
  }
  if (layout_.first().number == Axis::added) return;
  write_axis(layout_.first().number, slab,
             [owner_at = owners[0].data(), places](Index x) { return owner_at[places[x]]; });
}

template class RowWriter<std::int32_t>;
template class RowWriter<double>;

}  // namespace distmap::detail::exact
