#include "listing.hpp"

#include <boost/test/unit_test.hpp>

#include <vector>

#include "algorithms.hpp"
#include "classic/field/vector_field.hpp"
#include "classic/scan/engine.hpp"
#include "classic/scan/separable_plans.hpp"
#include "core/positions.hpp"
#include "kit/pictures/nested_rows.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/traps.hpp"

namespace distmap::paper01 {
namespace {

BOOST_AUTO_TEST_CASE(the_listing_gives_the_engines_vectors_turned_towards_the_site) {
  // The traps make the 3-scan err, and the listing must err in the same way.
  std::vector<Mask> pictures;
  for (const kit::Trap& trap : kit::traps_for(detail::chessboard(), 20)) pictures.push_back(trap.picture());
  kit::Random random(1);
  for (int trial = 0; trial < 100; ++trial) pictures.push_back(kit::any_picture(2, 32, random));

  detail::Scanner<detail::VectorField<2>> scanner(detail::plan_three_scan(), paper_ties);
  for (const Mask& picture : pictures) {
    const listing::Vectors map = listing::three_scans(kit::nested_rows(picture));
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

}  // namespace
}  // namespace distmap::paper01
