#include "morphology/geometry.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <numeric>

#include "core/progress.hpp"
#include "core/threads.hpp"
#include "exact/team.hpp"

namespace distmap::detail::morphology {
namespace {

/// A thread keeps up to 32 bytes for each pixel of one slice, so it must have this many slices to itself.
constexpr Index slices_a_thread = 16;
/// Below this many pixels, neither a slice's memory nor a second thread matters.
constexpr Index few_pixels = Index{1} << 16;
constexpr Index reports_a_step = 64;

bool all_equal(const std::vector<double>& values) {
  return std::adjacent_find(values.begin(), values.end(), std::not_equal_to<>()) == values.end();
}

}  // namespace

bool Geometry::has_unit_spacing() const { return spacing.front() == 1 && all_equal(spacing); }

Geometry Geometry::during(double from, double to) const {
  Geometry step = *this;
  step.progress = part_of(progress, from, to);
  return step;
}

Index Geometry::half_chord(int axis, double squared) const {
  if (squared > limit) return 0;
  const double steps = std::sqrt(limit - squared) / spacing[axis];
  return static_cast<Index>(std::min(steps, static_cast<double>(shape[axis] - 1))) + 1;
}

Arrangement::Arrangement(const Shape& shape, const Strides& result_strides) : axes_(shape.rank()) {
  std::iota(axes_.begin(), axes_.end(), 0);
  const auto outerness = [&](int axis) {
    return std::pair(shape[axis] == 1, std::abs(result_strides[axis]));
  };
  std::stable_sort(axes_.begin(), axes_.end(), [&](int a, int b) { return outerness(a) > outerness(b); });
  // Axes of one pixel now come first. They add nothing to any distance.
  while (axes_.size() > 2 && shape[axes_.front()] == 1) axes_.erase(axes_.begin());
  if (axes_.size() == 1) axes_.insert(axes_.begin(), added_axis);

  const auto side = [&](int axis) { return axis == added_axis ? 1 : shape[axis]; };
  if (pixel_count(shape) / side(axes_.front()) <= few_pixels) return;
  const auto first = std::max_element(axes_.begin(), axes_.end(), [&](int a, int b) {
    return std::min(side(a), slices_a_thread) < std::min(side(b), slices_a_thread);
  });
  std::rotate(axes_.begin(), first, first + 1);
}

PerAxis Arrangement::of(const PerAxis& values, Index on_added_axis) const {
  std::vector<Index> result(axes_.size());
  std::transform(axes_.begin(), axes_.end(), result.begin(),
                 [&](int axis) { return axis == added_axis ? on_added_axis : values[axis]; });
  return result;
}

Geometry Arrangement::geometry(const Shape& shape, double radius, const MorphologyOptions& options) const {
  Geometry geometry{.shape = of(shape, 1), .progress = options.progress};
  double beyond_the_picture = 0;
  for (const int axis : axes_) {
    // The thickness of a single plane must not cost the rest its whole numbers.
    const bool matters = axis != added_axis && shape[axis] > 1 && !options.spacing.empty();
    geometry.spacing.push_back(matters ? options.spacing[axis] : 0);
  }
  const double longest_step = *std::max_element(geometry.spacing.begin(), geometry.spacing.end());
  std::replace(geometry.spacing.begin(), geometry.spacing.end(), 0.0, longest_step > 0 ? longest_step : 1);
  const double limit = squared_limit(radius, geometry.spacing);
  if (all_equal(geometry.spacing)) geometry.spacing.assign(axes_.size(), 1);
  for (int axis = 0; axis < geometry.shape.rank(); ++axis) {
    const double length = geometry.spacing[axis] * static_cast<double>(geometry.shape[axis]);
    beyond_the_picture += length * length;
  }
  geometry.limit = std::min(limit, beyond_the_picture);

  const Index allowed = usable_threads(options.threads);
  const Index useful = std::min(geometry.slices() / slices_a_thread, pixel_count(shape) / few_pixels);
  geometry.threads = static_cast<int>(std::clamp<Index>(useful, 1, std::min<Index>(allowed, 1024)));
  return geometry;
}

double squared_limit(double radius, const std::vector<double>& spacing) {
  // Room for the rounding of a root given as the radius, and for that of decimal steps as well.
  constexpr double for_the_radius = 1 + 0x1p-51;
  constexpr double for_steps_too = 1 + 0x1p-48;
  if (!all_equal(spacing)) return radius * radius * for_steps_too;
  const double step = spacing.empty() ? 1 : spacing.front();
  const double steps = radius / step;
  return std::floor(steps * steps * (step == 1 ? for_the_radius : for_steps_too));
}

void in_ranges(Index count, const Geometry& geometry, const std::function<void(const Range&)>& work) {
  struct Abandoned {};
  const std::function<void(double)> no_progress;
  exact::Team team(geometry.threads, count, no_progress);
  const Index parts = team.size();
  std::atomic<bool> failed = false;
  double share = 0;
  team.run(parts, 0, [&](int member, Index part) {
    const Index begin = count * part / parts;
    const Index end = count * (part + 1) / parts;
    Index next_report = begin;
    const auto reached = [&](Index at) {
      if (failed) throw Abandoned();
      if (member != 0 || !geometry.progress || at < next_report) return;
      next_report = at + (end - begin) / reports_a_step;
      // This thread's range stands for all of them. It may get a second one, and the share must not fall.
      share = std::max(share, static_cast<double>(at - begin) / static_cast<double>(end - begin));
      geometry.progress(share);
    };
    try {
      work({begin, end, reached});
    } catch (const Abandoned&) {
      return;
    } catch (...) {
      failed = true;
      throw;
    }
  });
}

}  // namespace distmap::detail::morphology
