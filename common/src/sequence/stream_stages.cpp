#include "sequence/stream_stages.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "sequence/stream_kernels.hpp"

namespace distmap::detail {
namespace {

Index padded(Index cols) { return (cols + widest_vector - 1) / widest_vector * widest_vector; }

/// The kernels work in signed lanes, which index tables; no value is negative.
std::span<const std::uint32_t> as_distances(const std::int32_t* values, Index count) {
  return {reinterpret_cast<const std::uint32_t*>(values), static_cast<std::size_t>(count)};
}

/// Term k is the step at which a count next rises from k, or the ceiling if that comes first.
Terms next_rise(const Terms& counts, std::int32_t ceiling) {
  const Terms inverse = lambek_moser_inverse(counts, counts.back() + 1);
  Terms steps(counts.back() + 1);
  for (Index count = 0; count < std::ssize(steps); ++count)
    steps[count] = std::min(inverse[count + 1] + 1, ceiling);
  return steps;
}

}  // namespace

Translation::Translation(Index cols, const NeighbourhoodSequence& sequence, std::int32_t ceiling)
    : cols_(cols),
      next_one_(occurrences(sequence, 1, ceiling)),
      twos_(occurrences(sequence, 2, ceiling)),
      next_two_(next_rise(twos_, ceiling)),
      pixels_(padded(cols) + widest_vector),
      scratch_(padded(cols) + 2 * widest_vector),
      rows_{scratch_, scratch_, scratch_} {
  const Terms by_count = next_rise(next_one_, ceiling);
  for (std::int32_t& term : next_one_) term = by_count[term];
}

TranslatedRow Translation::push(std::span<const std::uint8_t> row) {
  std::copy(row.begin(), row.end(), pixels_.begin());
  std::rotate(rows_.begin(), rows_.begin() + 1, rows_.end());
  std::int32_t* const result = rows_[2].data() + widest_vector;
  const Index largest = translate_row({.cols = padded(cols_),
                                       .next_one = next_one_.data(),
                                       .twos = twos_.data(),
                                       .next_two = next_two_.data(),
                                       .pixels = pixels_.data(),
                                       .two_above = rows_[0].data() + widest_vector,
                                       .above = rows_[1].data() + widest_vector,
                                       .scratch = scratch_.data() + widest_vector,
                                       .result = result});
  return {as_distances(result, cols_), largest};
}

Centring::Centring(Index cols, const NeighbourhoodSequence& sequence, std::int32_t ceiling)
    : cols_(cols),
      // At least one column of background, and an odd number of cache lines, so rows use all cache sets.
      stride_((padded(cols + 1) / widest_vector | 1) * widest_vector),
      ceiling_(ceiling),
      shifts_(ceiling + 1),
      ring_(stride_),
      centred_(padded(cols)) {
  const Terms twos = occurrences(sequence, 2, ceiling);
  for (Index distance = 1; distance <= ceiling; ++distance)
    shifts_[distance] = twos[distance - 1] + twos[distance];
}

void Centring::push(const TranslatedRow& row, const DistanceStream::RowSink& sink) {
  std::copy(row.values.begin(), row.values.end(), slot_for_next_row());
  ++rows_in_;
  // A value r here belongs to a disk centred r - 1 rows up, which may yet grow. No row above it can change.
  pass_on_until(rows_in_ - std::min(row.largest, ceiling_ - 1), sink);
}

void Centring::finish(const DistanceStream::RowSink& sink) {
  // The row below the picture is background.
  std::fill_n(slot_for_next_row(), cols_, 0);
  pass_on_until(rows_in_, sink);
}

std::int32_t* Centring::slot_for_next_row() {
  if (rows_in_ - rows_out_ == ring_rows_) {
    const Index more_rows = 2 * ring_rows_;
    if (more_rows * stride_ > std::numeric_limits<std::int32_t>::max()) {
      throw Error(fmt::format("centring cannot hold more than {} rows of {} columns; set a maximum distance",
                              ring_rows_, cols_));
    }
    std::vector<std::int32_t> larger(more_rows * stride_);
    for (Index row = rows_out_; row < rows_in_; ++row) {
      std::copy_n(&ring_[row % ring_rows_ * stride_], cols_, &larger[row % more_rows * stride_]);
    }
    ring_ = std::move(larger);
    ring_rows_ = more_rows;
  }
  return &ring_[rows_in_ % ring_rows_ * stride_];
}

void Centring::pass_on_until(Index end, const DistanceStream::RowSink& sink) {
  while (rows_out_ < end) {
    centre_row({.cols = padded(cols_),
                .shifts = shifts_.data(),
                .ring = ring_.data(),
                .ring_rows = static_cast<std::int32_t>(ring_rows_),
                .stride = static_cast<std::int32_t>(stride_),
                .slot = static_cast<std::int32_t>(rows_out_ % ring_rows_),
                .result = centred_.data()});
    ++rows_out_;
    sink(as_distances(centred_.data(), cols_));
  }
}

}  // namespace distmap::detail
