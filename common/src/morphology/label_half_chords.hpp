#pragma once

#include <cstdint>
#include <vector>

#include "morphology/half_chords.hpp"

/// Half chords for labels: how far along axis 0 a pixel shows that the ball holds more than one value.
///
/// A ball holds one value if each of its rows does, and so does the line of their centres in each slice, and
/// the line of the slices' centres. So it is enough to know where neighbours differ, whatever their labels.
/// The labels are C-ordered, in the geometry's shape.
namespace distmap::detail::morphology {

/// For the balls that TabledHalfChords takes.
class TabledLabelHalfChords {
 public:
  TabledLabelHalfChords(const LabelView& labels, const Geometry& geometry,
                        const std::vector<Lookup>& lookups);
  void find(Index slice, std::uint8_t* half_chords);

 private:
  void add_columns(Index slice, std::uint8_t* half_chords);

  const LabelView& labels_;
  const Geometry& geometry_;
  TabledHalfChords rows_;
  std::vector<Lookup> column_lookups_;
  std::vector<std::uint8_t> distances_;
  std::vector<std::uint8_t> found_;
};

/// For any ball. The pixels that are 0 get the longest half chord.
class TransformedLabelHalfChords {
 public:
  TransformedLabelHalfChords(const LabelView& labels, const Geometry& geometry);
  const std::int32_t* find(Index slice);

 private:
  const LabelView& labels_;
  const Geometry& geometry_;
  TransformedHalfChords within_slice_;
  std::vector<std::uint8_t> distances_;
};

}  // namespace distmap::detail::morphology
