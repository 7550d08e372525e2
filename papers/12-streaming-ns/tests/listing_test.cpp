#include "listing.hpp"

#include <boost/test/unit_test.hpp>

#include "algorithms.hpp"
#include "kit/pictures/nested_rows.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper12 {
namespace {

BOOST_AUTO_TEST_CASE(the_listings_give_the_maps_of_both_algorithms) {
  kit::Random random(12);
  for (int number = 0; number < 200; ++number) {
    const Mask picture = kit::any_picture(2, 30, random);
    const kit::Period period = kit::random_period(2, 1 + number % 7, random);
    const PeriodicCounts counts(period);
    const Map translated = translate(picture, counts).map;
    const listing::Grid listed = listing::translated_map(kit::nested_rows(picture), period);
    BOOST_TEST((listed == kit::nested_rows(translated)));
    BOOST_TEST((listing::centred_map(listed, period) == kit::nested_rows(centre(translated, counts).map)));
  }
}

}  // namespace
}  // namespace distmap::paper12
