#pragma once

#include <cstdint>
#include <functional>
#include <queue>
#include <vector>

#include "classic/propagation/queues.hpp"

namespace distmap::detail {

/// One list for each cost, emptied cheapest first, so the front is exactly an equal-distance contour.
/// The lists form a ring, indexed by cost modulo its size, which doubles when two live costs collide.
template <class Field>
class Buckets {
 public:
  void accept(Field& field, Index from, Index to, const typename Field::Value& value) {
    store_and_list(field, from, to, value);
    while (!bucket_of(value.cost).places.empty() && bucket_of(value.cost).cost != value.cost) grow();
    Bucket& bucket = bucket_of(value.cost);
    if (bucket.places.empty()) live_costs_.push(value.cost);
    bucket.cost = value.cost;
    bucket.places.push_back(to);
  }

  template <class Spread>
  void drain(Field& field, Spread&& spread) {
    while (!live_costs_.empty()) {
      const std::int64_t cost = live_costs_.top();
      live_costs_.pop();
      checkpoint();
      current_.clear();
      current_.swap(bucket_of(cost).places);
      for (const Index place : current_) {
        field.counter().read();
        const auto value = field.load(place);
        // A pixel that improved after it was listed has had its turn in a cheaper bucket.
        if (value.cost == cost) spread(place, value);
      }
    }
  }

 private:
  struct Bucket {
    std::int64_t cost = 0;
    std::vector<Index> places;
  };

  Bucket& bucket_of(std::int64_t cost) { return ring_[static_cast<std::size_t>(cost) & (ring_.size() - 1)]; }

  void grow() {
    std::vector<Bucket> old(2 * ring_.size());
    old.swap(ring_);
    for (Bucket& bucket : old) {
      if (!bucket.places.empty()) bucket_of(bucket.cost) = std::move(bucket);
    }
  }

  std::vector<Bucket> ring_ = std::vector<Bucket>(16);
  std::vector<Index> current_;
  /// Squared distances are sparse: stepping through the empty buckets of a long thin picture is quadratic.
  std::priority_queue<std::int64_t, std::vector<std::int64_t>, std::greater<>> live_costs_;
};

}  // namespace distmap::detail
