#include "skeleton/volume/peel.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "core/positions.hpp"

namespace distmap::detail::thinning {
namespace {

/// Voxels of one time leave in eight turns, by whether each of their three indices is odd. No two of a turn
/// are neighbours. In plain raster order each removal would free the next, and a bar two voxels wide would be
/// eaten from one end to the other.
constexpr Index subfields = 8;

/// Set in the time of a voxel that is listed for another try.
constexpr Tick listed = Tick{1} << 31;

/// `Place` is the narrowest type that holds one, since the lists are most of the memory.
template <class Place>
class Peeler {
 public:
  Peeler(Volume& volume, const VolumeLines& lines)
      : volume_(volume), object_(volume.object()), pace_(lines.pace()), waiting_(volume.grid()) {
    Tick longest = 0;
    for (int bit = 0; bit < 27; ++bit) {
      const Step& step = lines.step(StepSet{1} << bit);
      const auto delay = static_cast<Tick>(std::lround(lines.gap(step.offset, {}) * volume.ticks_a_unit()));
      const int flips =
          (step.offset[0] != 0 ? 4 : 0) | (step.offset[1] != 0 ? 2 : 0) | (step.offset[2] != 0 ? 1 : 0);
      neighbours_[bit] = {step.delta, std::max<Tick>(delay, 1), flips};
      longest = std::max(longest, neighbours_[bit].delay);
    }
    retries_.resize(std::bit_ceil(longest + 1) * subfields);
  }

  void run() {
    const std::vector<Index> ends = sort_by_turn();
    const auto* const order = reinterpret_cast<const Place*>(order_.data());
    pace_.begin(0.9, ends.back());
    Index next = 0;
    for (Index turn = 0; turn < std::ssize(ends) || retries_due_ > 0; ++turn) {
      now_ = static_cast<Tick>(turn / subfields);
      subfield_ = static_cast<int>(turn % subfields);
      for (; turn < std::ssize(ends) && next < ends[turn]; ++next) try_to_remove(order[next]);
      for (const Index place : std::exchange(retries_at(now_, subfield_), {})) {
        --retries_due_;
        // It may have been listed again, for an earlier time.
        if (volume_.time(place) != (now_ | listed)) continue;
        volume_.time(place) = now_;
        waiting_.erase(place);
        try_to_remove(place);
      }
    }
  }

 private:
  struct Neighbour {
    Index delta = 0;
    Tick delay = 0;
    int flips = 0;  ///< Of the subfield's bits.
  };

  template <class Visit>
  void for_each_turn(const Visit& visit) const {
    const Grid& grid = volume_.grid();
    const Index length = grid.shape()[2];
    for_each_line(grid.shape(), 2, [&](const Position& line) {
      const Index start = grid.place_of(line);
      const Tick* const times = &volume_.time(start);
      const Index subfield = (line[0] & 1) * 4 + (line[1] & 1) * 2;
      for (Index along = 0; along < length; ++along) {
        if (times[along] != 0) visit(start + along, times[along] * subfields + subfield + (along & 1));
      }
      pace_.advance(length);
    });
  }

  /// Fills `order_`, and returns where each turn ends in it.
  std::vector<Index> sort_by_turn() {
    std::vector<Index> starts((volume_.latest() + 1) * subfields + 1);
    for_each_turn([&](Index, Index turn) { ++starts[turn + 1]; });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    order_ = Buffer(starts.back(), sizeof(Place));
    auto* const order = reinterpret_cast<Place*>(order_.data());
    for_each_turn([&](Index place, Index turn) { order[starts[turn]++] = static_cast<Place>(place); });
    return starts;
  }

  std::vector<Place>& retries_at(Tick time, int subfield) {
    return retries_[(time * subfields + subfield) & (retries_.size() - 1)];
  }

  void try_to_remove(Index place) {
    pace_.advance();
    const Cube around = object_.around(place);
    const VoxelKind kind = is_single(around) ? VoxelKind::link : kind_of_voxel(around);
    // As long as the ends of lines stay, so does every link. Only a wall can be freed.
    if (kind == VoxelKind::wall) waiting_.insert(place);
    if (kind != VoxelKind::simple) return;
    object_.erase(place);
    for (Cube left = waiting_.around(place); left != 0; left &= left - 1) {
      const Neighbour& step = neighbours_[std::countr_zero(left)];
      retry(place + step.delta, now_ + step.delay, subfield_ ^ step.flips);
    }
  }

  void retry(Index place, Tick due, int subfield) {
    Tick& time = volume_.time(place);
    if (time >= listed && time <= (due | listed)) return;
    time = due | listed;
    retries_at(due, subfield).push_back(static_cast<Place>(place));
    ++retries_due_;
  }

  Volume& volume_;
  VoxelSet& object_;
  Pace& pace_;
  VoxelSet waiting_;  ///< The walls, which had their turn and were needed.
  std::array<Neighbour, 27> neighbours_{};
  Buffer order_;
  std::vector<std::vector<Place>> retries_;  ///< A ring, with a list for each turn.
  Index retries_due_ = 0;
  Tick now_ = 0;
  int subfield_ = 0;
};

}  // namespace

void peel(Volume& volume, const VolumeLines& lines) {
  if (volume.grid().size() <= Index{UINT32_MAX}) {
    Peeler<std::uint32_t>(volume, lines).run();
  } else {
    Peeler<Index>(volume, lines).run();
  }
}

}  // namespace distmap::detail::thinning
