// The figures that a reader follows by hand: one site in the plane.
#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "drawings.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/figures/rulers.hpp"
#include "kit/pictures/pictures.hpp"
#include "listing.hpp"
#include "mask_search.hpp"

namespace distmap::paper14 {
namespace {

namespace colour = kit::colour;

constexpr int example_reach = 3;

/// The first pixels of scan 1 that have something to offer.
kit::Figure first_visits(const detail::SequenceScan& scan) {
  constexpr int side = 2 * example_reach + 1;
  std::vector<listing::Step> mask;
  for (const detail::Neighbour& step : scan.mask)
    mask.push_back({static_cast<int>(step.offset[0]), static_cast<int>(step.offset[1])});
  listing::Grid map(side, std::vector<int>(side, listing::not_reached));
  map[example_reach][example_reach] = 0;

  kit::Figure figure{.columns = 2,
                     .width = 420,
                     .key = {{"lowered by this visit", colour::yellow}, {"not reached", colour::light_grey}}};
  for (int visited = 0; visited <= example_reach * side + side + example_reach; ++visited) {
    const int row = visited / side;
    const int col = visited % side;
    const listing::Grid before = map;
    listing::visit(map, row, col, mask, {1, 2});
    if (map == before || col == side - 1) continue;
    Array<std::string> words({side, side});
    Array<kit::Colour> colours({side, side}, colour::light_grey);
    for (Index place = 0; place < words.size(); ++place) {
      const int value = map[place / side][place % side];
      if (value == listing::not_reached) continue;
      words[place] = std::to_string(value);
      colours[place] = value == before[place / side][place % side] ? colour::white : colour::yellow;
    }
    kit::Drawing drawing = kit::draw_words(fmt::format("the visit to ({}, {})", row, col), words, colours);
    drawing.polygons.push_back(kit::outline_of({row, col}, {colour::ink, 3}));
    figure.panels.emplace_back(kit::with_rulers(std::move(drawing)));
  }
  return figure;
}

/// The eight sets of the plane as wedges, each with the numbers of the masks that hold both of its steps.
kit::Figure sets_of_the_plane(const Scans& scans) {
  const Steps round{{0, 1}, {1, 1}, {1, 0}, {1, -1}, {0, -1}, {-1, -1}, {-1, 0}, {-1, 1}};
  kit::Drawing drawing{.top_left = {-1.1, -1.1}, .bottom_right = {1.1, 1.1}, .framed = false};
  for (std::size_t number = 0; number < round.size(); ++number) {
    const Position& one = round[number];
    const Position& next = round[(number + 1) % round.size()];
    std::string holders;
    for (std::size_t scan = 0; scan < scans.size(); ++scan) {
      if (holds_step(scans[scan].mask, one) && holds_step(scans[scan].mask, next))
        holders += fmt::format("{}{}", holders.empty() ? "scan " : ", ", scan + 1);
    }
    const kit::Point sum = kit::centre_of(one + next);
    drawing.polygons.push_back(
        {{{0, 0}, kit::centre_of(one), kit::centre_of(next)}, kit::tint(colour::light_grey), {.width = 0}});
    drawing.labels.push_back({{0.36 * sum.row, 0.36 * sum.col}, holders});
    drawing.arrow({0, 0}, kit::centre_of(one), {number % 2 == 0 ? colour::sky : colour::orange, 3});
  }
  return {.panels = {drawing}, .width = 320, .key = {{"1-step", colour::sky}, {"2-step", colour::orange}}};
}

}  // namespace

void draw_worked_example(kit::Results& results) {
  const GridKind& grid = grid_named("square");
  const Mask picture = lone_site(grid, example_reach);
  const kit::Period octagonal{1, 2};
  const auto draw = [&](std::string title, const kit::Period& period, const Scans& scans) {
    return kit::with_rulers(draw_against(std::move(title), run_scans(picture, period, grid, scans),
                                         kit::search_b_paths(picture, period)));
  };
  const std::vector<kit::KeyEntry> key{{"right", colour::white}, {"too large", too_large_colour()}};

  kit::Figure two{.width = 520, .key = key};
  for (const kit::Period& period : {kit::Period{1}, kit::Period{2}, octagonal}) {
    two.panels.emplace_back(draw("B = (" + kit::spelt(period) + ")", period,
                                 detail::scans_in_orders({{3, 1}, {-3, -1}}, grid.lattice)));
  }
  results.figure("two-scans", two);

  const Scans scans = detail::sequence_scans(grid.lattice, 2);
  kit::Figure three{.width = 520, .key = key};
  three.key.push_back({"not reached", colour::light_grey});
  Scans so_far;
  for (const detail::SequenceScan& scan : scans) {
    so_far.push_back(scan);
    three.panels.emplace_back(draw("after scan " + std::to_string(so_far.size()), octagonal, so_far));
  }
  results.figure("three-scans", three);
  Array<double> layers({41, 41});
  const Map steps =
      run_scans(kit::with_sites(layers.shape(), {{10, 12}, {26, 29}, {33, 8}}), octagonal, grid, scans);
  std::copy(steps.begin(), steps.end(), layers.begin());
  results.figure("layers",
                 {.panels = {kit::draw_distances("", layers)},
                  .width = 320,
                  .key = {{"site", colour::ink}, {"near", kit::shade(0.2)}, {"far", kit::shade(1)}}});
  results.figure("visits", first_visits(scans.front()));
  results.figure("sets", sets_of_the_plane(scans));
}

}  // namespace distmap::paper14
