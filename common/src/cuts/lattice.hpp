#pragma once

#include <distmap/view.hpp>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

namespace distmap::detail::cuts {

/// How pixels must touch to be connected.
enum class Contact { side, corner };

struct Neighbour {
  int plane = 0;
  int row = 0;
  int col = 0;
  Index step = 0;      ///< From a place to this neighbour's.
  float nearness = 1;  ///< The reciprocal of the length of that step.
  int opposite = 0;    ///< The number of the neighbour on the other side.
};

/// Consecutive pixels of one row.
struct Span {
  static constexpr Index longest = 512;

  Index plane = 0;
  Index row = 0;
  Index col = 0;
  Index place = 0;
  Index length = 0;
};

/// The pixels of a C-ordered picture of up to three axes, and their neighbours. There is no margin, which
/// would triple a volume of few planes. Instead, loops ask which pixels of a span have a given neighbour.
class Lattice {
 public:
  Lattice(const Shape& shape, const std::vector<double>& spacing, Contact contact);

  Index size() const { return planes_ * rows_ * cols_; }

  /// At most 26, the nearest first.
  const std::vector<Neighbour>& neighbours() const { return neighbours_; }

  /// Blocks of whole rows, for threads to share. They depend on the shape alone.
  Index tiles() const { return tiles_across() * ((planes_ + tile_planes - 1) / tile_planes); }

  struct Range {
    Index begin = 0;
    Index end = 0;
  };

  /// The pixels of a span, counted from its first, that have this neighbour inside the picture.
  Range having(const Neighbour& neighbour, const Span& span) const {
    const Index plane = span.plane + neighbour.plane;
    const Index row = span.row + neighbour.row;
    if (plane < 0 || plane >= planes_ || row < 0 || row >= rows_) return {};
    return {span.col + neighbour.col < 0 ? 1 : 0, std::min(span.length, cols_ - span.col - neighbour.col)};
  }

  /// Calls `visit(span)` for spans that hold all of a tile's pixels of non-zero height, and few others.
  template <class Visit>
  void for_each_span(Index tile, const float* heights, Visit&& visit) const {
    const Index first_plane = tile / tiles_across() * tile_planes;
    const Index first_row = tile % tiles_across() * tile_rows_;
    for (Index plane = first_plane; plane < std::min(planes_, first_plane + tile_planes); ++plane) {
      for (Index row = first_row; row < std::min(rows_, first_row + tile_rows_); ++row) {
        const Index start = (plane * rows_ + row) * cols_;
        for (Index col = 0; col < cols_;) {
          Index end = col;
          while (end < cols_ && end - col < Span::longest && has_height(heights + start, end)) end += group;
          if (end > col) visit(Span{plane, row, col, start + col, std::min(end, cols_) - col});
          col = std::max(end, col + group);
        }
      }
    }
  }

 private:
  static constexpr Index tile_planes = 16;
  static constexpr Index group = 16;

  Index tiles_across() const { return (rows_ + tile_rows_ - 1) / tile_rows_; }

  /// Whether the group of pixels from `col` on may have any. A short one at the row's end is not worth
  /// asking.
  bool has_height(const float* row, Index col) const {
    if (col + group > cols_) return true;
    std::uint32_t any = 0;
    for (Index at = 0; at < group; ++at) any |= std::bit_cast<std::uint32_t>(row[col + at]);
    return any != 0;
  }

  Index planes_ = 1;
  Index rows_ = 1;
  Index cols_ = 1;
  Index tile_rows_ = 1;
  std::vector<Neighbour> neighbours_;
};

}  // namespace distmap::detail::cuts
