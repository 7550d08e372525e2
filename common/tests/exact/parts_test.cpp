// A picture done slab by slab.

#include "exact/parts.hpp"

#include <algorithm>
#include <boost/test/unit_test.hpp>

#include "core/positions.hpp"
#include "reference.hpp"

namespace distmap::testing {
namespace {

using detail::exact::Measure;

template <class T>
View<T> slab_of(const View<T>& whole, int axis, Index begin, Index end) {
  Shape shape = whole.shape();
  shape[axis] = end - begin;
  return {whole.data() + begin * whole.stride(axis), shape, whole.strides()};
}

/// Walks from each pixel of the plane `from` until it meets a site.
Labels gaps_by_walking(const Labels& labels, Measure measure, Outside outside, int axis, Index from,
                       int way) {
  Shape plane = labels.shape();
  plane[axis] = 1;
  Labels gaps(plane);
  detail::for_each_position(plane, [&](const Position& line) {
    Position at = line;
    at[axis] = from;
    const std::int32_t own = labels.at(at);
    for (at[axis] += way; at[axis] >= -1 && at[axis] <= labels.shape(axis); at[axis] += way) {
      const bool inside = detail::is_inside(labels.shape(), at);
      const std::int32_t met = inside ? labels.at(at) : 0;
      if ((inside || outside == Outside::background) &&
          (measure == Measure::to_background ? met == 0 : met != own)) {
        gaps.at(line) = static_cast<std::int32_t>((at[axis] - from) * way);
        return;
      }
    }
  });
  return gaps;
}

BOOST_AUTO_TEST_CASE(slabs_with_their_gaps_give_the_distances_of_the_whole) {
  kit::Random random(1);
  const std::vector<Shape> shapes{{60}, {1, 40}, {50, 9}, {30, 5, 18}, {3, 26, 4}, {4, 3, 5, 6}};
  for (int trial = 0; trial < 72; ++trial) {
    const Shape& shape = shapes[trial % shapes.size()];
    const auto measure = static_cast<Measure>(trial / shapes.size() % 3);
    const Mask mask = any_mask(shape, random);
    const Labels labels = measure == Measure::to_other_label ? any_labels(shape, random) : as_labels(mask);
    DistanceOptions options{.outside = random.chance(0.5) ? Outside::background : Outside::nothing};
    if (random.chance(0.5)) {
      for (int axis = 0; axis < shape.rank(); ++axis)
        options.spacing.push_back(0.5 * static_cast<double>(random.between(1, 4)));
    }

    const int axis = detail::exact::slab_axis(shape, options.outside);
    Array<double> found(shape);
    for (Index begin = 0, end = 0; begin < shape[axis]; begin = end) {
      end = std::min(begin + random.between(1, 30), shape[axis]);
      const Labels before = gaps_by_walking(labels, measure, options.outside, axis, begin, -1);
      const Labels after = gaps_by_walking(labels, measure, options.outside, axis, end - 1, 1);
      const detail::exact::Part part{shape, detail::exact::Gaps{before, after}};
      const LabelView picture = measure == Measure::to_other_label
                                    ? LabelView(slab_of(labels.view(), axis, begin, end))
                                    : LabelView(slab_of(mask.view(), axis, begin, end));
      detail::exact::transform_part({picture, measure, slab_of(found.view(), axis, begin, end),
                                     detail::exact::Form::squared, options, &part});
    }
    BOOST_TEST((found == by_brute_force(labels, options, measure == Measure::to_other_side).squared),
               "trial " << trial);
  }
}

BOOST_AUTO_TEST_CASE(first_runs_are_counted_past_a_byte_and_a_strip) {
  kit::Random random(2);
  Labels lengths({2, 2100});
  Array<std::int16_t> pixels({2, 300, 2100}, -1);
  detail::for_each_position(lengths.shape(), [&](const Position& at) {
    const Index length = random.between(1, 300);
    lengths.at(at) = static_cast<std::int32_t>(length);
    if (length < 300) pixels(at[0], length, at[1]) = 255;
  });
  Labels counts(lengths.shape());
  detail::exact::count_first_runs(View<const std::int16_t>(pixels.view()), counts);
  BOOST_TEST((counts == lengths));
}

}  // namespace
}  // namespace distmap::testing
