#include <distmap/io.hpp>
#include <distmap/skeleton.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <filesystem>

#include "kit/oracles/topology.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/program/files.hpp"
#include "mask_command.hpp"
#include "support/programs.hpp"

namespace distmap::testing {
namespace {

BOOST_AUTO_TEST_SUITE(skeleton_command)

using Words = MaskCommand::Words;

BOOST_FIXTURE_TEST_CASE(each_flag_of_skeleton_reaches_the_library, MaskCommand) {
  std::vector<Mask> seen;
  const auto check = [&](const Words& words, const SkeletonOptions& options) {
    Mask expected(blobs.shape());
    skeleton(blobs, expected, options);
    BOOST_TEST((written(blobs, words) == expected));
    for (const Mask& other : seen) BOOST_TEST((other != expected), words.back() << " changes nothing here");
    seen.push_back(expected);
  };
  check({"skeleton", "--threads", "2"}, {});
  check({"skeleton", "--method", "alpha"}, {.method = SkeletonMethod::alpha});
  check({"skeleton", "--method", "ridge"}, {.method = SkeletonMethod::ridge});
  check({"skeleton", "--method", "anchor", "--prune", "12.5"}, {.prune = 12.5});
  check({"skeleton", "--tolerance", "0"}, {.tolerance = 0});
  check({"skeleton", "--tolerance", "9"}, {.tolerance = 9});
  check({"skeleton", "--spacing", "1,2"}, {.spacing = {1, 2}});
  check({"skeleton", "--edge-is-background"}, {.outside = Outside::background});
  BOOST_TEST((written(kit::inverted(blobs), {"skeleton", "--invert"}) == seen.front()));
}

BOOST_FIXTURE_TEST_CASE(a_picture_without_background_is_thinned_with_a_warning, MaskCommand) {
  const Outcome outcome = attempt(Mask({2, 3}, 1), {"skeleton"});
  BOOST_TEST(contains(outcome.errors, "no background"));
  BOOST_TEST((kit::topology_of(read_mask(out())) == kit::Topology{1, 0}));
}

BOOST_FIXTURE_TEST_CASE(the_preview_is_brightest_on_the_skeleton, MaskCommand) {
  const std::string preview = scratch / "look.png";
  const Mask result = written(blobs, {"skeleton", "--preview", preview});
  BOOST_TEST((read_mask(preview, {.threshold = 150}) == result));
  BOOST_TEST((read_mask(preview, {.threshold = 0}) == blobs));
}

BOOST_FIXTURE_TEST_CASE(a_volume_is_thinned_under_its_spacing_and_previewed_whole, MaskCommand) {
  const Mask volume = kit::blobs({12, 30, 40}, 0.3, 6, 4);
  Mask expected(volume.shape());
  skeleton(volume, expected, {.spacing = {2, 1, 1}});
  const std::string preview = scratch / "look.png";
  BOOST_TEST((written(volume, {"skeleton", "--spacing", "2,1,1", "--preview", preview}) == expected));
  Mask shadow({30, 40});
  for (Index place = 0; place < volume.size(); ++place) shadow[place % shadow.size()] |= expected[place];
  BOOST_TEST((read_mask(preview, {.threshold = 150}) == shadow));
}

BOOST_FIXTURE_TEST_CASE(labels_keep_their_values_and_radii_are_written_beside_them, MaskCommand) {
  Array<float> bars({10, 20}, 7);
  std::fill_n(bars.begin(), 5 * 20, 200.0F);
  const std::string in = scratch / "bars.npy";
  const std::string radii = scratch / "radii.npy";
  write_distances(in, bars);
  const Outcome outcome = run({built_program("distmap"), "skeleton", in, out(), "--labels", "--radii", radii,
                               "--edge-is-background"});
  BOOST_TEST_REQUIRE(outcome.status == 0, outcome.errors);
  const Mask upper = read_mask(out(), {.threshold = 199});
  const Mask both = read_mask(out(), {.threshold = 6});
  BOOST_TEST((upper(2, 10) == 1 && upper(7, 10) == 0 && both(7, 10) == 1));
  BOOST_TEST((read_mask(radii, {.threshold = 2.9}) == both));
  BOOST_TEST((read_mask(radii, {.threshold = 3}) == Mask(bars.shape())));
}

BOOST_FIXTURE_TEST_CASE(only_the_papers_skeletons_warn_that_pixels_are_not_square, MaskCommand) {
  BOOST_TEST(
      contains(attempt(blobs, {"skeleton", "--spacing", "1,2", "--tolerance", "0"}).errors, "not square"));
  BOOST_TEST(
      contains(attempt(blobs, {"skeleton", "--spacing", "1,2", "--method", "alpha"}).errors, "not square"));
  BOOST_TEST(attempt(blobs, {"skeleton", "--spacing", "1,2"}).errors.empty());
}

BOOST_FIXTURE_TEST_CASE(bad_shapes_and_flags_are_refused_by_name, MaskCommand) {
  const Mask volume({3, 4, 5});
  check_refusal(volume, {"skeleton", "--method", "ridge"}, 1, "method ridge needs 2 axes");
  check_refusal(Mask({2, 3, 4, 5}), {"skeleton"}, 1, "--axes names them");
  check_refusal(blobs, {"skeleton", "--tolerance", "-1"}, 2, "--tolerance");
  check_refusal(blobs, {"skeleton", "--radii", "radii.txt"}, 2, "--radii");
  check_refusal(blobs, {"skeleton", "--method", "zhang"}, 2, "anchor, alpha and ridge");
  check_refusal(blobs, {"skeleton", "--prune", "-1"}, 2, "--prune");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace distmap::testing
