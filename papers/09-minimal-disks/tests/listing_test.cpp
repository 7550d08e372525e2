#include "listing.hpp"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <tuple>
#include <vector>

#include "greedy.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper09 {
namespace {

// The listing starts from the disks of all pixels, and the engine from the standard set.
BOOST_AUTO_TEST_CASE(the_listing_keeps_the_very_disks_that_the_engine_does) {
  kit::Random random(5);
  for (int trial = 0; trial < 150; ++trial) {
    const Mask shape = kit::any_picture(2, 20, random);
    const Array<std::int64_t> squared = kit::brute_force_squared(shape);
    listing::Picture map(shape.shape(0));
    for (Index place = 0; place < squared.size(); ++place)
      map[place / shape.shape(1)].push_back(static_cast<int>(squared[place]));

    std::vector<Disk> kept;
    for (const listing::Disk& disk : listing::fewer_disks(map))
      kept.push_back({disk.row, disk.col, disk.squared_radius});
    std::sort(kept.begin(), kept.end(),
              [](const Disk& a, const Disk& b) { return std::tie(a.row, a.col) < std::tie(b.row, b.col); });
    BOOST_TEST((kept == optimized_set(standard_set(shape), shape.shape())));
  }
}

}  // namespace
}  // namespace distmap::paper09
