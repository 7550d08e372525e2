#pragma once

#include <distmap/geodesic.hpp>

#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>
#include <vector>

namespace distmap::detail::geodesic {

/// An eighth of the plane, as two steps in memory. Its pixels lie at `column * major + row * minor` from
/// the origin, with 0 <= row <= column, so one routine serves all eight.
struct Octant {
  std::int32_t major = 0;
  std::int32_t minor = 0;

  Index offset(Index column, Index row) const { return column * major + row * minor; }
  Octant across_axis() const { return {major, -minor}; }
  Octant across_diagonal() const { return {minor, major}; }
};

/// The length of a step along each axis of an octant.
struct StepSizes {
  double major = 1;
  double minor = 1;

  template <class Column, class Row>
  double length(Column column, Row row) const {
    const double along = static_cast<double>(column) * major;
    const double across = static_cast<double>(row) * minor;
    return std::sqrt(along * along + across * across);
  }
};

/// Throws, calling the vertex by its `role`, if it is on an obstacle or outside the two-axis picture.
void require_free(const MaskView& free, const Vertex& at, std::string_view role);

/// A picture of vector chains: each pixel names the next vertex on its way to a source, and holds the length
/// of the whole way. A frame of obstacles saves every bounds check. Lengths are in units of the finer
/// spacing.
class ChainGrid {
 public:
  static constexpr Index longest_side = Index{1} << 20;
  static constexpr double unreached = std::numeric_limits<double>::infinity();

  struct Link {
    double distance = -1;  ///< Negative on obstacles, so that no candidate ever improves one.
    Index next = -1;

    bool is_obstacle() const { return distance < 0; }
  };

  ChainGrid(const MaskView& free, const std::vector<Vertex>& sources,
            const std::vector<double>& spacing = {});

  Index rows() const { return rows_; }
  Index cols() const { return cols_; }
  Index place_of(const Vertex& at) const { return (at.row + 1) * stride_ + at.col + 1; }
  Vertex vertex_at(Index place) const { return {place / stride_ - 1, place % stride_ - 1}; }
  Link& operator[](Index place) { return links_[place]; }
  const Link& operator[](Index place) const { return links_[place]; }
  const std::vector<Index>& sources() const { return sources_; }

  std::array<Octant, 8> octants() const;
  /// In an octant, and with rows as the major axis.
  StepSizes step_sizes(const Octant& octant) const {
    return std::abs(octant.major) == 1 ? StepSizes{sizes_.minor, sizes_.major} : sizes_;
  }
  double length(const Vertex& from, const Vertex& to) const {
    return sizes_.length(to.row - from.row, to.col - from.col);
  }

  /// Throws if the vertex is outside the picture, calling it by its `role`.
  Index place_inside(const Vertex& at, std::string_view role) const;

  /// In the caller's units; infinity where there is no chain.
  double distance(Index place) const {
    return links_[place].next < 0 ? unreached : links_[place].distance * unit_;
  }
  std::optional<Path> path_to(Index place) const;

 private:
  void set_spacing(const std::vector<double>& spacing);

  Index rows_ = 0;
  Index cols_ = 0;
  Index stride_ = 0;
  double unit_ = 1;
  StepSizes sizes_;
  std::vector<Link> links_;
  std::vector<Index> sources_;
};

}  // namespace distmap::detail::geodesic
