#include <distmap/skeleton.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <numbers>

#include "core/checks.hpp"
#include "skeleton/alpha.hpp"
#include "skeleton/anchors.hpp"
#include "skeleton/links.hpp"
#include "skeleton/prune.hpp"
#include "skeleton/ridge.hpp"
#include "skeleton/unit_width.hpp"
#include "stack/stack.hpp"

namespace distmap {
namespace {

using namespace detail::thinning;

detail::Stack checked_stack(const MaskView& mask, const View<std::uint8_t>& result,
                            const std::vector<int>& axes, const char* who) {
  detail::Stack stack(mask.shape(), axes);
  if (stack.picture_shape().rank() != 2) {
    throw Error(fmt::format("{} takes a picture of two axes, and this has shape {}", who,
                            to_string(stack.picture_shape())));
  }
  detail::checked_output(result, mask.shape(), detail::extent_of(mask), "the result");
  return stack;
}

MarkedMap anchored(const MaskView& mask, const SkeletonOptions& options) {
  const DistanceOptions measuring{.outside = options.outside, .threads = options.threads};
  switch (options.method) {
    case SkeletonMethod::anchor:
      return with_firm_maxima(mask, measuring);
    case SkeletonMethod::alpha: {
      MarkedMap map = with_alpha_points(mask, measuring);
      mark_thin_lines(map);
      return map;
    }
    case SkeletonMethod::ridge: {
      // [repair]
      // The ridge points alone can have a gap or a false loop. As anchors of a thinning they cannot.
      MarkedMap map(mask, measuring);
      mark_ridge_points(map);
      map.set_anchors(map.mark_view());
      return map;
      // [/repair]
    }
  }
  throw Error("there is no such skeleton method");
}

void skeleton_of_picture(const MaskView& mask, const View<std::uint8_t>& result,
                         const SkeletonOptions& options) {
  // [pipeline]
  MarkedMap map = anchored(mask, options);
  thin_to_anchors(map, Connectivity::eight);
  drop_dead_links(map, Connectivity::eight);
  std::vector<Index> places = reduce_to_unit_width(map, Connectivity::eight);
  // The paper's masks leave a pixel that leans on two neighbours, and cannot open a 2x2 crossing.
  thin_until_stable(map, places, strict_rule(), any_mark);
  // The ridge method always drops its branches of a single pixel.
  const double least = options.method == SkeletonMethod::ridge ? std::numbers::sqrt2 : 0;
  prune_branches(map, places, std::max(options.prune, least));
  open_blocks(map, places);
  // [/pipeline]
  map.write_marked(result);
}

}  // namespace

void skeleton(const MaskView& mask, const View<std::uint8_t>& result, const SkeletonOptions& options) {
  const detail::Stack stack = checked_stack(mask, result, options.axes, "skeleton");
  detail::check_options({}, options.threads, 2);
  if (!(options.prune >= 0))
    throw Error(fmt::format("the length to prune must be 0 or more, not {}", options.prune));
  stack.apply(mask, result, options, skeleton_of_picture);
}

}  // namespace distmap
