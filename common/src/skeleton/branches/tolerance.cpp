#include "skeleton/branches/tolerance.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "skeleton/branches/cover.hpp"
#include "skeleton/branches/kinks.hpp"
#include "skeleton/branches/least_first.hpp"

namespace distmap::detail::thinning {
namespace {

class BranchDropper {
 public:
  BranchDropper(Lines& lines, const Tolerance& tolerance)
      : lines_(lines), tolerance_(tolerance), search_(lines), dropped_(lines.grid()) {}

  void run(const std::vector<StandIn>& stand_ins) {
    for (const StandIn& stand_in : stand_ins) {
      dropped_.add(stand_in.pixel, disk_at(lines_, stand_in.dropped, lines_.point_of(stand_in.dropped)));
      lines_.pace().advance();
    }
    // A limb stays one whatever is dropped, and so does a line without a junction.
    for_each_end([&](Index end) {
      if (trace(end, 1)) doubtful_.push_back(end);
    });
    drop_branches(first_share);
    while (drop_branches(1)) continue;
    for_each_end([&](Index end) { take_back(end); });
  }

 private:
  using Branch = std::span<const PixelDisk>;

  template <class Visit>
  void for_each_end(const Visit& visit) {
    const std::vector<Index> ends = lines_.free_ends();
    for (Index at = 0; at < std::ssize(ends); ++at) {
      if (at + 2 < std::ssize(ends)) lines_.prefetch(ends[at + 2]);
      visit(ends[at]);
    }
  }

  bool drop_branches(double share) {
    std::erase_if(doubtful_, [&](Index end) { return !lines_.holds(end); });
    return cut_least_first(
        doubtful_, [&](Index end) { return trace(end, share); },
        [&] {
          if (!is_covered(branch_, junction_, share)) return false;
          drop(branch_);
          tidy_junction();
          return true;
        });
  }

  /// Lists the branch from a free end. Returns its reach beyond the disk at its junction, unless it has no
  /// junction or is plainly a limb.
  std::optional<double> trace(Index end, double share) {
    branch_.clear();
    Walk walk(lines_, end);
    for (; walk.can_go_on(); walk.go_on()) {
      const PixelDisk& disk = branch_.emplace_back(disk_at(lines_, walk.place(), walk.point()));
      // Even at its most slanting, a way up a plain slope is not twice as long as the radius that it gains.
      const double gained = disk.radius - branch_.front().radius;
      if (reach_beyond(lines_, disk, branch_.front()) >
          2 * (share * tolerance_.most + lines_.largest_step()) + std::max(gained, 0.0))
        return std::nullopt;
    }
    if (!walk.is_at_junction()) return std::nullopt;
    junction_ = disk_at(lines_, walk.place(), walk.point());
    if (lines_.is_spare(walk.ahead())) {
      // This pixel only leans on the others, and would go with the branch. The widest of them is the
      // junction.
      const PixelDisk last = branch_.emplace_back(junction_);
      junction_.radius = 0;
      for (StepSet left = walk.ahead(); left != 0; left &= left - 1) {
        const Step& step = lines_.step(left);
        const PixelDisk next = disk_at(lines_, last.place + step.delta, moved(last.centre, step.offset));
        if (next.radius > junction_.radius) junction_ = next;
      }
    }
    double reach = 0;
    for (const PixelDisk& disk : branch_) reach = std::max(reach, reach_beyond(lines_, junction_, disk));
    return reach;
  }

  /// Whether the rest of the skeleton, from `root` on, can stand in for the branch and for all that the
  /// branch stands in for, within a share of the tolerance. If so, `heirs_` says with which pixels.
  bool is_covered(Branch branch, const PixelDisk& root, double share) {
    // A branch that stops short tapers on to the disks that its tip stands in for.
    float narrowest = branch.front().radius;
    dropped_.for_each_at(branch.front().place,
                         [&](const PixelDisk& disk) { narrowest = std::min(narrowest, disk.radius); });
    const double limit = share * tolerance_.for_taper(root.radius - narrowest);
    heirs_.clear();
    PixelDisk cover = root;
    const auto find_cover = [&](const PixelDisk& disk) {
      if (reach_beyond(lines_, root, disk) <= limit) cover = root;
      std::optional<PixelDisk> found = search_.find(disk, limit, cover, branch.back().place);
      if (!found && cover.place != root.place) found = search_.find(disk, limit, root, branch.back().place);
      cover = found.value_or(root);
      return found.has_value();
    };
    // Of the branch's own disks, the tip and the one that sticks out furthest speak for the others from then
    // on.
    std::pair<Index, PixelDisk> furthest;
    double most = 0;
    for (const PixelDisk& disk : branch) {
      if (!find_cover(disk)) return false;
      const double reach = reach_beyond(lines_, cover, disk);
      if (heirs_.empty()) {
        heirs_.emplace_back(cover.place, disk);
      } else if (reach > most) {
        furthest = {cover.place, disk};
      }
      most = std::max(most, reach);
    }
    if (furthest.second.radius > 0) heirs_.push_back(furthest);
    bool all_found = true;
    for (const PixelDisk& pixel : branch) {
      dropped_.for_each_at(pixel.place, [&](const PixelDisk& disk) {
        all_found = all_found && find_cover(disk);
        heirs_.emplace_back(cover.place, disk);
      });
    }
    return all_found;
  }

