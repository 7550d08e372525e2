#include "sample.hpp"

#include <algorithm>

#include "algorithms.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/traps.hpp"

namespace distmap::paper07 {
namespace {

using namespace detail;

/// A few sites in a box of random size. Their cells are long and thin, which is where scans fail.
Mask cluster(int rank, Index side, kit::Random& random) {
  const Index box = random.between(side / 3, side);
  Position corner = Position::filled(rank, 0);
  for (Index& component : corner) component = random.below(side - box + 1);
  std::vector<Position> sites(random.between(3, 24), corner);
  for (Position& site : sites) {
    for (Index& component : site) component += random.below(box);
  }
  return kit::with_sites(Shape::filled(rank, side), sites);
}

}  // namespace

Sample::Sample(int rank, int clusters) {
  kit::Random random(rank);
  for (int number = 0; number < clusters; ++number)
    add(cluster(rank, rank == 2 ? 48 : rank == 3 ? 26 : 13, random));
  for (const double density : {0.002, 0.01, 0.05})
    add(kit::random_points(pictures_.front().shape(), density, 1));
  const auto add_deepest = [&](const std::vector<kit::Trap>& traps, std::size_t count) {
    for (std::size_t number = 0; number < std::min(traps.size(), count); ++number)
      add(traps[number].picture());
  };
  // These traps do not rest on a tie, so they catch either rule.
  for (const Neighbourhood& neighbours : {city_block(rank), chessboard(rank)})
    add_deepest(kit::traps_for(neighbours, rank == 2 ? 20 : rank == 3 ? 14 : 9, kit::Draws::kept), 12);
  // These are deeper, but work only in the orientations where the ties go the wrong way.
  add_deepest(kit::traps_for(city_block(rank), 3, kit::Draws::lost), 64);
}

kit::MapErrors Sample::errors_of(const ScanPlan& plan, Ties ties) const {
  kit::MapErrors all;
  for (std::size_t number = 0; number < pictures_.size(); ++number) {
    const kit::MapErrors one = kit::compare_squared(map_by(plan, pictures_[number], ties), truths_[number]);
    all = {all.wrong_pixels + one.wrong_pixels, std::max(all.largest, one.largest)};
  }
  return all;
}

void Sample::add(Mask picture) {
  truths_.push_back(kit::brute_force_squared(picture));
  pictures_.push_back(std::move(picture));
}

}  // namespace distmap::paper07
