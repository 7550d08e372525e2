#include "exact/parts.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <type_traits>

#include "exact/layout.hpp"
#include "exact/row_reader.hpp"

namespace distmap::detail::exact {
namespace {

/// Lines that are followed together: their flags and counts stay in the cache.
constexpr Index lines_a_strip = 2048;
/// Counting in bytes lets a vector take the most lines.
constexpr Index most_in_a_byte = 255;

template <class Label, class Stride>
void count_strip(const Label* first, Stride stride, Index lines, Index length, Index step,
                 std::int32_t* counts) {
  std::array<std::uint8_t, lines_a_strip> running;
  std::array<std::uint8_t, lines_a_strip> counted;
  std::fill_n(running.begin(), lines, 1);
  std::fill_n(counts, lines, 0);
  std::uint8_t any_running = 1;
  for (Index at = 0; at < length && any_running != 0;) {
    std::fill_n(counted.begin(), lines, 0);
    for (const Index end = std::min(at + most_in_a_byte, length); at < end && any_running != 0; ++at) {
      const Label* const row = first + at * step;
      any_running = 0;
#pragma omp simd reduction(| : any_running)
      for (Index x = 0; x < lines; ++x) {
        running[x] &= static_cast<std::uint8_t>(row[x * stride] == first[x * stride]);
        counted[x] += running[x];
        any_running |= running[x];
      }
    }
    for (Index x = 0; x < lines; ++x) counts[x] += counted[x];
  }
}

void check_part(const Job& job) {
  const Part& part = *job.part;
  const Shape& shape = job.shape();
  if (job.options.nearest || !job.options.axes.empty())
    throw Error("a part of a picture takes neither axes nor a map of nearest pixels");
  bool fits = shape.rank() == part.whole.rank();
  for (int axis = 0; fits && axis < shape.rank(); ++axis) fits = shape[axis] <= part.whole[axis];
  if (fits && part.gaps) {
    const int axis = slab_axis(part.whole, job.options.outside);
    Shape plane = part.whole;
    plane[axis] = shape[axis];
    fits = plane == shape;
    plane[axis] = 1;
    fits = fits && part.gaps->before.shape() == plane && part.gaps->after.shape() == plane;
  }
  if (!fits) {
    throw Error(
        fmt::format("shape {} or its gaps do not fit shape {}", to_string(shape), to_string(part.whole)));
  }
}

}  // namespace

int slab_axis(const Shape& whole, Outside outside) {
  if (pixel_count(whole) <= 1) throw Error("shape " + to_string(whole) + " cannot be cut into slabs");
  // A layout reads only shapes and strides.
  const Strides none = Strides::filled(whole.rank(), 0);
  const std::uint8_t pixel = 0;
  float distance = 0;
  const Part part{whole, Gaps{}};
  const Job job{.picture = MaskView(&pixel, whole, none),
                .result = View<float>(&distance, whole, none),
                .options = {.outside = outside},
                .part = &part};
  return Layout(job).first().number;
}

void transform_part(const Job& job) {
  check_part(job);
  validate(job, Stack(job.shape(), {}));
  if (pixel_count(job.shape()) > 0) transform(job);
}

void count_first_runs(const LabelView& pixels, const View<std::int32_t>& counts) {
  std::visit(
      [&]<class Label>(const View<Label>& view) {
        if (view.rank() != 3 || view.size() == 0 || counts.shape() != Shape{view.shape(0), view.shape(2)} ||
            !counts.is_contiguous()) {
          throw Error("the counts do not fit pixels of shape " + to_string(view.shape()));
        }
        with_stride(view.stride(2), [&](auto stride) {
          for (Index outer = 0; outer < view.shape(0); ++outer) {
            for (Index x = 0; x < view.shape(2); x += lines_a_strip) {
              // Only equality matters, so signed labels share the code of the unsigned.
              count_strip(reinterpret_cast<std::make_unsigned_t<Label>*>(&view(outer, 0, x)), stride,
                          std::min(lines_a_strip, view.shape(2) - x), view.shape(1), view.stride(1),
                          &counts(outer, x));
            }
          }
        });
      },
      pixels);
}

}  // namespace distmap::detail::exact
