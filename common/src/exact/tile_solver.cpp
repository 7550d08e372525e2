#include "exact/tile_solver.hpp"

#include <algorithm>
#include <cmath>

namespace distmap::detail::exact {
namespace {

/// Half a bundle of lines repays the whole. But the workspace for long ones would be many times the picture.
constexpr Index short_line = 4096;

/// With a higher weight, an int32 would hold no distance of two steps.
constexpr double heaviest_in_32_bits = 1 << 29;

}  // namespace

bool TileSolver::suits(const Job& job, const Layout& layout) {
  const auto has_lines = [&](const Axis& axis) {
    const Index lines = layout.pixels() / axis.length;
    return lines >= (axis.length <= short_line ? block / 2 : block);
  };
  return layout.has_whole_weights && !job.options.nearest &&
         std::all_of(layout.axes.begin() + 1, layout.axes.end(), has_lines);
}

TileSolver::TileSolver(const Job& job, const Layout& layout, const Bands& bands)
    : job_(job), layout_(layout), bands_(bands) {
  const auto is_light = [](const Axis& axis) { return axis.weight <= heaviest_in_32_bits; };
  if (std::all_of(layout.axes.begin(), layout.axes.end(), is_light)) narrow_.emplace(job, layout, bands);
}

void TileSolver::solve(Index first, Index end) {
  if (first == 0) {
    highest_.reset();
    if (narrow_) narrow_->forget();
    if (wide_) wide_->forget();
  }
  const Index group = slabs_a_group(layout_);
  for (Index slab = first; slab < end; slab += group) {
    const Index next = std::min(slab + group, end);
    // [limit]
    // A plane's shortlist also looks between the pixels of the next row.
    const auto steps = static_cast<double>(layout_.rank() == 2 ? next - last_slab_ : next - 1 - last_slab_);
    const double longest = std::sqrt(highest_.value_or(unreached<double>)) +
                           steps * std::sqrt(layout_.first().weight) +
                           (layout_.rank() == 2 ? std::sqrt(layout_.last().weight) : 0);
    highest_ = solve_within(slab, next, std::ceil(longest * longest) + 1);
    last_slab_ = next - 1;
    // [/limit]
  }
}

/// Returns the highest value.
double TileSolver::solve_within(Index first, Index end, double limit) {
  constexpr std::int32_t most = unreached<std::int32_t>;
  const double likely = highest_.value_or(unreached<double>);
  // Where every sum fits, the highest int32 stands for infinity.
  const bool always_fits = layout_.highest < most;
  if (narrow_ && (always_fits || !highest_ || *highest_ < most)) {
    const std::int32_t highest =
        narrow_->solve(first, end, static_cast<std::int32_t>(std::min<double>(limit, most)), likely);
    if (highest < most) return highest;
    if (always_fits) return unreached<double>;
  }
  if (!wide_) wide_.emplace(job_, layout_, bands_);
  return wide_->solve(first, end, limit, likely);
}

}  // namespace distmap::detail::exact
