#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

#include "drawings.hpp"
#include "experiments.hpp"
#include "kit/pictures/pictures.hpp"
#include "mask_search.hpp"
#include "path_counts.hpp"

namespace distmap::paper14 {
namespace {

/// Every period up to 4, and three sequences with no period, cut off beyond any distance that occurs.
std::vector<kit::Period> sequences_for(const GridKind& grid) {
  const int largest = grid.largest_neighbourhood;
  std::vector<kit::Period> periods = kit::all_periods(largest, 4);
  kit::Period by_bits;
  kit::Period irrational;
  for (unsigned step = 0; step < 200; ++step) {
    by_bits.push_back(1 + std::popcount(step) % largest);
    const double rate = std::numbers::sqrt2 - 1;
    irrational.push_back(std::floor(rate * (step + 1)) > std::floor(rate * step) ? largest : 1);
  }
  kit::Random random(4);
  periods.insert(periods.end(), {by_bits, irrational, kit::random_period(largest, 200, random)});
  return periods;
}

/// On pictures with a border of background, as Theorem 1 asks.
kit::Trials equals_search(const GridKind& grid, const Scans& scans, int pictures) {
  const bool cartesian = grid.lattice == Lattice::cartesian;
  const Index reach = grid.rank == 2 ? 40 : cartesian ? 12 : 20;
  kit::Random random(14);
  kit::Trials trials;
  for (const kit::Period& period : sequences_for(grid)) {
    for (int number = 0; number < pictures; ++number) {
      Mask picture = lone_site(grid, reach);
      for (int sites = number % 4 * 12; sites > 0; --sites) picture[random.below(picture.size())] = 0;
      if (number % 4 == 3) picture = kit::any_picture(grid.rank, 2 * reach, random);
      trials.record(run_scans(picture, period, grid, scans, {cartesian ? 1 : 2, true}) ==
                    kit::search_b_paths(picture, period, {grid.lattice, true}));
    }
  }
  return trials;
}

kit::Period each_in_turn(const GridKind& grid) {
  return grid.largest_neighbourhood == 2 ? kit::Period{1, 2} : kit::Period{1, 2, 3};
}

/// Whether so many scans must fail unless one mask holds the whole of the grid's first set. They must if
/// the only shortest path to some point goes round that set once for each scan.
bool forces_a_mask(const GridKind& grid, Index scans) {
  Position target = Position::filled(grid.rank, 0);
  for (Index round = 0; round < scans; ++round) {
    for (const Position& step : grid.step_sets.front()) target = target + step;
  }
  const Index length = scans * grid.largest_neighbourhood;
  PathCounts paths(detail::prime_vectors(grid.lattice, grid.rank), each_in_turn(grid));
  for (Index shorter = 0; shorter < length; ++shorter) {
    if (paths.to(target, shorter) != 0) return false;
  }
  return paths.to(target, length) == 1;
}

/// The fewest wrong points near a lone site when one scan is left out, in any order of the rest.
Index fewest_mistakes_without_one(const GridKind& grid, const Scans& scans) {
  constexpr Index steps = 9;
  const Mask picture = lone_site(grid, grid.lattice == Lattice::cartesian ? steps : 14);
  const Map truth = kit::search_b_paths(picture, each_in_turn(grid), {grid.lattice});
  std::vector<std::size_t> order(scans.size());
  for (std::size_t scan = 0; scan < order.size(); ++scan) order[scan] = scan;
  Index fewest = picture.size();
  do {
    Scans fewer;
    for (std::size_t place = 1; place < order.size(); ++place) fewer.push_back(scans[order[place]]);
    fewest = std::min(fewest,
                      mistakes_in(run_scans(picture, each_in_turn(grid), grid, fewer), truth, steps).count);
  } while (std::next_permutation(order.begin(), order.end()));
  return fewest;
}

struct Cover {
  std::size_t masks = 0;
  Scans scans;
  kit::Trials right_maps;
};

Cover cover_of(const GridKind& grid, const std::vector<Steps>& generators, const std::string& name,
               int pictures, kit::Table& table) {
  const std::vector<Steps> sets = symmetric_sets(generators);
  std::vector<Coverage> coverages;
  for (const detail::Neighbourhood& mask : largest_masks(grid)) coverages.push_back(sets_within(mask, sets));
  Cover cover{smallest_covers(coverages, sets.size()).begin()->size(), search_scans(grid, sets)};
  cover.right_maps = equals_search(grid, cover.scans, pictures);
  table.add({name, coverages.size(), sets.size(), cover.masks,
             best_partial_cover(coverages, cover.masks - 1).covered, cover.right_maps.cases,
             cover.right_maps.failures});
  return cover;
}

}  // namespace

void find_masks(kit::Results& results) {
  const int pictures = results.full() ? 60 : 4;
  kit::Table table({"grid", "possible_masks", "sets_to_hold", "masks_needed", "sets_held_by_one_fewer",
                    "maps", "wrong_maps"});
  kit::Table fewer({"grid", "scans", "wrong_points_with_one_fewer"});
  for (const GridKind& grid : all_grids()) {
    const std::string claim = "14-masks." + grid.id;
    Cover cover = cover_of(grid, grid.step_sets, grid.name, pictures, table);
    results.measure(claim + ".masks", cover.masks);
    results.measure(claim + ".correct", cover.right_maps);
    results.figure("masks-" + grid.id, draw_masks(grid, cover.scans));
    if (grid.rank == 3) {
      const auto same_hand = [&](const detail::SequenceScan& scan) {
        return is_rotation(scan.order) == is_rotation(cover.scans[0].order);
      };
      results.measure(claim + ".rotations", std::all_of(cover.scans.begin(), cover.scans.end(), same_hand));
    }

    // The first set's images are forced. If the paper asks for others too, try without them.
    const std::vector<Steps> forced{grid.step_sets.front()};
    if (symmetric_sets(forced).size() < symmetric_sets(grid.step_sets).size()) {
      cover = cover_of(grid, forced, grid.name + " with forced sets only", pictures, table);
      results.measure(claim + ".three-suffice",
                      cover.scans.size() == 3 ? cover.right_maps : kit::Trials{1, 1});
      results.figure("masks-" + grid.id + "-fewer", draw_masks(grid, cover.scans));
    }
    const bool settled =
        cover.right_maps.failures == 0 && forces_a_mask(grid, static_cast<Index>(cover.masks) - 1);
    const kit::Range unsettled{1, static_cast<double>(largest_masks(grid).size())};
    results.measure(claim + ".fewest", settled ? kit::Measurement(cover.masks) : kit::Measurement(unsettled));
    fewer.add({grid.name, cover.scans.size(), fewest_mistakes_without_one(grid, cover.scans)});
  }
  results.figure("steps", draw_neighbourhoods());
  results.table("masks", table);
  results.table("one-fewer", fewer);
}

}  // namespace distmap::paper14
