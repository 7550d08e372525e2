#include <distmap/skeleton.hpp>

#include <boost/test/unit_test.hpp>

#include "kit/oracles/morphology_oracle.hpp"
#include "kit/oracles/topology.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/skeletons.hpp"
#include "support/programs.hpp"

using namespace distmap;

namespace {

using Operation = void (*)(const MaskView&, const View<std::uint8_t>&, double, const MorphologyOptions&);

Mask after(Operation operation, const Mask& picture, double radius, const MorphologyOptions& options = {}) {
  Mask result(picture.shape(), 7);
  operation(picture, result, radius, options);
  return result;
}

/// Whether the topology needs each pixel in which the edited picture differs.
bool every_change_is_needed(const Mask& edited, const Mask& original) {
  Mask either = edited;
  for (Index row = 0; row < edited.shape(0); ++row) {
    for (Index col = 0; col < edited.shape(1); ++col) {
      if (edited(row, col) == original(row, col)) continue;
      either(row, col) = 1;
      if (kit::is_removable(either, row, col)) return false;
      either(row, col) = edited(row, col);
    }
  }
  return true;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(editing)

BOOST_AUTO_TEST_CASE(the_topology_is_that_of_the_dilation_or_erosion_and_no_change_is_spare) {
  kit::Random random(85);
  for (int trial = 0; trial < 800; ++trial) {
    const Mask shape = trial % 2 == 0 ? kit::any_shape(40, random) : kit::any_picture(2, 40, random);
    const Mask picture = trial % 4 < 2 ? shape : kit::inverted(shape);
    const double radius = random.real(0, 4);
    MorphologyOptions options{.outside = random.chance(0.5) ? Outside::nothing : Outside::background};
    if (trial % 7 == 0) options.spacing = {0.6, 1.5};

    const Mask joined = after(join, picture, radius, options);
    BOOST_TEST_REQUIRE(kit::is_inside(picture, joined), "trial " << trial);
    BOOST_TEST_REQUIRE(kit::keeps_topology(joined, after(dilate, picture, radius, options)),
                       "trial " << trial);
    BOOST_TEST_REQUIRE(every_change_is_needed(joined, picture), "trial " << trial);

    const Mask parted = after(split, picture, radius, options);
    BOOST_TEST_REQUIRE(kit::is_inside(parted, picture), "trial " << trial);
    BOOST_TEST_REQUIRE(kit::keeps_topology(after(erode, picture, radius, options), parted),
                       "trial " << trial);
    BOOST_TEST_REQUIRE(every_change_is_needed(parted, picture), "trial " << trial);
  }
}

BOOST_AUTO_TEST_CASE(a_gap_gets_one_straight_bridge_once_the_radius_spans_it) {
  const Mask apart = kit::with_rim(kit::from_rows({"###....###", "###....###", "###....###"}), 4);
  BOOST_TEST((after(join, apart, 1.9) == apart));
  BOOST_TEST((after(join, apart, 2) ==
              kit::with_rim(kit::from_rows({"###....###", "##########", "###....###"}), 4)));
}

BOOST_AUTO_TEST_CASE(a_neck_is_cut_in_its_middle_even_along_the_edge_of_the_picture) {
  const Mask necked = kit::from_rows({"###########", "####...####", "####...####", "####...####"});
  Mask cut = necked;
  cut(0, 5) = 0;
  BOOST_TEST((after(split, necked, 1) == cut));
  BOOST_TEST((after(split, necked, 0) == necked));
}

BOOST_AUTO_TEST_CASE(a_volume_and_a_negative_radius_are_refused) {
  for (const Operation edit : {join, split}) {
    BOOST_TEST(testing::contains(testing::error_of([&] { after(edit, Mask({2, 2, 2}), 1); }), "two axes"));
    BOOST_TEST(testing::contains(testing::error_of([&] { after(edit, Mask({2, 2}), -1); }), "radius"));
    BOOST_TEST(after(edit, Mask({3, 0}), 1).size() == 0);
  }
}

BOOST_AUTO_TEST_SUITE_END()
