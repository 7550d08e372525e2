// Section 4: how many buckets there are, and how few will do.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "experiments.hpp"
#include "kit/figures/change_drawing.hpp"
#include "kit/oracles/morphology_oracle.hpp"
#include "map_free_morphology.hpp"
#include "pictures.hpp"

namespace distmap::paper04 {
namespace {

/// The squared distances of the pixels that lie at most `radius` from a site.
std::multiset<std::int64_t> squares_within(Index radius) {
  std::multiset<std::int64_t> squares;
  for (Index row = 0; row <= radius; ++row) {
    for (Index col = 0; row * row + col * col <= radius * radius && col <= row; ++col) {
      squares.insert(row * row + col * col);
    }
  }
  return squares;
}

CountedFront counts_of(const Mask& picture, std::int64_t limit, Neighbours neighbours) {
  BitPlane plane(picture);
  // A bucket for every value, so that the counts owe nothing to the ring.
  Front<CountedFront> front(4 * limit + 9, neighbours);
  grow(plane, true, limit, front);
  return front.counter();
}

/// The fewest buckets with which one pixel grows to the right disk, as it does with any greater number.
Index fewest_buckets(Index radius, Neighbours neighbours) {
  const Mask dot = dot_with_room(radius);
  const Mask disk = exact_dilation(dot, radius * radius);
  Index buckets = 3 * radius + 5;
  while (buckets > 1 && map_free_dilation(dot, radius * radius, neighbours, buckets - 1) == disk) --buckets;
  return buckets;
}

void count_values(kit::Results& results) {
  const auto squares = squares_within(128);
  // A dilation steps through every whole number, whether it occurs or not.
  const std::int64_t last = *squares.rbegin();
  results.measure("04-buckets.values", last);
  results.measure("04-buckets.one-ring", last - *squares_within(127).rbegin());
  results.fact("values-that-occur", std::set<std::int64_t>(squares.upper_bound(0), squares.end()).size());

  kit::Trials corner;
  for (const Index side : {2, 7, 64}) {
    BitPlane plane(dots({side, side}, {{0, 0}}));
    Front<> front(detail::buckets_for(4 * side * side, plane.shape()), Neighbours::eight);
    std::int64_t last_used = 0;
    list_edges(plane, true, front);
    front.spread(plane, true, 4 * side * side, [&](const Pointer&, std::int64_t bucket) {
      last_used = bucket;
      return true;
    });
    corner.record(last_used == 2 * (side - 1) * (side - 1));
  }
  results.measure("04-buckets.picture", corner);
}

void try_rings(kit::Results& results) {
  kit::Table table(
      {"radius", "one_ring", "fewest_with_four", "fewest_with_eight", "longest_jump", "our_bound"});
  kit::Trials bound_is_met;
  for (const Index radius : {2, 3, 5, 13, 32, 128}) {
    const Mask dot = dot_with_room(radius);
    const Index with_eight = fewest_buckets(radius, Neighbours::eight);
    table.add({radius, 2 * radius - 1, fewest_buckets(radius, Neighbours::four), with_eight,
               counts_of(dot, radius * radius, Neighbours::eight).longest_jump,
               detail::buckets_for(radius * radius, dot.shape())});
    bound_is_met.record(with_eight == detail::buckets_for(radius * radius, dot.shape()));
  }
  results.measure("04-buckets.enough", bound_is_met);
  results.table("rings", table);

  kit::Figure figure{.width = 480, .key = kit::key_of_changes()};
  figure.key.pop_back();
  const Mask dot = dots({401, 401}, {{200, 200}});
  const Mask disk = exact_dilation(dot, 128 * 128);
  for (const Index buckets : {255, 330, 365}) {
    const Mask grown = map_free_dilation(dot, 128 * 128, Neighbours::eight, buckets);
    figure.panels.emplace_back(kit::draw_change(fmt::format("{} buckets", buckets), disk, grown));
    if (buckets == 255) results.fact("pixels-too-many", kit::count_differences(disk, grown));
  }
  results.figure("too-few", figure);
}

/// The first buckets, when two sites have had their turn.
void list_first_buckets(kit::Results& results) {
  kit::Table table({"after_bucket", "pixels_set", "in_1", "in_2", "in_4", "in_5", "in_8", "in_9", "in_10"});
  for (const std::int64_t last : {0, 1, 2, 4}) {
    BitPlane plane(dot_with_room(4));
    Front<> front(32, Neighbours::eight);
    grow(plane, true, last, front);
    const std::vector<Pointer> waiting = front.collect();
    std::vector<kit::Cell> row{last, kit::count_object(plane.to_mask())};
    for (const std::int64_t bucket : {1, 2, 4, 5, 8, 9, 10}) {
      row.emplace_back(std::count_if(waiting.begin(), waiting.end(),
                                     [&](const Pointer& pointer) { return pointer.squared() == bucket; }));
    }
    table.add(row);
  }
  results.table("first-buckets", table);
}

}  // namespace

void buckets(kit::Results& results) {
  count_values(results);
  try_rings(results);
  list_first_buckets(results);

  kit::Trials same;
  kit::Trials never_lower;
  double widest = 0;
  kit::Random random(1);
  for (int trial = 0; trial < 400; ++trial) {
    const Mask picture = kit::inverted(kit::any_picture(2, 90, random));
    const std::int64_t limit = random.below(900);
    BitPlane plane(picture);
    Front<CountedFront> front(4 * limit + 9, Neighbours::eight);
    grow(plane, true, limit, front);
    same.record(map_free_dilation(picture, limit, Neighbours::eight) == plane.to_mask());
    never_lower.record(front.counter().filed_behind == 0);
    for (const Pointer& waiting : front.collect()) {
      widest = std::max(widest, std::sqrt(waiting.squared()) - std::sqrt(limit));
    }
  }
  results.measure("04-buckets.reuse", same);
  results.measure("04-buckets.width", widest);
  results.measure("04-buckets.always-higher", never_lower);
  results.fact("filed-level", counts_of(dot_with_room(1), 1, Neighbours::eight).filed_level);
}

}  // namespace distmap::paper04
