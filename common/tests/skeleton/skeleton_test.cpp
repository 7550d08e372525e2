#include <distmap/io.hpp>
#include <distmap/skeleton.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <limits>
#include <vector>

#include "kit/oracles/morphology_oracle.hpp"
#include "kit/oracles/topology.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/skeletons.hpp"
#include "skeletons.hpp"
#include "support/programs.hpp"

using namespace distmap;
using testing::contains;
using testing::error_of;
using testing::skeleton_of;

namespace {

constexpr std::array methods{SkeletonMethod::anchor, SkeletonMethod::alpha, SkeletonMethod::ridge};
constexpr double infinity = std::numeric_limits<double>::infinity();

bool is_skeleton_of(const Mask& result, const Mask& picture) {
  return kit::keeps_topology(result, picture) && kit::spare_pixels(result) == 0;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(skeletons)

BOOST_AUTO_TEST_CASE(every_method_is_thin_and_keeps_the_topology_of_any_picture) {
  kit::Random random(83);
  for (int trial = 0; trial < 1200; ++trial) {
    const Mask picture = trial % 2 == 0 ? kit::any_shape(40, random) : kit::any_picture(2, 40, random);
    const Outside outside = random.chance(0.5) ? Outside::nothing : Outside::background;
    const double prune = std::array{0.0, 0.0, 1.0, 4.5, infinity}[random.below(5)];
    const auto tolerance = testing::any_tolerance(random);
    const auto spacing = random.chance(0.2) ? std::vector{0.7, 1.9} : std::vector<double>{};
    for (const SkeletonMethod method : methods) {
      const Mask result = skeleton_of(
          picture,
          {.method = method, .prune = prune, .outside = outside, .tolerance = tolerance, .spacing = spacing});
      BOOST_TEST_REQUIRE(is_skeleton_of(result, picture), "trial " << trial);
    }
  }
}

BOOST_AUTO_TEST_CASE(so_it_does_on_every_picture_of_three_by_four) {
  Mask picture({3, 4});
  for (int bits = 0; bits < 1 << 12; ++bits) {
    for (int place = 0; place < 12; ++place) picture[place] = (bits >> place) & 1;
    for (const SkeletonMethod method : methods) {
      BOOST_TEST_REQUIRE(is_skeleton_of(skeleton_of(picture, {.method = method}), picture),
                         "picture " << bits);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_notched_block_gets_no_hole_and_an_even_width_does_not_vanish) {
  const Mask notched = kit::from_rows({"..#.#", "#####", "#####", "#####", "#####", "#####"});
  for (const Mask& shape : {notched, Mask({2, 2}, 1), Mask({2, 3}, 1)}) {
    for (const Mask& picture : {shape, kit::with_rim(shape)}) {
      for (const SkeletonMethod method : methods) {
        const Mask result = skeleton_of(picture, {.method = method});
        BOOST_TEST((kit::topology_of(result) == kit::Topology{.components = 1, .holes = 0}));
        BOOST_TEST(kit::blocks(result) == 0);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_square_gives_its_diagonals_and_no_block_where_they_cross) {
  for (const Index side : {10, 11}) {
    const Mask result = skeleton_of(kit::with_rim(Mask({side, side}, 1)), {.tolerance = 0});
    BOOST_TEST(kit::end_points(result) == 4);
    BOOST_TEST(kit::blocks(result) == 0);
    // The disks of the first two pixels from a corner are squares, and the third covers them.
    for (Index step = 3; step < 5; ++step)
      BOOST_TEST(result(step, step) * result(step, side + 1 - step) == 1);
  }
}

BOOST_AUTO_TEST_CASE(a_thin_line_keeps_its_length) {
  const Mask line =
      kit::with_rim(kit::from_rows({"#####.......", ".....#......", "......#....#", ".......####."}));
  for (const SkeletonMethod method : methods) BOOST_TEST((skeleton_of(line, {.method = method}) == line));
}

BOOST_AUTO_TEST_CASE(a_band_that_leaves_the_picture_runs_to_the_edge_unless_that_is_background) {
  Mask band({13, 30});
  for (Index place = 2 * 30; place < 11 * 30; ++place) band[place] = 1;
  const Mask open = skeleton_of(band);
  BOOST_TEST(kit::count_object(open) == 30);
  for (Index col = 0; col < 30; ++col) BOOST_TEST(open(6, col) == 1);
  for (const SkeletonMethod method : methods) {
    BOOST_TEST((kit::with_rim(skeleton_of(band, {.method = method, .outside = Outside::background})) ==
                skeleton_of(kit::with_rim(band), {.method = method})));
  }
}

BOOST_AUTO_TEST_CASE(pruning_cuts_short_branches_and_leaves_long_ones_whole) {
  const auto pruned = [](double length) {
    return skeleton_of(kit::from_rows({"..............#...",  //
                                       "......#......#....",  //
                                       "......#.....#.....",  //
                                       "######.######.....",  //
                                       ".............#....",  //
                                       "..............#...",  //
                                       "...............#..",  //
                                       "................#."}),
                       {.prune = length, .outside = Outside::background, .tolerance = 0});
  };
  BOOST_TEST(kit::end_points(pruned(0.9)) == 4);
  BOOST_TEST(kit::end_points(pruned(1)) == 3);
  BOOST_TEST(pruned(1)(1, 6) == 0);
  BOOST_TEST(pruned(2.8)(0, 14) == 1);
  for (const double length : {4.0, infinity}) {
    BOOST_TEST(kit::end_points(pruned(length)) == 2);
    BOOST_TEST(pruned(length)(3, 0) * pruned(length)(7, 16) == 1);
  }
}

BOOST_AUTO_TEST_CASE(pruning_without_limit_leaves_a_ring_bare) {
  const Mask key = kit::sampled(kit::outlines().back(), 20);
  BOOST_TEST(kit::end_points(skeleton_of(key)) > 1);
  const Mask ring = skeleton_of(key, {.prune = infinity});
  BOOST_TEST(kit::end_points(ring) == 0);
  BOOST_TEST((kit::topology_of(ring) == kit::Topology{1, 1}));
}

BOOST_AUTO_TEST_CASE(the_result_depends_on_neither_threads_nor_strides_nor_pixel_values) {
  const Mask picture = kit::blobs({300, 420}, 0.6, 30, 84);
  Mask transposed({420, 300});
  for (Index row = 0; row < 300; ++row) {
    for (Index col = 0; col < 420; ++col) transposed(col, row) = picture(row, col) != 0 ? 200 : 0;
  }
  for (const SkeletonMethod method : methods) {
    const Mask expected = skeleton_of(picture, {.method = method, .threads = 1});
    Mask flipped(picture.shape());
    skeleton(transposed.view().transposed(), flipped.view().flipped(1), {.method = method, .threads = 2});
    for (Index row = 0; row < 300; ++row) std::reverse(&flipped(row, 0), &flipped(row, 0) + 420);
    BOOST_TEST((flipped == expected));
  }
}

BOOST_AUTO_TEST_CASE(a_picture_too_long_for_32_bit_distances_is_thinned_too) {
  Mask strip({3, 70000}, 1);
  strip(1, 0) = 0;
  for (const SkeletonMethod method : methods) {
    const Mask result = skeleton_of(strip, {.method = method});
    BOOST_TEST((kit::topology_of(result) == kit::Topology{1, 0}));
    BOOST_TEST(result(1, 69990) - result(0, 69990) - result(2, 69990) == 1);
  }
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_named_and_an_empty_picture_is_none) {
  Mask picture({4, 4}, 1);
  const Mask volume({2, 3, 4});
  const Mask four_axes({2, 3, 4, 5});
  BOOST_TEST(
      contains(error_of([&] { skeleton_of(four_axes); }), "three axes, and this has shape (2, 3, 4, 5)"));
  BOOST_TEST(contains(error_of([&] { skeleton_of(volume, {.method = SkeletonMethod::alpha}); }), "two axes"));
  BOOST_TEST(contains(error_of([&] { skeleton_of(volume, {.spacing = {1, 2}}); }), "2 values for 3 axes"));
  BOOST_TEST(contains(error_of([&] { skeleton_of(picture, {.tolerance = -1}); }), "tolerance"));
  BOOST_TEST(contains(error_of([&] { skeleton_of(picture, {.tolerance = std::nan("")}); }), "tolerance"));
  Array<float> radii({4, 5});
  BOOST_TEST(contains(error_of([&] { skeleton_of(picture, {.radii = radii.view()}); }), "radii has shape"));
  BOOST_TEST(contains(error_of([&] { skeleton_of(picture, {.prune = -1}); }), "prune"));
  BOOST_TEST(contains(error_of([&] { skeleton_of(picture, {.prune = std::nan("")}); }), "prune"));
  BOOST_TEST(contains(error_of([&] { skeleton(picture, picture); }), "overlaps"));
  BOOST_TEST(contains(error_of([&] { skeleton(picture, Mask({4, 5}).view()); }), "(4, 5)"));
  BOOST_TEST(skeleton_of(Mask({0, 5})).size() == 0);
  BOOST_TEST(kit::count_object(skeleton_of(Mask({5, 5}))) == 0);
}

BOOST_AUTO_TEST_CASE(public_shapes_get_proper_skeletons) {
  const std::filesystem::path folder = "../shared/data/shapes";
  if (!std::filesystem::exists(folder)) {
    BOOST_WARN_MESSAGE(false, "skipped: " << folder << " is absent");
    return;
  }
  for (const auto& file : std::filesystem::directory_iterator(folder)) {
    const Mask picture = read_mask(file.path(), {.threshold = 0});
    for (const SkeletonMethod method : methods) {
      BOOST_TEST(is_skeleton_of(skeleton_of(picture, {.method = method}), picture), file.path());
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