  /// After `is_covered`.
  void drop(Branch branch) {
    for (const PixelDisk& disk : branch) {
      lines_.clear(disk.place);
      dropped_.forget(disk.place);
    }
    for (const auto& [place, disk] : heirs_) dropped_.add(place, disk);
  }

  /// Tidying may take the junction's own pixel, or one beside it. Another of them then stands in for it.
  void tidy_junction() {
    near_junction_ = {junction_.place};
    for (StepSet left = lines_.around(junction_.place); left != 0; left &= left - 1)
      near_junction_.push_back(junction_.place + lines_.step(left).delta);
    lines_.tidy(branch_.back().place);
    const auto heir = std::find_if(near_junction_.begin(), near_junction_.end(),
                                   [&](Index place) { return lines_.holds(place); });
    for (const Index place : near_junction_) {
      if (lines_.holds(place)) continue;
      if (heir != near_junction_.end()) dropped_.hand_on(place, *heir);
      for (StepSet left = lines_.around(place); left != 0; left &= left - 1) {
        const Index neighbour = place + lines_.step(left).delta;
        if (lines_.is_free_end(neighbour)) doubtful_.push_back(neighbour);
      }
    }
    for (const Index place : near_junction_) {
      if (const std::optional<Index> better = straighten(lines_, place)) dropped_.hand_on(place, *better);
    }
  }

  /// The last prong of a fork is no branch any more, and may be as slight as those that went. The line ends
  /// best where most length goes for the least reach. Where a prong was dropped, that reach is lost already.
  void take_back(Index end) {
    branch_.clear();
    std::size_t best = 0;
    double most_gain = 0;
    for (Walk walk(lines_, end);; walk.go_on()) {
      const PixelDisk& disk = branch_.emplace_back(disk_at(lines_, walk.place(), walk.point()));
      const PixelDisk& tip = branch_.front();
      double lost = 0;
      dropped_.for_each_at(disk.place, [&](const PixelDisk& other) {
        lost = std::max(lost, reach_beyond(lines_, disk, other));
      });
      const double gain = least_gain_of_a_corner * lines_.gap(disk.centre, tip.centre) +
                          std::min<double>(lost, disk.radius) - reach_beyond(lines_, disk, tip);
      if (gain > most_gain && branch_.size() > 1) {
        most_gain = gain;
        best = walk.is_at_junction() ? 0 : branch_.size() - 1;
      }
      // A slope is no longer than this, so nothing further on can gain.
      if (!walk.can_go_on() || static_cast<double>(branch_.size()) > 3 * disk.radius + 2) break;
    }
    // A branch that is all slope has earned its place, and half of it would point at nothing.
    const Branch tail(branch_.data(), best);
    if (best > 0 && is_covered(tail, branch_[best], 1)) drop(tail);
  }

  Lines& lines_;
  Tolerance tolerance_;
  CoverSearch search_;
  DroppedDisks dropped_;
  std::vector<Index> doubtful_;    ///< The free ends whose branches may yet be dropped.
  std::vector<PixelDisk> branch_;  ///< From the free end, up to but without the junction.
  PixelDisk junction_;
  std::vector<std::pair<Index, PixelDisk>> heirs_;
  std::vector<Index> near_junction_;
};

}  // namespace

void drop_slight_branches(Lines& lines, const Tolerance& tolerance, const std::vector<StandIn>& stand_ins) {
  if (tolerance.most > 0) BranchDropper(lines, tolerance).run(stand_ins);
}

}  // namespace distmap::detail::thinning
