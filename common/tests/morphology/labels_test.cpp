#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <limits>
#include <set>
#include <stdexcept>
#include <vector>

#include "core/positions.hpp"
#include "morphology/support.hpp"

namespace distmap::test {
namespace {

using Labels = Array<std::int64_t>;
using LabelOperation = void (*)(const LabelView&, const WritableLabelView&, double, const MorphologyOptions&);

template <class T>
Array<T> changed(LabelOperation operation, const Array<T>& labels, double radius,
                 const MorphologyOptions& options = {}) {
  Array<T> result(labels.shape(), 77);
  operation(labels.view(), result.view(), radius, options);
  return result;
}

/// The Voronoi cells of a few seeds, within the mask.
Labels regions_in(const Mask& mask, kit::Random& random) {
  Labels seeds(mask.shape());
  for (Index count = random.between(1, 6); count > 0; --count) {
    seeds[random.below(seeds.size())] = random.chance(0.2) ? -random.between(1, 2) : random.between(1, 4);
  }
  Labels labels = kit::brute_force_nearest(seeds, {1'000'000'000}).least;
  for (Index place = 0; place < mask.size(); ++place) labels[place] *= mask[place] != 0 ? 1 : 0;
  return labels;
}

std::set<std::int64_t> values_of(const Labels& labels) { return {labels.begin(), labels.end()}; }

Mask where(const Labels& labels, std::int64_t value) {
  Mask mask(labels.shape());
  std::transform(labels.begin(), labels.end(), mask.begin(),
                 [&](std::int64_t label) { return label == value; });
  return mask;
}

/// Adds a margin of zeros, or takes one away if it is negative.
template <class T>
Array<T> with_border(const Array<T>& picture, Index margin) {
  Shape shape = picture.shape();
  for (int axis = 0; axis < shape.rank(); ++axis) shape[axis] += 2 * margin;
  Array<T> result(shape);
  Index place = 0;
  detail::for_each_position(shape, [&](Position position) {
    for (int axis = 0; axis < shape.rank(); ++axis) position[axis] -= margin;
    result[place++] = detail::is_inside(picture.shape(), position) ? picture.view().at(position) : T{0};
  });
  return result;
}

/// The background that connects to a label other than the given one.
Mask open_to_rivals(const Labels& labels, std::int64_t label) {
  Mask reached(labels.shape());
  for (Index place = 0; place < labels.size(); ++place)
    reached[place] = labels[place] != 0 && labels[place] != label;
  for (Mask before; before != reached;) {
    before = reached;
    reached = kit::brute_force_dilation(reached, {1});
    for (Index place = 0; place < labels.size(); ++place)
      reached[place] = reached[place] != 0 && labels[place] != label;
  }
  return reached;
}

BOOST_AUTO_TEST_CASE(erosion_and_opening_treat_each_label_as_if_alone) {
  kit::Random random(11);
  for (int number = 0; number < 300; ++number) {
    const auto [mask, ball] = any_case(number, random);
    const Labels labels = regions_in(mask, random);
    const double unit = ball.steps.empty() || number % 2 == 0 ? 1 : 0.1;
    MorphologyOptions options = options_of(ball, unit);
    const Index border = number % 3 == 0 ? 1 : 0;
    options.outside = border > 0 ? Outside::background : Outside::nothing;
    const Labels eroded = changed(erode_labels, labels, radius_of(ball, unit), options);
    const Labels opened = changed(opening_labels, labels, radius_of(ball, unit), options);
    for (const std::int64_t label : {-2, -1, 1, 2, 3, 4, 77}) {
      const Mask core =
          with_border(kit::brute_force_erosion(with_border(where(labels, label), border), ball), -border);
      BOOST_CHECK(where(eroded, label) == core);
      BOOST_CHECK(where(opened, label) == kit::brute_force_dilation(core, ball));
    }
  }
}

BOOST_AUTO_TEST_CASE(large_balls_erode_labels_as_they_erode_masks) {
  for (const auto& [shape, radius] :
       {std::pair(Shape{1300, 700}, 270.0), std::pair(Shape{140, 130, 120}, 55.0)}) {
    Labels labels(shape, 5);
    std::fill_n(labels.begin(), labels.size() / 2 + 333, 6);
    labels[labels.size() - 9] = 0;
    const Labels eroded = changed(erode_labels, labels, radius, {.threads = 3});
    for (const std::int64_t label : {5, 6}) {
      BOOST_TEST(kit::count_object(where(eroded, label)) > 0);
      BOOST_CHECK(where(eroded, label) == applied(erode, where(labels, label), radius));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_closing_gives_a_label_what_it_would_get_alone_unless_a_rival_competes) {
  kit::Random random(12);
  Index rescued = 0;
  for (int number = 0; number < 150; ++number) {
    const auto [mask, ball] = any_case(number, random);
    const Labels labels = regions_in(mask, random);
    const Labels won = kit::brute_force_nearest(labels, ball).least;
    Labels expected = labels;
    for (const std::int64_t label : values_of(labels)) {
      if (label == 0) continue;
      const Mask alone =
          kit::brute_force_erosion(kit::brute_force_dilation(where(labels, label), ball), ball);
      const Mask unrivalled = kit::brute_force_erosion(where(won, label), ball);
      const Mask exposed = open_to_rivals(labels, label);
      for (Index place = 0; place < labels.size(); ++place) {
        if (labels[place] != 0 || alone[place] == 0 || (unrivalled[place] == 0 && exposed[place] != 0))
          continue;
        expected[place] = label;
        rescued += unrivalled[place] == 0 ? 1 : 0;
      }
    }
    BOOST_CHECK(changed(closing_labels, labels, radius_of(ball), options_of(ball)) == expected);
  }
  BOOST_TEST(rescued > 100);
}

BOOST_AUTO_TEST_CASE(smoothing_gives_each_pixel_a_nearest_certain_value) {
  kit::Random random(13);
  for (int number = 0; number < 300; ++number) {
    const auto [mask, ball] = any_case(number, random);
    const Labels labels = regions_in(mask, random);
    // The oracle takes 0 for no seed, so all values are shifted.
    constexpr std::int64_t shift = 10;
    Labels certain(labels.shape());
    for (const std::int64_t value : values_of(labels)) {
      const Mask core = kit::brute_force_erosion(where(labels, value), ball);
      for (Index place = 0; place < labels.size(); ++place) certain[place] += core[place] * (value + shift);
    }
    const kit::NearestValues nearest = kit::brute_force_nearest(certain, {1'000'000'000, ball.steps});
    Labels expected = labels;
    for (Index place = 0; place < labels.size(); ++place) {
      if (nearest.least[place] != 0 && nearest.greatest[place] != labels[place] + shift) {
        expected[place] = nearest.least[place] - shift;
      }
    }
    BOOST_CHECK(changed(smooth_labels, labels, radius_of(ball), options_of(ball)) == expected);
  }
}

BOOST_AUTO_TEST_CASE(one_label_behaves_as_a_mask_under_every_edge_rule_and_layout) {
  kit::Random random(14);
  const std::pair<LabelOperation, Operation> twins[] = {
      {erode_labels, erode}, {opening_labels, opening}, {closing_labels, closing}, {smooth_labels, smooth}};
  for (int number = 0; number < 60; ++number) {
    const Mask mask = where(regions_in(kit::any_picture(2 + number % 2, 20, random), random), 1);
    const Outside outside = number % 3 == 0 ? Outside::background : Outside::nothing;
    const MorphologyOptions options{.outside = outside, .pad = number % 3 != 1};
    const MaskView turned = mask.view().transposed();
    for (const auto& [on_labels, on_mask] : twins) {
      Mask result(turned.shape(), 77);
      on_labels(turned, result.view(), 2.3, options);
      BOOST_CHECK(result == applied(on_mask, turned, 2.3, options));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_padded_closing_is_the_closing_in_endless_background) {
  Mask square({60, 60});
  for (Index row = 5; row < 30; ++row) std::fill_n(&square(row, 5), 25, 1);
  BOOST_CHECK(applied(closing, square, 10, {.pad = true}) == square);
  BOOST_TEST(kit::count_object(applied(closing, square, 10)) == 888);
  BOOST_TEST(kit::count_object(applied(closing, square, 10, {.outside = Outside::background})) == 400);

  kit::Random random(15);
  for (int number = 0; number < 90; ++number) {
    const int rank = 1 + number % 3;
    const Labels labels = regions_in(kit::any_picture(rank, rank == 3 ? 6 : 20, random), random);
    const kit::Ball ball{random.below(20), {std::vector<std::int64_t>(rank, 1)}};
    MorphologyOptions options = options_of(ball);
    const Labels wide = changed(closing_labels, with_border(labels, 9), radius_of(ball), options);
    const Mask mask = where(labels, 1);
    const Mask closed = kit::brute_force_erosion(kit::brute_force_dilation(with_border(mask, 5), ball), ball);
    options.pad = true;
    BOOST_CHECK(applied(closing, mask, radius_of(ball), options) == with_border(closed, -5));
    BOOST_CHECK(changed(closing_labels, labels, radius_of(ball), options) == with_border(wide, -9));
  }
  for (const double radius : {1e9, 1e300, std::numeric_limits<double>::infinity()}) {
    BOOST_CHECK_THROW(applied(closing, square, radius, {.pad = true}), Error);
  }
}

BOOST_AUTO_TEST_CASE(progress_rises_to_one_and_can_stop_the_work) {
  const Mask mask = kit::blobs({600, 400}, 0.5, 12, 1);
  Mask result(mask.shape());
  for (const int threads : {1, 3}) {
    for (const LabelOperation operation :
         {dilate_labels, erode_labels, opening_labels, closing_labels, smooth_labels}) {
      std::vector<double> shares;
      operation(mask.view(), result.view(), 4,
                {.threads = threads, .progress = [&](double share) { shares.push_back(share); }});
      BOOST_TEST((std::is_sorted(shares.begin(), shares.end()) && shares.back() == 1));
      BOOST_TEST((threads > 1 || shares.size() > 10));
    }
    const auto stop = [](double) { throw std::logic_error("stopped"); };
    BOOST_CHECK_THROW(closing(mask, result, 4, {.threads = threads, .progress = stop}), std::logic_error);
  }
}

}  // namespace
}  // namespace distmap::test
