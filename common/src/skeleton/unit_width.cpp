#include "skeleton/unit_width.hpp"

#include <algorithm>

namespace distmap::detail::thinning {
namespace {

/// Removals, and the removals that they make possible.
class Cascade {
 public:
  Cascade(MarkedMap& map, const Rule& rule, Mark eligible) : map_(map), rule_(rule), eligible_(eligible) {}

  bool can_clear(Index place) const {
    return (map_.marks()[place] & eligible_) != 0 && rule_[map_.marked_around(place)];
  }

  /// Follows up a change at `place`, among the pixels that `in_reach` accepts.
  template <class InReach>
  void follow(Index place, const InReach& in_reach) {
    const auto later = [this](Index one, Index other) { return map_.comes_before(other, one); };
    const auto enlist_around = [&](Index centre) {
      for (const Index step : map_.steps()) {
        const Index neighbour = centre + step;
        if (map_.marks()[neighbour] == cleared || !in_reach(neighbour) || !can_clear(neighbour)) continue;
        heap_.push_back(neighbour);
        std::push_heap(heap_.begin(), heap_.end(), later);
      }
    };
    enlist_around(place);
    while (!heap_.empty()) {
      std::pop_heap(heap_.begin(), heap_.end(), later);
      const Index lowest = heap_.back();
      heap_.pop_back();
      if (!can_clear(lowest)) continue;
      map_.marks()[lowest] = cleared;
      enlist_around(lowest);
    }
  }

 private:
  MarkedMap& map_;
  const Rule& rule_;
  Mark eligible_;
  std::vector<Index> heap_;
};

bool completes_block(Ring ring) {
  for (int eighths = 0; eighths < 8; eighths += 2) {
    const Ring corner = turned(north | north_east | east, eighths);
    if ((ring & corner) == corner) return true;
  }
  return false;
}

/// Marks `to` in place of its neighbour `from`, if that keeps the topology and makes no block.
bool move_pixel(MarkedMap& map, Index from, Index to) {
  Mark* const marks = map.marks();
  if (map.heights()[to] == 0 || marks[to] != cleared || !is_simple(map.marked_around(to))) return false;
  marks[to] = marks[from];
  if (is_simple(map.marked_around(from))) {
    marks[from] = cleared;
    if (!completes_block(map.marked_around(to))) return true;
    marks[from] = marks[to];
  }
  marks[to] = cleared;
  return false;
}

void open_block(MarkedMap& map, Index top_left) {
  for (const Index from : {top_left, top_left + 1, top_left + map.stride(), top_left + map.stride() + 1}) {
    for (int bit = 0; bit < 8; bit += 2) {
      const Index to = from + map.steps()[bit];
      if (!move_pixel(map, from, to)) continue;
      thin_around(map, from, strict_rule());
      thin_around(map, to, strict_rule());
      return;
    }
  }
}

}  // namespace

void thin_until_stable(MarkedMap& map, std::vector<Index>& order, const Rule& rule, Mark eligible) {
  Cascade cascade(map, rule, eligible);
  for (Index at = 0; at < std::ssize(order); ++at) {
    const Index place = order[at];
    map.prefetch_marks(order[std::min<Index>(at + 8, std::ssize(order) - 1)]);
    map.advance();
    if (!cascade.can_clear(place)) continue;
    map.marks()[place] = cleared;
    cascade.follow(place, [&](Index neighbour) { return map.comes_before(neighbour, place); });
  }
  std::erase_if(order, [&](Index place) { return map.marks()[place] == cleared; });
}

void thin_around(MarkedMap& map, Index place, const Rule& rule) {
  Cascade(map, rule, any_mark).follow(place, [](Index) { return true; });
}

std::vector<Index> reduce_to_unit_width(MarkedMap& map, Connectivity connectivity) {
  std::vector<Index> order = map.in_order(any_mark);
  thin_until_stable(map, order, unit_width_rule(connectivity), any_mark);
  return order;
}

void drop_dead_links(MarkedMap& map, Connectivity connectivity) {
  std::vector<Index> order = map.in_order(loose);
  thin_until_stable(map, order, topology_rule(connectivity), loose);
}

void open_blocks(MarkedMap& map, const std::vector<Index>& places) {
  const Mark* const marks = map.marks();
  for (const Index place : places) {
    const Index below = place + map.stride();
    if (marks[place] != cleared && marks[place + 1] != cleared && marks[below] != cleared &&
        marks[below + 1] != cleared) {
      open_block(map, place);
    }
  }
}

}  // namespace distmap::detail::thinning
