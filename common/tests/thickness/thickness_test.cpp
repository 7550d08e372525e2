#include <hwy/targets.h>
#include <distmap/thickness.hpp>

#include <algorithm>
#include <array>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <limits>
#include <stdexcept>

#include "core/positions.hpp"
#include "exact/kernels.hpp"
#include "kit/pictures/pictures.hpp"
#include "support/programs.hpp"

namespace distmap {
namespace {

using testing::contains;
using testing::error_of;

constexpr float infinity = std::numeric_limits<float>::infinity();
constexpr Index unbounded = std::numeric_limits<Index>::max();

/// A spacing whose squares are whole multiples of one unit, so that the oracle decides ties exactly.
struct Lattice {
  std::vector<Index> weights;
  double unit = 1;

  std::vector<double> spacing() const {
    std::vector<double> steps;
    for (const Index weight : weights) steps.push_back(std::sqrt(static_cast<double>(weight)) * unit);
    return steps;
  }
};

/// A pixel's position on three axes, of which the picture has the first.
using Point = std::array<Index, 3>;

/// The definition, in whole numbers.
class Oracle {
 public:
  Oracle(const Mask& labels, const Lattice& lattice) : labels_(labels), lattice_(lattice) {
    lattice_.weights.resize(3, 1);
    detail::for_each_position(labels.shape(), [&](const Position& position) {
      std::copy(position.begin(), position.end(), points_.emplace_back().begin());
    });
  }

  /// Finds each ball by trying every pixel.
  void measure_by_brute_force(Outside outside) {
    for (Index centre = 0; centre < labels_.size(); ++centre) {
      Index& least = radii_.emplace_back(labels_[centre] == 0 ? 0 : unbounded);
      for (Index other = 0; other < labels_.size() && least > 0; ++other) {
        if (labels_[other] != labels_[centre]) least = std::min(least, apart(centre, other));
      }
      for (int axis = 0; axis < labels_.rank() && outside == Outside::background; ++axis) {
        const Index steps = std::min(points_[centre][axis] + 1, labels_.shape(axis) - points_[centre][axis]);
        least = std::min(least, steps * steps * lattice_.weights[axis]);
      }
    }
  }

  /// For large pictures, takes the balls from the distance transform, which has its own oracle.
  void measure_by_transform() {
    Array<double> squared(labels_.shape());
    std::vector<double> spacing = Lattice{lattice_.weights}.spacing();
    spacing.resize(labels_.rank());
    squared_distance(labels_, squared.view(), {.spacing = spacing});
    for (const double value : squared) radii_.push_back(std::llround(value));
  }

  float at(Index pixel) const {
    Index largest = 0;
    for (Index centre = 0; centre < labels_.size(); ++centre) {
      if (radii_[centre] > largest && apart(centre, pixel) < radii_[centre]) largest = radii_[centre];
    }
    if (largest == unbounded) return infinity;
    return static_cast<float>(2 * std::sqrt(static_cast<double>(largest)) * lattice_.unit);
  }

  /// The squared radius of the largest ball that covers each pixel, by painting every ball whole.
  std::vector<Index> painted() const {
    std::array<Index, 3> sides{1, 1, 1};
    std::copy(labels_.shape().begin(), labels_.shape().end(), sides.begin());
    std::vector<Index> largest(labels_.size());
    for (Index centre = 0; centre < labels_.size(); ++centre) {
      const Index radius = radii_[centre];
      Point low{};
      Point high{};
      for (int axis = 0; axis < 3; ++axis) {
        const auto reach = static_cast<Index>(std::sqrt(radius / lattice_.weights[axis]));
        low[axis] = std::max<Index>(points_[centre][axis] - reach, 0);
        high[axis] = std::min(points_[centre][axis] + reach, sides[axis] - 1);
      }
      for (Index first = low[0]; first <= high[0]; ++first) {
        for (Index second = low[1]; second <= high[1]; ++second) {
          const Index line = (first * sides[1] + second) * sides[2];
          for (Index pixel = line + low[2]; pixel <= line + high[2]; ++pixel) {
            if (largest[pixel] < radius && apart(centre, pixel) < radius) largest[pixel] = radius;
          }
        }
      }
    }
    return largest;
  }

  /// To the last bit at unit 1. Other units may round the other way.
  bool agrees(const Array<float>& found, Index pixel) const {
    const float expected = at(pixel);
    return found[pixel] == expected ||
           (lattice_.unit != 1 && std::abs(found[pixel] - expected) < 2e-7F * expected);
  }

