// Local thickness in three steps: the exact distance map gives every pixel's ball, a test on the nearest
// neighbours drops nearly all of them, and the rest are painted box by box. doc/thickness.md has the method.
#include <distmap/thickness.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <type_traits>
#include <variant>

#include "core/checks.hpp"
#include "core/positions.hpp"
#include "core/progress.hpp"
#include "stack/stack.hpp"
#include "thickness/painter.hpp"

namespace distmap {
namespace detail::local_thickness {
namespace {

/// Rough shares of the time: of all of it, and of what the map leaves.
constexpr double share_of_map = 0.2;
constexpr double share_of_centres = 0.2;

/// Less work than this is not worth waking a thread for.
constexpr Index pixels_a_thread = Index{1} << 17;

/// Up to this squared radius, single precision decides every test exactly.
constexpr float largest_in_floats = 1 << 22;

/// Fills a map with the squared distances of the picture at hand.
using Transform = std::function<void(const SquaredView&, const DistanceOptions&)>;

/// Returns false if T is too coarse for this picture. The result is then unfinished.
template <class T>
bool measure_in(const Transform& transform, const View<float>& result, const Steps& steps,
                const ThicknessOptions& options) {
  // The list of centres takes up to a byte a pixel.
  require_memory(static_cast<double>(result.size()) * (sizeof(T) + 1),
                 "the thickness of shape " + to_string(result.shape()));
  const Volume<T> volume(result, steps);
  transform(volume.map(), {.spacing = steps.multiples,
                           .outside = options.outside,
                           .threads = options.threads,
                           .progress = part_of(options.progress, 0, share_of_map)});
  if (std::isinf(*volume.map().data())) {
    const int last = result.rank() - 1;
    for_each_line(result.shape(), last, [&](const Position& start) {
      float* const line = &result.at(start);
      for (Index at = 0; at < result.shape(last); ++at)
        line[at * result.stride(last)] = std::numeric_limits<float>::infinity();
    });
    return true;
  }

  const std::function<void(double)> progress = part_of(options.progress, share_of_map, 1);
  exact::Team team(options.threads, result.size() / pixels_a_thread, progress);
  const Centres<T> centres = find_centres(volume, team, share_of_centres);
  if (std::is_same_v<T, float> && centres.largest > largest_in_floats) return false;

  std::vector<Painter<T>> painters(team.size(), Painter<T>(volume, centres));
  team.run(volume.tiling().tiles.count(), 1 - share_of_centres,
           [&](int member, Index tile) { painters[member].paint_tile(tile); });
  return true;
}

void measure(const Transform& transform, const View<float>& result, ThicknessOptions options) {
  // A second attempt must not take the progress backwards.
  if (options.progress) {
    options.progress = [report = options.progress, furthest = 0.0](double done) mutable {
      furthest = std::max(furthest, done);
      report(furthest);
    };
  }
  const Steps steps(options.spacing, result.rank());
  if (steps.are_whole && measure_in<float>(transform, result, steps, options)) return;
  measure_in<double>(transform, result, steps, options);
}

/// `squared(picture, map, options)` is the distance transform for this kind of input.
template <class Pixel, class Squared>
void measure_each(const View<const Pixel>& input, const View<float>& result, const ThicknessOptions& options,
                  Squared squared) {
  const Stack stack(input.shape(), options.axes);
  const Shape shape = stack.picture_shape();
  largest_squared_distance(shape);
  if (std::count_if(shape.begin(), shape.end(), [](Index side) { return side > 1; }) > 3) {
    throw Error(
        fmt::format("thickness takes up to three axes of space, not shape {}; the option axes makes "
                    "the others a stack",
                    to_string(shape)));
  }
  check_options(stack.picture_spacing(options.spacing), options.threads, shape.rank());
  checked_output(result, input.shape(), extent_of(input), "the result");
  stack.apply(
      input, result, options,
      [&](const View<const Pixel>& picture, const View<float>& own, const ThicknessOptions& settings) {
        measure([&](const SquaredView& map, const DistanceOptions& how) { squared(picture, map, how); }, own,
                settings);
      });
  if (options.progress) options.progress(1);
}

}  // namespace
}  // namespace detail::local_thickness

void thickness(const MaskView& mask, const View<float>& result, const ThicknessOptions& options) {
  detail::local_thickness::measure_each(mask, result, options, squared_distance);
}

void label_thickness(const LabelView& labels, const View<float>& result, const ThicknessOptions& options) {
  std::visit(
      [&](const auto& view) {
        detail::local_thickness::measure_each(view, result, options, label_squared_distance);
      },
      labels);
}

}  // namespace distmap
