#include <distmap/skeleton.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "core/positions.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "kit/oracles/volume_topology.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/tubes.hpp"
#include "skeletons.hpp"

namespace distmap::testing {
namespace {

using kit::end_voxels;
using kit::volume_topology_of;
using kit::VolumeTopology;

/// Whether some voxel that is not an end could go, judged on its 3x3x3 block alone.
bool has_spare_voxel(const Mask& lines) {
  bool found = false;
  detail::for_each_position(lines.shape(), [&](const Position& centre) {
    if (lines.at(centre) == 0) return;
    Mask block({3, 3, 3});
    for (Index cell = 0; cell < 27; ++cell) {
      const Position at{centre[0] + cell / 9 - 1, centre[1] + cell / 3 % 3 - 1, centre[2] + cell % 3 - 1};
      if (cell != 13 && detail::is_inside(lines.shape(), at)) block[cell] = lines.at(at);
    }
    if (kit::count_object(block) > 1 && volume_topology_of(block) == VolumeTopology{1, 0, 0}) found = true;
  });
  return found;
}

/// The greatest distance from a voxel of the skeleton to the true middle line.
template <class DistanceToMiddle>
double worst_offset(const Mask& lines, const kit::Spot& spacing, const DistanceToMiddle& distance_to_middle) {
  double worst = 0;
  detail::for_each_position(lines.shape(), [&](const Position& at) {
    const auto along = [&](int axis) { return static_cast<double>(at[axis]) * spacing[axis]; };
    if (lines.at(at) != 0)
      worst = std::max(worst, distance_to_middle(kit::Spot{along(0), along(1), along(2)}));
  });
  return worst;
}

/// Along three axes at no special angle to the grid, from the middle of a volume of 48 x 72 x 72.
kit::Spot tilted(double slice, double row, double col) {
  const double down = 0.921 * (row - 35.6) - 0.389 * (slice - 23.3);
  return {0.921 * (slice - 23.3) + 0.389 * (row - 35.6), 0.878 * down + 0.479 * (col - 35.2),
          0.878 * (col - 35.2) - 0.479 * down};
}

const std::vector<kit::Tube> tree{{{30, 80, 50}, {32, 55, 48}, 9},   {{32, 55, 48}, {20, 30, 25}, 6},
                                  {{32, 55, 48}, {42, 28, 72}, 6.5}, {{20, 30, 25}, {10, 8, 10}, 3},
                                  {{20, 30, 25}, {35, 8, 35}, 4},    {{42, 28, 72}, {52, 8, 60}, 3},
                                  {{42, 28, 72}, {30, 10, 92}, 2}};

BOOST_AUTO_TEST_SUITE(volumes)

BOOST_AUTO_TEST_CASE(the_oracle_counts_components_tunnels_and_cavities) {
  Mask block({3, 3, 3}, 1);
  BOOST_TEST((volume_topology_of(block) == VolumeTopology{1, 0, 0}));
  block(1, 1, 1) = 0;
  BOOST_TEST((volume_topology_of(block) == VolumeTopology{1, 0, 1}));
  block(0, 1, 1) = block(2, 1, 1) = 0;
  BOOST_TEST((volume_topology_of(block) == VolumeTopology{1, 1, 0}));
  BOOST_TEST(has_spare_voxel(block));
}

BOOST_AUTO_TEST_CASE(any_volume_keeps_its_topology_and_becomes_thin) {
  kit::Random random(92);
  for (int trial = 0; trial < 300; ++trial) {
    const Mask drawn_one = kit::any_picture(3, 14, random);
    const Mask volume = random.chance(0.3) ? kit::inverted(drawn_one) : drawn_one;
    SkeletonOptions options;
    options.prune = random.chance(0.3) ? 5 : 0;
    options.outside = random.chance(0.5) ? Outside::nothing : Outside::background;
    options.tolerance = any_tolerance(random);
    if (random.chance(0.4))
      options.spacing = {random.chance(0.2) ? 1e12 : 2.5, 0.7, random.chance(0.1) ? 1e-12 : 1};
    const Mask lines = skeleton_of(volume, options);
    BOOST_TEST_REQUIRE(std::equal(lines.begin(), lines.end(), volume.begin(),
                                  [](std::uint8_t line, std::uint8_t object) { return line <= object; }));
    BOOST_TEST_REQUIRE((volume_topology_of(lines) == volume_topology_of(volume)), "trial " << trial);
    BOOST_TEST_REQUIRE(!has_spare_voxel(lines), "trial " << trial);
  }
}

BOOST_AUTO_TEST_CASE(no_small_block_vanishes_and_an_even_bar_keeps_its_length) {
  detail::for_each_position({4, 4, 4}, [](const Position& sides) {
    const Mask block({sides[0] + 1, sides[1] + 1, sides[2] + 1}, 1);
    BOOST_TEST((volume_topology_of(skeleton_of(block)) == VolumeTopology{1, 0, 0}), to_string(block.shape()));
  });
  for (const Index width : {2, 4, 6}) {
    for (const Shape& shape : {Shape{40, width, width}, Shape{width, 40, width}, Shape{width, width, 40}}) {
      const Mask line = skeleton_of(Mask(shape, 1));
      BOOST_TEST(end_voxels(line) == 2);
      BOOST_TEST(kit::count_object(line) >= 36 - width, to_string(shape));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_torus_gives_one_loop_along_its_middle) {
  const auto off_circle = [](const kit::Spot& spot) {
    const kit::Spot own = tilted(spot[0], spot[1], spot[2]);
    return std::hypot(std::hypot(own[1], own[2]) - 22, own[0]);
  };
  const Mask loop = skeleton_of(drawn({48, 72, 72}, [&](double slice, double row, double col) {
    return off_circle({slice, row, col}) < 9;
  }));
  BOOST_TEST((volume_topology_of(loop) == VolumeTopology{1, 1, 0}));
  BOOST_TEST(end_voxels(loop) == 0);
  BOOST_TEST(worst_offset(loop, {1, 1, 1}, off_circle) < 1);
}

BOOST_AUTO_TEST_CASE(a_tree_of_tubes_has_its_own_ends_under_any_spacing) {
  const auto off_tree = [](const kit::Spot& spot) {
    double least = HUGE_VAL;
    for (const kit::Tube& tube : tree) least = std::min(least, tube.distance_to_axis(spot));
    return least;
  };
  for (const Index step : {1, 2, 3}) {
    const kit::Spot spacing{static_cast<double>(step), 1, 1};
    const Mask volume = kit::sampled_tubes({60 / step, 92, 98}, tree, spacing);
    const Mask lines = skeleton_of(volume, {.spacing = {spacing[0], 1, 1}});
    BOOST_TEST((volume_topology_of(lines) == VolumeTopology{1, 0, 0}));
    BOOST_TEST(end_voxels(lines) == 5, step);
    BOOST_TEST(worst_offset(lines, spacing, off_tree) < 1 + spacing[0], step);
    BOOST_TEST((lines == skeleton_of(volume, {.spacing = {spacing[0] / 8, 0.125, 0.125}})));
  }
}

BOOST_AUTO_TEST_CASE(the_line_of_a_rod_stops_a_radius_from_its_ends_in_the_units_of_the_spacing) {
  const Mask rod = drawn({44, 28, 28}, [](double slice, double row, double col) {
    return slice >= 2 && slice < 42 && std::hypot(row - 13.3, col - 13.6) < 12;
  });
  BOOST_TEST(std::abs(kit::count_object(skeleton_of(rod)) - (40 - 2 * 12)) <= 4);
  BOOST_TEST(std::abs(kit::count_object(skeleton_of(rod, {.spacing = {3, 1, 1}})) - (40 - 2 * 4)) <= 4);
}

BOOST_AUTO_TEST_CASE(flat_ends_and_flat_sides_earn_no_branches) {
  const auto ends_of = [](const auto& holds) {
    const Mask lines = skeleton_of(drawn(
        {48, 72, 72}, [&](double slice, double row, double col) { return holds(tilted(slice, row, col)); }));
    const auto off_axis = [](const kit::Spot& spot) {
      const kit::Spot own = tilted(spot[0], spot[1], spot[2]);
      return std::hypot(own[0], own[1]);
    };
    BOOST_TEST(worst_offset(lines, {1, 1, 1}, off_axis) < 4);
    BOOST_TEST(kit::count_object(lines) > 20);
    return end_voxels(lines);
  };
  BOOST_TEST(ends_of([](const kit::Spot& at) {
               return std::hypot(at[0], at[1]) < 12 && std::abs(at[2]) < 28;
             }) == 2);
  BOOST_TEST(ends_of([](const kit::Spot& at) {
               return std::hypot(at[0] / 4, at[1] / 9) < 1 && std::abs(at[2]) < 30;
             }) == 2);
  BOOST_TEST(ends_of([](const kit::Spot& at) {
               return std::abs(at[0]) < 2 && std::abs(at[1]) < 10 && std::abs(at[2]) < 30;
             }) == 2);
}

BOOST_AUTO_TEST_CASE(a_side_tube_goes_by_tolerance_or_by_length) {
  const Mask volume =
      kit::sampled_tubes({24, 40, 80}, {{{12, 12, 12}, {12, 12, 68}, 8}, {{12, 12, 40}, {12, 28, 40}, 2.5}});
  BOOST_TEST(end_voxels(skeleton_of(volume, {.tolerance = 9})) == 3);
  BOOST_TEST(end_voxels(skeleton_of(volume, {.tolerance = 12})) == 2);
  BOOST_TEST(end_voxels(skeleton_of(volume, {.tolerance = 12, .spacing = {2, 2, 2}})) == 3);
  BOOST_TEST(end_voxels(skeleton_of(volume, {.prune = 13})) == 3);
  BOOST_TEST(end_voxels(skeleton_of(volume, {.prune = 19})) == 2);
}

BOOST_AUTO_TEST_CASE(a_tube_that_leaves_at_a_slant_meets_the_frame_once) {
  const Mask lines = skeleton_of(kit::sampled_tubes({30, 24, 120}, {{{-30, 11, -20}, {60, 12, 140}, 7}}));
  BOOST_TEST(end_voxels(lines) == 2);
  for (const Index slice : {0, 29})
    BOOST_TEST(std::count(&lines(slice, 0, 0), &lines(slice, 23, 119), 1) == 1);
}

BOOST_AUTO_TEST_CASE(a_volume_of_one_slice_is_a_flat_picture) {
  const Mask flat = kit::blobs({40, 50}, 0.5, 9, 93);
  const Mask expected = skeleton_of(flat, {.outside = Outside::background});
  for (const Shape& shape : {Shape{1, 40, 50}, Shape{40, 1, 50}, Shape{40, 50, 1}}) {
    const Mask lines = skeleton_of(MaskView(flat.data(), shape), {.outside = Outside::background});
    BOOST_TEST(std::equal(lines.begin(), lines.end(), expected.begin()));
  }
}

BOOST_AUTO_TEST_CASE(the_curves_depend_on_neither_threads_nor_strides) {
  const Mask volume = kit::tangled_tubes({60, 70, 80}, 94);
  const Mask turned = detail::copy_of(volume.view().transposed(0, 2));
  Mask flipped(volume.shape());
  skeleton(turned.view().transposed(0, 2), flipped.view().flipped(1), {.threads = 2});
  BOOST_TEST((detail::copy_of(flipped.view().flipped(1)) == skeleton_of(volume, {.threads = 1})));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace distmap::testing
