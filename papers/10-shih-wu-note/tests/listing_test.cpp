#include "listing.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>

#include "dta.hpp"
#include "erosions.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper10 {
namespace {

/// Unreached pixels get the listing's infinity.
template <class T>
listing::Grid as_grid(const Array<T>& array) {
  listing::Grid grid(array.shape(0));
  for (Index place = 0; place < array.size(); ++place) {
    grid[place / array.shape(1)].push_back(
        static_cast<int>(std::min<std::int64_t>(array[place], listing::infinity)));
  }
  return grid;
}

BOOST_AUTO_TEST_CASE(the_listings_give_the_engines_maps_faults_and_all) {
  auto machine = iterated_erosions();
  kit::Random random(1);
  for (int trial = 0; trial < 150; ++trial) {
    const Mask picture = kit::any_picture(2, 32, random);
    BOOST_TEST(
        (listing::parallel_steps(as_grid(picture)) == as_grid(detail::costs_of(machine.run(picture)))));
    BOOST_TEST((listing::double_two_scans(as_grid(picture)) == as_grid(variant_named("dta").costs(picture))));
  }
}

}  // namespace
}  // namespace distmap::paper10
