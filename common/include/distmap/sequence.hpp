#pragma once

#include <distmap/view.hpp>

#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

namespace distmap {

/// Says which neighbours each step of a path may go to. In the square and cubic grids, neighbourhood k
/// lets a step change up to k coordinates by one: (1) gives the city block distance, (2) in a plane the
/// chessboard distance, and (1, 2) the octagonal one.
class DISTMAP_API NeighbourhoodSequence {
 public:
  /// Repeats a period of 1s, 2s and 3s for ever. For a sequence with no period, give as many terms as the
  /// largest distance.
  static NeighbourhoodSequence from_period(std::vector<int> period);

  /// 1s and 2s, of which floor(n * numerator / denominator) among the first n are 2s.
  static NeighbourhoodSequence from_rate(Index numerator, Index denominator);

  /// Reads a period such as "1,2" or "1 1 2", or a rate such as "2/5".
  static NeighbourhoodSequence parse(std::string_view text);

  /// The neighbourhood of a step. The first step is number 1.
  int at(Index step) const;

  /// The largest neighbourhood that occurs.
  int largest() const;

 private:
  NeighbourhoodSequence() = default;

  std::vector<int> period_;  ///< Empty for a rate.
  Index numerator_ = 0;
  Index denominator_ = 1;
};

/// Which cells of an array are points of the grid.
enum class Lattice {
  cartesian,  ///< All: the square or the cubic grid.
  fcc,        ///< Those whose three indices have an even sum. Steps: 1 is (1, 1, 0), 2 adds (2, 0, 0).
  bcc,        ///< Those whose three indices are all even or all odd. Steps: 1 is (1, 1, 1), 2 adds (2, 0, 0).
};

struct SequenceOptions {
  Lattice lattice = Lattice::cartesian;
  bool edge_is_background = false;  ///< Otherwise there is nothing outside the picture.

  /// Told the share of the work that is done, and may stop it, as in DistanceOptions.
  std::function<void(double)> progress{};
};

/// Gives each object pixel of a 2-D or 3-D picture the fewest steps in which a path that obeys the
/// sequence reaches it from the background (Strand, Nagy, Fouard and Borgefors 2006, Algorithm 1).
/// Background gets 0, and so do cells that are not on the lattice. Where there is no background, object
/// gets the type's maximum. Three or four raster scans, whatever the sequence; on the FCC
/// and BCC lattices they are repeated until nothing changes, unless the edge is background.
DISTMAP_API void sequence_distance(const MaskView& mask, const View<std::uint32_t>& result,
                                   const NeighbourhoodSequence& sequence,
                                   const SequenceOptions& options = {});

}  // namespace distmap
