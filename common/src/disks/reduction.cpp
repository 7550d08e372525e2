#include "disks/reduction.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <tuple>

#include "core/memory.hpp"
#include "disks/untaken.hpp"

namespace distmap::detail {
namespace {

template <class Place>
void drop_redundant(std::vector<Disk>& disks, const MaskView& mask, Ticker& ticker) {
  require_memory(static_cast<double>(mask.size() + std::ssize(disks)) * sizeof(Place),
                 "optimizing the disks");
  std::vector<Place> own_counts(disks.size());
  std::vector<Place> own_pixels;

  // [two-visits]
  // When a disk's turn comes, all later ones are still present. So it can be needed only for its own
  // pixels: those that no later disk covers. Going backwards finds them.
  {
    Untaken<Place> by_later_disks(mask, ticker);
    own_pixels.reserve(by_later_disks.count());
    for (Index turn = std::ssize(disks) - 1; turn >= 0; --turn) {
      const std::size_t before = own_pixels.size();
      by_later_disks.take(disks[turn], &own_pixels);
      own_counts[turn] = static_cast<Place>(own_pixels.size() - before);
    }
  }

  // Going forwards, a disk stays if one of its own pixels is in no earlier disk that stayed.
  Untaken<Place> by_kept_disks(mask, ticker);
  const auto is_uncovered = [&](Place pixel) { return by_kept_disks.holds(pixel); };
  std::size_t kept = 0;
  for (std::size_t turn = 0; turn < disks.size(); ++turn) {
    const auto first = own_pixels.end() - static_cast<Index>(own_counts[turn]);
    if (std::any_of(first, own_pixels.end(), is_uncovered)) {
      by_kept_disks.take(disks[turn], nullptr);
      disks[kept++] = disks[turn];
    }
    own_pixels.erase(first, own_pixels.end());
  }
  disks.resize(kept);
  // [/two-visits]
}

template <class Key>
void sort_by(std::vector<Disk>& disks, Key key, Ticker& ticker, double share) {
  ticker.begin_stage(share, std::ssize(disks) * static_cast<Index>(std::bit_width(disks.size())));
  std::sort(disks.begin(), disks.end(), [&](const Disk& a, const Disk& b) {
    ticker.advance(1);
    return key(a) < key(b);
  });
}

}  // namespace

std::vector<Disk> without_redundant(std::vector<Disk> disks, const MaskView& mask, Ticker& ticker) {
  if (disks.empty()) return disks;
  const double share = ticker.share_left() / 10;
  sort_by(
      disks, [](const Disk& disk) { return std::tie(disk.squared_radius, disk.row, disk.col); }, ticker,
      share);
  // Each of the two quadtrees is filled and then emptied.
  ticker.begin_stage(8 * share, 4 * mask.size());
  if (64 * pixel_count(Untaken<std::uint32_t>::blocks_of(mask.shape())) <=
      std::numeric_limits<std::uint32_t>::max()) {
    drop_redundant<std::uint32_t>(disks, mask, ticker);
  } else {
    drop_redundant<std::uint64_t>(disks, mask, ticker);
  }
  sort_by(
      disks, [](const Disk& disk) { return std::tie(disk.row, disk.col); }, ticker, share);
  disks.shrink_to_fit();
  return disks;
}

}  // namespace distmap::detail
