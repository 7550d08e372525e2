// The public functions: their checks, stacks and radii.
#include <distmap/skeleton.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <type_traits>
#include <variant>
#include <vector>

#include "core/checks.hpp"
#include "core/positions.hpp"
#include "skeleton/filled.hpp"
#include "skeleton/labels.hpp"
#include "skeleton/pace.hpp"
#include "skeleton/skeleton.hpp"
#include "stack/stack.hpp"

namespace distmap {
namespace detail::thinning {
namespace {

/// The options of a call on an array of this shape, checked, with its axes and a step for each of them.
/// A volume of one slice becomes a stack of one flat picture.
SkeletonOptions checked_options(const Shape& shape, SkeletonOptions options) {
  const Stack stack(shape, options.axes);
  const Shape picture = stack.picture_shape();
  if (picture.rank() != 2 && picture.rank() != 3) {
    throw Error(fmt::format("skeleton takes a picture of two or three axes, and this has shape {}",
                            to_string(picture)));
  }
  largest_squared_distance(picture);
  options.axes = stack.space_axes();
  options.spacing = stack.picture_spacing(options.spacing);
  check_options(options.spacing, options.threads, picture.rank());
  for (int axis = picture.rank() - 1; axis >= 0 && options.axes.size() == 3; --axis) {
    if (picture[axis] != 1) continue;
    options.axes.erase(options.axes.begin() + axis);
    if (!options.spacing.empty()) options.spacing.erase(options.spacing.begin() + axis);
  }
  if (options.axes.size() == 3 && options.method != SkeletonMethod::anchor) {
    throw Error(
        fmt::format("the methods alpha and ridge take two axes, and this has shape {}", to_string(picture)));
  }
  if (!(options.prune >= 0))
    throw Error(fmt::format("the length to prune must be 0 or more, not {}", options.prune));
  if (options.tolerance && !(*options.tolerance >= 0))
    throw Error(fmt::format("the tolerance must be 0 or more, not {}", *options.tolerance));
  return options;
}

template <class T>
void check_outputs(const View<const T>& input, const View<T>& result, const SkeletonOptions& options) {
  const Extent lines = checked_output(result, input.shape(), extent_of(input), "the result");
  if (!options.radii) return;
  if (checked_output(*options.radii, input.shape(), extent_of(input), "the map of radii").meets(lines))
    throw Error("the map of radii overlaps the result in memory");
}

template <class T>
void keep_on_lines(const View<float>& radii, const View<T>& lines) {
  const int last = lines.rank() - 1;
  for_each_line(lines.shape(), last, [&](const Position& start) {
    const T* const line = &lines.at(start);
    float* const radius = &radii.at(start);
    for (Index at = 0; at < lines.shape(last); ++at) {
      if (line[at * lines.stride(last)] == 0) radius[at * radii.stride(last)] = 0;
    }
  });
}

/// Calls `thin(picture, result, options)` for each picture, and `measure(picture, radii, options)` if radii
/// are wanted.
template <class T, class Thin, class Measure>
void thin_each(const View<const T>& input, const View<T>& result, const SkeletonOptions& given,
               const Thin& thin, const Measure& measure) {
  const SkeletonOptions options = checked_options(input.shape(), given);
  check_outputs(input, result, options);
  const Stack stack(input.shape(), options.axes);
  stack.for_each(options.threads, options.progress, [&](Index number, const Stack::Share& share) {
    const View<const T> picture = stack.picture(input, number);
    const View<T> lines = stack.picture(result, number);
    Pace pace(share.progress);
    SkeletonOptions own = options;
    own.threads = share.threads;
    own.progress = pace.delegate(options.radii ? 0.9 : 1);
    thin(picture, lines, own);
    if (!options.radii) return;
    const View<float> radii = stack.picture(*options.radii, number);
    measure(picture, radii,
            {.spacing = own.spacing,
             .outside = own.outside,
             .threads = own.threads,
             .progress = pace.delegate(1)});
    keep_on_lines(radii, lines);
  });
  if (options.progress) options.progress(1);
}

void measure_mask(const MaskView& mask, const View<float>& radii, DistanceOptions options) {
  if (is_filled(mask, [](std::uint8_t pixel) { return pixel != 0; })) options.outside = Outside::background;
  distance(mask, radii, options);
}

template <class T>
void measure_labels(const View<const T>& labels, const View<float>& radii, DistanceOptions options) {
  if (is_filled(labels, [&](T label) { return label == *labels.data(); }))
    options.outside = Outside::background;
  label_distance(labels, radii, options);
}

/// Only whether labels are equal matters, so a signed type needs no code of its own.
template <class T>
auto without_sign(const View<T>& view) {
  return View(reinterpret_cast<std::make_unsigned_t<T>*>(view.data()), view.shape(), view.strides());
}

template <class T>
void thin_each_label(const View<const T>& labels, const View<T>& result, const SkeletonOptions& options) {
  thin_each(labels, result, options, thin_labels, measure_labels<T>);
}

}  // namespace
}  // namespace detail::thinning

void skeleton(const MaskView& mask, const View<std::uint8_t>& result, const SkeletonOptions& options) {
  using namespace detail::thinning;
  thin_each(mask, result, options, thin_picture, measure_mask);
}

void skeleton_labels(const LabelView& labels, const WritableLabelView& result,
                     const SkeletonOptions& options) {
  using namespace detail::thinning;
  std::visit(
      [&]<class T>(const View<const T>& view) {
        const auto* const lines = std::get_if<View<T>>(&result);
        if (lines == nullptr) throw Error("the result must be of the labels' own type");
        thin_each_label(without_sign(view), without_sign(*lines), options);
      },
      labels);
}

}  // namespace distmap
