#include <distmap/skeleton.hpp>

#include <fmt/core.h>

#include "core/checks.hpp"
#include "skeleton/links.hpp"
#include "skeleton/unit_width.hpp"
#include "stack/stack.hpp"

namespace distmap {
namespace {

using namespace detail::thinning;

detail::Stack checked_flat_stack(const MaskView& mask, const View<std::uint8_t>& result,
                            const std::vector<int>& axes, const char* who) {
  detail::Stack stack(mask.shape(), axes);
  if (stack.picture_shape().rank() != 2) {
    throw Error(fmt::format("{} takes a picture of two axes, and this has shape {}", who,
                            to_string(stack.picture_shape())));
  }
  detail::checked_output(result, mask.shape(), detail::extent_of(mask), "the result");
  return stack;
}

/// Thins `grown` back onto the anchors, which lie inside it.
MarkedMap thinned_back(const MaskView& grown, const MaskView& anchors, Connectivity connectivity,
                       const DistanceOptions& measuring) {
  MarkedMap map(grown, measuring);
  map.set_anchors(anchors);
  thin_to_anchors(map, connectivity);
  drop_dead_links(map, connectivity);
  return map;
}

/// The pixels inside a rim of one.
View<std::uint8_t> inside(const View<std::uint8_t>& rimmed) {
  return {&rimmed(1, 1), {rimmed.shape(0) - 2, rimmed.shape(1) - 2}, rimmed.strides()};
}

void write_inverse(const MaskView& from, const View<std::uint8_t>& to) {
  const Index cols = from.shape(1);
  const Index from_step = from.stride(1);
  const Index to_step = to.stride(1);
  for (Index row = 0; row < from.shape(0); ++row) {
    const std::uint8_t* const source = &from(row, 0);
    std::uint8_t* const target = &to(row, 0);
    for (Index col = 0; col < cols; ++col) target[col * to_step] = source[col * from_step] == 0 ? 1 : 0;
  }
}

void join_picture(const MaskView& mask, const View<std::uint8_t>& result, double radius,
                  const MorphologyOptions& options) {
  Mask grown(mask.shape());
  dilate(mask, grown, radius, options);
  const DistanceOptions measuring{.outside = Outside::background, .threads = options.threads};
  thinned_back(grown, mask, Connectivity::eight, measuring).write_marked(result);
}

void split_picture(const MaskView& mask, const View<std::uint8_t>& result, double radius,
                   const MorphologyOptions& options) {
  Mask cores(mask.shape());
  erode(mask, cores, radius, options);

  // It is the background that is thinned. A rim of it lets a cut end at the picture's edge.
  const Shape rimmed{mask.shape(0) + 2, mask.shape(1) + 2};
  Mask background(rimmed, 1);
  Mask grown(rimmed, 1);
  write_inverse(mask, inside(background));
  write_inverse(cores, inside(grown));
  MarkedMap map = thinned_back(grown, background, Connectivity::four, {.threads = options.threads});
  write_inverse(inside(map.mark_view()), result);
}

void edit_each(decltype(join_picture) edit, const char* who, const MaskView& mask,
               const View<std::uint8_t>& result, double radius, const MorphologyOptions& options) {
  const detail::Stack stack = checked_flat_stack(mask, result, options.axes, who);
  detail::check_radius(radius);
  detail::check_options(stack.picture_spacing(options.spacing), options.threads, 2);
  stack.apply(mask, result, options,
              [&](const MaskView& from, const View<std::uint8_t>& to, const MorphologyOptions& own) {
                edit(from, to, radius, own);
              });
}

}  // namespace

void join(const MaskView& mask, const View<std::uint8_t>& result, double radius,
          const MorphologyOptions& options) {
  edit_each(join_picture, "join", mask, result, radius, options);
}

void split(const MaskView& mask, const View<std::uint8_t>& result, double radius,
           const MorphologyOptions& options) {
  edit_each(split_picture, "split", mask, result, radius, options);
}

}  // namespace distmap
