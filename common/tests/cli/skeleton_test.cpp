#include <distmap/io.hpp>
#include <distmap/skeleton.hpp>

#include <boost/test/unit_test.hpp>

#include <filesystem>

#include "kit/oracles/topology.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/program/files.hpp"
#include "support/programs.hpp"

namespace distmap::testing {
namespace {

BOOST_AUTO_TEST_SUITE(skeleton_command)

using Words = std::vector<std::string>;

struct Thinning {
  std::string out() const { return scratch / "out.npy"; }

  Outcome attempt(const Mask& picture, Words words) const {
    const std::string in = scratch / "in.npy";
    write_mask(in, picture);
    words.insert(words.begin() + 1, {in, out()});
    words.insert(words.begin(), built_program("distmap"));
    return run(words);
  }

  Mask written(const Mask& picture, const Words& words) const {
    const Outcome outcome = attempt(picture, words);
    BOOST_TEST_REQUIRE((outcome.status == 0 && outcome.errors.empty()), outcome.errors);
    return read_mask(out());
  }

  void check_refusal(const Mask& picture, const Words& words, int status, const std::string& cause) const {
    const Outcome outcome = attempt(picture, words);
    BOOST_TEST(outcome.status == status);
    BOOST_TEST(contains(outcome.errors, cause), outcome.errors);
    BOOST_TEST(!std::filesystem::exists(out()));
  }

  kit::ScratchFolder scratch;
  Mask blobs = kit::blobs({70, 90}, 0.5, 12, 3);
};

BOOST_FIXTURE_TEST_CASE(each_flag_of_skeleton_reaches_the_library, Thinning) {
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
  check({"skeleton", "--edge-is-background"}, {.outside = Outside::background});
  BOOST_TEST((written(kit::inverted(blobs), {"skeleton", "--invert"}) == seen.front()));
}

BOOST_FIXTURE_TEST_CASE(a_picture_without_background_is_thinned_with_a_warning, Thinning) {
  const Outcome outcome = attempt(Mask({2, 3}, 1), {"skeleton"});
  BOOST_TEST(contains(outcome.errors, "no background"));
  BOOST_TEST((kit::topology_of(read_mask(out())) == kit::Topology{1, 0}));
}

BOOST_FIXTURE_TEST_CASE(the_preview_is_brightest_on_the_skeleton, Thinning) {
  const std::string preview = scratch / "look.png";
  const Mask result = written(blobs, {"skeleton", "--preview", preview});
  BOOST_TEST((read_mask(preview, {.threshold = 150}) == result));
  BOOST_TEST((read_mask(preview, {.threshold = 0}) == blobs));
}

BOOST_FIXTURE_TEST_CASE(volumes_and_bad_flags_are_refused_by_name, Thinning) {
  const Mask volume({3, 4, 5});
  check_refusal(volume, {"skeleton"}, 1, "skeleton");
  check_refusal(blobs, {"skeleton", "--method", "zhang"}, 2, "anchor, alpha and ridge");
  check_refusal(blobs, {"skeleton", "--prune", "-1"}, 2, "--prune");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace distmap::testing