 private:
  Index apart(Index one, Index other) const {
    Index sum = 0;
    for (int axis = 0; axis < 3; ++axis) {
      const Index steps = points_[one][axis] - points_[other][axis];
      sum += steps * steps * lattice_.weights[axis];
    }
    return sum;
  }

  const Mask& labels_;
  Lattice lattice_;
  std::vector<Point> points_;
  std::vector<Index> radii_;
};

/// The result starts as rubbish, so that a pixel left unwritten shows.
Array<float> thickness_of(const MaskView& mask, const ThicknessOptions& options = {}) {
  Array<float> result(mask.shape(), 77);
  thickness(mask, result, options);
  return result;
}

Index wrong_pixels(const Array<float>& found, const Oracle& oracle) {
  Index wrong = 0;
  for (Index pixel = 0; pixel < found.size(); ++pixel) wrong += oracle.agrees(found, pixel) ? 0 : 1;
  return wrong;
}

/// Equal steps, whole ratios, or ratios such as root 2, whose ties only the tolerance can see.
Lattice any_lattice(int rank, kit::Random& random) {
  Lattice lattice{std::vector<Index>(rank, 1)};
  const Index kind = random.below(3);
  for (Index& weight : lattice.weights) {
    const Index number = random.between(1, 5);
    if (kind > 0) weight = kind == 1 ? number * number : number;
  }
  if (random.chance(0.5)) lattice.unit = random.chance(0.5) ? 0.1 : 3.7e5;
  return lattice;
}

Mask any_small_picture(int trial, kit::Random& random) {
  constexpr Index longest_sides[] = {14, 45, 14, 45, 200};
  constexpr int ranks[] = {3, 2, 3, 2, 1};
  const Mask mask = kit::any_picture(ranks[trial % 5], longest_sides[trial % 5], random);
  return random.chance(0.25) ? kit::inverted(mask) : mask;
}

BOOST_AUTO_TEST_CASE(thickness_meets_its_definition) {
  kit::Random random(1);
  for (int trial = 0; trial < 500; ++trial) {
    const Mask mask = any_small_picture(trial, random);
    const Lattice lattice = any_lattice(mask.rank(), random);
    const Outside outside = random.chance(0.3) ? Outside::background : Outside::nothing;
    Oracle oracle(mask, lattice);
    oracle.measure_by_brute_force(outside);
    const Array<float> found = thickness_of(mask, {.spacing = lattice.spacing(), .outside = outside});
    BOOST_TEST(wrong_pixels(found, oracle) == 0, "trial " << trial);
  }
}

BOOST_AUTO_TEST_CASE(labels_meet_the_definition) {
  kit::Random random(2);
  for (int trial = 0; trial < 150; ++trial) {
    Mask labels = any_small_picture(trial, random);
    const Mask other = kit::blobs(labels.shape(), 0.5, 7, trial);
    for (Index pixel = 0; pixel < labels.size(); ++pixel)
      labels[pixel] |= static_cast<std::uint8_t>(2 * other[pixel]);
    const Lattice lattice = any_lattice(labels.rank(), random);
    const Outside outside = random.chance(0.3) ? Outside::background : Outside::nothing;
    Oracle oracle(labels, lattice);
    oracle.measure_by_brute_force(outside);
    Array<float> found(labels.shape(), 77);
    label_thickness(MaskView(labels), found, {.spacing = lattice.spacing(), .outside = outside});
    BOOST_TEST(wrong_pixels(found, oracle) == 0, "trial " << trial);
  }
}

/// Its surface lies up to `roughness` pixels further out, at random.
Mask rough_ball(const Shape& shape, double radius, double roughness, kit::Random& random) {
  std::vector<double> centre;
  for (const Index side : shape) centre.push_back(static_cast<double>(side) / 2 - random.unit());
  Mask mask(shape);
  detail::for_each_position(shape, [&](const Position& position) {
    double squared = 0;
    for (int axis = 0; axis < shape.rank(); ++axis)
      squared += std::pow(static_cast<double>(position[axis]) - centre[axis], 2);
    mask.at(position) = std::sqrt(squared) < radius + roughness * random.unit() ? 1 : 0;
  });
  return mask;
}

/// Only such balls go to the search of the rim, and a wrong answer there shows in single pixels.
BOOST_AUTO_TEST_CASE(large_rough_balls_meet_the_definition_at_every_pixel) {
  kit::Random random(4);
  for (int trial = 0; trial < 24; ++trial) {
    const double roughness = trial % 3;
    const Mask mask = trial % 2 == 0 ? rough_ball({110, 120}, 52, roughness, random)
                                     : rough_ball({34, 28, 36}, 16, roughness, random);
    const Lattice lattice{trial < 6 ? std::vector<Index>(mask.rank(), 1)
                                    : any_lattice(mask.rank(), random).weights};
    Oracle oracle(mask, lattice);
    oracle.measure_by_transform();
    const std::vector<Index> expected = oracle.painted();
    const Array<float> found = thickness_of(mask, {.spacing = lattice.spacing()});
    BOOST_TEST(std::equal(found.begin(), found.end(), expected.begin(),
                          [](double diameter, Index radius) {
                            return std::llround(diameter * diameter / 4) == radius;
                          }),
               "trial " << trial);
  }
}

/// Pictures of several tiles. The last two have balls too large for single precision.
std::vector<Mask> large_pictures() {
  return {kit::blobs({70, 90, 75}, 0.6, 25, 1),        kit::inscribed_ball({72, 72, 72}),
          kit::random_points({66, 80, 70}, 0.0001, 2), kit::blobs({700, 600}, 0.7, 150, 3),
          kit::blobs({300, 400, 3}, 0.7, 40, 4),       kit::random_points({9, 40000}, 0.00002, 5),
          kit::random_points({300000}, 0.00002, 6)};
}

BOOST_AUTO_TEST_CASE(large_pictures_meet_the_definition_at_sampled_pixels) {
  kit::Random random(3);
  for (const Mask& mask : large_pictures()) {
    for (Lattice lattice : {Lattice{{1, 1, 1}}, Lattice{{5, 2, 1}}}) {
      lattice.weights.resize(mask.rank());
      Oracle oracle(mask, lattice);
      oracle.measure_by_transform();
      const Array<float> found = thickness_of(mask, {.spacing = lattice.spacing()});
      // Nearly all that can go wrong does so where the value changes.
      std::vector<Index> steps;
      for (Index pixel = 1; pixel < found.size(); ++pixel) {
        if (found[pixel] != found[pixel - 1]) steps.push_back(pixel);
      }
      BOOST_TEST_REQUIRE(!steps.empty());
      for (int sample = 0; sample < 60; ++sample) {
        const Index pixel = steps[random.below(std::ssize(steps))] - sample % 2;
        BOOST_TEST(oracle.agrees(found, pixel), to_string(mask.shape()) << " at " << pixel);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(threads_vectors_and_layout_change_nothing) {
  for (const Mask& mask : {kit::blobs({70, 66, 75}, 0.6, 15, 1), kit::blobs({530, 600}, 0.7, 60, 2)}) {
    for (std::vector<double> spacing : {std::vector{1.0, 1.0, 1.0}, std::vector{0.76, 2.51, 1.0}}) {
      spacing.resize(mask.rank());
      const Array<float> expected = thickness_of(mask, {.spacing = spacing, .threads = 1});
      BOOST_TEST((thickness_of(mask, {.spacing = spacing, .threads = 3}) == expected));
      for (const std::int64_t target : detail::exact::usable_targets()) {
        hwy::SetSupportedTargetsForTest(target);
        BOOST_TEST((thickness_of(mask, {.spacing = spacing}) == expected), hwy::TargetName(target));
        hwy::SetSupportedTargetsForTest(0);
      }
      // The boxes then fall elsewhere in the picture.
      const int last = mask.rank() - 1;
      Array<float> turned(mask.shape(), 77);
      std::swap(spacing[0], spacing[last]);
      thickness(mask.view().transposed(0, last).flipped(0).flipped(1),
                turned.view().transposed(0, last).flipped(0).flipped(1), {.spacing = spacing});
      BOOST_TEST((turned == expected));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_rounding_of_a_spacing_moves_no_rim) {
  const Mask mask = kit::blobs({20, 40, 40}, 0.6, 9, 1);
  const Array<float> whole = thickness_of(mask, {.spacing = {3, 1, 1}});
  for (const std::vector<double>& spacing :
       {std::vector{0.3, 0.1, 0.1}, std::vector<double>{0.3F, 0.1F, 0.1F},
        std::vector{0.3, 1 / 9.999999, 1 / 9.999999}}) {
    const Array<float> found = thickness_of(mask, {.spacing = spacing});
    BOOST_TEST(std::equal(found.begin(), found.end(), whole.begin(), [](float tenth, float value) {
      return std::abs(10 * tenth - value) <= 1e-6F * value;
    }));
  }
}

BOOST_AUTO_TEST_CASE(steps_of_very_different_sizes_leave_the_slices_alone) {
  const Mask mask = kit::blobs({6, 30, 30}, 0.6, 9, 1);
  const Array<float> slices = thickness_of(mask, {.axes = {1, 2}});
  BOOST_TEST_REQUIRE(*std::max_element(slices.begin(), slices.end()) < infinity);
  for (const double step : {1e6, 1e12}) BOOST_TEST((thickness_of(mask, {.spacing = {step, 1, 1}}) == slices));
  // Here the balls themselves are a million times as long as the short steps.
  Mask layered({4, 9, 9}, 1);
  layered(0, 2, 3) = 0;
  std::fill_n(&layered(3, 0, 0), 81, 0);
  const Lattice lattice{{1'000'000'000'000, 1, 1}};
  Oracle oracle(layered, lattice);
  oracle.measure_by_brute_force(Outside::nothing);
  BOOST_TEST(wrong_pixels(thickness_of(layered, {.spacing = lattice.spacing()}), oracle) == 0);
}

BOOST_AUTO_TEST_CASE(plates_and_uniform_pictures) {
  const Array<float> plates = thickness_of(kit::from_rows({".#.##.###.#####.######."}));
  const std::vector<float> expected{0, 2, 0, 2, 2, 0, 4, 4, 4, 0, 6, 6, 6, 6, 6, 0, 6, 6, 6, 6, 6, 6, 0};
  BOOST_TEST(std::equal(plates.begin(), plates.end(), expected.begin(), expected.end()));
  BOOST_TEST((thickness_of(Mask({2, 3}, 1)) == Array<float>({2, 3}, infinity)));
  BOOST_TEST((thickness_of(Mask({2, 3}, 0)) == Array<float>({2, 3}, 0)));
  BOOST_TEST(thickness_of(Mask({1, 1}, 1), {.outside = Outside::background})[0] == 2);
  BOOST_TEST(thickness_of(Mask({1, 0, 0})).size() == 0);
}

BOOST_AUTO_TEST_CASE(each_picture_of_a_stack_is_done_alone) {
  const Mask stack = kit::blobs({9, 3, 12, 11}, 0.6, 5, 1);
  const Array<float> found = thickness_of(stack, {.spacing = {2, 7, 1, 1.5}, .axes = {0, 2, 3}});
  for (Index number = 0; number < 3; ++number) {
    const auto picture = [&]<class T>(const Array<T>& array) {
      return View<const T>(&array(0, number, 0, 0), {9, 1, 12, 11}, array.strides());
    };
    BOOST_TEST(
        (thickness_of(picture(stack), {.spacing = {2, 7, 1, 1.5}}) == detail::copy_of(picture(found))));
  }
}

BOOST_AUTO_TEST_CASE(progress_rises_to_one_and_can_stop_the_work) {
  for (const Mask& mask : {kit::blobs({70, 70, 70}, 0.5, 9, 1), kit::with_sites({100, 3000}, {{0, 0}})}) {
    std::vector<double> shares;
    thickness_of(mask, {.threads = 1, .progress = [&](double share) { shares.push_back(share); }});
    BOOST_TEST(shares.size() > 5U);
    BOOST_TEST(std::is_sorted(shares.begin(), shares.end()));
    BOOST_TEST(shares.back() == 1);
    const auto stop = [](double share) {
      if (share > 0.5) throw std::runtime_error("stopped");
    };
    BOOST_TEST(error_of([&] { thickness_of(mask, {.progress = stop}); }) == "stopped");
  }
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_named) {
  const Mask mask({2, 3});
  Array<float> other({3, 2});
  BOOST_TEST(contains(error_of([] { thickness_of(Mask({2, 2, 2, 2})); }), "three axes"));
  BOOST_TEST(contains(error_of([&] { thickness(mask, other); }), "needs (2, 3)"));
  BOOST_TEST(contains(error_of([&] { thickness_of(mask, {.spacing = {1}}); }), "1 values for 2 axes"));
  BOOST_TEST(contains(error_of([&] { thickness_of(mask, {.spacing = {1, 0}}); }), "spacing 0"));
  BOOST_TEST(contains(error_of([&] { thickness_of(mask, {.threads = -1}); }), "threads"));
}

}  // namespace
}  // namespace distmap
