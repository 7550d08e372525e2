#include <distmap/skeleton.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <vector>

#include "kit/oracles/morphology_oracle.hpp"
#include "kit/oracles/topology.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/skeletons.hpp"
#include "progress_check.hpp"
#include "shapes.hpp"
#include "support/programs.hpp"
#include "terrain.hpp"

using namespace distmap;
using namespace distmap::testing;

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

/// The components of an erosion that hold a deep maximum or have a hole.
Mask without_specks(const Mask& erosion, const Terrain& terrain, double depth, kit::Neighbours neighbours) {
  Mask kept(erosion.shape());
  Mask seen(erosion.shape());
  const std::vector<Index> maxima = terrain.deep_maxima([&](double) { return depth; });
  for (Index start = 0; start < erosion.size(); ++start) {
    if (erosion[start] == 0 || seen[start] != 0) continue;
    Mask core(erosion.shape());
    const std::vector<Index> places =
        terrain.reached(start, [&](Index place) { return erosion[place] != 0; });
    for (const Index place : places) seen[place] = core[place] = 1;
    const bool is_deep =
        std::any_of(maxima.begin(), maxima.end(), [&](Index place) { return core[place] != 0; });
    if (!is_deep && kit::topology_of(core, neighbours).holes == 0) continue;
    for (const Index place : places) kept[place] = 1;
  }
  return kept;
}

