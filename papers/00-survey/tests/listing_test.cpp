#include "listing.hpp"

#include <boost/test/unit_test.hpp>

#include <vector>

#include "classic/field/vector_field.hpp"
#include "classic/methods/registry.hpp"
#include "classic/scan/classic_plans.hpp"
#include "classic/scan/engine.hpp"
#include "core/positions.hpp"
#include "kit/pictures/nested_rows.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/traps.hpp"
#include "maps.hpp"

namespace distmap::paper00 {
namespace {

/// The traps make 8SSED err, and the listing must err in the same way.
std::vector<Mask> listing_pictures() {
  return test_pictures(kit::traps_for(detail::chessboard(), 20), 100, 32);
}

BOOST_AUTO_TEST_CASE(the_listing_of_two_scans_gives_the_engines_city_block_map) {
  for (const Mask& picture : listing_pictures()) {
    const listing::Grid map = listing::two_scans(kit::nested_rows(picture));
    const auto expected = detail::method_named("city-block").costs(picture);
    int different = 0;
    detail::for_each_position(picture.shape(), [&](const Position& pixel) {
      if (map[pixel[0]][pixel[1]] != expected.at(pixel)) ++different;
    });
    BOOST_TEST(different == 0);
  }
}

BOOST_AUTO_TEST_CASE(the_listing_of_8ssed_gives_the_engines_vectors_turned_towards_the_site) {
  detail::Scanner<detail::VectorField<2>> scanner(detail::plan_8ssed());
  for (const Mask& picture : listing_pictures()) {
    const listing::Vectors map = listing::four_sweeps(kit::nested_rows(picture));
    const auto& field = scanner.run(picture);
    int different = 0;
    detail::for_each_position(picture.shape(), [&](const Position& pixel) {
      const auto from_site = field.peek(field.grid().place_of(pixel)).vector;
      const listing::Vector found = map[pixel[0]][pixel[1]];
      if (found.row != -from_site[0] || found.col != -from_site[1]) ++different;
    });
    BOOST_TEST(different == 0);
  }
}

BOOST_AUTO_TEST_CASE(the_listings_leave_a_picture_without_sites_infinite) {
  const listing::Grid empty{{1, 1}, {1, 1}};
  BOOST_TEST(listing::two_scans(empty)[1][0] == listing::infinity);
  BOOST_TEST(listing::four_sweeps(empty)[1][0].row == listing::infinity);
}

}  // namespace
}  // namespace distmap::paper00
