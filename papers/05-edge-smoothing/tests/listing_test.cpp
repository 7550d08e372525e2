#include "listing.hpp"

#include <boost/test/unit_test.hpp>

#include "kit/oracles/morphology_oracle.hpp"
#include "kit/pictures/nested_rows.hpp"
#include "pictures.hpp"
#include "propagated.hpp"

namespace distmap::paper05 {
namespace {

// A pixel that is equally near to both sides goes to whichever offer comes first, so those are left out.
BOOST_AUTO_TEST_CASE(the_listing_smooths_as_the_engine_and_the_rule_do) {
  kit::Random random(15);
  int changed = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const Mask picture =
        trial % 2 == 0 ? kit::any_picture(2, 24, random) : ragged_blobs(32, 9, random.next());
    const int radius = 1 + trial % 3;
    listing::Picture smoothed = kit::nested_rows(picture);
    listing::smooth(smoothed, radius);
    const Mask engine = propagated_smoothing(picture, radius * radius).result;
    const kit::Smoothing rule = kit::brute_force_smoothing(picture, {radius * radius});
    int wrong = 0;
    for (Index place = 0; place < picture.size(); ++place) {
      if (rule.undecided[place] != 0) continue;
      const int side = smoothed[place / picture.shape(1)][place % picture.shape(1)];
      wrong += side != engine[place] || side != rule.result[place] ? 1 : 0;
      changed += side != picture[place] ? 1 : 0;
    }
    BOOST_TEST(wrong == 0);
  }
  BOOST_TEST(changed > 1000);
}

}  // namespace
}  // namespace distmap::paper05
