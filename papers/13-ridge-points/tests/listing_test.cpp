#include "listing.hpp"

#include <boost/test/unit_test.hpp>

#include "classic/methods/registry.hpp"
#include "kit/pictures/nested_rows.hpp"
#include "shapes.hpp"

namespace distmap::paper13 {
namespace {

BOOST_AUTO_TEST_CASE(the_listing_marks_the_ridge_points_of_the_reading_with_one_path) {
  for (const Mask& shape : random_shapes(400)) {
    const RidgeStages stages = stages_of(shape, {.path_for_each_rise = false});
    Array<int> marks(shape.shape(), listing::unmarked);
    for (Index place = 0; place < marks.size(); ++place) {
      if (stages.ridge[place] != 0)
        marks[place] = stages.strong[place] != 0 ? listing::strong : listing::weak;
    }
    const listing::Grid labels = kit::nested_rows(detail::method_named("3-scan").costs(shape));
    BOOST_TEST((listing::ridge_points(labels) == kit::nested_rows(marks)));
  }
}

}  // namespace
}  // namespace distmap::paper13
