#include <hwy/targets.h>

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <limits>

#include "core/positions.hpp"
#include "morphology/support.hpp"

namespace distmap::test {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
const std::vector<Operation> all_operations{dilate, erode, opening, closing, smooth};

Mask one_pixel_in(const Shape& shape) {
  Position middle = shape;
  for (Index& index : middle) index /= 2;
  return kit::inverted(kit::with_sites(shape, {middle}));
}

Mask scattered(const Shape& shape, int count, kit::Random& random) {
  Mask mask(shape);
  for (; count > 0; --count) mask[random.below(mask.size())] = 200;
  return mask;
}

void check_against_oracle(const Mask& mask, const kit::Ball& ball, double unit = 1) {
  BOOST_TEST_CONTEXT(to_string(mask.shape()) << ", squared radius " << ball.limit) {
    const Mask expected = kit::brute_force_dilation(mask, ball);
    BOOST_CHECK(applied(dilate, mask, radius_of(ball, unit), options_of(ball, unit)) == expected);
    BOOST_CHECK(applied(erode, kit::inverted(mask), radius_of(ball, unit), options_of(ball, unit)) ==
                kit::inverted(expected));
  }
}

BOOST_AUTO_TEST_CASE(one_pixel_grows_to_the_lattice_points_of_a_closed_ball) {
  BOOST_TEST(kit::count_object(applied(dilate, one_pixel_in({21, 21}), 5)) == 81);
  BOOST_TEST(kit::count_object(applied(dilate, one_pixel_in({311, 311}), 150)) == 70681);
  BOOST_TEST(kit::count_object(applied(dilate, one_pixel_in({45, 45, 45}), 20)) == 33401);
  BOOST_TEST(kit::count_object(applied(dilate, one_pixel_in({21, 21}), 4.999999999)) == 69);
}

BOOST_AUTO_TEST_CASE(a_decimal_radius_reaches_a_whole_number_of_decimal_steps) {
  BOOST_TEST(kit::count_object(applied(dilate, one_pixel_in({11}), 0.3, {.spacing = {0.1}})) == 7);
  BOOST_TEST(kit::count_object(applied(dilate, one_pixel_in({11, 11}), 0.3, {.spacing = {1, 0.1}})) == 7);
  BOOST_TEST(kit::count_object(applied(dilate, one_pixel_in({11}), 0.2999999, {.spacing = {0.1}})) == 5);
  const MorphologyOptions framed{.spacing = {0.1}, .outside = Outside::background};
  BOOST_TEST(kit::count_object(applied(erode, Mask({11}, 1), 0.3, framed)) == 5);
  const Mask corner = kit::inverted(kit::with_sites({2, 2, 2}, {{0, 0, 0}}));
  BOOST_TEST(kit::count_object(applied(dilate, corner, 1e6, {.spacing = {1e6, 1, 1}})) == 5);
}

BOOST_AUTO_TEST_CASE(the_edge_is_no_background_unless_asked) {
  const Mask full({3, 3}, 1);
  BOOST_CHECK(applied(closing, full, 1) == full);
  BOOST_CHECK(applied(erode, full, infinity) == full);
  BOOST_CHECK(applied(erode, full, 1, {.outside = Outside::background}) == one_pixel_in({3, 3}));
  BOOST_CHECK(applied(dilate, Mask({3, 3}), infinity) == Mask({3, 3}));
}

BOOST_AUTO_TEST_CASE(every_vector_target_equals_a_brute_force_ball) {
  for (const auto target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    kit::Random random(1);
    for (int number = 0; number < 150; ++number) {
      const Case example = any_case(number, random);
      check_against_oracle(example.mask, example.ball, example.ball.steps.empty() || number % 2 ? 1 : 0.1);
    }
    // Rows longer than a vector, and balls too large for tables.
    check_against_oracle(scattered({40, 700}, 5, random), {100 * 100});
    check_against_oracle(scattered({300, 200}, 3, random), {256 * 256, {1, 3}});
    check_against_oracle(scattered({5, 90, 90}, 2, random), {60 * 60});
  }
  hwy::SetSupportedTargetsForTest(0);
}

BOOST_AUTO_TEST_CASE(small_balls_are_exact_wherever_a_row_ends_in_a_byte_or_a_vector) {
  for (const auto target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    kit::Random random(6);
    for (Index cols = 1; cols <= 140; ++cols) {
      for (const Shape& shape : {Shape{12, cols}, Shape{5, 6, cols}}) {
        Mask mask = scattered(shape, 6, random);
        // Sites at the ends of rows and slices must not leak into the next.
        mask[cols * random.below(mask.size() / cols)] = 1;
        mask[cols * random.between(1, mask.size() / cols) - 1] = 1;
        check_against_oracle(mask, {random.below(cols % 2 == 0 ? 6 : 600 / (shape.rank() == 2 ? 1 : 15))});
      }
    }
    check_against_oracle(scattered({900, 333}, 60, random), {2});
    check_against_oracle(scattered({3, 40001}, 60, random), {9, {2, 1}});
  }
  hwy::SetSupportedTargetsForTest(0);
}

BOOST_AUTO_TEST_CASE(small_balls_give_the_same_bytes_on_several_threads) {
  for (const Shape& shape : {Shape{1801, 1803}, Shape{131, 157, 163}}) {
    const Mask mask = kit::random_points(shape, 0.01, 1);
    BOOST_CHECK(applied(opening, mask, 2.5, {.threads = 3}) == applied(opening, mask, 2.5, {.threads = 1}));
  }
}

BOOST_AUTO_TEST_CASE(reaches_too_long_for_a_byte_are_exact) {
  kit::Random random(2);
  for (const std::int64_t radius : {127, 128, 253, 254, 255, 256, 300, 700}) {
    for (const Shape& shape : {Shape{1900, 9}, Shape{9, 1900}, Shape{1500, 4, 3}, Shape{3, 1500, 4},
                               Shape{2, 3, 1500}, Shape{900, 2, 2, 2}}) {
      check_against_oracle(scattered(shape, 3, random), {radius * radius + random.below(9)});
    }
    check_against_oracle(scattered({1200, 60}, 4, random), {radius * radius, {1, 20}});
    check_against_oracle(scattered({300, 700}, 2, random), {radius * radius});
    check_against_oracle(scattered({40, 2500}, 30, random), {radius * radius, {20, 1}});
  }
  check_against_oracle(scattered({6000, 3, 3}, 1, random), {2100 * 2100 + 2});
}

BOOST_AUTO_TEST_CASE(sides_and_radii_may_pass_sixteen_bits) {
  const Mask line = kit::inverted(kit::with_sites({2, 70000}, {{0, 0}}));
  BOOST_TEST(kit::count_object(applied(dilate, line, 66000)) == 66001 + 66000);
  BOOST_TEST(kit::count_object(applied(dilate, line.view().transposed(), 66000)) == 66001 + 66000);
}

BOOST_AUTO_TEST_CASE(opening_and_closing_are_idempotent_ordered_and_dual) {
  kit::Random random(3);
  for (int number = 0; number < 200; ++number) {
    const Case example = any_case(number, random);
    const Mask& mask = example.mask;
    const double radius = radius_of(example.ball);
    const MorphologyOptions options = options_of(example.ball);
    const Mask opened = applied(opening, mask, radius, options);
    const Mask closed = applied(closing, mask, radius, options);
    BOOST_CHECK(opened ==
                kit::brute_force_dilation(kit::brute_force_erosion(mask, example.ball), example.ball));
    BOOST_CHECK(closed == kit::inverted(applied(opening, kit::inverted(mask), radius, options)));
    BOOST_CHECK(applied(opening, opened, radius, options) == opened);
    BOOST_CHECK(applied(closing, closed, radius, options) == closed);
    BOOST_CHECK(std::equal(opened.begin(), opened.end(), mask.begin(), std::less_equal<>()));
    BOOST_CHECK(std::equal(mask.begin(), mask.end(), closed.begin(), std::less_equal<>()));
  }
}

BOOST_AUTO_TEST_CASE(background_outside_acts_as_a_margin_of_zeros) {
  kit::Random random(4);
  for (int number = 0; number < 150; ++number) {
    Case example = any_case(number % 3, random);
    example.ball.limit %= 17;
    const double radius = radius_of(example.ball);
    const Shape margin = Shape::filled(example.mask.rank(), 6);
    Shape shape = example.mask.shape();
    for (Index& side : shape) side += 12;
    const auto inner = [&](Mask& whole) {
      return View<std::uint8_t>(&whole.at(margin), example.mask.shape(), whole.strides());
    };
    const auto padded = [&](Operation operation, const Mask& mask) {
      Mask whole(shape);
      const View<std::uint8_t> middle = inner(whole);
      detail::for_each_position(mask.shape(), [&](const Position& at) { middle.at(at) = mask.at(at); });
      whole = applied(operation, whole, radius, options_of(example.ball));
      return detail::copy_of(inner(whole));
    };
    MorphologyOptions options = options_of(example.ball);
    options.outside = Outside::background;
    for (const Operation operation : {dilate, erode, opening, smooth}) {
      BOOST_CHECK(applied(operation, example.mask, radius, options) == padded(operation, example.mask));
    }
    BOOST_CHECK(applied(closing, example.mask, radius, options) ==
                padded(erode, padded(dilate, example.mask)));
  }
}

BOOST_AUTO_TEST_CASE(radius_zero_changes_nothing_and_a_vast_one_covers_all) {
  const Mask mask = kit::blobs({30, 41}, 0.4, 6, 5);
  for (const Operation operation : all_operations) BOOST_CHECK(applied(operation, mask, 0) == mask);
  for (const double radius : {60.0, 1e300, infinity}) {
    BOOST_CHECK(applied(dilate, mask, radius) == Mask(mask.shape(), 1));
    BOOST_CHECK(applied(erode, mask, radius, {.spacing = {1e-12, 0.5}}) == Mask(mask.shape()));
    BOOST_CHECK(applied(smooth, mask, radius) == mask);
  }
}

BOOST_AUTO_TEST_CASE(strides_and_threads_change_nothing) {
  // The last two are worked on along another axis than their first.
  for (const Shape& shape : {Shape{600, 300}, Shape{40, 60, 70}, Shape{2, 270, 260}, Shape{2, 70000}}) {
    const Mask mask = kit::inverted(kit::random_points(shape, 0.0005, 6));
    const Mask turned = detail::copy_of(mask.view().transposed().flipped(0));
    const MorphologyOptions options{.spacing = std::vector<double>(shape.rank(), 0.5), .threads = 1};
    for (const Operation operation : {closing, smooth}) {
      const Mask expected = applied(operation, mask, 4.2, options);
      const MorphologyOptions threaded{.spacing = options.spacing, .threads = 3};
      BOOST_CHECK(applied(operation, turned.view().flipped(0).transposed(), 4.2, threaded) == expected);
      Mask result(turned.shape());
      operation(mask, result.view().flipped(0).transposed(), 4.2, options);
      BOOST_CHECK(result == detail::copy_of(expected.view().transposed().flipped(0)));
    }
  }
  kit::Random random(7);
  const Mask sparse = scattered({1100, 200}, 2, random);
  BOOST_CHECK(applied(dilate, sparse, 270, {.threads = 3}) == kit::brute_force_dilation(sparse, {270 * 270}));
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_refused_before_a_pixel_is_written) {
  Mask mask({4, 5}, 1);
  Mask result({4, 5}, 7);
  Mask other({5, 4});
  for (const Operation operation : all_operations) {
    BOOST_CHECK_THROW(operation(mask, result, -1, {}), Error);
    BOOST_CHECK_THROW(operation(mask, result, std::nan(""), {}), Error);
    BOOST_CHECK_THROW(operation(mask, result, 1, {.spacing = {1}}), Error);
    BOOST_CHECK_THROW(operation(mask, result, 1, {.spacing = {1, 0}}), Error);
    BOOST_CHECK_THROW(operation(mask, result, 1, {.threads = -1}), Error);
    BOOST_CHECK_THROW(operation(mask, other, 1, {}), Error);
    BOOST_CHECK_THROW(operation(mask, mask, 1, {}), Error);
    BOOST_TEST(applied(operation, Mask({1, 0, 0}), 1).size() == 0);
  }
  BOOST_CHECK(result == Mask({4, 5}, 7));
}

}  // namespace
}  // namespace distmap::test
