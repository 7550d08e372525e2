#include "thickness/ball_list.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace distmap::detail::local_thickness {
namespace {

template <class T>
T squared_gap(const Box& one, const Box& other, const Metric<T>& metric) {
  T sum = 0;
  for (int axis = 0; axis < 3; ++axis) {
    const Index apart = std::max(one.first[axis] - other.last[axis], other.first[axis] - one.last[axis]);
    const auto gap = static_cast<T>(std::max<Index>(apart, 0));
    sum += gap * gap * metric.weights[axis];
  }
  return sum;
}

template <class T>
T squared_distance_to_far_corner(const Triple& from, const Box& box, const Metric<T>& metric) {
  T sum = 0;
  for (int axis = 0; axis < 3; ++axis) {
    const auto span = static_cast<T>(std::max(from[axis] - box.first[axis], box.last[axis] - from[axis]));
    sum += span * span * metric.weights[axis];
  }
  return sum;
}

}  // namespace

template <class T>
Balls<T> BallGatherer<T>::gather(const Box& tile) {
  const Partition& groups = volume_.tiling().groups;
  const Metric<T>& metric = volume_.metric();
  Box near{};
  for (int axis = 0; axis < 3; ++axis) {
    const Index side = groups.shape[axis];
    const double steps = std::sqrt(static_cast<double>(centres_.largest) / metric.weights[axis]);
    const auto reach = static_cast<Index>(std::min(steps, static_cast<double>(side)));
    near.first[axis] = std::max<Index>(tile.first[axis] - reach, 0) >> groups.shifts[axis];
    near.last[axis] = std::min(tile.last[axis] + reach, side - 1) >> groups.shifts[axis];
  }
  found_.clear();
  covering_ = 0;
  for (Triple at = near.first; at[0] <= near.last[0]; ++at[0]) {
    for (at[1] = near.first[1]; at[1] <= near.last[1]; ++at[1]) {
      for (at[2] = near.first[2]; at[2] <= near.last[2]; ++at[2]) {
        const Group<T>& group = centres_.groups[groups.number_of(at)];
        if (group.largest <= covering_) continue;
        const Box box = groups.box_at(at);
        if (squared_gap(box, tile, metric) < group.largest) gather_group(group, box.first, tile);
      }
    }
  }

  keys_.clear();
  for (std::uint32_t number = 0; number < found_.size(); ++number) {
    const T squared_radius = found_[number].squared_radius;
    if (squared_radius >= covering_)
      keys_.push_back({std::bit_cast<std::uint32_t>(volume_.diameter_of(squared_radius)), number});
  }
  sort_keys();
  Balls<T> balls = store_.with_room(std::ssize(keys_));
  for (const Key& key : keys_) {
    const Found& ball = found_[key.found];
    for (int axis = 0; axis < 3; ++axis) balls.centres[axis][balls.count] = static_cast<T>(ball.centre[axis]);
    balls.limits[balls.count] = metric.limit_of(ball.squared_radius);
    balls.diameters[balls.count++] = std::bit_cast<float>(key.bits);
  }
  std::fill_n(balls.limits + balls.count, layer_pixels, T{0});
  return balls;
}

template <class T>
void BallGatherer<T>::gather_group(const Group<T>& group, const Triple& corner, const Box& tile) {
  const Partition& groups = volume_.tiling().groups;
  const Metric<T>& metric = volume_.metric();
  for (const Index place : group.places) {
    const Triple centre{corner[0] + (place >> (groups.shifts[1] + groups.shifts[2])),
                        corner[1] + ((place >> groups.shifts[2]) & (groups.side(1) - 1)),
                        corner[2] + (place & (groups.side(2) - 1))};
    const T squared_radius = *volume_.squared_radius(centre);
    const T limit = metric.limit_of(squared_radius);
    if (squared_radius <= covering_ || squared_gap({centre, centre}, tile, metric) >= limit) continue;
    if (squared_distance_to_far_corner(centre, tile, metric) < limit) covering_ = squared_radius;
    Found& ball = found_.emplace_back();
    for (int axis = 0; axis < 3; ++axis)
      ball.centre[axis] = static_cast<std::int32_t>(centre[axis] - tile.first[axis]);
    ball.squared_radius = squared_radius;
  }
}

/// A radix sort, largest first. Comparing would take longer than all the painting of small balls.
template <class T>
void BallGatherer<T>::sort_keys() {
  constexpr std::uint32_t digits = 256;
  spare_keys_.resize(keys_.size());
  for (unsigned shift = 0; shift < 32; shift += 8) {
    const auto digit_of = [shift](const Key& key) { return (~key.bits >> shift) % digits; };
    std::array<std::uint32_t, digits + 1> starts{};
    for (const Key& key : keys_) ++starts[digit_of(key) + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (const Key& key : keys_) spare_keys_[starts[digit_of(key)]++] = key;
    keys_.swap(spare_keys_);
  }
}

template class BallGatherer<float>;
template class BallGatherer<double>;

}  // namespace distmap::detail::local_thickness
