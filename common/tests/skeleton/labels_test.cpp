#include <distmap/skeleton.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <set>
#include <stdexcept>
#include <vector>

#include "core/positions.hpp"
#include "kit/pictures/pictures.hpp"
#include "skeletons.hpp"
#include "support/programs.hpp"

namespace distmap::testing {
namespace {

using Regions = Array<std::int16_t>;

/// Layers of blobs, each over those before, so that labels touch, have holes and come in several pieces.
Regions any_regions(const Shape& shape, int count, kit::Random& random) {
  Regions regions(shape);
  for (int label = 0; label < count; ++label) {
    const Mask layer = kit::blobs(shape, 0.5 / count, 6, random.next());
    for (Index place = 0; place < layer.size(); ++place) {
      if (layer[place] != 0) regions[place] = static_cast<std::int16_t>(label * 301 - 1000);
    }
  }
  return regions;
}

void check_against_each_alone(const Regions& regions, SkeletonOptions options) {
  Regions expected(regions.shape());
  Array<float> expected_radii(regions.shape());
  Array<float> radii(regions.shape());
  options.radii = radii.view();
  for (const std::int16_t label : std::set(regions.begin(), regions.end())) {
    if (label == 0) continue;
    Mask alone(regions.shape());
    std::transform(regions.begin(), regions.end(), alone.begin(), [&](int value) { return value == label; });
    const Mask lines = skeleton_of(alone, options);
    for (Index place = 0; place < lines.size(); ++place) {
      if (lines[place] != 0) expected[place] = label;
      expected_radii[place] += radii[place];
    }
  }
  Regions found(regions.shape(), 7);
  skeleton_labels(regions.view(), found.view(), options);
  BOOST_TEST_REQUIRE((found == expected), to_string(regions.shape()));
  for (Index place = 0; place < radii.size(); ++place) radii[place] -= expected_radii[place];
  BOOST_TEST(
      std::all_of(radii.begin(), radii.end(), [](float error) { return error > -1e-5 && error < 1e-5; }));
}

BOOST_AUTO_TEST_SUITE(labels_radii_and_progress)

BOOST_AUTO_TEST_CASE(each_label_is_thinned_as_if_it_were_alone) {
  kit::Random random(95);
  for (int trial = 0; trial < 80; ++trial) {
    const bool is_flat = trial % 2 == 0;
    const Shape shape = is_flat ? Shape{random.between(1, 70), 60} : Shape{random.between(2, 16), 17, 22};
    SkeletonOptions options;
    if (is_flat) options.method = static_cast<SkeletonMethod>(random.below(3));
    options.outside = random.chance(0.5) ? Outside::nothing : Outside::background;
    options.tolerance = any_tolerance(random);
    if (random.chance(0.3)) options.spacing = is_flat ? std::vector{0.3, 0.7} : std::vector{1.7, 0.6, 0.6};
    // Few labels each get a box, and many are gathered in groups.
    const int count = random.chance(0.5) ? 3 : 70;
    check_against_each_alone(any_regions(shape, count, random), options);
  }
  check_against_each_alone(Regions({5, 9}, -3), {});
  check_against_each_alone(Regions({5, 9}), {});
}

BOOST_AUTO_TEST_CASE(so_it_is_with_large_and_small_boxes_on_several_threads) {
  Regions regions({1030, 1040});
  detail::for_each_position({40, 1040}, [&](const Position& at) {
    regions(at[0], at[1]) = static_cast<std::int16_t>(at[1] < 30 ? 1 : 2 + at[1] / 300);
  });
  regions(1029, 1039) = 1;
  check_against_each_alone(regions, {.threads = 2});
}

BOOST_AUTO_TEST_CASE(labels_need_a_result_of_their_own_type) {
  const Regions regions({4, 4});
  Mask result({4, 4});
  BOOST_TEST(contains(error_of([&] { skeleton_labels(regions.view(), result.view()); }), "own type"));
}

BOOST_AUTO_TEST_CASE(the_radii_are_the_distances_along_the_skeleton_of_each_picture) {
  const Mask stack = kit::blobs({20, 3, 30}, 0.4, 7, 96);
  for (const std::vector<int>& axes : {std::vector{0, 2}, std::vector{0, 1, 2}}) {
    Array<float> expected(stack.shape());
    distance(stack, expected, {.spacing = {0.5, 3, 0.5}, .axes = axes});
    Array<float> radii(stack.shape(), -1);
    const Mask lines = skeleton_of(stack, {.axes = axes, .spacing = {0.5, 3, 0.5}, .radii = radii.view()});
    std::transform(lines.begin(), lines.end(), expected.begin(), expected.begin(), std::multiplies<float>());
    BOOST_TEST((radii == expected));
  }
  Array<float> radii({5, 20});
  skeleton_of(Mask({5, 20}, 1), {.radii = radii.view()});
  BOOST_TEST(radii(2, 10) == 3);
}

BOOST_AUTO_TEST_CASE(progress_rises_to_one_and_can_stop_the_work) {
  for (const Mask& mask : {kit::blobs({900, 1100}, 0.5, 30, 97), kit::blobs({90, 100, 110}, 0.5, 12, 98)}) {
    Mask result(mask.shape());
    Array<float> radii(mask.shape());
    std::vector<double> shares;
    const auto note = [&](double share) { shares.push_back(share); };
    const auto check = [&] {
      BOOST_TEST(std::is_sorted(shares.begin(), shares.end()));
      BOOST_TEST(shares.back() == 1);
      shares.clear();
    };
    skeleton(mask, result, {.progress = note, .radii = radii.view()});
    BOOST_TEST(std::count_if(shares.begin(), shares.end(),
                             [](double share) { return share > 0.3 && share < 0.9; }) > 0);
    check();
    skeleton_labels(mask.view(), result.view(), {.progress = note});
    check();
    const auto stop = [](double share) {
      if (share > 0.3) throw std::runtime_error("stop");
    };
    BOOST_CHECK_THROW(skeleton(mask, result, {.progress = stop}), std::runtime_error);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace distmap::testing
