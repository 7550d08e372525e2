#include "skeleton/branches/cover.hpp"

#include <algorithm>
#include <functional>

namespace distmap::detail::thinning {

std::optional<PixelDisk> CoverSearch::find(const PixelDisk& disk, double limit, const PixelDisk& start,
                                           Index barred) {
  double least = reach_beyond(lines_, start, disk);
  if (least <= limit) return start;
  // A step aside from the middle line loses radius and gains distance. The search goes on over two such,
  // where there is room for them.
  const double unevenness = std::min<double>(4 * lines_.largest_step(), start.radius);
  seen_ = {start};
  heap_ = {{least, 0}};
  is_seen_[start.place] = true;
  std::optional<PixelDisk> found;
  while (!found && !heap_.empty() && heap_.front().first <= least + unevenness) {
    std::pop_heap(heap_.begin(), heap_.end(), std::greater<>());
    const PixelDisk from = seen_[heap_.back().second];
    heap_.pop_back();
    lines_.pace().advance();
    for (StepSet left = lines_.around(from.place); left != 0; left &= left - 1) {
      const Step& step = lines_.step(left);
      const Index place = from.place + step.delta;
      if (place == barred || is_seen_[place]) continue;
      is_seen_[place] = true;
      const PixelDisk& next = seen_.emplace_back(disk_at(lines_, place, moved(from.centre, step.offset)));
      const double reach = reach_beyond(lines_, next, disk);
      if (reach < least && reach <= limit) found = next;
      least = std::min(least, reach);
      heap_.emplace_back(reach, std::ssize(seen_) - 1);
      std::push_heap(heap_.begin(), heap_.end(), std::greater<>());
    }
  }
  for (const PixelDisk& seen : seen_) is_seen_[seen.place] = false;
  return found;
}

}  // namespace distmap::detail::thinning
