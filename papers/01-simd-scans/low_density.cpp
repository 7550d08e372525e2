#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "algorithms.hpp"
#include "classic/scan/directions.hpp"
#include "classic/scan/separable_plans.hpp"
#include "classic/scan/vector_transform.hpp"
#include "drawings.hpp"
#include "experiments.hpp"
#include "kit/figures/drawings.hpp"
#include "kit/pictures/pictures.hpp"
#include "range.hpp"

namespace distmap::paper01 {
namespace {

using namespace detail;

struct Miss {
  std::vector<Position> sites;
  Position pixel;
  std::int64_t truth = 0;
  std::int64_t found = 0;

  double error() const {
    return std::sqrt(static_cast<double>(found)) - std::sqrt(static_cast<double>(truth));
  }
};

/// Looks for the largest error at a pixel that lies in a supported direction from its nearest site. One site
/// is in the middle of the picture and the others are anywhere in a window round it.
class Search {
 public:
  Search(const ScanPlan& plan, Index k, Ties ties)
      : k_(k), shape_{15, 6 * k + 9}, cones_(cones_of(plan)), transform_(vector_transform(plan, 2, ties)) {}

  Miss worst_of(int sites) {
    const Position middle{shape_[0] / 2, shape_[1] / 2};
    std::vector<Position> window;
    for_each_position({9, 2 * k_ + 5}, [&](const Position& cell) {
      window.emplace_back(middle[0] + cell[0] - 4, middle[1] + cell[1] - k_ - 2);
    });
    worst_ = {};
    for (std::size_t second = 0; second < window.size(); ++second) {
      if (sites == 2) examine({middle, window[second]});
      for (std::size_t third = 0; sites == 3 && third < second; ++third) {
        examine({middle, window[second], window[third]});
      }
    }
    return worst_;
  }

  const Shape& shape() const { return shape_; }

 private:
  void examine(const std::vector<Position>& sites) {
    Array<std::int64_t> map(shape_);
    transform_(kit::with_sites(shape_, sites), map);
    for (Index row = 0; row < shape_[0]; ++row) {
      // Near the sides, the long step would come from outside the picture.
      for (Index col = k_; col < shape_[1] - k_; ++col) {
        const auto squared_to = [&](const Position& site) {
          return (row - site[0]) * (row - site[0]) + (col - site[1]) * (col - site[1]);
        };
        const Position& site = *std::min_element(
            sites.begin(), sites.end(),
            [&](const Position& a, const Position& b) { return squared_to(a) < squared_to(b); });
        const double error = Miss{.truth = squared_to(site), .found = map(row, col)}.error();
        if (error > worst_.error() + 1e-9 && any_contains(cones_, {row - site[0], col - site[1]})) {
          worst_ = {sites, {row, col}, squared_to(site), map(row, col)};
        }
      }
    }
  }

  Index k_;
  Shape shape_;
  std::vector<Cone> cones_;
  Transform transform_;
  Miss worst_;
};

kit::Drawing draw_miss(const std::string& name, const ScanPlan& plan, Ties ties, const Shape& shape,
                       const Miss& miss) {
  if (miss.sites.empty()) return kit::draw_picture(name + ": no error", Mask(shape, 1));
  kit::Drawing drawing = draw_owners(fmt::format("{}: √{} for √{}", name, miss.found, miss.truth), plan,
                                     plan.size(), shape, miss.sites, ties);
  drawing.polygons.push_back(kit::outline_of(miss.pixel, {.width = 2.5}));
  return drawing;
}

/// The paper lets the third neighbour be one column ahead, too.
ScanPlan less_quick_with_diagonal(Index k) {
  const Loop down = single_scan({{0, Way::rising}, {1, Way::rising}}, {{{0, -1}}, {{-1, 1}}, {{-1, k}}});
  return {down, turned_half_round(down)};
}

}  // namespace

void low_density(kit::Results& results) {
  kit::Table table(
      {"algorithm", "k", "ties", "error_of_two_sites", "error_of_three", "true_squared", "found_squared"});
  kit::Figure figure{.width = 520, .key = {{"wrong", kit::colour::red}}};
  const auto search = [&](const std::string& name, const ScanPlan& plan, Index k, Ties ties, bool drawn) {
    Search pictures(plan, k, ties);
    Miss miss = pictures.worst_of(3);
    table.add({name, k, ties == Ties::keep ? "keep" : "replace", kit::fixed(pictures.worst_of(2).error(), 3),
               kit::fixed(miss.error(), 3), miss.truth, miss.found});
    if (drawn) figure.panels.emplace_back(draw_miss(name, plan, ties, pictures.shape(), miss));
    return miss;
  };

  constexpr std::array<Index, 4> steps{2, 3, 4, 6};
  std::map<Index, double> quick;
  std::vector<double> shares;
  for (const Index k : steps) {
    quick[k] = search("quick", plan_quick_and_dirty(k), k, paper_ties, k == 3).error();
    shares.push_back(quick[k] / static_cast<double>(k));
  }
  results.measure("01-quick-and-dirty.low-density.quick", range_of(shares));
  kit::Trials better;
  kit::Trials growing;
  double before = 0;
  for (const Index k : steps) {
    const double error = search("less-quick", plan_less_quick_and_dirty(k), k, paper_ties, false).error();
    better.record(error < quick[k]);
    if (k != steps.front()) growing.record(error > before);
    before = error;
  }
  results.measure("01-quick-and-dirty.low-density.better", better);
  results.measure("01-quick-and-dirty.low-density.growing", growing);
  const Miss miss = search("less-quick", plan_less_quick_and_dirty(3), 3, Ties::replace, true);
  results.measure("01-quick-and-dirty.low-density.error", miss.error());
  results.measure("01-quick-and-dirty.low-density.distance", fmt::format("√{}", miss.truth));
  for (const Ties ties : {Ties::keep, Ties::replace})
    search("less-quick-diagonal", less_quick_with_diagonal(3), 3, ties, false);
  results.table("low-density", table);
  results.figure("low-density", figure);
}

}  // namespace distmap::paper01
