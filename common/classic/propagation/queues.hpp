#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "classic/field/costs.hpp"

/// The ways of keeping a propagation front. A queue has
///   - `accept(field, from, to, value)`: takes an improved value for a pixel and lists the pixel;
///   - `drain(field, spread)`: calls `spread(place, value)` for listed pixels until none is left.
namespace distmap::detail {

/// The order in which one iteration's list is worked off.
enum class ListOrder { first_in_first_out, last_in_first_out };

/// One list for this iteration and one for the next.
template <class Entry>
class ListPair {
 public:
  explicit ListPair(ListOrder order) : order_(order) {}

  void push(const Entry& entry) { next_.push_back(entry); }

  /// Calls `take(entry, iteration)`, with iterations counted from 1.
  template <class Take>
  void drain(Take&& take) {
    for (std::int64_t iteration = 1; !next_.empty(); ++iteration) {
      checkpoint();
      current_.swap(next_);
      next_.clear();
      if (order_ == ListOrder::last_in_first_out) std::reverse(current_.begin(), current_.end());
      for (const Entry& entry : current_) take(entry, iteration);
    }
  }

 private:
  ListOrder order_;
  std::vector<Entry> current_;
  std::vector<Entry> next_;
};

/// Stores an improved value at once, and pays for one list entry.
template <class Field>
void store_and_list(Field& field, Index from, Index to, const typename Field::Value& value) {
  field.store(to, value);
  field.counter().update(from, to);
  field.counter().write();
}

/// The front moves one step an iteration, so it has the mask's shape: a square.
template <class Field>
class TwoLists {
 public:
  explicit TwoLists(ListOrder order = ListOrder::first_in_first_out) : lists_(order) {}

  void accept(Field& field, Index from, Index to, const typename Field::Value& value) {
    store_and_list(field, from, to, value);
    lists_.push(to);
  }

  template <class Spread>
  void drain(Field& field, Spread&& spread) {
    lists_.drain([&](Index place, std::int64_t) {
      field.counter().read();
      spread(place, field.load(place));
    });
  }

 private:
  ListPair<Index> lists_;
};

/// Two lists, but a pixel waits while its distance exceeds the iteration's number. The front is round.
template <class Field>
class Threshold {
 public:
  /// `chamfer_unit` is the weight of one step along an axis, or 0 where costs are squared distances.
  explicit Threshold(ListOrder order = ListOrder::first_in_first_out, int chamfer_unit = 0)
      : lists_(order), chamfer_unit_(chamfer_unit) {}

  void accept(Field& field, Index from, Index to, const typename Field::Value& value) {
    store_and_list(field, from, to, value);
    lists_.push(to);
  }

  template <class Spread>
  void drain(Field& field, Spread&& spread) {
    lists_.drain([&](Index place, std::int64_t iteration) {
      field.counter().read();
      const auto value = field.load(place);
      if (value.cost <= cost_at_distance(iteration)) {
        spread(place, value);
      } else {
        field.counter().write();
        lists_.push(place);
      }
    });
  }

 private:
  std::int64_t cost_at_distance(std::int64_t distance) const {
    return distance * (chamfer_unit_ == 0 ? distance : chamfer_unit_);
  }

  ListPair<Index> lists_;
  int chamfer_unit_;
};

/// Two lists that carry the new values, which are stored only when their turn comes. No pixel is then
/// overwritten before it has passed on what it held, as in a parallel machine.
template <class Field>
class DelayedWrites {
 public:
  explicit DelayedWrites(ListOrder order = ListOrder::first_in_first_out) : lists_(order) {}

  void accept(Field& field, Index from, Index to, const typename Field::Value& value) {
    field.counter().write();  // The place,
    field.counter().write();  // and its new vector.
    lists_.push({from, to, value});
  }

  template <class Spread>
  void drain(Field& field, Spread&& spread) {
    lists_.drain([&](const Entry& entry, std::int64_t) {
      field.counter().read();
      field.counter().read();
      // Something better may have arrived since the entry was listed.
      if (field.cost_at(entry.to) <= entry.value.cost) return;
      field.store(entry.to, entry.value);
      field.counter().update(entry.from, entry.to);
      spread(entry.to, entry.value);
    });
  }

 private:
  struct Entry {
    Index from;  ///< Only for the counter.
    Index to;
    typename Field::Value value;
  };
  ListPair<Entry> lists_;
};

}  // namespace distmap::detail
