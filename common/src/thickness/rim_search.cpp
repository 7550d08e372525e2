#include "thickness/rim_search.hpp"

#include <algorithm>
#include <cmath>

namespace distmap::detail::local_thickness {
namespace {

/// A sliver that is crossed by more lines of pixels than this nearly always holds one.
constexpr int most_chords = 1024;

/// For numbers from 0 to 2^63. Without SSE4, std::floor is a call.
double whole_part(double value) { return static_cast<double>(static_cast<Index>(value)); }

}  // namespace

/// Whether no corner's ball holds the pixel that lies so many steps downhill from the centre.
bool RimSearch::escapes(const std::array<double, 3>& steps, const Cube& limits) const {
  std::array<std::array<double, 2>, 3> squares{};
  for (int axis = 0; axis < 3; ++axis) {
    squares[axis] = {steps[axis] * steps[axis] * weights_[axis],
                     (steps[axis] + 1) * (steps[axis] + 1) * weights_[axis]};
  }
  bool is_held = false;
  for (int corner = 1; corner < 8; ++corner)
    is_held |=
        squares[0][corner & 1] + squares[1][corner >> 1 & 1] + squares[2][corner >> 2] < limits[corner];
  return !is_held;
}

bool RimSearch::is_covered(Cube cube, const std::array<bool, 3>& rises) const {
  const double own = cube[0];
  const double limit = own * (1 - tolerance_);
  const int rising = (rises[0] ? 1 : 0) | (rises[1] ? 2 : 0) | (rises[2] ? 4 : 0);

  // A pixel that escapes lies at least `first` steps downhill on every axis, as in the quick test.
  std::array<double, 3> first{};
  double room = limit;
  for (int axis = 0; axis < 3; ++axis) {
    const double rise = cube[1 << axis] - own;
    const auto longest = static_cast<double>(shape_[axis]);
    if (rise > 4 * tolerance_ * own)
      first[axis] = whole_part(std::min((rise / weights_[axis] + 1) / 2, longest));
    room -= first[axis] * first[axis] * weights_[axis];
  }
  if (room <= 0) return true;
  for (int corner = 1; corner < 8; ++corner) {
    const bool counts = (corner & ~rising) == 0 && cube[corner] > own;
    cube[corner] = counts ? cube[corner] * (1 - tolerance_) : 0;
  }

  // The part of the ball beyond `first` is cut into chords along its longest axis. If any pixel of a chord
  // escapes, so does the last.
  std::array<double, 3> last{};
  int along = 0;
  for (int axis = 0; axis < 3; ++axis) {
    const double reach = std::sqrt(first[axis] * first[axis] + room / weights_[axis]);
    last[axis] = std::min(reach, static_cast<double>(shape_[axis] - 1));
    if (last[axis] - first[axis] > last[along] - first[along]) along = axis;
  }
  const int outer = (along + 1) % 3;
  const int inner = (along + 2) % 3;
  std::array<double, 3> steps = first;
  for (int chords = 0; steps[outer] <= last[outer]; ++steps[outer]) {
    const double in_plane = limit - steps[outer] * steps[outer] * weights_[outer];
    for (steps[inner] = first[inner]; steps[inner] <= last[inner]; ++steps[inner]) {
      const double on_chord = in_plane - steps[inner] * steps[inner] * weights_[inner];
      if (on_chord <= first[along] * first[along] * weights_[along]) break;
      steps[along] = whole_part(std::min(std::sqrt(on_chord / weights_[along]), last[along]));
      if (steps[along] * steps[along] * weights_[along] >= on_chord) --steps[along];
      if (escapes(steps, cube) || ++chords > most_chords) return false;
    }
  }
  return true;
}

}  // namespace distmap::detail::local_thickness
