#include "listing.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "kit/pictures/nested_rows.hpp"
#include "kit/pictures/pictures.hpp"
#include "lost_pixel.hpp"
#include "maxima.hpp"
#include "reverse_transform.hpp"

namespace distmap::paper06 {
namespace {

BOOST_AUTO_TEST_CASE(the_listings_give_the_maxima_and_the_depths_of_the_engine) {
  kit::Random random(6);
  for (int number = 0; number < 150; ++number) {
    const Mask shape = number == 0 ? shape_that_loses_a_pixel() : framed(kit::any_picture(2, 40, random));
    const Array<std::int64_t> squared = squared_map(shape);
    const std::vector<Disk> disks = local_disks(squared);
    Array<std::int64_t> radii(shape.shape());
    for (const Disk& disk : disks) radii(disk.row, disk.col) = disk.squared_radius;
    const listing::Grid maxima = listing::local_maxima(kit::nested_rows(squared));
    BOOST_TEST((maxima == kit::nested_rows(radii)));

    // The engine's lengths are in fixed point, and the listing's in floating point.
    const Array<double> depths = reverse_transform(disks, shape.shape()).depth;
    const listing::DiskMap listed = listing::reverse_map(maxima);
    double gap = 0;
    for (Index place = 0; place < depths.size(); ++place)
      gap = std::max(gap,
                     std::abs(listed[place / shape.shape(1)][place % shape.shape(1)].depth - depths[place]));
    BOOST_TEST(gap < 1e-6);
  }
}

}  // namespace
}  // namespace distmap::paper06
