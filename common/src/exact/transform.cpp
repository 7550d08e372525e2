// The exact transform is separable: the distances along the first axis are the heights of parabolas along the
// second, whose lower envelope gives the heights for the third, and so on. doc/performance.md has the method.

#include <vector>

#include "exact/bands.hpp"
#include "exact/job.hpp"
#include "exact/slab_solver.hpp"

namespace distmap::detail::exact {
namespace {

/// Less work than this is not worth waking a thread for.
constexpr Index pixels_a_thread = Index{1} << 17;

/// Each thread holds a slab, so few slabs must mean few threads if the workspace is to stay small.
constexpr Index slabs_a_thread = 4;

bool fits_in_32_bits(const Job& job, const Layout& layout) {
  Index largest = 0;
  for (const Axis& axis : layout.axes) {
    const Index length = axis.number == Axis::added ? 1 : job.whole_shape()[axis.number];
    largest += (length + block) * (length + block);
  }
  return job.has_unit_spacing() && largest < unreached<std::int32_t>;
}

Index slabs_a_task(const Layout& layout, int threads) {
  // Neighbouring bands of a plane share an envelope, so a task takes several while there are enough to share.
  const Index slabs = layout.first().length;
  if (layout.rank() == 2)
    return band_height * std::clamp<Index>(slabs / band_height / (8 * Index{threads}), 1, 8);
  return std::max<Index>(1, pixels_a_thread / 8 / (layout.pixels() / slabs));
}

template <class T>
void solve_slabs(const Job& job, const Layout& layout, const Bands& bands, Team& team) {
  std::vector<SlabSolver<T>> solvers;
  solvers.reserve(team.size());
  for (int member = 0; member < team.size(); ++member) solvers.emplace_back(job, layout, bands);

  const Index slabs = layout.first().length;
  const Index share = slabs_a_task(layout, team.size());
  team.run((slabs + share - 1) / share, 1 - Bands::share_of_work, [&](int member, Index task) {
    for (Index slab = task * share; slab < std::min((task + 1) * share, slabs); ++slab)
      solvers[member].solve(slab);
  });
}

}  // namespace

void transform(const Job& job) {
  const Layout layout(job);
  Team team(job.options.threads,
            std::min(layout.pixels() / pixels_a_thread, layout.first().length / slabs_a_thread),
            job.options.progress);
  const Bands bands(job, layout, team);
  if (fits_in_32_bits(job, layout)) {
    solve_slabs<std::int32_t>(job, layout, bands, team);
  } else {
    solve_slabs<double>(job, layout, bands, team);
  }
}

}  // namespace distmap::detail::exact
