// Views, types, threads, progress and refusals.

#include <distmap/distance.hpp>

#include <algorithm>
#include <array>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <thread>
#include <tuple>

#include "core/positions.hpp"
#include "kit/pictures/pictures.hpp"
#include "reference.hpp"
#include "support/programs.hpp"

namespace distmap::testing {
namespace {

/// A view of the shape with its axes in any order, either way round, and perhaps with gaps.
template <class T>
View<T> scrambled(const Shape& shape, std::vector<T>& memory, T filler, kit::Random& random) {
  std::vector<int> order;
  for (int axis = 0; axis < shape.rank(); ++axis) order.insert(order.begin() + random.below(axis + 1), axis);
  Strides strides = shape;
  Index size = random.between(1, 2);
  for (const int axis : order) {
    strides[axis] = size;
    size *= shape[axis] + random.below(2);
  }
  memory.assign(size, filler);
  View<T> view(memory.data(), shape, strides);
  for (const int axis : order) {
    if (random.chance(0.3)) view = view.flipped(axis);
  }
  return view;
}

BOOST_AUTO_TEST_CASE(strided_views_get_the_same_result_and_their_gaps_stay_untouched) {
  kit::Random random(1);
  for (int trial = 0; trial < 240; ++trial) {
    const Mask mask = kit::any_picture(1 + trial % 4, std::array{300, 70, 26, 8}[trial % 4], random);
    const auto transform = random.chance(0.5) ? distance : signed_distance;
    const Outside outside = random.chance(0.3) ? Outside::background : Outside::nothing;
    Array<float> truth(mask.shape());
    Array<std::int32_t> true_nearest = Answer(mask.shape()).nearest;
    transform(mask, truth, {.outside = outside, .nearest = true_nearest});

    std::vector<std::uint8_t> pixels;
    std::vector<float> distances;
    std::vector<std::int32_t> positions;
    const auto picture = scrambled<std::uint8_t>(mask.shape(), pixels, 0, random);
    detail::for_each_position(mask.shape(), [&](const Position& at) { picture.at(at) = mask.at(at); });
    const auto result = scrambled(mask.shape(), distances, 0.5F, random);
    const auto nearest = scrambled(true_nearest.shape(), positions, -9, random);
    transform(picture, result, {.outside = outside});
    BOOST_TEST((detail::copy_of(result) == truth));
    transform(picture, result, {.outside = outside, .nearest = nearest});
    BOOST_TEST((detail::copy_of(result) == truth && detail::copy_of(nearest) == true_nearest));
    BOOST_TEST(std::count(distances.begin(), distances.end(), 0.5F) == std::ssize(distances) - result.size());
    BOOST_TEST(std::count(positions.begin(), positions.end(), -9) == std::ssize(positions) - nearest.size());
  }
}

BOOST_AUTO_TEST_CASE(an_input_may_repeat_one_row) {
  const std::vector<std::uint8_t> row{1, 0, 1, 1};
  Array<float> result({3, 4});
  distance(MaskView(row.data(), {3, 4}, {0, 1}), result);
  BOOST_TEST((result(0, 0) == 1 && result(2, 1) == 0 && result(2, 3) == 2));
}

using LabelTypes = std::tuple<std::uint8_t, std::uint16_t, std::uint32_t, std::uint64_t, std::int8_t,
                              std::int16_t, std::int32_t, std::int64_t>;

BOOST_AUTO_TEST_CASE_TEMPLATE(labels_that_differ_only_in_their_top_bit_are_distinct, Label, LabelTypes) {
  const auto top = static_cast<Label>(std::uint64_t{1} << (8 * sizeof(Label) - 1));
  const std::vector<Label> labels{1, 1, static_cast<Label>(top | 1), top, top, top, 0, 0};
  std::vector<std::uint32_t> squares(8);
  label_squared_distance(View<const Label>(labels, {8}), View<std::uint32_t>(squares, {8}));
  BOOST_TEST(squares == (std::vector<std::uint32_t>{4, 1, 1, 1, 4, 1, 0, 0}));
}

/// The spacings round, so a different order of arithmetic would show in the doubles.
BOOST_AUTO_TEST_CASE(the_bytes_depend_neither_on_the_threads_nor_on_the_target) {
  for (const Shape& shape : {Shape{1000, 790}, Shape{79, 100, 100}}) {
    Mask mask = kit::rotated_boxes(shape, 0.1, 30, 1);
    const Mask noise = kit::random_points(shape, 0.02, 2);
    std::copy_n(noise.begin(), mask.size() / 3, mask.begin());
    for (int variant = 0; variant < 8; ++variant) {
      const auto run = [&](int threads) {
        Answer found(shape);
        DistanceOptions options{.threads = threads};
        if (variant & 1)
          options.spacing = shape.rank() == 2 ? std::vector{0.3, 0.1} : std::vector{0.7, 0.1, 0.3};
        if (variant & 2) options.nearest = found.nearest;
        (variant & 4 ? signed_squared_distance : squared_distance)(mask, found.squared, options);
        return found;
      };
      const Answer alone = run(1);
      BOOST_TEST((run(2) == alone));
      BOOST_TEST((run(3) == alone));
      on_every_target([&] { BOOST_TEST((run(1) == alone)); });
    }
  }
}

BOOST_AUTO_TEST_CASE(progress_rises_to_one_on_the_calling_thread_and_can_stop_the_work) {
  const Mask mask = kit::inscribed_ball({900, 600});
  for (const int threads : {1, 2}) {
    Array<float> result(mask.shape(), -1);
    std::vector<double> shares;
    bool elsewhere = false;
    const auto caller = std::this_thread::get_id();
    distance(mask, result, {.threads = threads, .progress = [&](double share) {
                              shares.push_back(share);
                              elsewhere |= std::this_thread::get_id() != caller;
                            }});
    BOOST_TEST((std::is_sorted(shares.begin(), shares.end()) && shares.back() == 1 && !elsewhere));
    if (threads == 1) BOOST_TEST(shares.size() > 10U);

    result = Array<float>(mask.shape(), -1);
    const auto stop = [](double share) {
      if (share > 0.3) throw Error("stopped");
    };
    BOOST_TEST(error_of([&] { distance(mask, result, {.threads = threads, .progress = stop}); }) ==
               "stopped");
    if (threads == 1) BOOST_TEST(result(899, 0) == -1);
  }
}

template <class Action>
void expect_refusal(const std::string& cause, Action action) {
  const std::string message = error_of(action);
  BOOST_TEST(contains(message, cause), "expected '" << cause << "' in '" << message << "'");
}

BOOST_AUTO_TEST_CASE(bad_options_and_types_are_refused_before_anything_is_written) {
  const Mask mask({2, 3}, 0);
  Array<float> result({2, 3}, 5);
  Array<float> turned({3, 2});
  Array<std::uint32_t> whole({2, 3});
  Array<std::int32_t> flat({2, 3});
  expect_refusal("needs (2, 3)", [&] { distance(mask, turned); });
  expect_refusal("needs (2, 2, 3)", [&] { distance(mask, result, {.nearest = flat}); });
  expect_refusal("3 values for 2 axes", [&] { distance(mask, result, {.spacing = {1, 1, 1}}); });
  for (const double step : {0.0, -1.0, 1e13, std::nan(""), HUGE_VAL}) {
    expect_refusal("is not between", [&] { distance(mask, result, {.spacing = {1, step}}); });
  }
  expect_refusal("negative", [&] { distance(mask, result, {.threads = -1}); });
  expect_refusal("floating-point", [&] { squared_distance(mask, whole, {.spacing = {2, 1}}); });
  expect_refusal("signed type", [&] { signed_squared_distance(mask, whole); });
  BOOST_TEST((result == Array<float>({2, 3}, 5)));

  Array<std::uint32_t> narrow({65537});
  expect_refusal("64-bit", [&] { squared_distance(Mask({65537}), narrow); });
}

BOOST_AUTO_TEST_CASE(views_that_share_memory_are_refused) {
  std::vector<float> memory(24);
  const View<float> result(memory.data(), {2, 3});
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(memory.data());
  auto* wholes = reinterpret_cast<std::int32_t*>(memory.data());
  const Mask mask({2, 3});
  expect_refusal("overlaps the input", [&] { distance(MaskView(bytes + 23, {2, 3}), result); });
  expect_refusal("overlaps the input", [&] {
    distance(MaskView(bytes + 23, {2, 3}).flipped(0), result.flipped(1));
  });
  BOOST_TEST(error_of([&] { distance(MaskView(bytes + 24, {2, 3}), result); }).empty());
  expect_refusal("overlaps the result", [&] {
    distance(mask, result, {.nearest = View<std::int32_t>(wholes + 5, {2, 2, 3})});
  });
  expect_refusal("axes overlap", [&] { distance(mask, View<float>(memory.data(), {2, 3}, {2, 1})); });
}

BOOST_AUTO_TEST_CASE(the_limits_can_be_asked_for_without_a_picture) {
  const Index side = 1 << 20;
  BOOST_TEST(largest_squared_distance({4, 5}) == 25U);
  BOOST_TEST(largest_squared_distance({side + 1, side + 1, side + 1}) == 3U * side * side);
  expect_refusal("diagonal", [] { largest_squared_distance({(1 << 25) + 1, 2}); });
  expect_refusal("1 to 32 axes", [] { largest_squared_distance(Shape{}); });
  expect_refusal("1 to 32 axes", [] { largest_squared_distance(Shape::filled(33, 1)); });
}

}  // namespace
}  // namespace distmap::testing
