// The exact transform is separable: the distances along the first axis are the heights of parabolas along the
// second, whose lower envelope gives the heights for the third, and so on. doc/performance.md has the method.

#include "exact/transform.hpp"

#include <algorithm>

namespace distmap::detail::exact {
namespace {

/// Less work than this is not worth waking a thread for.
constexpr Index pixels_a_thread = Index{1} << 18;

/// Each thread holds a slab, so few slabs must mean few threads if the workspace is to stay small.
constexpr Index slabs_a_thread = 4;

Index useful_threads(const Layout& layout) {
  return std::min(layout.pixels() / pixels_a_thread,
                  layout.first().length / std::max(slabs_a_thread, slabs_a_group(layout)));
}

Index slabs_a_task(const Layout& layout, int threads) {
  // Neighbouring slabs share a limit, and bands of a plane an envelope. So a task takes several while there
  // are enough to share.
  const Index slabs = layout.first().length;
  const Index least = slabs_a_group(layout);
  const Index worthwhile = pixels_a_thread / 16 / (layout.pixels() / slabs) / least;
  return least * std::max(worthwhile, std::clamp<Index>(slabs / least / (8 * Index{threads}), 1, 8));
}

}  // namespace

Transform::Transform(const Job& job)
    : layout_(job),
      team_(job.options.threads, useful_threads(layout_), job.options.progress),
      bands_(job, layout_, team_.size()) {
  const auto is_unit = [](const Axis& axis) { return axis.weight == 1; };
  if (TileSolver::suits(job, layout_)) {
    make_solvers<TileSolver>(job);
  } else if (std::all_of(layout_.axes.begin(), layout_.axes.end(), is_unit) &&
             layout_.highest < unreached<std::int32_t>) {
    make_solvers<SlabSolver<std::int32_t>>(job);
  } else {
    make_solvers<SlabSolver<double>>(job);
  }
}

template <class Solver>
void Transform::make_solvers(const Job& job) {
  std::vector<Solver>& solvers = solvers_.emplace<std::vector<Solver>>();
  solvers.reserve(team_.size());
  for (int member = 0; member < team_.size(); ++member) solvers.emplace_back(job, layout_, bands_);
}

void Transform::run(const Offsets& origin) {
  layout_.origin = origin;
  bands_.read(team_);
  const Index slabs = layout_.first().length;
  const Index share = slabs_a_task(layout_, team_.size());
  team_.run((slabs + share - 1) / share, 1 - Bands::share_of_work, [this, share](int member, Index task) {
    const Index end = std::min((task + 1) * share, layout_.first().length);
    std::visit([&](auto& solvers) { solvers[member].solve(task * share, end); }, solvers_);
  });
}

void transform(const Job& job) { Transform(job).run(); }

}  // namespace distmap::detail::exact
