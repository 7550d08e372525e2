#include "listing.hpp"

#include <boost/test/unit_test.hpp>

#include "kit/pictures/nested_rows.hpp"
#include "kit/pictures/pictures.hpp"
#include "map_free_morphology.hpp"

namespace distmap::paper04 {
namespace {

BOOST_AUTO_TEST_CASE(the_listing_erodes_and_dilates_as_the_engine_does) {
  kit::Random random(15);
  for (int trial = 0; trial < 400; ++trial) {
    const int value = trial % 2;
    const Mask sites = kit::any_picture(2, 40, random);
    const Mask picture = value == 0 ? sites : kit::inverted(sites);
    const auto radius = static_cast<int>(random.below(16));
    listing::Picture grown = kit::nested_rows(picture);
    listing::grow(grown, value, radius);
    BOOST_TEST((grown ==
                kit::nested_rows(map_free_growth(picture, value == 1, radius * radius, Neighbours::eight))));
  }
}

}  // namespace
}  // namespace distmap::paper04
