#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "skeleton/branches/lines.hpp"
#include "skeleton/marked_map.hpp"
#include "skeleton/unit_width.hpp"

namespace distmap::detail::thinning {

/// The marked pixels of a map: an 8-connected set that is stable under the strict rule. `places` holds them
/// all, and is kept so.
class FlatLines final : public Lines {
 public:
  FlatLines(MarkedMap& map, std::vector<Index>& places, Pace& pace)
      : Lines(map.grid(), ring_offsets(), {}, pace), map_(map), places_(places) {}

  bool holds(Index place) const override { return map_.marks()[place] != cleared; }
  StepSet around(Index place) const override { return map_.marked_around(place); }
  bool is_spare(StepSet neighbours) const override { return strict_rule()[neighbours]; }
  double radius(Index place) const override { return std::sqrt(map_.heights()[place]); }

  std::vector<Index> free_ends() const override {
    std::vector<Index> ends;
    std::erase_if(places_, [&](Index place) { return !holds(place); });
    for (const Index place : places_) {
      if (is_single(around(place))) ends.push_back(place);
      map_.advance();
    }
    return ends;
  }

  void prefetch(Index place) const override {
    constexpr Index rows = 4;
    const Index last = std::min(place + rows * map_.stride(), grid().size() - 1);
    for (Index at = std::max(place - rows * map_.stride(), Index{0}); at <= last; at += map_.stride()) {
      __builtin_prefetch(map_.heights() + at);
      __builtin_prefetch(map_.marks() + at);
    }
  }

  void insert(Index place) override {
    map_.marks()[place] = loose;
    places_.push_back(place);
  }
  void clear(Index place) override { map_.marks()[place] = cleared; }
  void tidy(Index place) override { thin_around(map_, place, strict_rule()); }

 private:
  static const std::vector<Position>& ring_offsets() {
    static const std::vector<Position> offsets = [] {
      std::vector<Position> all(8);
      for (int bit = 0; bit < 8; ++bit) all[bit] = {row_step[bit], col_step[bit]};
      return all;
    }();
    return offsets;
  }

  MarkedMap& map_;
  std::vector<Index>& places_;
};

}  // namespace distmap::detail::thinning
