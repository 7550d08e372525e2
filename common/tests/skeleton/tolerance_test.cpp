#include <distmap/skeleton.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>
#include <vector>

#include "kit/oracles/morphology_oracle.hpp"
#include "kit/oracles/topology.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/pictures/skeletons.hpp"
#include "skeleton/anchors.hpp"
#include "skeleton/bumps.hpp"
#include "skeletons.hpp"

namespace distmap::testing {
namespace {

Mask enlarged_twice(const Mask& picture) {
  return drawn({2 * picture.shape(0), 2 * picture.shape(1)}, [&](double, double row, double col) {
    return picture(static_cast<Index>(row / 2), static_cast<Index>(col / 2)) != 0;
  });
}

Mask block_with_bump(double height) {
  return drawn({120, 300}, [&](double, double row, double col) {
    return (row >= 20 && row < 110 && col >= 10 && col < 290) ||
           (col == 150 && row >= 20 - height && row < 20);
  });
}

/// How far the disks of one skeleton stick out of the best disk of another, by trying every pair.
double worst_reach(const Mask& picture, const Mask& lines, const Mask& covers) {
  Array<float> radii(picture.shape());
  distance(picture, radii);
  std::vector<Index> centres;
  for (Index place = 0; place < picture.size(); ++place) {
    if (covers[place] != 0) centres.push_back(place);
  }
  const Index cols = picture.shape(1);
  double worst = 0;
  for (Index place = 0; place < picture.size(); ++place) {
    if (lines[place] == 0 || covers[place] != 0) continue;
    double least = HUGE_VAL;
    for (const Index centre : centres) {
      const Index down = place / cols - centre / cols;
      least = std::min(least, std::hypot(down, place % cols - centre % cols) + radii[place] - radii[centre]);
    }
    worst = std::max(worst, least);
  }
  return worst;
}

/// How far the object's pixels lie from the disks of a skeleton, by trying every pair.
double furthest_from_disks(const Mask& picture, const Mask& lines) {
  Array<float> radii(picture.shape());
  distance(picture, radii);
  const Index cols = picture.shape(1);
  std::vector<Index> centres;
  for (Index place = 0; place < picture.size(); ++place) {
    if (lines[place] != 0) centres.push_back(place);
  }
  double furthest = 0;
  for (Index place = 0; place < picture.size(); ++place) {
    if (picture[place] == 0 || radii[place] > 1) continue;
    double least = HUGE_VAL;
    for (const Index centre : centres)
      least = std::min(
          least, std::hypot(place / cols - centre / cols, place % cols - centre % cols) - radii[centre]);
    furthest = std::max(furthest, least);
  }
  return furthest;
}

Mask regular_polygon(int corners, double inner_radius, int degrees) {
  const double middle = std::ceil(1.25 * inner_radius);
  const auto side = static_cast<Index>(2 * middle) + 1;
  return drawn({side, side}, [&](double, double row, double col) {
    const double sector = 2 * std::numbers::pi / corners;
    const double angle = std::atan2(row - middle, col - middle) - degrees * std::numbers::pi / 180;
    return std::hypot(row - middle, col - middle) * std::cos(std::remainder(angle, sector)) <= inner_radius;
  });
}

BOOST_AUTO_TEST_SUITE(tolerance)

BOOST_AUTO_TEST_CASE(a_bump_earns_no_branch_and_leaves_no_kink) {
  const Mask block = block_with_bump(2);
  BOOST_TEST(skeleton_of(block, {.prune = 30, .tolerance = 0})(30, 150) == 1);
  BOOST_TEST(kit::end_points(skeleton_of(block)) == 4);
  BOOST_TEST((skeleton_of(block) == skeleton_of(block_with_bump(0))));
}

BOOST_AUTO_TEST_CASE(a_branch_goes_when_its_reach_is_the_tolerance) {
  const Mask block = block_with_bump(9);
  BOOST_TEST(skeleton_of(block)(11, 150) == 1);
  for (const SkeletonMethod method : {SkeletonMethod::anchor, SkeletonMethod::alpha, SkeletonMethod::ridge}) {
    BOOST_TEST(skeleton_of(block, {.method = method, .tolerance = 8.9})(11, 150) == 1);
    BOOST_TEST(skeleton_of(block, {.method = method, .tolerance = 9})(40, 150) == 0);
  }
  BOOST_TEST(skeleton_of(block, {.tolerance = 0.8, .spacing = {0.1, 0.1}})(11, 150) == 1);
  BOOST_TEST(skeleton_of(block, {.tolerance = 1, .spacing = {0.1, 0.1}})(40, 150) == 0);
}

BOOST_AUTO_TEST_CASE(only_the_default_method_has_a_tolerance_by_default) {
  const Mask block = block_with_bump(2);
  for (const SkeletonMethod method : {SkeletonMethod::alpha, SkeletonMethod::ridge}) {
    BOOST_TEST(
        (skeleton_of(block, {.method = method}) == skeleton_of(block, {.method = method, .tolerance = 0})));
    BOOST_TEST(skeleton_of(block, {.method = method})(30, 150) == 1);
  }
}

BOOST_AUTO_TEST_CASE(a_blocky_disk_gives_a_point_or_a_short_line) {
  for (const double radius : {8.0, 15.0, 25.0, 40.5, 70.0}) {
    const auto side = static_cast<Index>(2 * radius) + 6;
    const Mask disk = enlarged_twice(drawn({side, side}, [&](double, double row, double col) {
      return std::hypot(row - radius - 2, col - radius - 2) <= radius;
    }));
    BOOST_TEST(kit::end_points(skeleton_of(disk, {.tolerance = 0})) > 10);
    BOOST_TEST(kit::end_points(skeleton_of(disk)) <= 2, radius);
    BOOST_TEST(kit::count_object(skeleton_of(disk)) <= 10, radius);
  }
}

BOOST_AUTO_TEST_CASE(a_shape_has_its_own_ends_at_any_angle_and_enlarged) {
  for (int degrees = 0; degrees < 90; degrees += 7) {
    const auto ends_of = [&](int outline) {
      return kit::end_points(skeleton_of(enlarged_twice(kit::sampled(kit::outlines()[outline], degrees))));
    };
    BOOST_TEST(ends_of(0) == 4, "the square at " << degrees);
    BOOST_TEST(ends_of(1) == 3, "the triangle at " << degrees);
    BOOST_TEST(ends_of(2) == 2, "the ellipse at " << degrees);
    BOOST_TEST(ends_of(3) == 2, "the key at " << degrees);
  }
}

BOOST_AUTO_TEST_CASE(a_blunt_corner_gets_a_branch_if_it_sticks_out_beyond_the_tolerance) {
  for (const int corners : {5, 6, 7, 8}) {
    for (int degrees = 0; degrees < 45; degrees += 9) {
      BOOST_TEST_CONTEXT(corners << " corners at " << degrees) {
        const Mask large = regular_polygon(corners, 84.5, degrees);
        BOOST_TEST(kit::end_points(skeleton_of(large)) == corners);
        BOOST_TEST(kit::end_points(skeleton_of(large, {.tolerance = 25})) <= 2);
        for (const double radius : {35.5, 50.5, 65.5}) {
          const Mask polygon = regular_polygon(corners, radius, degrees);
          BOOST_TEST(furthest_from_disks(polygon, skeleton_of(polygon)) <= 5, radius);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_way_into_a_very_blunt_corner_is_no_comb) {
  for (const int corners : {8, 9, 10, 12}) {
    for (const int degrees : {0, 7, 16})
      BOOST_TEST(kit::end_points(skeleton_of(regular_polygon(corners, 300, degrees))) <= corners,
                 corners << " corners at " << degrees);
  }
}

BOOST_AUTO_TEST_CASE(the_steps_of_a_blocky_outline_lose_their_anchors_before_thinning) {
  using namespace detail::thinning;
  const Mask disk = enlarged_twice(
      drawn({90, 90}, [](double, double row, double col) { return std::hypot(row - 45, col - 45) <= 40.5; }));
  MarkedMap map = with_firm_maxima(disk);
  const auto near_outline = [&] { return std::ssize(map.in_order(anchor, 1, 20)); };
  const auto before = near_outline();
  const std::vector<StandIn> stand_ins = clear_slight_anchors(map, {.least = 6, .most = 6});
  BOOST_TEST(before > 50);
  BOOST_TEST(near_outline() < before / 4);
  BOOST_TEST(near_outline() + std::ssize(stand_ins) == before);
  for (const StandIn& stand_in : stand_ins) {
    const Index down = stand_in.pixel / map.stride() - stand_in.dropped / map.stride();
    const Index right = stand_in.pixel % map.stride() - stand_in.dropped % map.stride();
    BOOST_TEST(std::hypot(down, right) + std::sqrt(map.heights()[stand_in.dropped]) <=
               std::sqrt(map.heights()[stand_in.pixel]) + 3.001);
  }

  MarkedMap square = with_firm_maxima(kit::with_rim(Mask({41, 41}, 1)));
  BOOST_TEST(clear_slight_anchors(square, {.least = 6, .most = 6}).empty());
}

BOOST_AUTO_TEST_CASE(a_narrow_bar_gets_its_middle_line_and_no_hook_into_a_corner) {
  const Mask line = skeleton_of(kit::with_rim(Mask({11, 60}, 1)));
  BOOST_TEST(kit::count_object(line) == 50);
  for (Index col = 6; col < 56; ++col) BOOST_TEST(line(6, col) == 1);
}

BOOST_AUTO_TEST_CASE(a_small_shape_keeps_its_limbs) {
  for (const double half_width : {0.0, 1.0}) {
    const Mask cross = drawn({11, 11}, [&](double, double row, double col) {
      const double down = std::abs(row - 5);
      const double across = std::abs(col - 5);
      return std::min(down, across) <= half_width && std::max(down, across) <= half_width + 3;
    });
    BOOST_TEST(kit::end_points(skeleton_of(cross)) == 4);
    BOOST_TEST(kit::end_points(skeleton_of(cross, {.tolerance = 4})) <= 2);
  }
}

BOOST_AUTO_TEST_CASE(what_is_dropped_stays_near_the_disks_that_are_left) {
  kit::Random random(91);
  double worst = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const Mask picture = enlarged_twice(kit::any_shape(40, random));
    const double tolerance = random.real(1, 8);
    const double reach = worst_reach(picture, skeleton_of(picture, {.tolerance = 0}),
                                     skeleton_of(picture, {.tolerance = tolerance}));
    // Tidying a junction can move the disk that stands in for a branch by a diagonal step.
    BOOST_TEST_REQUIRE(reach <= tolerance + 2, "trial " << trial);
    worst = std::max(worst, reach / tolerance);
  }
  BOOST_TEST(worst > 0.9);
}

BOOST_AUTO_TEST_CASE(a_band_that_leaves_at_a_slant_meets_the_frame_once) {
  const Mask band =
      drawn({140, 200}, [](double, double row, double col) { return std::abs(row - col + 30) <= 14; });
  for (const auto tolerance : {std::optional<double>{}, std::optional(0.0)}) {
    const Mask line = skeleton_of(band, {.tolerance = tolerance});
    BOOST_TEST(std::count(&line(0, 0), &line(1, 0), 1) == 1);
    BOOST_TEST(std::count(&line(0, 27), &line(0, 34), 1) == 1);
  }
  for (int degrees = 15; degrees <= 165; degrees += 10) {
    const double angle = degrees * std::numbers::pi / 180;
    const Mask line = skeleton_of(drawn({60, 400}, [&](double, double row, double col) {
      return std::abs((row - 30) * std::cos(angle) - (col - 200) * std::sin(angle)) <= 9;
    }));
    BOOST_TEST(kit::end_points(line) == 2, degrees);
    for (const Index row : {0, 59})
      BOOST_TEST(std::count(&line(row, 0), &line(row, 0) + 400, 1) == 1, degrees);
  }
}

BOOST_AUTO_TEST_CASE(a_strip_along_the_frame_keeps_its_line) {
  const Mask bent = drawn({80, 120}, [](double, double row, double col) {
    return (row < 8 && col > 10 && col < 100) || (row < 70 && col > 85 && col < 100);
  });
  const Mask line = skeleton_of(bent);
  BOOST_TEST(std::count(&line(0, 20), &line(0, 80), 1) == 60);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace distmap::testing
