#pragma once

#include <cstdint>
#include <vector>

#include "exact/job.hpp"
#include "exact/packed_mask.hpp"

namespace distmap::detail::exact {

/// The Gaps of one slab after another, in a block of planes. Each line's answers are kept from slab to slab,
/// so no stretch of a line is searched twice, however far away its sites are.
class GapFinder {
 public:
  /// For labels, the bits must change along a line just where the label does. They must outlive the finder.
  GapFinder(const PackedMask& bits, Index block, Measure measure, Outside outside);

  /// Goes on to the planes from `begin` to before `end`, neither of which may be less than it was.
  /// Both are multiples of 8, unless `end` is the end of the block.
  void move_to(Index begin, Index end, int threads);

  Index block() const { return block_; }
  Index begin() const { return begin_; }
  /// The shape is a slab's, with a side of 1 for its planes.
  Gaps gaps(const Shape& shape) const { return {{before_, shape}, {after_, shape}}; }

 private:
  struct Strip;

  void find_own_sides(Strip& strip, Index plane) const;
  bool outside_is_site(std::uint8_t own_side) const;
  void look_back(Strip& strip, Index begin);
  void look_ahead(Strip& strip, Index end);
  void search_ahead(const Strip& strip, Index end, std::uint16_t* listed, Index count);
  /// Of the octet that begins at a plane, the bits that lie in the block.
  std::uint8_t bits_inside(Index plane) const;

  const PackedMask& bits_;
  Index block_;
  Measure measure_;
  Outside outside_;
  Index begin_ = 0;
  Index end_ = 0;  ///< 0 before the first slab.
  std::vector<std::int32_t> before_;
  std::vector<std::int32_t> after_;
};

}  // namespace distmap::detail::exact
