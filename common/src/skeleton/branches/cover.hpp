#pragma once

#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "skeleton/branches/lines.hpp"

/// Which disks of a skeleton stand in for those that are dropped from it.
namespace distmap::detail::thinning {

struct PixelDisk {
  Index place = 0;
  Point centre{};
  float radius = 0;
};

inline PixelDisk disk_at(const Lines& lines, Index place, const Point& centre) {
  return {place, centre, static_cast<float>(lines.radius(place))};
}

/// How far a disk sticks out of another.
inline double reach_beyond(const Lines& lines, const PixelDisk& cover, const PixelDisk& disk) {
  return lines.gap(cover.centre, disk.centre) + disk.radius - cover.radius;
}

/// Thinning leads a branch up the distance map by the grid's own directions, as much as 45 degrees off the
/// true slope. So the disk that holds its tip may lie some way along the skeleton from its junction.
class CoverSearch {
 public:
  explicit CoverSearch(const Lines& lines) : lines_(lines), is_seen_(lines.grid().size()) {}

  /// Slides along the skeleton from `start`, but not through `barred`, for as long as that gets nearer to
  /// holding `disk`. Returns the first disk that it sticks out of by at most `limit`.
  std::optional<PixelDisk> find(const PixelDisk& disk, double limit, const PixelDisk& start, Index barred);

 private:
  const Lines& lines_;
  std::vector<bool> is_seen_;
  std::vector<PixelDisk> seen_;
  std::vector<std::pair<double, Index>> heap_;  ///< The reach beyond each disk of `seen_` yet to be left.
};

/// The disks that were dropped, each kept with the pixel that stands in for it.
class DroppedDisks {
 public:
  explicit DroppedDisks(const Grid& grid) : has_any_(grid.size()) {}

  void add(Index place, const PixelDisk& disk) {
    has_any_[place] = true;
    disks_[place].push_back(disk);
  }

  template <class Visit>
  void for_each_at(Index place, const Visit& visit) const {
    if (!has_any_[place]) return;
    for (const PixelDisk& disk : disks_.at(place)) visit(disk);
  }

  void hand_on(Index from, Index to) {
    for_each_at(from, [&](const PixelDisk& disk) { add(to, disk); });
    forget(from);
  }

  void forget(Index place) {
    if (has_any_[place]) disks_.erase(place);
    has_any_[place] = false;
  }

 private:
  std::vector<bool> has_any_;  ///< Spares most pixels the search of the map.
  std::unordered_map<Index, std::vector<PixelDisk>> disks_;
};

}  // namespace distmap::detail::thinning
