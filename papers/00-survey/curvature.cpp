// Section 7.3 and Figure 37: curvature, from the number of pixels that point to each piece of an edge.
#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>

#include "core/positions.hpp"
#include "ellipse.hpp"
#include "experiments.hpp"
#include "kit/pictures/pictures.hpp"
#include "maps.hpp"

namespace distmap::paper00 {
namespace {

/// The width of the band in the survey's figure, and one wide enough to smooth the counts.
constexpr std::array<Index, 2> band_widths{4, 22};

/// For each pixel within `width` of the object, its site as a number in `sites`. The other pixels get -1.
Array<int> owners_in_band(const Mask& object, const std::vector<Position>& sites, Index width) {
  Array<int> owners = owners_by_8ssed(object, sites);
  const auto squared = true_map(object);
  for (Index place = 0; place < object.size(); ++place) {
    if (squared[place] == 0 || squared[place] > width * width) owners[place] = -1;
  }
  return owners;
}

/// It lies off the pixel centres, so that no pixel is exactly on an edge.
constexpr kit::Point apex{32.21, 32.37};

/// An object whose straight edge turns at the apex. Both angles are in degrees.
Mask wedge(int facing, int turn) {
  Mask picture({65, 65});
  detail::for_each_position(picture.shape(), [&](const Position& pixel) {
    const auto is_behind = [&](double degrees) {
      const double angle = degrees * std::numbers::pi / 180;
      const kit::Point centre = kit::centre_of(pixel);
      return (centre.row - apex.row) * std::sin(angle) + (centre.col - apex.col) * std::cos(angle) < 0;
    };
    picture.at(pixel) = is_behind(facing - turn / 2.0) && is_behind(facing + turn / 2.0) ? 0 : 1;
  });
  return picture;
}

/// Gives 0 to the band's pixels that point to within 3 of the apex, and 1 to its others.
Array<int> split_at_the_apex(const Mask& object, Index width) {
  const std::vector<Position> sites = sites_of(object);
  Array<int> owners = owners_in_band(object, sites, width);
  for (int& owner : owners) {
    if (owner < 0) continue;
    const kit::Point site = kit::centre_of(sites[owner]);
    owner = std::hypot(site.row - apex.row, site.col - apex.col) <= 3 ? 0 : 1;
  }
  return owners;
}

void counts_at_corners(kit::Results& results) {
  constexpr std::array turns{0, 60, 120};
  kit::Table table({"band", "straight", "turn_of_60°", "turn_of_120°"});
  kit::Trials rising;
  kit::Trials rising_on_average;
  for (const Index width : band_widths) {
    std::array<std::vector<Index>, turns.size()> counts;
    for (int facing = 0; facing <= 45; facing += 5) {
      for (std::size_t number = 0; number < turns.size(); ++number) {
        const Array<int> owners = split_at_the_apex(wedge(facing, turns.at(number)), width);
        counts.at(number).push_back(std::count(owners.begin(), owners.end(), 0));
        if (number > 0) rising.record(counts.at(number).back() > counts.at(number - 1).back());
      }
    }
    std::vector<kit::Cell> row{width};
    Index previous_sum = 0;
    for (const std::vector<Index>& each : counts) {
      const Index sum = std::accumulate(each.begin(), each.end(), Index{0});
      if (&each != &counts.front()) rising_on_average.record(sum > previous_sum);
      previous_sum = sum;
      const auto [least, most] = std::minmax_element(each.begin(), each.end());
      row.emplace_back(std::to_string(*least) + " to " + std::to_string(*most));
    }
    table.add(row);
  }
  results.table("corners", table);
  results.measure("00-applications.curvature", rising_on_average);
  results.measure("00-applications.single-corners", rising);
}

/// Of two arcs, one at least twice as curved as the other, that one should own more pixels for its length.
void rank_arcs(const Array<int>& owners, const std::vector<Position>& sites, int arcs, kit::Trials& trials) {
  std::vector<double> counts(arcs);
  for (const int owner : owners) {
    if (owner >= 0) ++counts[arc_of(sites[owner], arcs)];
  }
  std::vector<Arc> truth(arcs);
  for (int number = 0; number < arcs; ++number) truth[number] = true_arc(number, arcs);
  for (int sharp = 0; sharp < arcs; ++sharp) {
    for (int flat = 0; flat < arcs; ++flat) {
      if (truth[sharp].curvature() < 2 * truth[flat].curvature()) continue;
      trials.record(counts[sharp] / truth[sharp].length > counts[flat] / truth[flat].length);
    }
  }
}

void counts_on_an_ellipse(kit::Results& results) {
  constexpr std::array cuts{8, 16, 32, 128};
  kit::Table table({"band", "8_arcs", "16_arcs", "32_arcs", "128_arcs"});
  kit::Trials all;
  for (const Index width : band_widths) {
    std::array<kit::Trials, cuts.size()> by_cut{};
    for (const double swelling : {0.0, 0.4, 0.8, 1.2}) {
      const Mask object = ellipse(swelling);
      const std::vector<Position> sites = sites_of(object);
      const Array<int> owners = owners_in_band(object, sites, width);
      for (std::size_t cut = 0; cut < cuts.size(); ++cut)
        rank_arcs(owners, sites, cuts.at(cut), by_cut.at(cut));
    }
    std::vector<kit::Cell> row{width};
    for (const kit::Trials& trials : by_cut) {
      row.emplace_back(kit::fixed(per_cent_held(trials), 0) + '%');
      all = {all.cases + trials.cases, all.failures + trials.failures};
    }
    table.add(row);
  }
  results.table("curvature", table);
  results.measure("00-applications.ellipse", all);
}

void draw_bands(kit::Results& results) {
  const Index width = band_widths.back();
  kit::Figure figure{.width = 480};
  for (const int turn : {60, 120}) {
    const Mask object = wedge(10, turn);
    figure.panels.emplace_back(draw_cells("a turn of " + std::to_string(turn) + "°",
                                          split_at_the_apex(object, width), sites_of(object)));
  }
  const Mask object = ellipse();
  const std::vector<Position> sites = sites_of(object);
  Array<int> owners = owners_in_band(object, sites, width);
  for (int& owner : owners) owner = owner < 0 ? owner : arc_of(sites[owner], 16) % 2;
  figure.panels.emplace_back(draw_cells("an ellipse in 16 arcs", owners, sites));
  results.figure("curvature", figure);
}

/// A calibration: our copy has lost the object, so a search outside this repository fitted the edge.
void figure_37(kit::Results& results) {
  const std::vector<Position> edge{{8, 4},  {7, 4},  {6, 4},  {5, 5},  {5, 4},  {4, 5},
                                   {3, 6},  {4, 6},  {3, 7},  {3, 8},  {3, 9},  {4, 10},
                                   {4, 11}, {4, 12}, {5, 12}, {6, 12}, {7, 13}, {8, 13}};
  const Mask picture = kit::with_sites({9, 20}, edge);
  const Array<int> owners = owners_by_8ssed(picture, edge);
  std::string grid;
  detail::for_each_position(picture.shape(), [&](const Position& pixel) {
    const auto is_at_or_above = [&](const Position& site) {
      return site[1] == pixel[1] && site[0] <= pixel[0];
    };
    const auto to = [&](const Position& site) {
      return kit::squared_length({pixel[0] - site[0], pixel[1] - site[1]});
    };
    const int owner = std::max(owners.at(pixel), 0);
    const auto as_near = [&](const Position& site) { return to(site) == to(edge[owner]); };
    if (!grid.empty()) grid += pixel[1] == 0 ? " / " : " ";
    if (std::any_of(edge.begin(), edge.end(), is_at_or_above)) {
      grid += "#";
    } else {
      grid += std::count_if(edge.begin(), edge.end(), as_near) > 1 ? "?" : std::to_string(owner + 1);
    }
  });
  results.measure("00-applications.figure-37", grid);
}

}  // namespace

void curvature(kit::Results& results) {
  counts_at_corners(results);
  counts_on_an_ellipse(results);
  draw_bands(results);
  figure_37(results);
}

}  // namespace distmap::paper00
