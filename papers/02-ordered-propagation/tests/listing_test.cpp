#include "listing.hpp"

#include <boost/test/unit_test.hpp>

#include "classic/field/vector_field.hpp"
#include "classic/propagation/engine.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/nested_rows.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper02 {
namespace {

/// The engine keeps each vector with the opposite sign, from the site to the pixel.
bool same_vectors(const listing::Map& map, const detail::VectorField<2>& field) {
  bool same = true;
  detail::for_each_position(field.grid().shape(), [&](const Position& pixel) {
    const auto vector = field.peek(field.grid().place_of(pixel)).vector;
    const listing::Pair plain = map[pixel[0]][pixel[1]];
    same = same && plain.row == -vector[0] && plain.col == -vector[1];
  });
  return same;
}

BOOST_AUTO_TEST_CASE(the_listings_give_the_very_vectors_of_the_engines) {
  kit::Random random(15);
  detail::Csed<detail::VectorField<2>> csed;
  detail::ExactCsed<detail::VectorField<2>> exact;
  for (int trial = 0; trial < 300; ++trial) {
    const Mask picture = kit::any_picture(2, 40, random);
    BOOST_TEST(same_vectors(listing::csed(kit::nested_rows(picture)), csed.run(picture)));
    BOOST_TEST(same_vectors(listing::exact_csed(kit::nested_rows(picture)), exact.run(picture)));
  }
}

BOOST_AUTO_TEST_CASE(only_the_exact_listing_reaches_the_tip_of_a_thin_cell) {
  const Mask picture = kit::with_sites({14, 8}, {{0, 6}, {2, 0}, {1, 2}});
  const auto truth = kit::brute_force_squared(picture)(13, 7);
  BOOST_TEST(listing::squared(listing::csed(kit::nested_rows(picture))[13][7]) == truth + 1);
  BOOST_TEST(listing::squared(listing::exact_csed(kit::nested_rows(picture))[13][7]) == truth);
}

}  // namespace
}  // namespace distmap::paper02
