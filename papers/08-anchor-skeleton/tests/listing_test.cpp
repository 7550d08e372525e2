#include "listing.hpp"

#include <boost/test/unit_test.hpp>

#include <cstdint>

#include "kit/oracles/oracle.hpp"
#include "kit/pictures/nested_rows.hpp"
#include "published_method.hpp"

namespace distmap::paper08 {
namespace {

BOOST_AUTO_TEST_CASE(the_listing_leaves_the_pixels_that_the_basic_algorithm_leaves) {
  for (const Mask& shape : random_shapes(100)) {
    const Array<std::int64_t> squared = kit::brute_force_squared(shape);
    for (const Anchors anchors : {Anchors::maxima, Anchors::alpha}) {
      const Stages stages = stages_of(anchored(shape, anchors));
      Array<std::int64_t> left = squared;
      for (Index place = 0; place < left.size(); ++place) left[place] *= stages.linked[place];
      BOOST_TEST((listing::thin(kit::nested_rows(squared), kit::nested_rows(stages.anchors)) ==
                  kit::nested_rows(left)));
    }
  }
}

}  // namespace
}  // namespace distmap::paper08
