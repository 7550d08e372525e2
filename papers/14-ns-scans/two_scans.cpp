#include "experiments.hpp"
#include "kit/pictures/pictures.hpp"
#include "mask_search.hpp"

namespace distmap::paper14 {
namespace {

Scans there_and_back(const Position& order) {
  return detail::scans_in_orders({order, Position{0, 0} - order}, Lattice::cartesian);
}

kit::Trials two_scans_suffice(const GridKind& grid, const kit::Period& period) {
  kit::Random random(14);
  kit::Trials trials;
  for (int number = 0; number < 100; ++number) {
    const Mask picture = kit::any_picture(2, 40, random);
    const Map truth = kit::search_b_paths(picture, period);
    for (const Position& order : raster_orders(2))
      trials.record(run_scans(picture, period, grid, there_and_back(order)) == truth);
  }
  return trials;
}

}  // namespace

void try_two_scans(kit::Results& results) {
  const GridKind& grid = grid_named("square");
  results.measure("14-two-scans.city-block", two_scans_suffice(grid, {1}));
  results.measure("14-two-scans.chessboard", two_scans_suffice(grid, {2}));

  constexpr Index reach = 6;
  const Mask picture = lone_site(grid, reach);
  const kit::Period octagonal{1, 2};
  const Map truth = kit::search_b_paths(picture, octagonal);
  kit::Trials every_pair_fails;
  for (const Position& first : raster_orders(2)) {
    for (const Position& second : raster_orders(2)) {
      every_pair_fails.record(falls_short(
          run_scans(picture, octagonal, grid, detail::scans_in_orders({first, second}, grid.lattice)),
          truth));
    }
  }
  results.measure("14-two-scans.octagonal", every_pair_fails);
  results.fact("pairs-of-scans", every_pair_fails.cases);

  const Scans usual = there_and_back({3, 1});
  const Mistakes mistakes = mistakes_in(run_scans(picture, octagonal, grid, usual), truth, 2 * reach);
  results.fact("two-scans-nearest", to_string(mistakes.nearest));
  results.fact("two-scans-truth", mistakes.truth);
  results.fact("two-scans-found", mistakes.found);
}

}  // namespace distmap::paper14
