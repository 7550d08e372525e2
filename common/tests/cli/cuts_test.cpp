#include <distmap/io.hpp>
#include <distmap/separate.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <filesystem>

#include "files/input_file.hpp"
#include "kit/oracles/topology.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/program/files.hpp"
#include "mask_command.hpp"
#include "support/programs.hpp"

namespace distmap::testing {
namespace {

BOOST_AUTO_TEST_SUITE(cuts_command)

using Words = MaskCommand::Words;

BOOST_FIXTURE_TEST_CASE(join_and_split_measure_the_radius_in_the_units_of_the_spacing, MaskCommand) {
  const Mask apart = kit::from_rows({"##....##"});
  BOOST_TEST((written(apart, {"join", "--radius", "2"}) == Mask({1, 8}, 1)));
  BOOST_TEST((written(apart, {"join", "--radius", "2", "--spacing", "1,1.5"}) == apart));
  const Mask necked = kit::from_rows({"###...###", "#########", "###...###"});
  BOOST_TEST(kit::topology_of(written(necked, {"split", "--radius", "1"})).components == 2);
  BOOST_TEST((written(necked, {"split", "--radius", "1", "--spacing", "2,1"}) == necked));
}

BOOST_FIXTURE_TEST_CASE(join_and_split_point_out_a_radius_below_every_step, MaskCommand) {
  for (const char* const name : {"join", "split"}) {
    const Outcome outcome = attempt(blobs, {name, "--radius", "3", "--spacing", "50,50"});
    BOOST_TEST((outcome.status == 0 && contains(outcome.errors, "reaches no other pixel")), outcome.errors);
  }
}

BOOST_FIXTURE_TEST_CASE(split_warns_when_it_leaves_nothing, MaskCommand) {
  BOOST_TEST(contains(attempt(blobs, {"split", "--radius", "500"}).errors, "no object is left"));
  BOOST_TEST(attempt(blobs, {"split", "--radius", "2"}).errors.empty());
}

BOOST_FIXTURE_TEST_CASE(join_and_split_refuse_volumes_and_need_a_radius, MaskCommand) {
  const Mask volume({3, 4, 5});
  check_refusal(volume, {"join", "--radius", "1"}, 1, "in.npy");
  check_refusal(volume, {"split", "--radius", "1"}, 1, "split");
  check_refusal(blobs, {"split"}, 2, "radius");
}

BOOST_FIXTURE_TEST_CASE(split_says_how_many_objects_it_removed, MaskCommand) {
  const Mask picture = kit::from_rows({"#.....###", "...#..###", "......###"});
  const Outcome outcome = attempt(picture, {"split", "--radius", "1"});
  BOOST_TEST(outcome.status == 0);
  BOOST_TEST(contains(outcome.errors, "removed 2 objects"), outcome.errors);
  BOOST_TEST(!contains(outcome.errors, "no object is left"));
}

BOOST_FIXTURE_TEST_CASE(the_previews_of_join_and_split_are_brightest_on_the_changes, MaskCommand) {
  const std::string preview = scratch / "look.png";
  for (const char* const name : {"join", "split"}) {
    BOOST_TEST_REQUIRE(attempt(blobs, {name, "--radius", "4", "--preview", preview}).status == 0);
    Mask changes = read_mask(out());
    for (Index place = 0; place < changes.size(); ++place) changes[place] ^= blobs[place];
    BOOST_TEST((changes != Mask(changes.shape())));
    BOOST_TEST((read_mask(preview, {.threshold = 150}) == changes));
  }
}

BOOST_FIXTURE_TEST_CASE(each_flag_of_separate_reaches_the_library, MaskCommand) {
  const Mask volume = kit::blobs({20, 40, 50}, 0.4, 8, 3);
  std::vector<Array<std::uint32_t>> seen;
  const auto check = [&](const Words& words, const SeparateOptions& options) {
    Array<std::uint32_t> expected(volume.shape());
    separate(volume, expected, options);
    written(volume, words);
    BOOST_TEST((detail::InputFile(out()).read_labels().codes == expected), words.back());
    for (const auto& other : seen) BOOST_TEST((other != expected), words.back() << " changes nothing here");
    seen.push_back(expected);
  };
  check({"separate", "--threads", "2"}, {});
  check({"separate", "--depth", "0"}, {.depth = 0});
  check({"separate", "--spacing", "2,1,1"}, {.spacing = {2, 1, 1}});
  check({"separate", "--edge-is-background"}, {.outside = Outside::background});
  check({"separate", "--axes", "1,2"}, {.axes = {1, 2}});
}

BOOST_FIXTURE_TEST_CASE(the_preview_of_separate_shows_the_fullest_plane_with_white_cuts, MaskCommand) {
  Mask volume({3, 70, 90});
  std::copy(blobs.begin(), blobs.end(), &volume(2, 0, 0));
  volume(0, 0, 0) = 1;
  const std::string preview = scratch / "look.png";
  written(volume, {"separate", "--axes", "1,2", "--preview", preview});
  BOOST_TEST((read_mask(preview, {.threshold = 0}) == blobs));
  BOOST_TEST(kit::topology_of(read_mask(preview, {.threshold = 250})).components > 0);
}

BOOST_FIXTURE_TEST_CASE(separate_refuses_a_negative_depth_and_four_axes, MaskCommand) {
  check_refusal(blobs, {"separate", "--depth", "-1"}, 2, "--depth");
  check_refusal(Mask({2, 2, 2, 2}), {"separate"}, 1, "--axes");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace distmap::testing
