#include "morphology/label_half_chords.hpp"

#include <algorithm>
#include <type_traits>
#include <variant>

namespace distmap::detail::morphology {
namespace {

template <class T>
void mark_differences(const T* here, const T* before, const T* after, Index count, std::uint8_t* distances) {
  for (Index at = 0; at < count; ++at) {
    distances[at] = ((here[at] ^ before[at]) | (here[at] ^ after[at])) != 0 ? 1 : saturated;
  }
}

/// 1 for each pixel of a slice that differs from a neighbour along the axis, and `saturated` for the others.
template <class T>
void mark_typed_borders(const T* labels, const Geometry& geometry, Index slice, int axis,
                        std::uint8_t* distances) {
  const Index size = geometry.slice_size();
  const T* const first = labels + slice * size;
  if (axis == 0) {
    const T* const next = slice + 1 < geometry.slices() ? first + size : first;
    return mark_differences(first, slice > 0 ? first - size : first, next, size, distances);
  }
  const Index side = geometry.shape[axis];
  if (side == 1) return (void)std::fill_n(distances, size, saturated);
  const Index stride = axis + 1 == geometry.shape.rank() ? 1 : size / side;
  const Index last = (side - 1) * stride;
  for (Index start = 0; start < size; start += side * stride) {
    const T* const block = first + start;
    std::uint8_t* const marks = distances + start;
    mark_differences(block, block, block + stride, stride, marks);
    mark_differences(block + stride, block, block + 2 * stride, last - stride, marks + stride);
    mark_differences(block + last, block + last - stride, block + last, stride, marks + last);
  }
}

void mark_borders(const LabelView& labels, const Geometry& geometry, Index slice, int axis,
                  std::uint8_t* distances) {
  const auto mark = [&]<class T>(const View<const T>& view) {
    mark_typed_borders(reinterpret_cast<const std::make_unsigned_t<T>*>(view.data()), geometry, slice, axis,
                       distances);
  };
  std::visit(mark, labels);
}

/// A ball holds both of two neighbours along axis 0 from one slice less far than it holds the nearer.
template <class Length>
void add_first_axis(const LabelView& labels, const Geometry& geometry, Index slice, std::uint8_t* distances,
                    Length* half_chords) {
  mark_borders(labels, geometry, slice, 0, distances);
  const auto length = static_cast<Length>(geometry.half_chord(0) - 1);
  for (Index at = 0, size = geometry.slice_size(); at < size; ++at) {
    half_chords[at] = std::max(half_chords[at], distances[at] == 1 ? length : Length{0});
  }
}

}  // namespace

TabledLabelHalfChords::TabledLabelHalfChords(const LabelView& labels, const Geometry& geometry,
                                             const std::vector<Lookup>& lookups)
    : labels_(labels),
      geometry_(geometry),
      rows_(geometry, Side::background, lookups),
      distances_(geometry.slice_size() + overrun) {
  if (geometry.shape.rank() == 2) return;
  // Seen from the last axis, the ball is a disk, and the columns of a slice are that disk's rows.
  column_lookups_ = TabledHalfChords::tables_for({.shape = {geometry.shape[0], geometry.shape[1]},
                                                  .spacing = {geometry.spacing[0], geometry.spacing[1]},
                                                  .limit = geometry.limit});
  found_.resize(distances_.size());
}

void TabledLabelHalfChords::find(Index slice, std::uint8_t* half_chords) {
  mark_borders(labels_, geometry_, slice, geometry_.shape.rank() - 1, distances_.data());
  rows_.spread(distances_.data(), half_chords);
  if (geometry_.shape.rank() == 3) add_columns(slice, half_chords);
  add_first_axis(labels_, geometry_, slice, distances_.data(), half_chords);
}

void TabledLabelHalfChords::add_columns(Index slice, std::uint8_t* half_chords) {
  const Index size = geometry_.slice_size();
  const Index cols = geometry_.shape[2];
  std::uint8_t* const distances = distances_.data();
  mark_borders(labels_, geometry_, slice, 1, distances);
  for (Index row = cols; row < size; row += cols) step_from(distances + row - cols, distances + row, cols);
  for (Index row = size - 2 * cols; row >= 0; row -= cols)
    step_from(distances + row + cols, distances + row, cols);
  kernels().look_up(distances, found_.data(), size, column_lookups_);
  std::transform(half_chords, half_chords + size, found_.data(), half_chords,
                 [](std::uint8_t a, std::uint8_t b) { return std::max(a, b); });
}

TransformedLabelHalfChords::TransformedLabelHalfChords(const LabelView& labels, const Geometry& geometry)
    : labels_(labels),
      geometry_(geometry),
      within_slice_(geometry, Side::background),
      distances_(geometry.slice_size()) {}

const std::int32_t* TransformedLabelHalfChords::find(Index slice) {
  const Shape shape(std::vector<Index>(geometry_.shape.begin() + 1, geometry_.shape.end()));
  const auto slice_of = [&]<class T>(const View<const T>& view) -> LabelView {
    return View<const T>(view.data() + slice * geometry_.slice_size(), shape);
  };
  std::int32_t* const half_chords = within_slice_.find_in_labels(std::visit(slice_of, labels_));
  add_first_axis(labels_, geometry_, slice, distances_.data(), half_chords);
  return half_chords;
}

}  // namespace distmap::detail::morphology
