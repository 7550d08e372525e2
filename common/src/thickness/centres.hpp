#pragma once

#include <cstdint>
#include <vector>

#include "exact/team.hpp"
#include "thickness/volume.hpp"

namespace distmap::detail::local_thickness {

/// The centres in one group whose balls must be painted.
template <class T>
struct Group {
  std::vector<std::uint16_t> places;  ///< In C order within the group's whole box.
  T largest = 0;                      ///< Of their squared radii.
};

template <class T>
struct Centres {
  std::vector<Group<T>> groups;
  T largest = 0;
};

/// Leaves out each ball that its larger neighbours cover together, and those of a single pixel. Sets the
/// result to what the latter give: the least diameter on the object, and 0 on the background.
template <class T>
Centres<T> find_centres(const Volume<T>& volume, exact::Team& team, double share_of_work);

}  // namespace distmap::detail::local_thickness
