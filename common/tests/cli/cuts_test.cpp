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

BOOST_AUTO_TEST_SUITE(cuts_command)

struct Cutting {
  using Words = std::vector<std::string>;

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

BOOST_FIXTURE_TEST_CASE(join_and_split_measure_the_radius_in_the_units_of_the_spacing, Cutting) {
  const Mask apart = kit::from_rows({"##....##"});
  BOOST_TEST((written(apart, {"join", "--radius", "2"}) == Mask({1, 8}, 1)));
  BOOST_TEST((written(apart, {"join", "--radius", "2", "--spacing", "1,1.5"}) == apart));
  const Mask necked = kit::from_rows({"###...###", "#########", "###...###"});
  BOOST_TEST(kit::topology_of(written(necked, {"split", "--radius", "1"})).components == 2);
  BOOST_TEST((written(necked, {"split", "--radius", "1", "--spacing", "2,1"}) == necked));
}

BOOST_FIXTURE_TEST_CASE(split_warns_when_it_leaves_nothing, Cutting) {
  BOOST_TEST(contains(attempt(blobs, {"split", "--radius", "500"}).errors, "no object is left"));
  BOOST_TEST(attempt(blobs, {"split", "--radius", "2"}).errors.empty());
}

BOOST_FIXTURE_TEST_CASE(join_and_split_refuse_volumes_and_need_a_radius, Cutting) {
  const Mask volume({3, 4, 5});
  check_refusal(volume, {"join", "--radius", "1"}, 1, "in.npy");
  check_refusal(volume, {"split", "--radius", "1"}, 1, "split");
  check_refusal(blobs, {"split"}, 2, "radius");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace distmap::testing
