// The exact reverse transform. A pixel is covered if the greatest R - down^2 - across^2 over the disks is
// positive. That separates: within a column only the upper envelope of the parabolas R - down^2 matters,
// and along a row each column's best disk covers one interval.
#include <distmap/disks.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "core/checks.hpp"
#include "core/memory.hpp"
#include "disks/digital_disk.hpp"
#include "disks/ticker.hpp"

namespace distmap {
namespace {

/// A disk within its column, with the first row on which it is that column's best.
struct Arc {
  std::int64_t squared_radius;
  std::int32_t row;
  std::int32_t first_row;
};

struct Column {
  Arc* next = nullptr;
  Arc* end = nullptr;
};

void check_disks(std::span<const Disk> disks, const Shape& shape) {
  for (const Disk& disk : disks) {
    if (disk.row < 0 || disk.row >= shape[0] || disk.col < 0 || disk.col >= shape[1]) {
      throw Error(fmt::format("the disk at ({}, {}) is centred outside shape {}", disk.row, disk.col,
                              to_string(shape)));
    }
    if (disk.squared_radius < 0) {
      throw Error(fmt::format("the disk at ({}, {}) has a negative squared radius", disk.row, disk.col));
    }
  }
}

/// Deals the disks out to their columns, in `arcs`. A radius beyond the picture is cut down to `ample`.
std::vector<Column> deal(std::span<const Disk> disks, Index cols, std::int64_t ample, Arc* arcs,
                         detail::Ticker& ticker) {
  std::vector<Index> counts(cols);
  for (const Disk& disk : disks) ++counts[disk.col];
  std::vector<Column> columns;
  for (const Index count : counts) {
    columns.push_back({arcs, arcs});
    arcs += count;
  }
  for (const Disk& disk : disks) {
    *columns[disk.col].end++ = {std::min(disk.squared_radius, ample), disk.row, 0};
    ticker.advance(1);
  }
  return columns;
}

// [envelope]
/// Keeps the arcs that are the column's best on some row, and notes from which.
void keep_envelope(Column& column, Index rows) {
  const auto higher_up = [](const Arc& a, const Arc& b) { return a.row < b.row; };
  if (!std::is_sorted(column.next, column.end, higher_up)) std::sort(column.next, column.end, higher_up);
  Arc* kept_end = column.next;
  for (Arc arc : std::span(column.next, column.end)) {
    // On row y the new arc leads an earlier one by slope * y - lag.
    std::int64_t slope = 1;
    std::int64_t lag = -1;
    for (; kept_end != column.next; --kept_end, slope = 1, lag = -1) {
      const Arc& last = kept_end[-1];
      slope = 2 * (std::int64_t{arc.row} - last.row);
      lag = last.squared_radius - arc.squared_radius + slope / 2 * (arc.row + last.row);
      if (slope * last.first_row <= lag) break;
    }
    if (slope * (rows - 1) <= lag) continue;
    arc.first_row = lag < 0 ? 0 : static_cast<std::int32_t>(lag / slope + 1);
    *kept_end++ = arc;
  }
  column.end = kept_end;
}
// [/envelope]

/// Walks down the rows with each column's best disk in hand.
class Painter {
 public:
  explicit Painter(std::vector<Column> columns)
      : columns_(std::move(columns)), best_(columns_.size(), Arc{0, 0, 0}), cover_ends_(columns_.size()) {}

  // [paint]
  void paint_row(std::int32_t row, std::uint8_t* pixels, Index stride) {
    const Index cols = std::ssize(columns_);
    for (Index col = 0; col < cols; ++col) {
      if (best_[col].first_row == row) advance(col);
      const std::int64_t reach = detail::half_chord(best_[col].squared_radius, row - best_[col].row);
      if (reach < 0) continue;
      // Of the intervals that begin at one pixel, only the longest matters.
      Index& end = cover_ends_[std::max<Index>(col - reach, 0)];
      end = std::max(end, col + reach + 1);
    }
    Index covered_up_to = 0;
    Index* const ends = cover_ends_.data();
    for (Index col = 0; col < cols; ++col) {
      covered_up_to = std::max(covered_up_to, std::exchange(ends[col], 0));
      pixels[col * stride] = col < covered_up_to ? 1 : 0;
    }
  }
  // [/paint]

 private:
  /// In `best_`, `first_row` is that of the column's next arc.
  void advance(Index col) {
    Column& column = columns_[col];
    if (column.next != column.end) best_[col] = *column.next++;
    best_[col].first_row = column.next != column.end ? column.next->first_row : -1;
  }

  std::vector<Column> columns_;
  std::vector<Arc> best_;
  std::vector<Index> cover_ends_;
};

}  // namespace

void reconstruct(std::span<const Disk> disks, const View<std::uint8_t>& result,
                 const ReconstructOptions& options) {
  detail::require_flat(result.shape(), "a reconstruction from disks");
  const View<const Disk> input(disks.data(), {disks.size()});
  detail::checked_output(result, result.shape(), detail::extent_of(input), "the result");
  check_disks(disks, result.shape());
  detail::Ticker ticker(options.progress);
  if (result.size() == 0) return ticker.finish();

  const auto ample = static_cast<std::int64_t>(largest_squared_distance(result.shape())) + 1;
  const detail::Buffer arcs(std::ssize(disks), sizeof(Arc));
  ticker.begin_stage(1, 2 * std::ssize(disks) + result.size());
  std::vector<Column> columns =
      deal(disks, result.shape(1), ample, arcs.view<Arc>({disks.size()}).data(), ticker);
  for (Column& column : columns) {
    ticker.advance(column.end - column.next);
    keep_envelope(column, result.shape(0));
  }
  Painter painter(std::move(columns));
  for (std::int32_t row = 0; row < result.shape(0); ++row) {
    painter.paint_row(row, &result(row, 0), result.stride(1));
    ticker.advance(result.shape(1));
  }
  ticker.finish();
}

}  // namespace distmap
