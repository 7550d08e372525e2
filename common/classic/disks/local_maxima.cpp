#include "classic/disks/local_maxima.hpp"

#include <algorithm>

#include "classic/disks/cover_table.hpp"
#include "disks/digital_disk.hpp"

namespace distmap::detail {
namespace {

template <class Squared>
CoverTable table_for(const View<const Squared>& squared) {
  Squared largest = 0;
  for (Index row = 0; row < squared.shape(0); ++row) {
    const Squared* const line = &squared(row, 0);
    for (Index col = 0, cols = squared.shape(1); col < cols; ++col) largest = std::max(largest, line[col]);
  }
  // A disk that fits in the picture has a squared radius of about a quarter of the pixels at most. Larger
  // ones reach past the edge, and their table could dwarf a long thin picture.
  return CoverTable(std::min({static_cast<std::int64_t>(largest), squared.size() / 2, CoverTable::longest}));
}

template <class Squared>
Mask find_local_maxima(const View<const Squared>& squared, Ticker& ticker) {
  Mask maxima(squared.shape());
  if (squared.size() == 0) return maxima;
  const Index rows = squared.shape(0);
  const Index cols = squared.shape(1);
  const std::vector<Squared> nothing(cols, 0);
  // Each has a zero at both ends, for the neighbours beyond the edge.
  std::vector<Squared> level(cols + 2, 0);
  std::vector<Squared> above_or_below(cols + 2, 0);
  const CoverTable table = table_for(squared);
  for (Index row = 0; row < rows; ++row) {
    const Squared* const above = row > 0 ? &squared(row - 1, 0) : nothing.data();
    const Squared* const below = row + 1 < rows ? &squared(row + 1, 0) : nothing.data();
    std::copy_n(&squared(row, 0), cols, level.begin() + 1);
    for (Index col = 0; col < cols; ++col) above_or_below[col + 1] = std::max(above[col], below[col]);

    // Only the largest neighbour of each kind can matter.
    const Squared* const here = level.data() + 1;
    const Squared* const other = above_or_below.data() + 1;
    std::uint8_t* const marks = &maxima(row, 0);
    for (Index col = 0; col < cols; ++col) {
      if (here[col] == 0) continue;
      const Squared beside = std::max({here[col - 1], here[col + 1], other[col]});
      const Squared diagonal = std::max(other[col - 1], other[col + 1]);
      marks[col] = table.is_covered(here[col], beside, diagonal) ? 0 : 1;
    }
    ticker.advance(cols);
  }
  return maxima;
}

/// Whether the outer disk, centred `down` and `across` from the inner one, holds each of its rows.
bool contains(std::int64_t outer, Index down, Index across, std::int64_t inner) {
  const std::int64_t reach = half_chord(inner, 0);
  for (std::int64_t row = -reach; row <= reach; ++row) {
    if (half_chord(inner, row) + std::abs(across) > half_chord(outer, row - down)) return false;
  }
  return true;
}

}  // namespace

Mask local_maxima(const View<const std::uint32_t>& squared, Ticker ticker) {
  return find_local_maxima(squared, ticker);
}
Mask local_maxima(const View<const std::int64_t>& squared, Ticker ticker) {
  return find_local_maxima(squared, ticker);
}

Mask true_maxima(const Array<std::int64_t>& squared) {
  Mask maxima = local_maxima(squared);
  std::vector<Disk> disks = disks_at(maxima, squared.view());
  std::sort(disks.begin(), disks.end(),
            [](const Disk& a, const Disk& b) { return a.squared_radius > b.squared_radius; });
  // Whatever contains a disk is itself within a maximal one, so only those need be tried.
  std::vector<std::pair<Disk, double>> maximal_with_radius;
  for (const Disk& inner : disks) {
    const double radius = std::sqrt(inner.squared_radius);
    const auto holds_it = [&](const std::pair<Disk, double>& outer) {
      const Index down = outer.first.row - inner.row;
      const Index across = outer.first.col - inner.col;
      // A disk has a pixel within root 2 of its circle in every direction.
      const double room = outer.second - radius + 1.5;
      return static_cast<double>(down * down + across * across) <= room * room &&
             contains(outer.first.squared_radius, down, across, inner.squared_radius);
    };
    if (std::any_of(maximal_with_radius.begin(), maximal_with_radius.end(), holds_it)) {
      maxima(inner.row, inner.col) = 0;
    } else {
      maximal_with_radius.emplace_back(inner, radius);
    }
  }
  return maxima;
}

}  // namespace distmap::detail
