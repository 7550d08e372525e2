#pragma once

#include <optional>
#include <string>
#include <vector>

#include "kit/claims/measurement.hpp"
#include "kit/figures/figure.hpp"
#include "kit/pictures/traps.hpp"
#include "kit/three_point/three_point.hpp"

/// What several experiments need: true maps, runs on traps, and pictures of Voronoi cells.
namespace distmap::paper00 {

/// What `widen` starts from.
inline constexpr kit::Range empty_range{1e9, -1e9};
void widen(kit::Range& range, double value);

double per_cent_held(const kit::Trials& trials);

std::vector<Position> sites_of(const Mask& picture);

/// From the library's exact transform, for pictures too large for brute force. It propagates nothing.
Array<std::int64_t> true_map(const Mask& picture);

Array<std::int64_t> map_by(const detail::Transform& transform, const Mask& picture);

/// The largest error that a transform makes at the victim of a trap.
struct Fall {
  const kit::Trap* trap = nullptr;  ///< None if it makes no error.
  std::int64_t found = 0;
  double error = 0;

  /// None unless the trap has three sites. For two axes.
  std::optional<kit::Failure> failure() const;
};

/// `traps` must be deepest first. Only those within `radius` are tried, if it is given.
Fall deepest_fall(const detail::Transform& transform, const std::vector<kit::Trap>& traps, Index radius = 0);

/// The largest error at any pixel of any of the pictures.
double largest_error(const detail::Transform& transform, const std::vector<Mask>& pictures);

/// The traps' pictures, and then a number of random ones.
std::vector<Mask> test_pictures(const std::vector<kit::Trap>& traps, int random_count, Index longest_side);

/// For each pixel, the number in `sites` of the site that its vector leads to, or -1 if it has none.
template <class Field>
Array<int> owners_in(const Field& field, const std::vector<Position>& sites) {
  Array<int> numbers(field.grid().shape(), -1);
  for (std::size_t number = 0; number < sites.size(); ++number)
    numbers.at(sites[number]) = static_cast<int>(number);
  Array<int> owners(field.grid().shape(), -1);
  field.grid().for_each_pixel(owners.view(), [&](Index place, int& owner) {
    const auto value = field.peek(place);
    if (value.cost >= detail::unreached) return;
    Position site = field.grid().position_of(place);
    for (const int axis : {0, 1}) site[axis] -= value.vector[axis];
    const bool inside =
        site[0] >= 0 && site[0] < numbers.shape(0) && site[1] >= 0 && site[1] < numbers.shape(1);
    if (inside) owner = numbers.at(site);
  });
  return owners;
}

Array<int> owners_by_8ssed(const Mask& picture, const std::vector<Position>& sites);

/// A 3x3 mask, with the step from the centre to each neighbour: what is added to that neighbour's vector.
kit::Drawing draw_vector_mask(std::string title, detail::Neighbourhood mask);

kit::Colour cell_colour(int owner);

/// Each pixel in the colour of its owner, and the sites in ink.
kit::Drawing draw_cells(std::string title, const Array<int>& owners, const std::vector<Position>& sites);

}  // namespace distmap::paper00
