#include "listing.hpp"

#include <boost/test/unit_test.hpp>

#include "classic/field/vector_field.hpp"
#include "classic/scan/any_rank_plans.hpp"
#include "classic/scan/engine.hpp"
#include "core/positions.hpp"
#include "kit/pictures/pictures.hpp"

namespace distmap::paper07 {
namespace {

BOOST_AUTO_TEST_CASE(the_listing_gives_the_engines_vectors_turned_towards_the_site) {
  detail::Scanner<detail::VectorField<3>> scanner(detail::plan_corner(3, 1), detail::Ties::keep);
  kit::Random random(1);
  for (int trial = 0; trial < 100; ++trial) {
    const Mask picture = kit::any_picture(3, 14, random);
    listing::Volume volume(picture.shape(0));
    detail::for_each_position({picture.shape(0), picture.shape(1)}, [&](const Position& row) {
      const auto* const first = &picture(row[0], row[1], 0);
      volume[row[0]].emplace_back(first, first + picture.shape(2));
    });
    const listing::Vectors map = listing::corner_edt(volume);
    const auto& field = scanner.run(picture);
    int different = 0;
    detail::for_each_position(picture.shape(), [&](const Position& voxel) {
      const auto from_site = field.peek(field.grid().place_of(voxel)).vector;
      const listing::Vector to_site{-from_site[0], -from_site[1], -from_site[2]};
      if (map[voxel[0]][voxel[1]][voxel[2]] != to_site) ++different;
    });
    BOOST_TEST(different == 0);
  }
}

}  // namespace
}  // namespace distmap::paper07
