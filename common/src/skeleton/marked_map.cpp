#include "skeleton/marked_map.hpp"

#include <algorithm>
#include <numeric>

namespace distmap::detail::thinning {
namespace {

Grid plane(const Shape& shape) {
  if (shape.rank() != 2) throw Error("thinning needs two axes, and the shape is " + to_string(shape));
  return {shape, 1};
}

}  // namespace

MarkedMap::MarkedMap(const Shape& shape)
    : grid_(plane(shape)),
      heights_(grid_.size() + block, sizeof(Height)),
      marks_(grid_.size() + block, sizeof(Mark)) {
  for (int bit = 0; bit < 8; ++bit) steps_[bit] = row_step[bit] * grid_.stride(0) + col_step[bit];
}

MarkedMap::MarkedMap(const Array<std::int64_t>& costs) : MarkedMap(costs.shape()) {
  if (!narrow(costs)) throw Error("a distance is too large for thinning");
}

MarkedMap::MarkedMap(const MaskView& picture, DistanceOptions options, Pace* pace)
    : MarkedMap(picture.shape()) {
  pace_ = pace;
  if (picture.size() == 0 || measure(picture, options)) return;
  options.outside = Outside::background;
  if (!measure(picture, options)) throw Error("cannot thin an object that is over 131070 pixels thick");
}

bool MarkedMap::measure(const MaskView& picture, const DistanceOptions& options) {
  if (largest_squared_distance(picture.shape()) < too_high) {
    squared_distance(picture, height_view(), options);
    // One pixel is infinitely far from the background only if all are.
    return heights()[grid_.origin()] != too_high;
  }
  const Buffer wide(picture.size(), sizeof(std::int64_t));
  squared_distance(picture, wide.view<std::int64_t>(picture.shape()), options);
  return narrow(wide.view<const std::int64_t>(picture.shape()));
}

bool MarkedMap::narrow(const View<const std::int64_t>& costs) {
  bool fits = true;
  grid_.for_each_pixel(costs, [&](Index place, std::int64_t cost) {
    fits = fits && cost < too_high;
    heights()[place] = static_cast<Height>(cost);
  });
  return fits;
}

std::vector<Index> MarkedMap::in_order(Mark wanted, Height lowest, Height highest) const {
  // A bucket for each low height. The few pixels of a skeleton above those share the last, and are sorted.
  const auto last = static_cast<Height>(std::min<Index>({grid_.size() / 16, 1 << 14, Index{highest} + 1}));
  const auto for_each_wanted = [&, from = heights()](auto&& visit) {
    for_each_marked(wanted, [&](Index place) {
      if (from[place] >= lowest && from[place] <= highest) visit(place, std::min(from[place], last));
    });
  };
  std::vector<Index> starts(last + 2);
  for_each_wanted([&](Index, Height bucket) { ++starts[bucket + 1]; });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());

  const Index first_unsorted = starts[last];
  require_memory(static_cast<double>(starts.back()) * sizeof(Index), "the skeleton");
  std::vector<Index> places(starts.back());
  for_each_wanted([&](Index place, Height bucket) { places[starts[bucket]++] = place; });
  std::sort(places.begin() + first_unsorted, places.end(),
            [this](Index first, Index second) { return comes_before(first, second); });
  return places;
}

void MarkedMap::set_anchors(const MaskView& anchors) {
  grid_.for_each_pixel(anchors, [to = marks()](Index place, std::uint8_t pixel) {
    to[place] = pixel != 0 ? anchor : cleared;
  });
}

void MarkedMap::write_marked(const View<std::uint8_t>& result) const {
  if (result.shape() == grid_.shape() && result.stride(1) == 1 && result.size() > 0) {
    // With a stride that it knows, the compiler takes many pixels at once.
    for (Index row = 0; row < rows(); ++row) {
      const Mark* const from = marks() + place_of(row, 0);
      std::transform(from, from + cols(), &result(row, 0), [](Mark mark) { return mark != cleared; });
      advance(cols() / 8);
    }
    return;
  }
  grid_.for_each_pixel(
      result, [from = marks()](Index place, std::uint8_t& pixel) { pixel = from[place] != cleared ? 1 : 0; });
}

Mask MarkedMap::marked() const {
  Mask result(grid_.shape());
  write_marked(result);
  return result;
}

}  // namespace distmap::detail::thinning
