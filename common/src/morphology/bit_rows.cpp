#include "morphology/bit_rows.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "core/memory.hpp"

namespace distmap::detail::morphology {
namespace {

/// Each row of the ball is one step, and each widening counts as four.
constexpr Index most_bit_steps = 160;
/// The bytes that are gathered at once, which stay in the nearest cache.
constexpr Index gathered_bytes = 4096;
/// The work is so light that fewer pixels are not worth waking a thread for.
constexpr Index bits_a_thread = Index{1} << 20;

Index lines_a_slice(const Geometry& geometry, const std::vector<Lookup>& lookups) {
  return geometry.shape.rank() == 2 ? 1 : geometry.shape[1] + lookups.back().offset;
}

Index bytes_a_line(const Geometry& geometry) {
  const int last = geometry.shape.rank() - 1;
  const Index reach = geometry.half_chord(last) - 1;
  return (geometry.shape[last] + reach + 7) / 8;
}

}  // namespace

bool BitRows::pays(const Geometry& geometry, const std::vector<Lookup>& lookups) {
  if (lookups.empty()) return false;
  const int last = geometry.shape.rank() - 1;
  Index steps = 4 * geometry.half_chord(last);
  for (const Lookup& lookup : lookups) {
    if (lookup.first_distance == 0) steps += (lookup.offset > 0 ? 2 : 1) * (2 * lookup.half_chords[0] - 1);
  }
  const Index lines = geometry.slices() * lines_a_slice(geometry, lookups);
  return steps <= most_bit_steps &&
         lines * bytes_a_line(geometry) <= pixel_count(geometry.shape) / 4 + gathered_bytes;
}

BitRows::BitRows(const Geometry& geometry, const std::vector<Lookup>& lookups)
    : geometry_(geometry),
      cols_(geometry.shape[geometry.shape.rank() - 1]),
      rows_(geometry.slice_size() / cols_),
      slice_lines_(lines_a_slice(geometry, lookups)),
      pitch_(bytes_a_line(geometry)),
      margin_(((geometry.half_chord(0) - 1) * slice_lines_ + lookups.back().offset) * pitch_ + overrun),
      offsets_(geometry.half_chord(geometry.shape.rank() - 1)) {
  geometry_.threads =
      static_cast<int>(std::clamp<Index>(pixel_count(geometry.shape) / bits_a_thread, 1, geometry.threads));

  // The tables give half chords by rising distance along the row, so the last to cover a row is its reach.
  std::vector<std::vector<Index>> reaches(lookups.back().offset + 1);
  for (const Lookup& lookup : lookups) {
    std::vector<Index>& by_slice = reaches[lookup.offset];
    if (lookup.first_distance == 0) by_slice.resize(lookup.half_chords[0]);
    for (int entry = 0; entry < Lookup::entries; ++entry)
      std::fill_n(by_slice.begin(), lookup.half_chords[entry], lookup.first_distance + entry);
  }
  for (Index row = 1 - std::ssize(reaches); row < std::ssize(reaches); ++row) {
    const std::vector<Index>& by_slice = reaches[std::abs(row)];
    for (Index slice = 1 - std::ssize(by_slice); slice < std::ssize(by_slice); ++slice)
      offsets_[by_slice[std::abs(slice)]].push_back((slice * slice_lines_ + row) * pitch_);
  }
}

template <class Visit>
void BitRows::for_each_row(Index first_line, Index end_line, const Visit& visit) const {
  Index slice = first_line / slice_lines_;
  Index row = first_line % slice_lines_;
  for (Index line = first_line; line < end_line; ++line) {
    if (row < rows_) visit(line, slice * rows_ + row);
    if (++row < slice_lines_) continue;
    row = 0;
    ++slice;
  }
}

void BitRows::gather(const std::uint8_t* bits, std::uint8_t* result, const Range& lines, Side side) const {
  const Index at_once = std::clamp<Index>(gathered_bytes / pitch_, 1, lines.end - lines.begin);
  const Index room = at_once * pitch_ + 2 * overrun;
  std::vector<std::uint8_t> buffers(2 * room);
  std::uint8_t* gathered = buffers.data() + overrun;
  std::uint8_t* spare = gathered + room;
  for (Index first = lines.begin; first < lines.end; first += at_once) {
    lines.reached(first);
    const Index count = std::min(at_once, lines.end - first);
    for (auto offsets = offsets_.rbegin(); offsets != offsets_.rend(); ++offsets) {
      const std::uint8_t* const longer = offsets == offsets_.rbegin() ? nullptr : gathered;
      kernels_.widen_and_add(longer, bits + first * pitch_, *offsets, spare, count * pitch_);
      std::swap(gathered, spare);
    }
    for_each_row(first, first + count, [&](Index line, Index row) {
      kernels_.unpack(gathered + (line - first) * pitch_, result + row * cols_, cols_, side);
    });
  }
}

void BitRows::grow(const std::uint8_t* mask, std::uint8_t* result, Side side) const {
  const Index lines = geometry_.slices() * slice_lines_;
  const Buffer buffer(lines * pitch_ + 2 * margin_, 1);
  std::uint8_t* const bits = buffer.data() + margin_;
  in_ranges(lines, geometry_.during(0, 0.4), [&](const Range& range) {
    const Index at_once = 1 + gathered_bytes / pitch_;
    for (Index first = range.begin; first < range.end; first += at_once) {
      range.reached(first);
      for_each_row(first, std::min(first + at_once, range.end), [&](Index line, Index row) {
        kernels_.pack(mask + row * cols_, bits + line * pitch_, cols_, side);
      });
    }
  });
  in_ranges(lines, geometry_.during(0.4, 1), [&](const Range& range) { gather(bits, result, range, side); });
}

}  // namespace distmap::detail::morphology
