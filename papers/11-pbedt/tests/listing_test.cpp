#include "listing.hpp"

#include <boost/test/unit_test.hpp>

#include "algorithms.hpp"
#include "kit/pictures/nested_rows.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper11 {
namespace {

BOOST_AUTO_TEST_CASE(the_listing_gives_the_engines_map) {
  const Algorithm algorithm = algorithm_named("pbedt");
  kit::Random random(1);
  for (int trial = 0; trial < 400; ++trial) {
    const Mask picture = kit::any_picture(2, 40, random);
    BOOST_TEST((listing::pbedt(kit::nested_rows(picture)) == kit::nested_rows(algorithm.squared(picture))));
  }
}

BOOST_AUTO_TEST_CASE(the_listing_leaves_a_picture_without_sites_infinite) {
  BOOST_TEST(listing::pbedt({{1, 1}, {1, 1}})[1][0] == listing::infinity);
}

}  // namespace
}  // namespace distmap::paper11
