#pragma once

#include <cstdlib>
#include <vector>

#include "classic/field/neighbourhood.hpp"

/// The rules for choosing a mask. A rule has
///   - `masks()`: all of its masks, as data. Sites use the first;
///   - `choose(value)`: the index of the mask for a pixel that holds this value.
namespace distmap::detail {

/// The same neighbours everywhere, in any rank.
class FullMask {
 public:
  explicit FullMask(Neighbourhood neighbourhood) : masks_{std::move(neighbourhood)} {}

  const std::vector<Neighbourhood>& masks() const { return masks_; }
  template <class Value>
  static std::size_t choose(const Value&) {
    return 0;
  }

 private:
  std::vector<Neighbourhood> masks_;
};

/// The eight neighbours as thesis paper 2 lists them, with its x as the column and its y as the row.
Neighbourhood compass();

/// Only the neighbours that lie beyond a pixel, seen from its site (thesis paper 2, section 3). Two axes.
class DirectedMasks {
 public:
  /// The paper's choices, and the others that it argues against or leaves to the programmer.
  struct Variant {
    Neighbourhood round_a_site = compass();
    bool diagonal_step_first = true;
    bool fork_at_first_diagonal = true;  ///< Without the fork, only the eight rays from a site are reached.
    bool wide_along_axes = false;        ///< The three-neighbour masks of the paper's Figure 9.
  };

  DirectedMasks() : DirectedMasks(Variant{}) {}
  explicit DirectedMasks(const Variant& variant);

  const std::vector<Neighbourhood>& masks() const { return masks_; }

  template <class Value>
  static std::size_t choose(const Value& value) {
    const int down = std::abs(value.vector[0]);
    const int across = std::abs(value.vector[1]);
    Sector sector = down > across ? Sector::steep : Sector::flat;
    if (across == 0) sector = Sector::vertical;
    if (down == 0) sector = Sector::horizontal;
    if (down == across) sector = down == 1 ? Sector::first_diagonal : Sector::diagonal;
    return index_of(sector, value.vector[0] < 0, value.vector[1] < 0);
  }

 private:
  enum class Sector { vertical, horizontal, first_diagonal, diagonal, steep, flat };
  static constexpr std::size_t sector_count = 6;

  static std::size_t index_of(Sector sector, bool upward, bool leftward) {
    return 1 + 4 * static_cast<std::size_t>(sector) + (upward ? 2 : 0) + (leftward ? 1 : 0);
  }
  static Neighbourhood mask_for(Sector sector, Index down, Index across, const Variant& variant);

  std::vector<Neighbourhood> masks_;
};

/// Directed masks for a sparse two-axis chamfer mask of any size. With its steps sorted by angle, a pixel
/// remembers direction 2i on the ray of step i, and 2i + 1 between that ray and the next.
class DirectedChamferMasks {
 public:
  explicit DirectedChamferMasks(Neighbourhood sparse);

  const std::vector<Neighbourhood>& masks() const { return masks_; }

  /// The direction that a pixel remembers when it is reached by a member of a mask.
  std::uint8_t direction_after(std::size_t mask, std::size_t member) const {
    return directions_[mask][member];
  }

  template <class Value>
  std::size_t choose(const Value& value) const {
    const std::size_t ray = value.direction / 2U;
    const bool forks = value.direction % 4U == 2 && value.cost == masks_.front()[ray].weight;
    return forks ? first_fork_ + ray / 2 : 1U + value.direction;
  }

 private:
  std::vector<Neighbourhood> masks_;
  std::vector<std::vector<std::uint8_t>> directions_;
  std::size_t first_fork_ = 0;
};

}  // namespace distmap::detail
