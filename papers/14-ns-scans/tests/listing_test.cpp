#include "listing.hpp"

#include <boost/test/unit_test.hpp>

#include "grids.hpp"
#include "kit/pictures/nested_rows.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper14 {
namespace {

BOOST_AUTO_TEST_CASE(the_listing_gives_the_map_of_the_library) {
  kit::Random random(14);
  for (int number = 0; number < 200; ++number) {
    const Mask picture = kit::any_picture(2, 30, random);
    const kit::Period period = kit::random_period(2, 1 + number % 7, random);
    Map map(picture.shape());
    sequence_distance(picture, map, NeighbourhoodSequence::from_period(period));
    BOOST_TEST((listing::sequence_map(kit::nested_rows(picture), period) == kit::nested_rows(map)));
  }
}

}  // namespace
}  // namespace distmap::paper14
