#include <distmap/disks.hpp>

#include <limits>
#include <utility>

#include "classic/disks/local_maxima.hpp"
#include "core/memory.hpp"
#include "disks/digital_disk.hpp"
#include "disks/reduction.hpp"
#include "disks/uncovered_centres.hpp"

namespace distmap {
namespace {

/// The local maxima, or for `optimize` the far fewer disks that it could keep.
template <class Squared>
std::vector<Disk> candidates(const MaskView& mask, const DiskOptions& options, detail::Ticker& ticker) {
  const double share = options.optimize ? 0.1 : 1.0 / 3;
  detail::Buffer buffer(mask.size(), sizeof(Squared));
  const View<Squared> squared = buffer.view<Squared>(mask.shape());
  ticker.begin_stage(share, mask.size());
  squared_distance(
      mask, squared,
      {.outside = options.outside, .threads = options.threads, .progress = ticker.stage_progress()});
  if (squared(0, 0) == std::numeric_limits<Squared>::max()) {
    const auto row = static_cast<std::int32_t>(mask.shape(0) / 2);
    const auto col = static_cast<std::int32_t>(mask.shape(1) / 2);
    return {{row, col, std::int64_t{row} * row + std::int64_t{col} * col + 1}};
  }
  const View<const Squared> map = squared;
  ticker.begin_stage(share, mask.size());
  const Mask centres =
      options.optimize ? detail::uncovered_centres(map, ticker) : detail::local_maxima(map, ticker);
  ticker.begin_stage(share, mask.size());
  return detail::disks_at(centres, map, ticker);
}

}  // namespace

std::vector<Disk> covering_disks(const MaskView& mask, const DiskOptions& options) {
  detail::require_flat(mask.shape(), "a cover by disks");
  detail::Ticker ticker(options.progress);
  std::vector<Disk> disks;
  if (mask.size() > 0) {
    disks = largest_squared_distance(mask.shape()) < std::numeric_limits<std::uint32_t>::max()
                ? candidates<std::uint32_t>(mask, options, ticker)
                : candidates<std::int64_t>(mask, options, ticker);
  }
  if (options.optimize) disks = detail::without_redundant(std::move(disks), mask, ticker);
  ticker.finish();
  return disks;
}

}  // namespace distmap
