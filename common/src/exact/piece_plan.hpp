#pragma once

#include <distmap/distance.hpp>

namespace distmap::detail::exact {

/// Consecutive pixels of a C-ordered array, as an array of the same rank.
struct Piece {
  Index first = 0;
  Shape shape;
};

/// Cuts an array into pieces whose distances can be had one after another, in C order. A block is all the
/// pixels at one place on the stack's axes that come before space. A piece is some whole blocks, or a slab of
/// one, across its first axis.
class PiecePlan {
 public:
  /// Pieces are large enough to keep the threads busy, and small beside the array. A result has
  /// `result_bytes` a pixel. The options' axes and outside count too.
  PiecePlan(const Shape& shape, const DistanceOptions& options, int result_bytes);
  /// With pieces of about that many pixels, where the shape allows.
  static PiecePlan with_pieces_of(Index pixels, const Shape& shape, const DistanceOptions& options);

  const Shape& shape() const { return shape_; }
  Index count() const;
  /// None is larger than the first.
  Piece piece(Index number) const;

  bool has_slabs() const { return slab_planes_ > 0; }
  /// The one along which a PackedMask should run. If there are slabs, they are cut across it.
  int packed_axis() const;

 private:
  PiecePlan(const Shape& shape, const DistanceOptions& options);
  void choose_size(Index pixels);
  Index slabs_a_block() const { return (shape_[axis_] + slab_planes_ - 1) / slab_planes_; }

  Shape shape_;
  int axis_ = 0;  ///< The first of space.
  bool allows_slabs_ = false;
  Index slab_planes_ = 0;
  Index blocks_a_piece_ = 1;
};

}  // namespace distmap::detail::exact
