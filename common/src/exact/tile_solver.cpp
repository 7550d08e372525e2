#include "exact/tile_solver.hpp"

#include <algorithm>
#include <cmath>

namespace distmap::detail::exact {
namespace {

/// A bundle's workspace is that of some 50 lines, so a large picture must have more than that on every axis.
constexpr Index fewest_lines = 64;
constexpr Index short_line = 4096;

}  // namespace

bool TileSolver::suits(const Job& job, const Layout& layout) {
  const auto has_lines = [&](const Axis& axis) {
    const Index lines = layout.pixels() / axis.length;
    return lines >= (axis.length <= short_line ? block / 2 : fewest_lines);
  };
  return layout.has_whole_weights && !job.options.nearest &&
         std::all_of(layout.axes.begin() + 1, layout.axes.end(), has_lines);
}

TileSolver::TileSolver(const Job& job, const Layout& layout, const Bands& bands)
    : job_(job), layout_(layout), bands_(bands), narrow_(job, layout, bands) {}

void TileSolver::solve(Index first, Index end) {
  if (first == 0) {
    highest_ = unreached<double>;
    narrow_.forget();
    if (wide_) wide_->forget();
  }
  const Index group = slabs_a_group(layout_);
  for (Index slab = first; slab < end; slab += group) {
    const Index next = std::min(slab + group, end);
    // [limit]
    // A plane's shortlist also looks between the pixels of the next row.
    const auto steps = static_cast<double>(layout_.rank() == 2 ? next - last_slab_ : next - 1 - last_slab_);
    const double longest = std::sqrt(highest_) + steps * std::sqrt(layout_.first().weight) +
                           (layout_.rank() == 2 ? std::sqrt(layout_.last().weight) : 0);
    highest_ = solve_within(slab, next, std::ceil(longest * longest) + 1);
    last_slab_ = next - 1;
    // [/limit]
  }
}

/// Returns the highest value.
double TileSolver::solve_within(Index first, Index end, double limit) {
  constexpr std::int32_t most = unreached<std::int32_t>;
  if (highest_ < most || highest_ == unreached<double>) {
    const std::int32_t highest =
        narrow_.solve(first, end, static_cast<std::int32_t>(std::min<double>(limit, most)), highest_);
    if (highest < most) return highest;
    // Where every sum fits, that value stands for infinity.
    if (layout_.highest < most) return unreached<double>;
  }
  if (!wide_) wide_.emplace(job_, layout_, bands_);
  return wide_->solve(first, end, limit, highest_);
}

}  // namespace distmap::detail::exact
