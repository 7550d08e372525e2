#include <algorithm>
#include <limits>

#include "cones.hpp"
#include "drawings.hpp"
#include "experiments.hpp"
#include "mask_search.hpp"
#include "path_counts.hpp"

namespace distmap::paper14 {
namespace {

namespace colour = kit::colour;

/// A scan for every image of the steps.
Scans symmetric_scans(const GridKind& grid, const Steps& steps) {
  const std::vector<Position> orders = raster_orders(3);
  Scans scans;
  for (const Steps& image : symmetric_sets({steps})) {
    const auto supported = [&](const Position& order) {
      return std::all_of(image.begin(), image.end(),
                         [&](const Position& step) { return detail::dot(step, order) > 0; });
    };
    scans.push_back({*std::find_if(orders.begin(), orders.end(), supported), mask_of(image, grid)});
  }
  return scans;
}

Scans joined(Scans first, const Scans& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

/// The plane of a cubic map in which the last two indices are equal. It holds an axis and a long diagonal.
Map diagonal_plane(const Map& map) {
  Map plane({map.shape(0), map.shape(0)});
  detail::for_each_position(plane.shape(),
                            [&](const Position& at) { plane.at(at) = map(at[1], at[0], at[0]); });
  return plane;
}

void check_figure_4(kit::Results& results) {
  const GridKind& grid = grid_named("cubic");
  // [figure-4]
  const Scans corners = symmetric_scans(grid, {{1, 1, 1}, {1, 1, 0}, {1, 0, 1}, {0, 1, 1}});
  const Scans faces = symmetric_scans(grid, {{1, 0, 0}, {1, 1, 0}, {1, -1, 0}, {1, 0, 1}, {1, 0, -1}});
  // [/figure-4]
  const Scans scans = joined(faces, corners);
  results.measure("14-directions.figure-4.covers", cover_all_directions(cones_of(scans)));

  constexpr Index reach = 6;
  const Mask picture = lone_site(grid, reach);
  kit::Table table({"sequence", "wrong_points", "nearest", "true_distance", "found"});
  for (const kit::Period& period : {kit::Period{1}, kit::Period{2}, kit::Period{3}, kit::Period{1, 2},
                                    kit::Period{2, 3}, kit::Period{1, 3}}) {
    const Mistakes mistakes =
        mistakes_in(run_scans(picture, period, grid, scans), kit::search_b_paths(picture, period), 3 * reach);
    if (mistakes.count == 0) {
      table.add({kit::spelt(period), 0, "", "", ""});
    } else {
      table.add(
          {kit::spelt(period), mistakes.count, to_string(mistakes.nearest), mistakes.truth, mistakes.found});
    }
  }
  results.table("figure-4", table);

  const kit::Period period{1, 3};
  const Map truth = kit::search_b_paths(picture, period);
  kit::Random random(4);
  kit::Trials fails;
  Scans shuffled = scans;
  for (int order = 0; order < 200; ++order) {
    fails.record(falls_short(run_scans(picture, period, grid, shuffled), truth));
    for (Index last = std::ssize(shuffled) - 1; last > 0; --last)
      std::swap(shuffled[last], shuffled[random.below(last + 1)]);
  }
  results.measure("14-directions.figure-4.fails", fails);
  results.fact("figure-4-orders", fails.cases);

  std::vector<kit::Colour> colours(faces.size(), colour::sky);
  colours.resize(scans.size(), colour::purple);
  results.figure("figure-4",
                 {.panels = {draw_unfolded_cube("every direction is covered", cones_of(scans), colours),
                             draw_against("B = (1 3), in the plane where row = column",
                                          diagonal_plane(run_scans(picture, period, grid, scans)),
                                          diagonal_plane(truth))},
                  .columns = 1,
                  .width = 360,
                  .key = {{"face masks", colour::sky},
                          {"corner masks", colour::purple},
                          {"too large", too_large_colour()}}});
}

/// The fewest raster scans whose cones hold every direction, on the BCC grid.
Scans fewest_for_all_directions() {
  // Any two prime vectors span a mirror plane of the cube, so a cone holds each of the 48 wedges between
  // those planes whole or not at all. A raster order points into each wedge.
  const std::vector<Position> wedges = raster_orders(3);
  const Scans all = detail::scans_in_orders(raster_orders(3), Lattice::bcc);
  std::vector<Coverage> coverages;
  for (const Cone& cone : cones_of(all)) {
    Coverage& coverage = coverages.emplace_back();
    for (std::size_t wedge = 0; wedge < wedges.size(); ++wedge) {
      if (cone.contains(wedges[wedge])) coverage |= Coverage{1} << wedge;
    }
  }
  const auto covers = smallest_covers(coverages, wedges.size());
  Scans enough;
  for (const std::size_t scan : *covers.begin()) enough.push_back(all[scan]);
  return enough;
}

/// The points round a lone site that no scan reaches by itself. This check knows nothing of cones.
Index beyond_any_one_scan(const GridKind& grid, const Scans& scans) {
  const Mask picture = lone_site(grid, 20);
  Mask missed(picture.shape(), 1);
  for (const detail::SequenceScan& scan : scans) {
    const Map map = run_scans(picture, {2}, grid, {scan});
    for (Index place = 0; place < map.size(); ++place) {
      if (map[place] != std::numeric_limits<std::uint32_t>::max()) missed[place] = 0;
    }
  }
  return std::count(missed.begin(), missed.end(), 1);
}

/// Four masks that lead towards the corners of a tetrahedron. Their scans run along diagonal planes, so
/// this counts paths instead. Each point of a box must be the end of a path within one mask.
kit::Trials tetrahedral_masks_reach_all() {
  constexpr Index reach = 6;
  std::vector<std::pair<Position, PathCounts>> masks;
  for (const Position& corner : Steps{{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}})
    masks.emplace_back(corner, PathCounts(detail::steps_along(corner, Lattice::bcc), {2}));
  kit::Trials trials;
  detail::for_each_position(Shape::filled(3, 2 * reach + 1), [&](const Position& cell) {
    const Position point = cell - Position::filled(3, reach);
    if (!detail::on_lattice(Lattice::bcc, point)) return;
    bool reached = false;
    for (auto& [corner, paths] : masks) {
      // Every step gains at least 1 along the mask's direction.
      for (Index length = 0; length <= detail::dot(point, corner) && !reached; ++length)
        reached = paths.to(point, length) > 0;
    }
    trials.record(reached);
  });
  return trials;
}

void check_euclidean_bcc(kit::Results& results) {
  const GridKind& grid = grid_named("bcc");
  const Scans for_sequences = detail::sequence_scans(grid.lattice, 3);
  const Scans for_directions = fewest_for_all_directions();
  const Index missed = beyond_any_one_scan(grid, for_directions);
  const bool settled = missed == 0 && cover_all_directions(cones_of(for_directions));
  results.measure("14-directions.bcc.euclidean-scans",
                  settled ? kit::Measurement(for_directions.size()) : kit::Measurement("unsettled"));
  results.measure("14-directions.bcc.tetrahedral", tetrahedral_masks_reach_all());
  results.fact("bcc-missed", missed);
  results.fact("bcc-missed-by-sequence-masks", beyond_any_one_scan(grid, for_sequences));

  std::vector<kit::Colour> colours{colour::sky, colour::green, colour::yellow, colour::blue};
  std::string orders;
  for (const detail::SequenceScan& scan : for_directions) {
    orders += (orders.empty() ? "" : ", ") + to_string(scan.order);
  }
  colours.resize(std::max(for_directions.size(), for_sequences.size()), colour::grey);
  results.fact("bcc-orders", orders);
  results.figure(
      "bcc-directions",
      {.panels = {draw_unfolded_cube("the masks for sequences", cones_of(for_sequences), colours),
                  draw_unfolded_cube("masks for all directions", cones_of(for_directions), colours)},
       .width = 520,
       .key = {{"mask 1", colours[0]},
               {"2", colours[1]},
               {"3", colours[2]},
               {"4", colours[3]},
               {"in no mask's cone", colour::red}}});
}

}  // namespace

void compare_directions(kit::Results& results) {
  check_figure_4(results);
  check_euclidean_bcc(results);
}

}  // namespace distmap::paper14
