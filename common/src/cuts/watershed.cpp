#include "cuts/watershed.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "cuts/forest.hpp"
#include "cuts/saddles.hpp"

namespace distmap::detail::cuts {
namespace {

bool is_deep(double peak, double saddle, Depth depth) {
  // Both heights were rounded to float, which must not decide a depth that is met exactly.
  constexpr double rounding = 0x1p-23;
  return peak - saddle >= std::max(depth.length, depth.share_of_height * peak) - rounding * peak;
}

}  // namespace

double sampling_depth(const Shape& shape, const std::vector<double>& spacing) {
  // The thickness of a volume's only slice says nothing of how it was sampled.
  std::vector<double> steps;
  for (int axis = 0; axis < std::ssize(spacing); ++axis) {
    if (shape[axis] > 1) steps.push_back(spacing[axis]);
  }
  if (steps.empty()) steps = {1};
  return *std::max_element(steps.begin(), steps.end()) + *std::min_element(steps.begin(), steps.end()) / 4;
}

std::vector<Basin> watershed(const Lattice& lattice, Buffer heights, Depth depth, Basin* basins,
                             const Stage& stage) {
  const auto* const map = reinterpret_cast<const float*>(heights.data());
  const std::vector<float> peaks = find_basins(lattice, map, basins, stage.part(0, 0.7));
  std::vector<std::vector<Saddle>> by_tile = find_saddles(lattice, map, basins, stage.part(0.7, 0.9));
  discard_pages(heights.data(), lattice.size() * sizeof(float));
  heights = {};
  const std::vector<Saddle> saddles = highest_first(std::move(by_tile), stage.part(0.9, 0.96));

  // As the level sinks, regions meet at their saddles. The lower one joins the higher unless it is deep by
  // then.
  std::vector<Basin> leaders(peaks.size());
  std::iota(leaders.begin(), leaders.end(), Basin{0});
  const Stage merging = stage.part(0.96, 1);
  for (Index at = 0; at < std::ssize(saddles); ++at) {
    merging.tick(at, std::ssize(saddles));
    Basin higher = root_of(leaders, saddles[at].first);
    Basin lower = root_of(leaders, saddles[at].second);
    if (peaks[lower] > peaks[higher] || (peaks[lower] == peaks[higher] && lower < higher))
      std::swap(higher, lower);
    if (!is_deep(peaks[lower], saddles[at].height, depth)) leaders[lower] = higher;
  }
  for (Basin basin = 0; basin < leaders.size(); ++basin) leaders[basin] = root_of(leaders, basin);
  return leaders;
}

}  // namespace distmap::detail::cuts
