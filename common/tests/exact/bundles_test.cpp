// The solver that takes lines in bundles, on pictures large enough for each of its methods.

#include <distmap/distance.hpp>

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <vector>

#include "exact/whole_weights.hpp"
#include "kit/pictures/pictures.hpp"
#include "reference.hpp"

namespace distmap::testing {
namespace {

float signed_root(double squared) {
  return static_cast<float>(std::copysign(std::sqrt(std::abs(squared)), squared));
}

/// How many of the roots are more than `steps` floats away from the true ones.
Index count_astray(const Array<float>& roots, const Array<double>& squared, int steps) {
  Index count = 0;
  for (Index place = 0; place < roots.size(); ++place) {
    const float truth = signed_root(squared[place]);
    count += (steps == 0 ? roots[place] : std::nextafter(roots[place], truth)) == truth ? 0 : 1;
  }
  return count;
}

/// Every target and number of threads must give the same roots, within `steps` floats of the true ones.
template <class Picture, class Rooted>
void check_roots(const Picture& picture, const Array<double>& truth, DistanceOptions options, Rooted rooted,
                 int steps) {
  BOOST_TEST_INFO_SCOPE("shape " << to_string(picture.shape()));
  Array<float> first(picture.shape());
  rooted(picture, first, options);
  BOOST_TEST(count_astray(first, truth, steps) == 0);
  on_every_target([&] {
    options.threads = options.threads % 3 + 1;
    Array<float> roots(picture.shape(), -1);
    rooted(picture, roots, options);
    BOOST_TEST((roots == first));
  });
}

/// Asking for the nearest pixels takes the lines one by one, in the true weights. oracle_test.cpp holds that
/// against brute force, which would be too slow at these sizes.
template <class Picture, class Squared>
Array<double> line_by_line(const Picture& picture, DistanceOptions options, Squared squared) {
  Answer answer(picture.shape());
  options.nearest = answer.nearest;
  squared(picture, answer.squared, options);
  return answer.squared;
}

Shape any_bundled_shape(kit::Random& random) {
  static const std::vector<std::vector<Index>> longest{{400, 500},   {90, 1500},      {2000, 40},
                                                       {70, 70, 70}, {30, 200, 50},   {300, 20, 40},
                                                       {60, 7, 200}, {28, 30, 24, 24}};
  Shape shape = longest[random.below(std::ssize(longest))];
  for (Index& side : shape) side = random.between(side * 2 / 3, side);
  return shape;
}

/// Dense and sparse parts side by side, so that the method changes within a line and from slab to slab.
Mask patchwork(const Shape& shape, kit::Random& random) {
  Mask mask = kit::blobs(shape, random.real(0.05, 0.95), random.real(4, 80), random.next());
  const Mask points = kit::random_points(shape, std::pow(10, random.real(-5, -0.3)), random.next());
  const Index style = random.below(3);
  for (Index place = 0; place < mask.size(); ++place) {
    if (style == 0) mask[place] = points[place];
    if (style == 1) mask[place] |= points[place];
  }
  return mask;
}

BOOST_AUTO_TEST_CASE(bundles_give_the_distances_of_single_lines) {
  kit::Random random(21);
  for (int trial = 0; trial < 48; ++trial) {
    const Mask mask = patchwork(any_bundled_shape(random), random);
    DistanceOptions options{.outside = random.chance(0.3) ? Outside::background : Outside::nothing};
    const bool is_round = trial % 4 != 3;
    for (int axis = 0; trial % 4 >= 2 && axis < mask.rank(); ++axis)
      options.spacing.push_back(is_round ? static_cast<double>(random.between(1, 40)) / 8
                                         : random.real(0.3, 3));
    const int steps = is_round ? 0 : 1;
    if (trial % 3 != 0) {
      check_roots(mask, line_by_line(mask, options, squared_distance), options, distance, steps);
    } else if (random.chance(0.5)) {
      check_roots(mask, line_by_line(mask, options, signed_squared_distance), options, signed_distance,
                  steps);
    } else {
      const Labels labels = any_labels(mask.shape(), random);
      check_roots(labels, line_by_line(labels, options, label_squared_distance), options, label_distance,
                  steps);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_thread_that_skips_slabs_allows_for_them_in_its_limit) {
  kit::Random random(26);
  for (const Shape& shape : {Shape{3000, 280}, Shape{500, 40, 42}}) {
    // The distances grow as fast as they can.
    Mask mask = patchwork(shape, random);
    std::fill(mask.begin() + mask.size() / 5, mask.end(), 1);
    mask[0] = 0;
    check_roots(mask, line_by_line(mask, {}, squared_distance), {}, distance, 0);
  }
}

BOOST_AUTO_TEST_CASE(distances_that_outgrow_32_bits_and_return_equal_brute_force) {
  // In whole weights a step across costs 125^2, so 371 of them are too many.
  for (const Shape& shape : {Shape{900, 140}, Shape{900, 18, 20}}) {
    Mask mask(shape, 1);
    mask[3] = mask[mask.size() - 40] = 0;
    DistanceOptions options{.spacing = std::vector(shape.rank(), 0.76)};
    options.spacing[0] = 2.5;
    check_roots(mask, by_brute_force(as_labels(mask), options).squared, options, distance, 0);
    std::fill(mask.begin(), mask.end(), 1);
    check_roots(mask, by_brute_force(as_labels(mask), options).squared, options, distance, 0);
  }
}

BOOST_AUTO_TEST_CASE(steps_that_are_nearly_equal_or_very_unequal_give_the_nearest_float_or_the_next) {
  kit::Random random(25);
  for (const std::vector<double>& spacing : std::vector<std::vector<double>>{{1, 0.9999998, 1.0000001},
                                                                             {7.000001, 1, 1.0000002},
                                                                             {1e6, 1, 0.3},
                                                                             {1e-12, 3e-12, 2.1e-12},
                                                                             {1e12, 3.3e11, 1e12}}) {
    const Mask mask = patchwork({40, 50, 60}, random);
    const DistanceOptions options{.spacing = spacing};
    check_roots(mask, line_by_line(mask, options, squared_distance), options, distance, 1);
  }
}

BOOST_AUTO_TEST_CASE(lines_that_have_nothing_in_common_equal_brute_force) {
  // Of two neighbouring lines, one is served from its start and the other from its end. A third has sites
  // all along it, so every tile of their bundle would try every parabola.
  constexpr Index length = 1500;
  const std::vector<double> apart{1, 1, 2000};
  Mask columns({24, length, 16}, 1);
  columns(0, 0, 0) = columns(0, length - 1, 1) = 0;
  for (Index at = 0; at < length; at += 3) columns(0, at, 2) = 0;
  const DistanceOptions options{.spacing = apart};
  check_roots(columns, line_by_line(columns, options, squared_distance), options, distance, 0);

  Mask rows({32, length}, 1);
  rows(0, 0) = rows(1, length - 1) = 0;
  for (Index at = 0; at < length; at += 3) rows(2, at) = 0;
  for (const Outside outside : {Outside::nothing, Outside::background}) {
    const DistanceOptions across{.spacing = {1450, 1}, .outside = outside};
    check_roots(rows, by_brute_force(as_labels(rows), across).squared, across, distance, 0);
  }
}

BOOST_AUTO_TEST_CASE(a_picture_in_a_stack_owes_nothing_to_the_one_before) {
  kit::Random random(22);
  for (const Shape& shape : {Shape{28, 28}, Shape{130, 150}, Shape{26, 30, 34}}) {
    // The last steps are so far apart that most bands need doubles.
    for (const double first_step : {1.0, 2.5, 1001.0}) {
      std::vector<Index> sides{40};
      sides.insert(sides.end(), shape.begin(), shape.end());
      DistanceOptions options{.spacing = std::vector(shape.rank(), 1.0), .threads = 1};
      options.spacing[0] = first_step;
      Mask stack((Shape(sides)));
      Array<float> alone(stack.shape());
      for (Index start = 0; start < stack.size(); start += pixel_count(shape)) {
        const Mask mask = any_mask(shape, random);
        std::copy(mask.begin(), mask.end(), stack.begin() + start);
        distance(mask, View<float>(alone.data() + start, shape), options);
      }
      for (int axis = 1; axis <= shape.rank(); ++axis) options.axes.push_back(axis);
      Array<float> together(stack.shape());
      distance(stack, together, options);
      BOOST_TEST((together == alone));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_distance_that_a_float_can_hold_comes_out_exactly) {
  kit::Random random(23);
  Mask mask({33, 33, 33}, 1);
  mask[0] = 0;
  Array<float> result(mask.shape());
  for (int trial = 0; trial < 100; ++trial) {
    std::vector<double> spacing(3);
    for (double& step : spacing) step = static_cast<float>(random.real(0.2, 5));
    distance(mask, result, {.spacing = spacing});
    for (const Index steps : {1, 2, 32}) {
      const auto times = static_cast<double>(steps);
      BOOST_TEST(result(steps, 0, 0) == times * spacing[0]);
      BOOST_TEST(result(0, steps, 0) == times * spacing[1]);
      BOOST_TEST(result(0, 0, steps) == times * spacing[2]);
    }
  }
}

BOOST_AUTO_TEST_CASE(whole_weights_are_exact_for_simple_steps_and_close_for_others) {
  using detail::exact::whole_weights;
  using Weights = std::vector<double>;
  BOOST_TEST(whole_weights({2.5 * 2.5, 0.76 * 0.76, 0.76 * 0.76}).weights == Weights({15625, 1444, 1444}));
  BOOST_TEST(whole_weights({0.49, 0.49}).weights == Weights({1, 1}));

  kit::Random random(24);
  for (int trial = 0; trial < 200; ++trial) {
    const Weights weights = trial % 2 == 0 ? Weights{random.real(0.1, 25), random.real(0.1, 25)}
                                           : Weights{1, 1 + random.real(0, 1e-6)};
    const auto whole = whole_weights(weights);
    for (const int axis : {0, 1}) {
      BOOST_TEST(whole.weights[axis] == std::round(whole.weights[axis]));
      BOOST_TEST(std::abs(whole.weights[axis] * whole.unit / weights[axis] - 1) < 0x1p-24);
    }
  }
}

}  // namespace
}  // namespace distmap::testing
