#include "listing.hpp"

#include <boost/test/unit_test.hpp>

#include "kit/pictures/pictures.hpp"
#include "map_free_morphology.hpp"

namespace distmap::paper04 {
namespace {

listing::Picture plain_picture(const Mask& picture) {
  listing::Picture rows(picture.shape(0));
  for (Index place = 0; place < picture.size(); ++place)
    rows[place / picture.shape(1)].push_back(picture[place]);
  return rows;
}

BOOST_AUTO_TEST_CASE(the_listing_erodes_and_dilates_as_the_engine_does) {
  kit::Random random(15);
  for (int trial = 0; trial < 400; ++trial) {
    const int value = trial % 2;
    const Mask sites = kit::any_picture(2, 40, random);
    const Mask picture = value == 0 ? sites : kit::inverted(sites);
    const auto radius = static_cast<int>(random.below(16));
    listing::Picture grown = plain_picture(picture);
    listing::grow(grown, value, radius);
    BOOST_TEST(
        (grown == plain_picture(map_free_growth(picture, value == 1, radius * radius, Neighbours::eight))));
  }
}

}  // namespace
}  // namespace distmap::paper04
