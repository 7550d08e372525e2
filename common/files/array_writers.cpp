#include "files/array_writers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "core/memory.hpp"
#include "core/progress.hpp"
#include "files/axes.hpp"
#include "files/units.hpp"

namespace distmap::detail {
namespace {

/// A writer only reorders the axes, and adds or drops those of length 1. So the strides tell which are which.
std::vector<int> order_written(const Shape& shape, const AnyView& written) {
  const Strides own = contiguous_strides(shape);
  const Strides in_file = contiguous_strides(written.shape);
  Strides strides = own;
  for (int axis = 0; axis < shape.rank(); ++axis) {
    for (int place = 0; place < written.shape.rank(); ++place) {
      if (written.shape[place] > 1 && written.strides[place] == own[axis]) strides[axis] = in_file[place];
    }
  }
  return slowest_first(shape, strides);
}

void deliver_as_made(const Outgoing& pixels, const TakePixels& take) {
  const Shape& shape = pixels.view.shape;
  const Index cols = shape[shape.rank() - 1];
  const auto total = static_cast<double>(pixel_count(shape));
  Outgoing piece = pixels;
  piece.make = {};
  Index done = 0;
  pixels.make(order_written(pixels.made_shape, pixels.view), [&](const void* made, Index count) {
    piece.view = {pixels.view.type, made, {count / cols, cols}};
    piece.on_progress = part_of(pixels.on_progress, static_cast<double>(done) / total,
                                static_cast<double>(done + count) / total);
    piece.deliver(take);
    done += count;
  });
}

}  // namespace

void Outgoing::deliver(const TakePixels& take) const {
  if (make) return deliver_as_made(*this, take);
  const Index slices = view.shape[0];
  const Index slice_pixels = pixel_count(view.shape) / slices;
  const bool is_in_order = view.as<char>().is_contiguous();
  // Reordering wants enough slices at once to use each cache line that it loads.
  const Index wanted = is_in_order ? 1 : std::min<Index>(16, slices / 8);
  const Index step = std::min(slices, std::max({Index{1}, wanted, (Index{1} << 18) / slice_pixels}));
  const Buffer ordered(is_in_order ? 0 : step * slice_pixels, view.type.bytes);
  const Buffer converted(convert ? step * slice_pixels : 0, type.bytes * channels);
  for (Index first = 0; first < slices; first += step) {
    AnyView slab = view;
    slab.data = static_cast<const char*>(view.data) + first * view.strides[0] * view.type.bytes;
    slab.shape[0] = std::min(step, slices - first);
    const Index count = slab.shape[0] * slice_pixels;
    if (!is_in_order) copy_in_order(slab, ordered.data());
    const void* pixels = is_in_order ? slab.data : ordered.data();
    if (convert) convert(pixels, count, converted.data());
    take(convert ? converted.data() : pixels, count);
    if (on_progress) on_progress(static_cast<double>(first + slab.shape[0]) / static_cast<double>(slices));
  }
}

void Outgoing::write_raw(OutputFile& file) const {
  deliver([&](const void* samples, Index pixels) { file.write(samples, pixels * channels * type.bytes); });
}

void convert_unit(Geometry& geometry, const char* unit, const Outgoing& pixels) {
  const double ratio = unit_ratio(geometry.unit, unit).value_or(1);
  if (ratio == 1) return;
  if (pixels.meaning == Outgoing::Meaning::lengths) {
    pixels.warn(fmt::format(
        "its header gives the spacing in {}, since the format lacks {}; the values are not converted",
        plain_unit(unit), plain_unit(geometry.unit)));
  }
  geometry.unit = unit;
  for (std::size_t axis = 0; axis < geometry.spacing.size(); ++axis) {
    if (geometry.axes.empty() || is_space(geometry.axes[axis])) geometry.spacing[axis] *= ratio;
  }
  if (!geometry.orientation) return;
  geometry.orientation->thickness *= ratio;
  for (double& coordinate : geometry.orientation->offset) coordinate *= ratio;
  for (auto& row : geometry.orientation->affine) {
    for (double& entry : row) entry *= ratio;
  }
}

void write_npy(OutputFile& file, const Outgoing& pixels) {
  const Shape& shape = pixels.view.shape;
  const char order = pixels.type.bytes == 1 ? '|' : std::endian::native == std::endian::little ? '<' : '>';
  std::string header = fmt::format("{{'descr': '{}{}{}', 'fortran_order': False, 'shape': ({}{}), }}", order,
                                   static_cast<char>(pixels.type.kind), pixels.type.bytes,
                                   fmt::join(shape, ", "), shape.rank() == 1 ? "," : "");
  constexpr std::string_view version_1("\x93NUMPY\1\0", 8);
  constexpr std::size_t alignment = 64;
  header.append(alignment - 1 - (version_1.size() + 2 + header.size()) % alignment, ' ').push_back('\n');
  file.write(version_1);
  file.write(std::string{static_cast<char>(header.size() % 256), static_cast<char>(header.size() / 256)});
  file.write(header);
  pixels.write_raw(file);
}

}  // namespace distmap::detail
