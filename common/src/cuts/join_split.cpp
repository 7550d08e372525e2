#include <distmap/skeleton.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <utility>

#include "core/checks.hpp"
#include "cuts/components.hpp"
#include "cuts/specks.hpp"
#include "cuts/thin_back.hpp"
#include "stack/stack.hpp"

namespace distmap {
namespace detail::cuts {
namespace {

MorphologyOptions during(const Stage& stage, const MorphologyOptions& options) {
  return {.spacing = options.spacing,
          .outside = options.outside,
          .threads = stage.threads,
          .progress = stage.progress};
}

/// The pinholes of a dilation are the specks of the background's erosion.
void fill_pinholes(const MaskView& mask, Mask& grown, double radius, const std::vector<double>& spacing,
                   const Stage& stage) {
  const Shape rimmed = with_rim(mask.shape());
  Mask background(rimmed, 1);
  const View<std::uint8_t> inside = inside_rim(background.view());
  write_inverse(mask, inside);

  // The outside is no hole, so a high rim stands for it.
  const float outside = height_of_outside(rimmed, radius, spacing);
  Buffer heights(background.size(), sizeof(float));
  const View<float> map = heights.view<float>(rimmed);
  distance(inside, inside_rim(map),
           {.spacing = spacing, .threads = stage.threads, .progress = stage.part(0, 0.2).progress});
  for (Index row = 0; row < rimmed[0]; ++row) map(row, 0) = map(row, rimmed[1] - 1) = outside;
  for (Index col = 0; col < rimmed[1]; ++col) map(0, col) = map(rimmed[0] - 1, col) = outside;

  write_inverse(grown, inside);
  clear_specks(background, std::move(heights), radius, spacing, Contact::side, stage.part(0.2, 1));
  write_inverse(inside, grown);
}

void join_picture(const MaskView& mask, const View<std::uint8_t>& result, double radius,
                  const MorphologyOptions& options) {
  const Stage whole{options.threads, options.progress};
  Mask grown(mask.shape());
  dilate(mask, grown, radius, during(whole.part(0, 0.05), options));
  fill_pinholes(mask, grown, radius, options.spacing, whole.part(0.05, 0.7));
  bridge_within(mask, grown, result, whole.part(0.7, 1));
}

Index count_without_core(const MaskView& mask, const Mask& cores, const Stage& stage) {
  const Components objects(mask, Contact::corner, stage);
  std::vector<bool> has_core(objects.count());
  objects.for_each_run([&](const Components::Run& run, Index object) {
    const std::uint8_t* const row = &cores(run.row, 0);
    if (!has_core[object]) has_core[object] = std::find(row + run.begin, row + run.end, 1) != row + run.end;
  });
  return std::count(has_core.begin(), has_core.end(), false);
}

/// Returns how many objects it removed.
Index split_picture(const MaskView& mask, const View<std::uint8_t>& result, double radius,
                    const MorphologyOptions& options) {
  const Stage whole{options.threads, options.progress};
  Mask cores(mask.shape());
  erode(mask, cores, radius, during(whole.part(0, 0.05), options));

  Buffer heights(mask.size(), sizeof(float));
  const View<float> map = heights.view<float>(mask.shape());
  distance(mask, map,
           {.spacing = options.spacing,
            .outside = options.outside,
            .threads = options.threads,
            .progress = whole.part(0.05, 0.15).progress});
  clear_specks(cores, std::move(heights), radius, options.spacing, Contact::corner, whole.part(0.15, 0.6));

  const Index removed = count_without_core(mask, cores, whole.part(0.6, 0.7));
  cut_between(mask, cores, result, whole.part(0.7, 1));
  return removed;
}

/// Throws if an argument is wrong. Otherwise calls `edit(mask, result, options)` for each picture.
template <class Edit>
void edit_each(const char* who, const MaskView& mask, const View<std::uint8_t>& result, double radius,
               const MorphologyOptions& options, const Edit& edit) {
  const Stack stack(mask.shape(), options.axes);
  const Shape shape = stack.picture_shape();
  if (shape.rank() != 2) {
    throw Error(fmt::format("{} takes a picture of two axes, and this has shape {}", who, to_string(shape)));
  }
  checked_output(result, mask.shape(), extent_of(mask), "the result");
  check_radius(radius);
  check_options(stack.picture_spacing(options.spacing), options.threads, 2);
  largest_squared_distance(shape);
  // Two masks, and the watershed's heights, basins and arrows.
  if (mask.size() > 0)
    require_memory(11 * static_cast<double>(pixel_count(with_rim(shape))), "shape " + to_string(shape));
  stack.apply(mask, result, options, edit);
  if (options.progress) options.progress(1);
}

}  // namespace
}  // namespace detail::cuts

void join(const MaskView& mask, const View<std::uint8_t>& result, double radius,
          const MorphologyOptions& options) {
  detail::cuts::edit_each(
      "join", mask, result, radius, options,
      [&](const MaskView& from, const View<std::uint8_t>& to, const MorphologyOptions& own) {
        detail::cuts::join_picture(from, to, radius, own);
      });
}

Index split_and_count(const MaskView& mask, const View<std::uint8_t>& result, double radius,
                      const MorphologyOptions& options) {
  std::atomic<Index> removed = 0;
  detail::cuts::edit_each(
      "split", mask, result, radius, options,
      [&](const MaskView& from, const View<std::uint8_t>& to, const MorphologyOptions& own) {
        removed += detail::cuts::split_picture(from, to, radius, own);
      });
  return removed;
}

void split(const MaskView& mask, const View<std::uint8_t>& result, double radius,
           const MorphologyOptions& options) {
  split_and_count(mask, result, radius, options);
}

}  // namespace distmap
