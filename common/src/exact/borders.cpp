#include "exact/borders.hpp"

#include <algorithm>
#include <cstring>

namespace distmap::detail::exact {

template <class T>
Borders<T>::Borders(const Job& job, const Layout& layout)
    : job_(job), layout_(layout), reader_(job, layout), along_(step_on<T>(layout.last())) {
  if (layout.rank() > 2) run_sites_ = Buffer<std::int32_t>(layout.pitch);
}

/// Sweeps the rows once each way, offering each pixel the nearest one across a border behind it.
template <class T>
void Borders<T>::cap_lines(const Axis& axis, Index origin, Line<T> rows, Index stride,
                           const BackgroundTiles* background) {
  const auto length = static_cast<std::int32_t>(axis.length);
  const Step<T> step = step_on<T>(axis);
  const Axis& along = layout_.last();
  for (const std::int32_t way : {1, -1}) {
    std::fill_n(run_sites_.data(), layout_.pitch, -way * far_away);
    for (std::int32_t position = way > 0 ? 0 : length - 1; position >= 0 && position < length;
         position += way) {
      const auto [begin, end] =
          background != nullptr ? background->object_of(position) : Columns{0, along.length};
      if (begin == end) continue;
      const std::int32_t behind = position - way;
      reader_.shorten_to(end - begin);
      const std::uint8_t* links =
          reader_.links_across(axis, origin + begin * along.stride.picture, std::max(position, behind));
      kernels_.cap_row(rows + (position * stride + begin), end - begin, links, run_sites_.data() + begin,
                       position, behind, step);
    }
  }
}

template <class T>
const std::uint8_t* Borders<T>::cap_row(Index origin, Line<T> row, Columns columns) {
  const Axis& along = layout_.last();
  if (!lie_on(along) || columns.begin == columns.end) return nullptr;
  const auto length = static_cast<std::int32_t>(columns.end - columns.begin);
  origin += columns.begin * along.stride.picture;
  row = row + columns.begin;
  // Where the columns stop short of the row's end, the pixel past them is a site that the envelope has tried.
  reader_.shorten_to(length);
  const std::uint8_t* links = reader_.links_along(origin);
  for (std::int32_t begin = 0, end = 0; begin < length; begin = end) {
    const void* border = std::memchr(links + begin + 1, 0, length - begin);
    end = border ? static_cast<std::int32_t>(static_cast<const std::uint8_t*>(border) - links) : length;
    kernels_.cap_run(row, begin, end, links[begin] == 0 ? begin - 1 : -far_away, border ? end : far_away,
                     along_);
  }
  if (job_.measure == Measure::to_background) return nullptr;
  const std::uint8_t* object = reader_.object(origin);
  if (job_.measure == Measure::to_other_side) return object;
  // Until here, background was a label like any other.
  kernels_.clear_background(row, object, length);
  return nullptr;
}

template <class T>
void Borders<T>::clear_background(Index origin, Line<T> row) {
  if (job_.measure != Measure::to_other_label) return;
  reader_.shorten_to(layout_.last().length);
  kernels_.clear_background(row, reader_.object(origin), layout_.last().length);
}

template class Borders<std::int32_t>;
template class Borders<double>;

}  // namespace distmap::detail::exact