/// The same for the background of a dilation, which connects across edges only, and to an endless outside.
Mask without_pinholes(const Mask& grown, const Mask& picture, const std::vector<double>& spacing,
                      double depth) {
  const Terrain inner(kit::inverted(picture), {.spacing = spacing});
  Array<float> heights({picture.shape(0) + 2, picture.shape(1) + 2}, 1e9F);
  for (Index place = 0; place < picture.size(); ++place)
    heights(place / picture.shape(1) + 1, place % picture.shape(1) + 1) =
        static_cast<float>(inner.height(place));
  const Mask kept =
      without_specks(kit::inverted(kit::with_rim(grown)), Terrain(heights, 1), depth, kit::Neighbours::four);
  return drawn(picture.shape(), [&](double row, double col) {
    return kept(static_cast<Index>(row) + 1, static_cast<Index>(col) + 1) == 0;
  });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(editing)

BOOST_AUTO_TEST_CASE(the_topology_is_that_of_the_dilation_or_erosion_less_specks_and_no_change_is_spare) {
  kit::Random random(85);
  int with_pinholes = 0;
  int with_specks = 0;
  for (int trial = 0; trial < 500; ++trial) {
    const Mask shape = trial % 2 == 0 ? kit::any_shape(32, random) : kit::any_picture(2, 32, random);
    const Mask picture = trial % 4 < 2 ? shape : kit::inverted(shape);
    const double radius = random.real(0, 4);
    MorphologyOptions options{.outside = random.chance(0.5) ? Outside::nothing : Outside::background};
    if (trial % 7 == 0) options.spacing = {0.6, 1.5};
    // The step of an axis of length 1 would not count towards the depth.
    if (picture.shape(0) == 1 || picture.shape(1) == 1) options.spacing = {};
    const double depth = options.spacing.empty() ? 1.25 : 1.65;

    const Mask joined = after(join, picture, radius, options);
    const Mask grown = after(dilate, picture, radius, options);
    const Mask filled = without_pinholes(grown, picture, options.spacing, depth);
    with_pinholes += filled != grown ? 1 : 0;
    BOOST_TEST_REQUIRE(kit::is_inside(picture, joined), "trial " << trial);
    BOOST_TEST_REQUIRE(kit::keeps_topology(joined, filled), "trial " << trial);
    BOOST_TEST_REQUIRE(kit::topology_of(joined).components == kit::topology_of(grown).components);
    BOOST_TEST_REQUIRE(every_change_is_needed(joined, picture), "trial " << trial);

    Mask parted(picture.shape(), 7);
    const Index removed = split_and_count(picture, parted, radius, options);
    const Mask eroded = after(erode, picture, radius, options);
    const Terrain terrain(picture, {.spacing = options.spacing, .outside = options.outside});
    const Mask cores = without_specks(eroded, terrain, depth, kit::Neighbours::eight);
    with_specks += cores != eroded ? 1 : 0;
    BOOST_TEST_REQUIRE(kit::is_inside(parted, picture), "trial " << trial);
    BOOST_TEST_REQUIRE(kit::keeps_topology(cores, parted), "trial " << trial);
    BOOST_TEST_REQUIRE(every_change_is_needed(parted, picture), "trial " << trial);
    BOOST_TEST_REQUIRE(removed ==
                       kit::topology_of(picture).components -
                           kit::topology_of(kit::without_lost_components(picture, eroded)).components);
  }
  BOOST_TEST(with_pinholes > 20);
  BOOST_TEST(with_specks > 20);
}

BOOST_AUTO_TEST_CASE(specks_in_a_neck_make_no_slivers) {
  const Mask disks = drawn({70, 90}, [](double row, double col) {
    return std::hypot(row - 25, col - 25) <= 20 || std::hypot(row - 36, col - 59) <= 20;
  });
  const Mask open_disks = drawn({70, 90}, [](double row, double col) {
    return std::hypot(row - 25, col - 25) < 20 || std::hypot(row - 36, col - 59) < 20;
  });
  Index most_cores = 0;
  for (const Mask& picture : {disks, open_disks}) {
    most_cores = std::max(most_cores, kit::topology_of(after(erode, picture, 10)).components);
    for (const double radius : {10.0, 10.5, 11.0})
      BOOST_TEST((kit::topology_of(after(split, picture, radius)) == kit::Topology{2, 0}));
  }
  for (double radius = 8; radius < 10; radius += 0.1) {
    most_cores = std::max(most_cores, kit::topology_of(after(erode, disks, radius)).components);
    BOOST_TEST(kit::topology_of(after(split, disks, radius)).components <= 2);
  }
  BOOST_TEST(most_cores > 2);
}

BOOST_AUTO_TEST_CASE(a_rod_as_wide_as_the_disk_stays_whole_or_is_removed_and_counted) {
  Index most_cores = 0;
  for (int degrees = 0; degrees <= 90; degrees += 5) {
    for (const double width : {2.4, 5.0, 12.4}) {
      const Mask picture = rod({110, 110}, degrees, 80, width);
      for (const double radius : {width / 2, width / 2 + 0.4, width / 2 + 2}) {
        Mask result(picture.shape());
        const Index removed = split_and_count(picture, result, radius);
        const Index cores = kit::topology_of(after(erode, picture, radius)).components;
        most_cores = std::max(most_cores, cores);
        BOOST_TEST(removed == (cores == 0 ? 1 : 0));
        BOOST_TEST((result == (cores == 0 ? Mask(picture.shape()) : picture)), degrees << " " << width);
      }
    }
  }
  BOOST_TEST(most_cores > 20);
}

BOOST_AUTO_TEST_CASE(two_pixels_get_one_line_and_no_hole) {
  Mask picture({16, 20});
  picture(5, 5) = picture(9, 12) = 1;
  const Mask joined = after(join, picture, 4);
  BOOST_TEST((kit::topology_of(joined) == kit::Topology{1, 0}));
  BOOST_TEST(kit::end_points(joined) == 2);
  BOOST_TEST(kit::count_object(joined) <= 9);

  // At any offset, and in a picture that is no larger than they need.
  for (Index rows = 1; rows < 16; ++rows) {
    for (Index cols = 2; cols < 16; ++cols) {
      Mask pair({rows, cols});
      pair(0, 0) = pair(rows - 1, cols - 1) = 1;
      const double radius = std::hypot(rows - 1, cols - 1) / 2;
      for (const Mask& framed : {pair, kit::with_rim(pair, 12)})
        BOOST_TEST(kit::topology_of(after(join, framed, radius)).holes == 0);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_long_gap_as_wide_as_the_disk_gets_one_bridge) {
  Index most_pinholes = 0;
  for (int degrees = 0; degrees <= 90; degrees += 3) {
    const Mask bars = turned({90, 90}, degrees, [](double along, double across) {
      return std::abs(across) > 4.2 && std::abs(across) < 8 && std::abs(along) < 32;
    });
    for (const double radius : {3.7, 4.0, 4.2, 4.5}) {
      const kit::Topology grown = kit::topology_of(after(dilate, bars, radius));
      most_pinholes = std::max(most_pinholes, grown.holes);
      BOOST_TEST((kit::topology_of(after(join, bars, radius)) == kit::Topology{grown.components, 0}),
                 degrees);
    }
  }
  BOOST_TEST(most_pinholes > 10);
}

BOOST_AUTO_TEST_CASE(a_ring_with_two_gaps_gets_both_bridges) {
  const Mask halves = drawn({50, 50}, [](double row, double col) {
    return std::abs(std::hypot(row - 25, col - 25) - 15) < 2 && std::abs(col - 25) > 2;
  });
  BOOST_TEST((kit::topology_of(after(join, halves, 3)) == kit::Topology{1, 1}));
}

BOOST_AUTO_TEST_CASE(an_endless_radius_joins_or_removes_all) {
  constexpr double endless = std::numeric_limits<double>::infinity();
  const Mask picture = kit::blobs({40, 50}, 0.2, 5, 1);
  BOOST_TEST((kit::topology_of(after(join, picture, endless)) == kit::Topology{1, 0}));
  BOOST_TEST((after(split, picture, endless) == Mask(picture.shape())));
  for (const Operation edit : {join, split}) {
    for (const Mask& uniform : {Mask({5, 6}, 0), Mask({5, 6}, 1)})
      BOOST_TEST((after(edit, uniform, endless) == uniform));
  }
}

BOOST_AUTO_TEST_CASE(the_removed_objects_of_a_stack_are_added_up) {
  Mask stack({3, 9, 9});
  stack(0, 1, 1) = stack(0, 5, 5) = stack(2, 4, 4) = 1;
  Mask result(stack.shape());
  BOOST_TEST(split_and_count(stack, result, 1, {.axes = {1, 2}}) == 3);
}

BOOST_AUTO_TEST_CASE(progress_rises_to_one_and_can_stop_the_work) {
  const Mask picture = kit::blobs({200, 300}, 0.5, 12, 1);
  for (const Operation edit : {join, split}) {
    for (const double radius : {4, 400}) {
      check_progress([&](const std::function<void(double)>& progress) {
        after(edit, picture, radius, {.progress = progress});
      });
    }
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
    BOOST_TEST(contains(error_of([&] { after(edit, Mask({2, 2, 2}), 1); }), "two axes"));
    BOOST_TEST(contains(error_of([&] { after(edit, Mask({2, 2}), -1); }), "radius"));
    BOOST_TEST(after(edit, Mask({3, 0}), 1).size() == 0);
  }
}

BOOST_AUTO_TEST_SUITE_END()
