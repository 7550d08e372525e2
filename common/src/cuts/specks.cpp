#include "cuts/specks.hpp"

#include <algorithm>
#include <utility>

#include "cuts/components.hpp"
#include "cuts/watershed.hpp"

namespace distmap::detail::cuts {
namespace {

/// Stands for an infinite radius, and fits a float.
constexpr double beyond_any_distance = 1e24;

/// Only heights near the radius decide what is a speck, so the watershed is spared the others. Enough of the
/// high ground stays that no step from a speck's height leaps over it.
void keep_heights_near(double radius, double depth, const View<float>& map) {
  constexpr double rounding = 1e-6;
  const auto lowest = static_cast<float>((radius - depth) * (1 - rounding));
  const auto highest = static_cast<float>((radius + 3 * depth) * (1 + rounding));
  std::replace_if(
      map.data(), map.data() + map.size(), [=](float height) { return height < lowest || height > highest; },
      0.0F);
}

}  // namespace

float height_of_outside(const Shape& shape, double radius, const std::vector<double>& spacing) {
  return static_cast<float>((std::min(radius, beyond_any_distance) + 2 * sampling_depth(shape, spacing)));
}

void clear_specks(Mask& erosion, Buffer heights, double radius, const std::vector<double>& spacing,
                  Contact contact, const Stage& stage) {
  const Shape& shape = erosion.shape();
  const double depth = sampling_depth(shape, spacing);
  keep_heights_near(std::min(radius, beyond_any_distance), depth, heights.view<float>(shape));
  const Buffer buffer(erosion.size(), sizeof(Basin));
  const View<Basin> basins = buffer.view<Basin>(shape);
  const std::vector<Basin> leaders = watershed(Lattice(shape, spacing, contact), std::move(heights),
                                               {depth, 0}, basins.data(), stage.part(0, 0.8));

  // No ascent leaves a component of the erosion, so one that meets a basin holds its peak. One that holds
  // high ground, which has no basin, is deep whatever the saddles round it.
  const Components cores(erosion, contact, stage.part(0.8, 1));
  std::vector<bool> is_firm(cores.count());
  cores.for_each_run([&](const Components::Run& run, Index core) {
    for (Index col = run.begin; col < run.end && !is_firm[core]; ++col) {
      const Basin basin = basins(run.row, col);
      is_firm[core] = basin == 0 || leaders[basin] == basin;
    }
  });
  cores.for_each_run([&](const Components::Run& run, Index core) {
    if (!is_firm[core] && !cores.has_hole(core))
      std::fill_n(&erosion(run.row, run.begin), run.end - run.begin, 0);
  });
  discard_pages(buffer.data(), erosion.size() * sizeof(Basin));
}

}  // namespace distmap::detail::cuts
