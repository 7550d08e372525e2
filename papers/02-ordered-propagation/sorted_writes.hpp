#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "classic/field/costs.hpp"

namespace distmap::paper02 {

/// The bucket sorting that section 2 refers to, which is that of thesis paper 4. A bucket for each squared
/// distance holds offers, and a pixel is written only when its offer is fetched.
template <class Field>
class SortedWrites {
 public:
  void accept(Field&, Index from, Index to, const typename Field::Value& value) {
    buckets_[value.cost].push_back({from, to, value});
  }

  template <class Spread>
  void drain(Field& field, Spread&& spread) {
    while (!buckets_.empty()) {
      const auto nearest = buckets_.extract(buckets_.begin());
      for (const Listed& listed : nearest.mapped()) {
        // An earlier offer, which was at least as good, may have taken the pixel.
        if (field.cost_at(listed.to) <= listed.value.cost) continue;
        field.store(listed.to, listed.value);
        field.counter().update(listed.from, listed.to);
        spread(listed.to, listed.value);
      }
    }
  }

 private:
  struct Listed {
    Index from;  ///< Only for the counter.
    Index to;
    typename Field::Value value;
  };
  std::map<std::int64_t, std::vector<Listed>> buckets_;
};

}  // namespace distmap::paper02
