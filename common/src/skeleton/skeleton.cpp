#include "skeleton/skeleton.hpp"

#include <algorithm>
#include <numbers>
#include <vector>

#include "skeleton/alpha.hpp"
#include "skeleton/anchors.hpp"
#include "skeleton/branches/hooks.hpp"
#include "skeleton/branches/prune.hpp"
#include "skeleton/branches/tolerance.hpp"
#include "skeleton/bumps.hpp"
#include "skeleton/filled.hpp"
#include "skeleton/flat_lines.hpp"
#include "skeleton/links.hpp"
#include "skeleton/ridge.hpp"
#include "skeleton/unit_width.hpp"
#include "skeleton/volume/flares.hpp"
#include "skeleton/volume/peel.hpp"

namespace distmap::detail::thinning {
namespace {

/// In pixels. The least is above what sampling does to a thin stroke, and the most is above the steps of an
/// outline that was turned, or enlarged twice by repeating its pixels.
constexpr Tolerance usual_tolerance{.least = 2, .most = 4.5};

double smallest_step(const std::vector<double>& spacing) {
  return spacing.empty() ? 1 : *std::min_element(spacing.begin(), spacing.end());
}

/// In units of the smallest step, or empty if the steps are equal.
std::vector<double> relative_spacing(std::vector<double> spacing) {
  if (!has_unequal_steps(spacing)) return {};
  constexpr double largest_allowed = 1e12;
  const double unit = smallest_step(spacing);
  for (double& step : spacing) step = std::min(step / unit, largest_allowed);
  return spacing;
}

Tolerance tolerance_of(const SkeletonOptions& options) {
  if (options.tolerance) {
    const double given = *options.tolerance / smallest_step(options.spacing);
    return {given, given};
  }
  if (options.method != SkeletonMethod::anchor) return {};
  // The coarsest axis has the roughest outline.
  const std::vector<double> steps = relative_spacing(options.spacing);
  const double largest_step = steps.empty() ? 1 : *std::max_element(steps.begin(), steps.end());
  return {usual_tolerance.least, usual_tolerance.most * largest_step};
}

void cut_branches(Lines& lines, const SkeletonOptions& options, const std::vector<StandIn>& stand_ins = {}) {
  drop_slight_branches(lines, tolerance_of(options), stand_ins);
  if (options.method == SkeletonMethod::anchor && options.outside == Outside::nothing) remove_hooks(lines);
  // The ridge method always drops its branches of a single pixel.
  const double least = options.method == SkeletonMethod::ridge ? std::numbers::sqrt2 : 0;
  prune_branches(lines, std::max(options.prune, least));
}

MarkedMap anchored(const MaskView& mask, const SkeletonOptions& options, Pace& pace) {
  const DistanceOptions measuring{
      .outside = options.outside, .threads = options.threads, .progress = pace.delegate(0.2)};
  pace.begin(1, 4 * mask.size());
  switch (options.method) {
    case SkeletonMethod::anchor: {
      // Below the usual tolerance, the steps of a sampled outline would pass for blunt corners.
      const double most = tolerance_of(options).most;
      return with_firm_maxima(mask, measuring, &pace, most > 0 ? std::max(most, usual_tolerance.most) : 0);
    }
    case SkeletonMethod::alpha: {
      MarkedMap map = with_alpha_points(mask, measuring, 0, &pace);
      mark_thin_lines(map);
      return map;
    }
    case SkeletonMethod::ridge: {
      // The ridge points alone can have a gap or a false loop. As anchors of a thinning they cannot.
      MarkedMap map(mask, measuring, &pace);
      mark_ridge_points(map);
      map.set_anchors(map.mark_view());
      return map;
    }
  }
  throw Error("there is no such skeleton method");
}

void thin_flat(const MaskView& mask, const View<std::uint8_t>& result, const SkeletonOptions& options,
               Pace& pace) {
  const Tolerance tolerance = tolerance_of(options);
  const bool reads_bumps = options.method == SkeletonMethod::anchor && tolerance.most > 0;
  std::vector<StandIn> stand_ins;
  MarkedMap map = anchored(mask, options, pace);
  if (reads_bumps) stand_ins = clear_slight_anchors(map, tolerance);
  thin_to_anchors(map, Connectivity::eight);
  drop_dead_links(map, Connectivity::eight);
  std::vector<Index> places = reduce_to_unit_width(map, Connectivity::eight);
  // The paper's masks leave a pixel that leans on two neighbours, and cannot open a 2x2 crossing.
  thin_until_stable(map, places, strict_rule(), any_mark);
  FlatLines lines(map, places, pace);
  settle_on_skeleton(map, stand_ins);
  if (reads_bumps) add_blunt_tips(map, lines.free_ends(), stand_ins);
  cut_branches(lines, options, stand_ins);
  open_blocks(map, places);
  map.write_marked(result);
}

void thin_volume(const MaskView& mask, const View<std::uint8_t>& result, const SkeletonOptions& options,
                 Pace& pace) {
  const DistanceOptions measuring{.spacing = relative_spacing(options.spacing),
                                  .outside = options.outside,
                                  .threads = options.threads,
                                  .progress = pace.delegate(0.15)};
  pace.begin(0.3, 3 * mask.size());
  Volume volume(mask, measuring, pace);
  VolumeLines lines(volume, pace);
  peel(volume, lines);
  pace.begin(1, mask.size() / 8);
  if (options.tolerance != 0.0) drop_flaring_branches(volume, lines);
  cut_branches(lines, options);
  volume.write(result);
}

}  // namespace

void thin_picture(const MaskView& mask, const View<std::uint8_t>& result, const SkeletonOptions& options) {
  SkeletonOptions own = options;
  if (is_filled(mask, [](std::uint8_t pixel) { return pixel != 0; })) own.outside = Outside::background;
  Pace pace(options.progress);
  // Anchors are found on a square grid only, and the thinning of volumes needs none.
  const bool is_flat = mask.rank() == 2 && (takes_pixels_as_square(own) || !has_unequal_steps(own.spacing));
  (is_flat ? thin_flat : thin_volume)(mask, result, own, pace);
}

}  // namespace distmap::detail::thinning
