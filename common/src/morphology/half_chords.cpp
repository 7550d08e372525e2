#include "morphology/half_chords.hpp"

#include <algorithm>
#include <cstring>
#include <memory>

namespace distmap::detail::morphology {
namespace {

/// With more pieces than this, a distance transform of each slice is about as quick.
constexpr std::size_t most_lookups = 160;

constexpr Index rounded_up(Index count, Index unit) { return (count + unit - 1) / unit * unit; }

double squared_length(const Geometry& geometry, int axis, Index steps) {
  const double length = geometry.spacing[axis] * static_cast<double>(steps);
  return length * length;
}

}  // namespace

RowDistances::RowDistances(const Geometry& geometry, Side side, Index spare_rows)
    : side_(side),
      cols_(geometry.shape[geometry.shape.rank() - 1]),
      rows_(geometry.slice_size() / cols_),
      span_(std::min<Index>(geometry.half_chord(geometry.shape.rank() - 1), saturated)),
      pitch_(rows_ == 1 ? cols_ : cols_ + span_ - 1),
      length_(rounded_up(rows_ * pitch_, overrun)),
      margin_(rounded_up(spare_rows * pitch_ + overrun, overrun)),
      lines_(2 * length_ + 3 * margin_ + overrun, saturated) {}

template <class Start>
const std::uint8_t* RowDistances::find_from(const std::uint8_t* slice, const Start& start_row) {
  // Two lines take turns as source and target. Aligned, they keep most accesses within one cache line.
  void* start = lines_.data();
  std::size_t room = lines_.size();
  std::uint8_t* line = static_cast<std::uint8_t*>(std::align(overrun, 1, start, room)) + margin_;
  workspace_ = line + length_ + margin_;

  const Index last_pixel = (rows_ - 1) * pitch_ + cols_;
  std::fill(line + last_pixel, line + length_, saturated);
  for (Index row = 0; row < rows_; ++row) {
    if (row > 0) std::fill(line + (row - 1) * pitch_ + cols_, line + row * pitch_, saturated);
    start_row(slice + row * cols_, line + row * pitch_);
  }
  for (Index span = 1; span < span_; span *= 2) {
    kernels_.double_span(line, workspace_, length_, span);
    std::swap(line, workspace_);
  }
  // What spread past the last row is no row of the picture.
  std::fill(line + last_pixel, line + length_, saturated);
  return line;
}

const std::uint8_t* RowDistances::find(const std::uint8_t* slice) {
  return find_from(slice, [this](const std::uint8_t* row, std::uint8_t* line) {
    kernels_.mark_sites(row, line, cols_, side_);
  });
}

const std::uint8_t* RowDistances::spread(const std::uint8_t* known) {
  return find_from(known,
                   [this](const std::uint8_t* row, std::uint8_t* line) { std::copy_n(row, cols_, line); });
}

std::vector<Lookup> TabledHalfChords::tables_for(const Geometry& geometry) {
  const int last = geometry.shape.rank() - 1;
  if (last > 2 || geometry.half_chord(0) > saturated || geometry.half_chord(last) > saturated) return {};
  std::vector<Lookup> lookups;
  const Index offsets = last == 2 ? geometry.half_chord(1) : 1;
  for (Index offset = 0; offset < offsets; ++offset) {
    const double across = squared_length(geometry, 1, offset);
    for (Index distance = 0; distance < geometry.half_chord(last, across); ++distance) {
      if (distance % Lookup::entries == 0) {
        lookups.push_back({.offset = offset, .first_distance = static_cast<std::uint8_t>(distance)});
      }
      lookups.back().half_chords[distance % Lookup::entries] = static_cast<std::uint8_t>(
          geometry.half_chord(0, across + squared_length(geometry, last, distance)));
    }
    if (lookups.size() > most_lookups) return {};
  }
  return lookups;
}

TabledHalfChords::TabledHalfChords(const Geometry& geometry, Side side, std::vector<Lookup> lookups)
    : lookups_(std::move(lookups)), distances_(geometry, side, lookups_.back().offset) {
  for (Lookup& lookup : lookups_) lookup.offset *= distances_.pitch();
}

void TabledHalfChords::find(const std::uint8_t* slice, std::uint8_t* half_chords) {
  look_up(distances_.find(slice), half_chords);
}

void TabledHalfChords::spread(const std::uint8_t* known, std::uint8_t* half_chords) {
  look_up(distances_.spread(known), half_chords);
}

void TabledHalfChords::look_up(const std::uint8_t* line, std::uint8_t* half_chords) {
  std::uint8_t* const found = distances_.workspace();
  const Index cols = distances_.cols();
  kernels_.look_up(line, found, distances_.rows() * distances_.pitch(), lookups_);
  for (Index row = 0; row < distances_.rows(); ++row) {
    std::copy_n(found + row * distances_.pitch(), cols, half_chords + row * cols);
  }
}

OutlineHalfChords::OutlineHalfChords(const Geometry& geometry, Side side)
    : distances_(geometry, side, 0),
      outline_(std::max<Index>(geometry.half_chord(1), saturated + 1)),
      half_chords_(geometry.shape[1]) {
  for (Index distance = 0; distance < geometry.half_chord(1); ++distance) {
    outline_[distance] =
        static_cast<std::int32_t>(geometry.half_chord(0, squared_length(geometry, 1, distance)));
  }
}

const std::int32_t* OutlineHalfChords::find(const std::uint8_t* row) {
  const std::uint8_t* const distances = distances_.find(row);
  const Index cols = distances_.cols();
  for (Index begin = 0, end = 0; begin < cols; begin = end) {
    const void* const far = std::memchr(distances + begin, saturated, cols - begin);
    const Index gap = far == nullptr ? cols : static_cast<const std::uint8_t*>(far) - distances;
    std::transform(distances + begin, distances + gap, half_chords_.begin() + begin,
                   [outline = outline_.data()](std::uint8_t distance) { return outline[distance]; });
    if (gap == cols) break;
    end = gap + kernels_.run_length(distances + gap, cols - gap);
    fill_long_gap(gap, end);
  }
  return half_chords_.data();
}

/// Where a byte gave out, the outline goes on from both ends.
void OutlineHalfChords::fill_long_gap(Index begin, Index end) {
  const Index length = end - begin;
  const Index rest = std::ssize(outline_) - saturated;
  const bool site_after = end < std::ssize(half_chords_);
  const Index left = begin > 0 ? std::min(rest, site_after ? length / 2 : length) : 0;
  const Index right = site_after ? std::min(rest, length - left) : 0;
  const auto onward = outline_.begin() + saturated;
  const auto gap = half_chords_.begin() + begin;
  std::copy_n(onward, left, gap);
  std::fill(gap + left, gap + length - right, 0);
  std::reverse_copy(onward, onward + right, gap + length - right);
}

TransformedHalfChords::TransformedHalfChords(const Geometry& geometry, Side side)
    : side_(side),
      rule_{geometry.limit, geometry.spacing.front(), geometry.slices()},
      shape_(std::vector<Index>(geometry.shape.begin() + 1, geometry.shape.end())),
      marks_(geometry.slice_size()),
      half_chords_(geometry.slice_size() + overrun) {
  options_.spacing.assign(geometry.spacing.begin() + 1, geometry.spacing.end());
  if (geometry.has_unit_spacing() && geometry.limit < 0x1p22) {
    floats_.resize(half_chords_.size());
  } else {
    doubles_.resize(half_chords_.size());
  }
}

const std::int32_t* TransformedHalfChords::find(const std::uint8_t* slice) {
  const Index count = std::ssize(marks_);
  kernels_.mark_sites(slice, marks_.data(), count, side_);
  const MaskView marks(marks_.data(), shape_);
  squared_distance(marks, squares(), options_);
  return from_squares();
}

std::int32_t* TransformedHalfChords::find_in_labels(const LabelView& slice) {
  label_squared_distance(slice, squares(), options_);
  return from_squares();
}

SquaredView TransformedHalfChords::squares() {
  if (doubles_.empty()) return View<float>(floats_.data(), shape_);
  return View<double>(doubles_.data(), shape_);
}

std::int32_t* TransformedHalfChords::from_squares() {
  const Index count = std::ssize(marks_);
  if (doubles_.empty()) {
    kernels_.half_chord_of_floats(floats_.data(), half_chords_.data(), count, rule_);
  } else {
    kernels_.half_chord_of_doubles(doubles_.data(), half_chords_.data(), count, rule_);
  }
  return half_chords_.data();
}

}  // namespace distmap::detail::morphology
