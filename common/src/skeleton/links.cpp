#include "skeleton/links.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <queue>
#include <vector>

#include "skeleton/kernels.hpp"

namespace distmap::detail::thinning {
namespace {

/// Replays the basic algorithm for the suspects, and for every pixel that finds a survivor beside it.
class Replay {
 public:
  Replay(MarkedMap& map, Connectivity connectivity)
      : map_(map), heights_(map.heights()), rule_(topology_rule(connectivity)) {}

  /// Takes the layers in this range of heights. Higher pixels are only marked, for a later call to find.
  void run(Height lowest, Height highest) {
    highest_ = highest;
    const std::vector<Index> suspects = map_.in_order(loose, lowest, highest);
    for (Index at = 0; at < std::ssize(suspects); ++at) {
      if (at + 4 < std::ssize(suspects)) map_.prefetch(suspects[at + 4]);
      const Turn suspect{heights_[suspects[at]], 0, suspects[at]};
      while (!queue_.empty() && suspect > queue_.top()) take(next());
      take(suspect);
    }
    while (!queue_.empty()) take(next());
  }

 private:
  /// A moment of the basic algorithm.
  struct Turn {
    Height height;
    std::uint32_t pass;
    Index place;

    bool operator>(const Turn& other) const {
      return layer_and_pass() + (place > other.place ? 1 : 0) > other.layer_and_pass();
    }
    std::uint64_t layer_and_pass() const { return std::uint64_t{height} << 32 | pass; }
  };

  Turn next() {
    const Turn turn = queue_.top();
    queue_.pop();
    if (!queue_.empty()) map_.prefetch(queue_.top().place);
    return turn;
  }

  void take(const Turn& turn) {
    Mark* const marks = map_.marks();
    if (marks[turn.place] == cleared) return;
    map_.advance();
    unsigned waiting = 0;
    for (unsigned bit = 0; bit < 8; ++bit) {
      const Index neighbour = turn.place + map_.steps()[bit];
      waiting |= (Turn{heights_[neighbour], 0, neighbour} > turn ? 1U : 0U) << bit;
    }
    if (rule_[waiting | map_.marked_around(turn.place)]) {
      marks[turn.place] = cleared;
      if (turn.pass > 0) retry_neighbours(turn);
    } else if (turn.pass == 0) {
      summon(turn, waiting);
    }
  }

  /// A survivor is news to the neighbours that still wait. If one of its own layer does, it may be freed.
  void summon(const Turn& turn, unsigned waiting) {
    bool may_be_freed = false;
    for (unsigned bit = 0; bit < 8; ++bit) {
      const Index neighbour = turn.place + map_.steps()[bit];
      Mark& mark = map_.marks()[neighbour];
      if ((waiting >> bit & 1U) == 0 || mark == anchor) continue;
      may_be_freed = may_be_freed || heights_[neighbour] == turn.height;
      if (mark == cleared && heights_[neighbour] <= highest_)
        queue_.push({heights_[neighbour], 0, neighbour});
      mark = loose;
    }
    if (may_be_freed) queue_.push({turn.height, 1, turn.place});
  }

  /// Only these can have been freed, so a long chain of removals does not cost a whole pass each.
  void retry_neighbours(const Turn& turn) {
    for (const Index step : map_.steps()) {
      const Index neighbour = turn.place + step;
      if (map_.marks()[neighbour] != loose || heights_[neighbour] != turn.height) continue;
      queue_.push({turn.height, step > 0 ? turn.pass : turn.pass + 1, neighbour});
    }
  }

  MarkedMap& map_;
  const Height* heights_;
  const Rule& rule_;
  Height highest_ = 0;
  std::priority_queue<Turn, std::vector<Turn>, std::greater<>> queue_;
};

}  // namespace

void thin_to_anchors(MarkedMap& map, Connectivity connectivity) {
  // A pixel is simple in a 4-connected object if it is simple in the 8-connected background.
  const Ring flip = connectivity == Connectivity::four ? 0xff : 0;
  std::vector<Mark> suspects(map.cols() + kernel_piece);
  Index marked = 0;
  for (Index row = 0; row < map.rows(); ++row) {
    map.for_each_stretch(row, [&](Index start, Index length) {
      find_suspects(map, start, length, flip, suspects.data());
      std::copy_n(suspects.begin(), length, map.marks() + start);
      marked += std::accumulate(suspects.begin(), suspects.begin() + length, 0U) / loose;
    });
  }
  Replay replay(map, connectivity);
  if (marked < map.grid().size() / 16) return replay.run(1, too_high);
  // In noise the lowest layers hold most of the picture, which would swell the queue if they went together.
  replay.run(1, 1);
  replay.run(2, 2);
  replay.run(3, 4);
  replay.run(5, too_high);
}

}  // namespace distmap::detail::thinning
