#include <distmap/separate.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <set>
#include <vector>

#include "kit/pictures/pictures.hpp"
#include "progress_check.hpp"
#include "shapes.hpp"
#include "support/programs.hpp"
#include "terrain.hpp"

namespace distmap::testing {
namespace {

using Parts = Array<std::uint32_t>;

Parts parts_of(const Mask& mask, const SeparateOptions& options = {}) {
  Parts parts(mask.shape(), 77);
  separate(mask, parts, options);
  return parts;
}

std::uint32_t count_of(const Parts& parts) { return *std::max_element(parts.begin(), parts.end()); }

/// The default depth, in the words of the header.
double default_depth(const Shape& shape, const std::vector<double>& spacing, double height) {
  std::multiset<double> steps;
  for (int axis = 0; axis < shape.rank(); ++axis) {
    if (shape[axis] > 1) steps.insert(spacing.empty() ? 1 : spacing[axis]);
  }
  return steps.empty() ? 1 : std::max(*steps.rbegin() + *steps.begin() / 4, 0.15 * height);
}

/// Returns the number of parts.
std::uint32_t check_against_the_definition(const Mask& mask, const SeparateOptions& options) {
  const Parts parts = parts_of(mask, options);
  std::uint32_t count = 0;
  bool covers_in_order = true;
  for (Index place = 0; place < mask.size(); ++place) {
    covers_in_order =
        covers_in_order && (parts[place] != 0) == (mask[place] != 0) && parts[place] <= count + 1;
    count = std::max(count, parts[place]);
  }
  BOOST_TEST_REQUIRE(covers_in_order);

  const Terrain terrain(mask, {.spacing = options.spacing, .outside = options.outside});
  const std::vector<Index> maxima = terrain.deep_maxima([&](double height) {
    return options.depth.value_or(default_depth(mask.shape(), options.spacing, height));
  });
  std::set<std::uint32_t> with_maximum;
  for (const Index place : maxima) with_maximum.insert(parts[place]);
  BOOST_TEST_REQUIRE(maxima.size() == count);
  BOOST_TEST_REQUIRE(with_maximum.size() == count);

  // No other maximum reaches a pixel at a higher level than its own does within its part, which is so
  // connected.
  BOOST_TEST_REQUIRE((terrain.levels_from(maxima, [&](Index from, Index to) {
    return parts[from] == parts[to];
  }) == terrain.levels_from(maxima, [](Index, Index) { return true; })));
  return count;
}

BOOST_AUTO_TEST_SUITE(separating)

BOOST_AUTO_TEST_CASE(the_parts_are_a_watershed_from_exactly_the_deep_maxima) {
  kit::Random random(17);
  for (int trial = 0; trial < 600; ++trial) {
    const int rank = trial % 10 == 0 ? 1 : 2 + trial % 2;
    const Mask shape = kit::any_picture(rank, rank == 3 ? 12 : 45, random);
    SeparateOptions options{.outside = random.chance(0.5) ? Outside::nothing : Outside::background};
    if (random.chance(0.7)) options.depth = static_cast<double>(random.below(6)) / 2;
    if (random.chance(0.05)) options.depth = std::numeric_limits<double>::infinity();
    if (random.chance(0.3)) {
      for (int axis = 0; axis < rank; ++axis) options.spacing.push_back(random.real(0.3, 2));
    }
    const Mask mask = random.chance(0.7) ? shape : kit::inverted(shape);
    BOOST_TEST_CONTEXT("trial " << trial) { check_against_the_definition(mask, options); }
  }
}

BOOST_AUTO_TEST_CASE(so_are_they_across_tiles_and_at_any_thread_count) {
  for (const Mask& mask : {kit::blobs({270, 1100}, 0.4, 22, 1), kit::blobs({36, 30, 40}, 0.3, 7, 2)}) {
    BOOST_TEST(check_against_the_definition(mask, {.threads = 3}) > 5);
    BOOST_TEST((parts_of(mask, {.threads = 1}) == parts_of(mask, {.threads = 3})));
  }
}

BOOST_AUTO_TEST_CASE(rods_and_ovals_stay_whole_at_any_angle) {
  std::uint32_t most_maxima = 0;
  for (int degrees = 0; degrees <= 90; degrees += 3) {
    for (const double width : {1.5, 2.4, 7.0, 12.4, 25.0}) {
      const Mask oval = turned({110, 110}, degrees, [&](double along, double across) {
        return std::hypot(along / 45, across / (width + 3)) <= 1;
      });
      for (const Mask& shape : {rod({110, 110}, degrees, 80, width), oval}) {
        BOOST_TEST(count_of(parts_of(shape)) == 1, degrees << " " << width);
        BOOST_TEST(count_of(parts_of(shape, {.spacing = {0.3, 0.1}})) == 1, degrees << " " << width);
        most_maxima = std::max(most_maxima, count_of(parts_of(shape, {.depth = 0})));
      }
    }
  }
  BOOST_TEST(most_maxima > 20);
}

BOOST_AUTO_TEST_CASE(disks_of_mixed_sizes_are_cut_along_their_common_chord) {
  for (int degrees = 0; degrees < 180; degrees += 7) {
    for (const double small : {8.0, 12.0, 30.0}) {
      // The chord lies where `along` is 0.
      constexpr double large = 30;
      const double half_chord = 0.55 * small;
      const double to_large = std::sqrt(large * large - half_chord * half_chord);
      const double to_small = std::sqrt(small * small - half_chord * half_chord);
      const Parts parts = parts_of(turned({130, 130}, degrees, [&](double along, double across) {
        return std::hypot(along + to_large, across) <= large || std::hypot(along - to_small, across) <= small;
      }));
      BOOST_TEST_REQUIRE(count_of(parts) == 2, degrees << " " << small);
      for (const double side : {-1.0, 1.0}) {
        const Mask beyond =
            turned({130, 130}, degrees, [&](double along, double) { return side * along > 3; });
        std::set<std::uint32_t> labels{0};
        for (Index place = 0; place < parts.size(); ++place) labels.insert(parts[place] * beyond[place]);
        BOOST_TEST(labels.size() == 2, degrees << " " << small);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(balls_in_thick_slices_are_parted_in_the_units_of_the_spacing) {
  Mask balls({16, 30, 50});
  detail::for_each_position(balls.shape(), [&](const Position& voxel) {
    const auto within = [&](Index col) {
      return std::hypot(3 * (voxel[0] - 8), voxel[1] - 15, voxel[2] - col) < 12;
    };
    balls.at(voxel) = within(14) || within(35) ? 1 : 0;
  });
  BOOST_TEST(count_of(parts_of(balls, {.spacing = {1.5, 0.5, 0.5}})) == 2);
  // The radius is 6, and that of the neck 2.9.
  BOOST_TEST(count_of(parts_of(balls, {.depth = 2.5, .spacing = {1.5, 0.5, 0.5}})) == 2);
  BOOST_TEST(count_of(parts_of(balls, {.depth = 3.5, .spacing = {1.5, 0.5, 0.5}})) == 1);
}

BOOST_AUTO_TEST_CASE(a_level_neck_is_cut_in_its_middle_and_a_depth_that_is_just_met_counts) {
  const Mask dumbbell = drawn({9, 40}, [](double row, double col) {
    return std::abs(row - 4) <= (col < 8 || col > 31 ? 3 : 0) && col > 0 && col < 39;
  });
  const Parts parts = parts_of(dumbbell);
  BOOST_TEST((parts(4, 19) == 1 && parts(4, 20) == 2));
  BOOST_TEST(count_of(parts_of(dumbbell, {.depth = 0.3, .spacing = {0.1, 0.1}})) == 2);
  BOOST_TEST(count_of(parts_of(dumbbell, {.depth = 0.301, .spacing = {0.1, 0.1}})) == 1);
}

BOOST_AUTO_TEST_CASE(each_picture_of_a_stack_is_done_alone_through_any_strides) {
  const Mask stack = kit::blobs({50, 4, 60}, 0.5, 9, 2);
  const Parts parts = parts_of(stack, {.spacing = {1, 9, 1.5}, .axes = {0, 2}});
  for (Index number = 0; number < 4; ++number) {
    const Mask picture = detail::copy_of(MaskView(&stack(0, number, 0), {50, 60}, {240, 1}));
    const Parts own = detail::copy_of(View<const std::uint32_t>(&parts(0, number, 0), {50, 60}, {240, 1}));
    BOOST_TEST((own == parts_of(picture, {.spacing = {1, 1.5}})));
    Parts other({60, 50});
    const View<std::uint32_t> view = other.view().transposed().flipped(0);
    separate(picture, view, {.spacing = {1, 1.5}});
    BOOST_TEST((detail::copy_of(view) == own));
  }
}

BOOST_AUTO_TEST_CASE(pictures_without_object_background_or_pixels_are_labelled) {
  BOOST_TEST((parts_of(Mask({3, 40}, 0)) == Parts({3, 40}, 0)));
  BOOST_TEST((parts_of(Mask({3, 40}, 255)) == Parts({3, 40}, 1)));
  BOOST_TEST(parts_of(Mask({3, 0})).size() == 0);
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_refused_before_a_label_is_written) {
  const Mask mask({2, 2});
  Parts parts({2, 2}, 7);
  const auto error_with = [&](const SeparateOptions& options) {
    return error_of([&] { separate(mask, parts, options); });
  };
  BOOST_TEST(contains(error_with({.depth = -1}), "depth"));
  BOOST_TEST(contains(error_with({.depth = std::numeric_limits<double>::quiet_NaN()}), "depth"));
  BOOST_TEST(contains(error_with({.spacing = {1}}), "spacing"));
  BOOST_TEST(contains(error_of([&] { separate(Mask({2, 3}), parts); }), "shape"));
  BOOST_TEST(contains(error_of([&] { parts_of(Mask({2, 2, 2, 2})); }), "three axes"));
  BOOST_TEST((parts == Parts({2, 2}, 7)));
}

BOOST_AUTO_TEST_CASE(progress_rises_to_one_and_can_stop_the_work) {
  const Mask picture = kit::blobs({200, 300}, 0.5, 12, 1);
  check_progress(
      [&](const std::function<void(double)>& progress) { parts_of(picture, {.progress = progress}); });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace distmap::testing
