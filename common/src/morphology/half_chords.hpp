#pragma once

#include <cstdint>
#include <vector>

#include "morphology/geometry.hpp"
#include "morphology/kernels.hpp"

/// Three ways to find the half chord of each pixel in a slice: how many pixels along axis 0, itself included,
/// the ball round the slice's nearest site covers. Each object belongs to one thread.
namespace distmap::detail::morphology {

/// The distance from each pixel of a slice to the nearest site in its own row, as far as a byte can say it
/// and the ball reaches. Beyond that it is some greater value.
class RowDistances {
 public:
  /// `spare_rows` rows without a site can be read before and after the slice.
  RowDistances(const Geometry& geometry, Side side, Index spare_rows);

  /// Rows lie `pitch()` apart: far enough to be worked on as one long line.
  const std::uint8_t* find(const std::uint8_t* slice);
  /// The same from distances that are known at some pixels, and `saturated` at the others.
  const std::uint8_t* spread(const std::uint8_t* known);

  Index rows() const { return rows_; }
  Index cols() const { return cols_; }
  Index pitch() const { return pitch_; }
  /// As long as the line, with room to overrun. Free until the next `find`.
  std::uint8_t* workspace() { return workspace_; }

 private:
  template <class Start>
  const std::uint8_t* find_from(const std::uint8_t* slice, const Start& start_row);

  Kernels kernels_ = kernels();
  Side side_;
  Index cols_;
  Index rows_;
  Index span_;
  Index pitch_;
  Index length_;
  Index margin_;
  std::vector<std::uint8_t> lines_;
  std::uint8_t* workspace_ = nullptr;
};

/// For small balls on two or three axes: tables turn the distances along nearby rows into half chords.
class TabledHalfChords {
 public:
  /// The ball as tables, with offsets in rows. Empty if it is too large for them.
  static std::vector<Lookup> tables_for(const Geometry& geometry);

  TabledHalfChords(const Geometry& geometry, Side side, std::vector<Lookup> lookups);

  /// `half_chords` may be `slice`.
  void find(const std::uint8_t* slice, std::uint8_t* half_chords);
  /// From distances along the rows, as RowDistances::spread takes them.
  void spread(const std::uint8_t* known, std::uint8_t* half_chords);

 private:
  void look_up(const std::uint8_t* line, std::uint8_t* half_chords);

  Kernels kernels_ = kernels();
  std::vector<Lookup> lookups_;
  RowDistances distances_;
};

/// For any ball on two axes: one table of the ball's outline.
class OutlineHalfChords {
 public:
  OutlineHalfChords(const Geometry& geometry, Side side);
  const std::int32_t* find(const std::uint8_t* row);

 private:
  void fill_long_gap(Index begin, Index end);

  Kernels kernels_ = kernels();
  RowDistances distances_;
  std::vector<std::int32_t> outline_;  ///< The half chord at each distance from a site. Beyond, it is 0.
  std::vector<std::int32_t> half_chords_;
};

/// For any ball on three axes or more: the exact distance transform of the slice.
class TransformedHalfChords {
 public:
  TransformedHalfChords(const Geometry& geometry, Side side);
  const std::int32_t* find(const std::uint8_t* slice);
  /// A label's sites are the pixels of every other value. The caller may change the result.
  std::int32_t* find_in_labels(const LabelView& slice);

 private:
  SquaredView squares();
  std::int32_t* from_squares();

  Kernels kernels_ = kernels();
  Side side_;
  HalfChordRule rule_;
  Shape shape_;
  DistanceOptions options_{.threads = 1};
  std::vector<std::uint8_t> marks_;
  std::vector<float> floats_;  ///< Only one of these two is used.
  std::vector<double> doubles_;
  std::vector<std::int32_t> half_chords_;
};

}  // namespace distmap::detail::morphology
