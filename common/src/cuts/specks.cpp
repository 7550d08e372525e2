#include "cuts/specks.hpp"

#include <algorithm>
#include <utility>

#include "cuts/components.hpp"
#include "cuts/watershed.hpp"

namespace distmap::detail::cuts {

void clear_specks(Mask& erosion, Buffer heights, const std::vector<double>& spacing, Contact contact,
                  const Stage& stage) {
  const Shape& shape = erosion.shape();
  const Buffer buffer(erosion.size(), sizeof(Basin));
  const View<Basin> basins = buffer.view<Basin>(shape);
  const std::vector<Basin> leaders =
      watershed(Lattice(shape, spacing, contact), std::move(heights), {sampling_depth(shape, spacing), 0},
                basins.data(), stage.part(0, 0.8));

  // No ascent leaves a component of the erosion, so one that meets a basin holds its peak.
  const Components cores(erosion, contact, stage.part(0.8, 1));
  std::vector<bool> is_firm(cores.count());
  cores.for_each_run([&](const Components::Run& run, Index core) {
    const Basin* const row = &basins(run.row, 0);
    if (is_firm[core]) return;
    is_firm[core] =
        std::any_of(row + run.begin, row + run.end, [&](Basin basin) { return leaders[basin] == basin; });
  });
  cores.for_each_run([&](const Components::Run& run, Index core) {
    if (!is_firm[core] && !cores.has_hole(core))
      std::fill_n(&erosion(run.row, run.begin), run.end - run.begin, 0);
  });
  discard_pages(buffer.data(), erosion.size() * sizeof(Basin));
}

}  // namespace distmap::detail::cuts
